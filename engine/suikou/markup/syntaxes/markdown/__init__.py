"""Markdown."""

import re
from collections.abc import Iterator

from suikou.markup.protocol import Markup, Mask, Part, Restart
from suikou.markup.syntaxes.markdown.inline import MarkdownScanner
from suikou.text.edits import Edit, apply_edits

_FRONT_MATTER = (
    r"(---|\+\+\+)[ \t\r]*\n(?=[^\n]*[:=]|#)"
    r"(?:[^\n]*\n)*?(?:\1|\.\.\.)[ \t\r]*(?:\n|\Z)"
)
# Checking markup reads the whole paragraph, so past this size the edit is withheld instead.
_LONGEST_CHECKED_PARAGRAPH = 4000
_MARKUP = re.compile(r"[*_~`\[\]<>\\$&!|\n]")
_OPENS_A_BLOCK = re.compile(r"^[ \t]*(?:[-+*>#=]|\d+[.)]|$)", re.MULTILINE)


class Markdown(Markup):
    title = "Markdown"
    suffixes = (".md", ".markdown")

    def head_end(self, text: str) -> int:
        match = re.match(_FRONT_MATTER, text)
        return match.end() if match else 0

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        from suikou.markup.syntaxes.markdown.blocks import read_blocks

        return read_blocks(text, since.start or self.head_end(text))

    def mask(self, source: str) -> Mask | None:
        return MarkdownScanner.mask(source)

    def bears(self, source: str, edits: list[Edit]) -> bool:
        near_markup = any(
            edit.start == 0
            or _MARKUP.search(source, max(0, edit.start - 1), edit.end + 1)
            or _MARKUP.search(edit.text)
            for edit in edits
        )
        if not near_markup:
            return True
        if len(source) > _LONGEST_CHECKED_PARAGRAPH:
            return False
        from suikou.markup.syntaxes.markdown.blocks import inline_structure

        edited = apply_edits(source, edits)
        if len(_OPENS_A_BLOCK.findall(edited)) != len(_OPENS_A_BLOCK.findall(source)):
            return False
        return inline_structure(edited) == inline_structure(source)


MARKUP = Markdown()
