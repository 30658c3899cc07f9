"""reStructuredText, with Sphinx's directives. docutils keeps no columns to place edits by."""

from collections.abc import Iterator

from suikou.markup.blocks import columns
from suikou.markup.protocol import Markup, Mask, Part, Restart
from suikou.text.prose import Prose


class Rst(Markup):
    title = "reStructuredText"
    suffixes = (".rst",)
    special = "*`_|\\:[]<>"
    needs_word_breaks = True

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        from suikou.markup.syntaxes.rst.blocks import RstReader

        return RstReader(text, since).read()

    def mask(self, source: str) -> Mask | None:
        from suikou.markup.syntaxes.rst.inline import RstScanner

        return RstScanner.mask(source)

    def bears(self, prose: Prose, edited: str) -> bool:
        """A table is drawn to its columns, and a title must not outgrow its underline."""
        growth = columns(edited) - columns(prose.source)
        return not ((prose.kind == "table" and growth) or (prose.kind == "heading" and growth > 0))


MARKUP = Rst()
