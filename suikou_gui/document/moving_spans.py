"""Sorted stretches of text that follow edits, at a cost that does not grow with their number.

The spans after the last edit share one displacement, so typing on in the same place moves them
all with a single addition.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter
from typing import Generic, TypeVar, overload

from suikou.text.edits import Edit
from suikou_gui.changes import growth

_start_of = attrgetter("start")


class _Displacement:
    __slots__ = ("by",)

    def __init__(self) -> None:
        self.by = 0


_STILL = _Displacement()


class Span:
    __slots__ = ("_base", "_displacement", "alive", "length")

    def __init__(self, start: int, end: int) -> None:
        self._base = start
        self._displacement = _STILL
        self.length = end - start
        self.alive = True

    @property
    def start(self) -> int:
        return self._base + self._displacement.by

    @property
    def end(self) -> int:
        return self._base + self._displacement.by + self.length


S = TypeVar("S", bound=Span)


def _attach(spans: Iterable[Span], displacement: _Displacement) -> None:
    for span in spans:
        span._base += span._displacement.by - displacement.by
        span._displacement = displacement


def _retire(spans: Sequence[Span]) -> None:
    _attach(spans, _STILL)
    for span in spans:
        span.alive = False


class Spans(Sequence[S], Generic[S]):
    """Spans in order of their starts. They may overlap."""

    def __init__(self, spans: Iterable[S] = ()) -> None:
        self._spans = sorted(spans, key=_start_of)
        self._moving = _Displacement()
        self._first_moving = len(self._spans)
        self._longest = max((span.length for span in self._spans), default=0)

    def __len__(self) -> int:
        return len(self._spans)

    def __iter__(self) -> Iterator[S]:
        return iter(self._spans)

    @overload
    def __getitem__(self, index: int) -> S: ...
    @overload
    def __getitem__(self, index: slice) -> list[S]: ...
    def __getitem__(self, index: int | slice) -> S | list[S]:
        return self._spans[index]

    def index(self, value: S, start: int = 0, stop: int | None = None) -> int:
        last = self.index_from(value.start + 1)
        first = max(start, self.index_from(value.start))
        return self._spans.index(value, first, last if stop is None else min(stop, last))

    def index_from(self, offset: int) -> int:
        """The index of the first span that starts at or after `offset`."""
        return bisect_left(self._spans, offset, key=_start_of)

    def overlapping(self, start: int, end: int) -> list[S]:
        near = self._spans[self.index_from(start - self._longest) : self.index_from(end)]
        return [span for span in near if span.end > start]

    def at(self, offset: int) -> list[S]:
        """The spans over the character at `offset`."""
        return self.overlapping(offset, offset + 1)

    def follow(self, edits: Sequence[Edit]) -> list[S]:
        """Move with sorted edits, and drop and return the spans that they cut into."""
        dropped: list[S] = []
        for edit in reversed(edits):
            for span in self.overlapping(edit.start, edit.end):
                index = self.index(span)
                self.splice(index, index + 1, [], [span])
                dropped.append(span)
            self._move_from(self.index_from(edit.end))
            self._moving.by += growth(edit)
        return dropped

    def splice(self, first: int, last: int, spans: list[S], dropped: Sequence[S]) -> None:
        """Put sorted `spans` in place of a slice, of which `dropped` are gone for good."""
        _retire(dropped)
        if self._first_moving <= first:
            _attach(spans, self._moving)
        else:
            _attach(spans, _STILL)
            self._first_moving = max(self._first_moving, last) + len(spans) - (last - first)
        self._spans[first:last] = spans
        self._longest = max([self._longest, *(span.length for span in spans)])

    def clear(self) -> None:
        self.splice(0, len(self), [], self._spans)
        self._longest = 0

    def _move_from(self, index: int) -> None:
        _attach(self._spans[index : self._first_moving], self._moving)
        _attach(self._spans[self._first_moving : index], _STILL)
        self._first_moving = index
