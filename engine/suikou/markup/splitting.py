"""Splitting a document into paragraphs, once or again after each edit."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import chain, repeat
from operator import attrgetter
from typing import TypeVar

from suikou.markup.catalogue import markup_of
from suikou.markup.protocol import Part, Restart
from suikou.markup.syntaxes.plain import line_paragraph
from suikou.text.edits import difference
from suikou.text.lines import lines_from
from suikou.text.paragraphs import Kind, Paragraph, Syntax

_P = TypeVar("_P", bound=Part)
_START = attrgetter("start")
_LOOK_AHEAD = 2  # blocks: what `Markup.read` may see


def split_paragraphs(
    text: str, syntax: Syntax = "plain", line_kinds: Sequence[Kind] | None = None
) -> list[Paragraph]:
    """With `line_kinds`, from a file that knows its own paragraphs, each line is one."""
    return list(iter_paragraphs(text, syntax, line_kinds))


def iter_paragraphs(
    text: str, syntax: Syntax, line_kinds: Sequence[Kind] | None
) -> Iterator[Paragraph]:
    if line_kinds is None:
        return (p for p in markup_of(syntax).read(text, Restart(0)) if isinstance(p, Paragraph))
    kinds: Iterator[Kind] = chain(line_kinds, repeat("body"))
    return filter(None, (line_paragraph(*line, next(kinds)) for line in lines_from(text, 0)))


class Splitter:
    """Remembers the last text, and reads again only around what changed."""

    def __init__(self, syntax: Syntax) -> None:
        self._syntax = syntax
        self._text = ""
        self._head_end = 0
        self._restarts: list[Restart] = []
        self._paragraphs: list[Paragraph] = []

    def split(self, text: str, line_kinds: Sequence[Kind] | None = None) -> list[Paragraph]:
        if line_kinds is not None:
            return split_paragraphs(text, self._syntax, line_kinds)
        markup, change = markup_of(self._syntax), difference(self._text, text)
        head_end = markup.head_end(text)
        kept = bisect_right(self._restarts, change.start, key=_START) - 1 - _LOOK_AHEAD
        since = self._restarts[kept] if kept > 0 and head_end == self._head_end else Restart(0)
        shift = len(text) - len(self._text)
        parts: list[Part] = []
        rejoin = len(self._text) + 1
        for part in markup.read(text, since):
            # Once a block begins as one began before, all that follows reads as it did.
            if part.start - shift > change.end and self._began_before(part, shift):
                rejoin = part.start - shift
                break
            parts.append(part)
        self._restarts = _spliced(self._restarts, Restart, parts, since.start, rejoin, shift)
        self._paragraphs = _spliced(self._paragraphs, Paragraph, parts, since.start, rejoin, shift)
        self._text, self._head_end = text, head_end
        return self._paragraphs

    def _began_before(self, part: Part, shift: int) -> bool:
        if not isinstance(part, Restart):
            return False
        index = bisect_left(self._restarts, part.start - shift, key=_START)
        return self._restarts[index : index + 1] == [(part.start - shift, part.state)]


def _spliced(
    old: list[_P], kind: type[_P], parts: list[Part], start: int, end: int, shift: int
) -> list[_P]:
    """Put the parts of one kind in place of the old from `start` to `end`, and move the rest."""
    first, last = (bisect_left(old, offset, key=_START) for offset in (start, end))
    moved = (tuple.__new__(kind, (part[0] + shift, *part[1:])) for part in old[last:])
    return [*old[:first], *(part for part in parts if isinstance(part, kind)), *moved]
