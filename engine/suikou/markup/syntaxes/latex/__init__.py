"""LaTeX. pylatexenc recurses, cannot resume in the middle, and misreads Japanese command names."""

from collections.abc import Iterator

from suikou.markup.protocol import Markup, Mask, Part, Restart


class Latex(Markup):
    title = "LaTeX"
    suffixes = (".tex", ".ltx")
    special = "\\{}[]$&#^_%~|"

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        from suikou.markup.syntaxes.latex.blocks import LatexReader

        return LatexReader(text, since).read()

    def mask(self, source: str) -> Mask | None:
        from suikou.markup.syntaxes.latex.inline import LatexScanner

        return LatexScanner.mask(source)


MARKUP = Latex()
