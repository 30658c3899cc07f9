"""HTML. The standard library's parser cannot resume in the middle, nor read JSX attributes."""

from collections.abc import Iterator

from suikou.markup.protocol import Markup, Mask, Part, Restart


class Html(Markup):
    title = "HTML"
    suffixes = (".html", ".htm", ".xhtml")
    special = "<>&{}$\\"

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        from suikou.markup.syntaxes.html.blocks import HtmlReader

        return HtmlReader(text, since, len(text)).read()

    def mask(self, source: str) -> Mask | None:
        from suikou.markup.syntaxes.html.inline import HtmlScanner

        return HtmlScanner.mask(source)


MARKUP = Html()
