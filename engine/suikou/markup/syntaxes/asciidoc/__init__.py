"""AsciiDoc, as Asciidoctor reads it."""

from collections.abc import Iterator

from suikou.markup.protocol import Markup, Mask, Part, Restart


class AsciiDoc(Markup):
    title = "AsciiDoc"
    suffixes = (".adoc", ".asciidoc")
    special = "*_`#^~+[]{}<>|\\:;&"
    needs_word_breaks = True

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        from suikou.markup.syntaxes.asciidoc.blocks import AsciiDocReader

        return AsciiDocReader(text, since).read()

    def mask(self, source: str) -> Mask | None:
        from suikou.markup.syntaxes.asciidoc.inline import AsciiDocScanner

        return AsciiDocScanner.mask(source)


MARKUP = AsciiDoc()
