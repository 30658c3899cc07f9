"""Splitting a document into paragraphs, once or again after each edit."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, repeat, takewhile
from operator import attrgetter
from typing import Any, NamedTuple, TypeVar

from suikou.markup.catalogue import markup_of
from suikou.markup.directives import Directive, find_directives, with_mutes
from suikou.markup.protocol import LOOK_AHEAD, Part, Region, Restart
from suikou.markup.styles import styles_between
from suikou.markup.syntaxes.plain import line_paragraph
from suikou.text.edits import difference
from suikou.text.lines import lines_from
from suikou.text.paragraphs import Kind, Paragraph, Syntax

_P = TypeVar("_P", bound=Part)
_START, _END = attrgetter("start"), attrgetter("end")


class Reading(NamedTuple):
    """A document as its syntax reads it. It is shared, so its users must not change it."""

    text: str
    paragraphs: list[Paragraph]
    regions: list[Region]  # between the paragraphs: code, comments, and what cannot be read
    directives: list[Directive]

    def styles(self, start: int, end: int) -> list[Region]:
        """The style spans that touch a stretch, sorted, each before those that it holds."""
        blocks: list[Paragraph | Region] = [
            *_touching(self.paragraphs, start, end),
            *_touching(self.regions, start, end),
        ]
        return styles_between(self.text, start, end, blocks)


def split_paragraphs(
    text: str, syntax: Syntax = "plain", line_kinds: Sequence[Kind] | None = None
) -> list[Paragraph]:
    return list(read_markup(text, syntax, line_kinds).paragraphs)


def read_markup(text: str, syntax: Syntax, line_kinds: Sequence[Kind] | None = None) -> Reading:
    """With `line_kinds`, from a file that knows its own paragraphs, each line is one."""
    if line_kinds is None:
        return read_until(text, syntax, len(text))
    kinds: Iterator[Kind] = chain(line_kinds, repeat("body"))
    lines = (line_paragraph(*line, next(kinds)) for line in lines_from(text, 0))
    return _reading(text, list(filter(None, lines)), [])


@lru_cache(maxsize=1)  # a command asks for the paragraphs, and then for what was unreadable
def read_until(text: str, syntax: Syntax, end: int) -> Reading:
    """Read no further than the block that holds `end`."""
    every = markup_of(syntax).read(text, Restart(0))
    if end < len(text):
        every = takewhile(lambda part: part.start <= end or type(part) is not Restart, every)
    parts = list(every)
    return _reading(text, _of_type(Paragraph, parts), _of_type(Region, parts))


class Splitter:
    """Remembers the last text, and reads again only around what changed."""

    def __init__(self, syntax: Syntax) -> None:
        self._syntax = syntax
        self._text = ""
        self._head_end = 0
        self._restarts: list[Restart] = []
        self._paragraphs: list[Paragraph] = []
        self._regions: list[Region] = []

    def read(self, text: str, line_kinds: Sequence[Kind] | None = None) -> Reading:
        if line_kinds is not None:
            return read_markup(text, self._syntax, line_kinds)
        markup, change = markup_of(self._syntax), difference(self._text, text)
        head_end = markup.head_end(text)
        kept = bisect_right(self._restarts, change.start, key=_START) - 1 - LOOK_AHEAD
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
        self._regions = _spliced(self._regions, Region, parts, since.start, rejoin, shift)
        self._text, self._head_end = text, head_end
        return _reading(text, self._paragraphs, self._regions)

    def _began_before(self, part: Part, shift: int) -> bool:
        if not isinstance(part, Restart):
            return False
        index = bisect_left(self._restarts, part.start - shift, key=_START)
        return self._restarts[index : index + 1] == [(part.start - shift, part.state)]


def _reading(text: str, paragraphs: list[Paragraph], regions: list[Region]) -> Reading:
    if directives := find_directives(text, paragraphs, regions):
        paragraphs = with_mutes(text, paragraphs, directives)
    return Reading(text, paragraphs, regions, directives)


def _of_type(kind: type[_P], parts: list[Part]) -> list[_P]:
    return [part for part in parts if type(part) is kind]


def _touching(parts: list[_P], start: int, end: int) -> list[_P]:
    return parts[bisect_right(parts, start, key=_END) : bisect_left(parts, end, key=_START)]


def _spliced(
    old: list[_P], kind: type[_P], parts: list[Part], start: int, end: int, shift: int
) -> list[_P]:
    """Put the parts of one type in place of the old from `start` to `end`, and move the rest."""
    first, last = (bisect_left(old, offset, key=_START) for offset in (start, end))
    rest: list[Any] = old[last:]
    make = tuple.__new__  # several times quicker than `_replace`
    if shift and kind is Region:
        rest = [make(kind, (start + shift, end + shift, *tail)) for start, end, *tail in rest]
    elif shift:
        rest = [make(kind, (part[0] + shift,) + part[1:]) for part in rest]  # noqa: RUF005
    return [*old[:first], *_of_type(kind, parts), *rest]
