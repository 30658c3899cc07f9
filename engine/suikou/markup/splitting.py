"""Splitting a document into paragraphs, once or again after each edit."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from operator import attrgetter

from suikou.text.edits import difference
from suikou.text.paragraphs import Kind, Paragraph, Syntax

_LIST_ITEM = re.compile(r"\s*(?:[・･●○■□◆◇※①-⑳]|[-*+]\s|[(（]?\d{1,2}[.．)）](?!\d))")
_START = attrgetter("start")
# A block's kind and extent can depend on its neighbours, so this many are read again on each side.
_NEIGHBOURS = 2


def split_paragraphs(
    text: str, syntax: Syntax = "plain", line_kinds: Sequence[Kind] | None = None
) -> list[Paragraph]:
    """`line_kinds` gives the kind of each line of a plain text, where the file knows it."""
    return Splitter(syntax).split(text, line_kinds)


class Splitter:
    """Remembers the last text, and reads Markdown again only around what changed."""

    def __init__(self, syntax: Syntax) -> None:
        self._syntax = syntax
        self._text = ""
        self._body = 0
        self._paragraphs: list[Paragraph] = []
        self._blocks: list[int] = []

    def split(self, text: str, line_kinds: Sequence[Kind] | None = None) -> list[Paragraph]:
        if self._syntax == "plain":
            return list(_lines(text, line_kinds or ()))
        from suikou.markup.markdown import front_matter_end, read_blocks

        body = front_matter_end(text)
        change = difference(self._text, text)
        if body != self._body or change.start < body or not self._blocks:
            self._paragraphs, self._blocks = read_blocks(text, body, len(text))
        elif text != self._text:
            self._read_around(text, change.start, change.end)
        self._text, self._body = text, body
        return list(self._paragraphs)

    def _read_around(self, text: str, change_start: int, change_end: int) -> None:
        from suikou.markup.markdown import read_blocks

        old, shift = self._blocks, len(text) - len(self._text)
        first = max(0, bisect_right(old, change_start) - 1 - _NEIGHBOURS)
        start = old[first] if first else self._body
        before = self._paragraphs[: bisect_left(self._paragraphs, start, key=_START)]
        after = bisect_right(old, change_end)
        if after + _NEIGHBOURS < len(old):
            paragraphs, blocks = read_blocks(text, start, old[after + _NEIGHBOURS] + shift)
            # Once a block begins where one began before, all that follows reads as it did.
            if (rejoin := old[after] + shift) in blocks:
                rest = self._paragraphs[bisect_left(self._paragraphs, old[after], key=_START) :]
                self._paragraphs = [
                    *before,
                    *(each for each in paragraphs if each.start < rejoin),
                    *(Paragraph(p.start + shift, p.source, p.syntax, p.kind) for p in rest),
                ]
                moved = (block + shift for block in old[after:])
                self._blocks = [*old[:first], *blocks[: blocks.index(rejoin)], *moved]
                return
        paragraphs, blocks = read_blocks(text, start, len(text))
        self._paragraphs, self._blocks = before + paragraphs, old[:first] + blocks


def _lines(text: str, line_kinds: Sequence[Kind]) -> Iterator[Paragraph]:
    start = 0
    for number, line in enumerate(text.split("\n")):
        kind = line_kinds[number] if number < len(line_kinds) else "body"
        if line and not line.isspace() and kind != "code":
            if kind == "body" and _LIST_ITEM.match(line):
                kind = "list"
            yield Paragraph(start, line.removesuffix("\r"), "plain", kind)
        start += len(line) + 1
