"""Entries with their current spans, kept in text order and moved along by edits."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import attrgetter

from suikou.review.entries import Entry, Span
from suikou.text.edits import Edit

_START = attrgetter("start")
_FEW_MOVES = 50  # up to here, moving each record is quicker than sorting them all


@dataclass(eq=False, slots=True)
class Record:
    """An entry in the open text. Its anchor's context is up to date only while it is gone."""

    entry: Entry
    start: int = -1  # negative when its text is gone
    length: int = 0

    @property
    def span(self) -> Span | None:
        return (self.start, self.start + self.length) if self.start >= 0 else None


class RecordTable:
    """The records that have a place."""

    def __init__(self) -> None:
        self._ordered: list[Record] = []
        self._longest = 0

    def starting_at(self, start: int) -> list[Record]:
        return self.starting_in(start, start + 1)

    def starting_in(self, start: int, end: int) -> list[Record]:
        first = bisect_left(self._ordered, start, key=_START)
        return self._ordered[first : bisect_left(self._ordered, end, first, key=_START)]

    def cut_by(self, edit: Edit) -> list[Record]:
        """The records whose own text the edit changes. Typing at either end does not."""
        near = self.starting_in(edit.start - self._longest, edit.end)
        return [record for record in near if record.start + record.length > edit.start]

    def move(self, spans: Mapping[Record, Span | None]) -> None:
        if len(spans) > _FEW_MOVES:
            self._ordered = [record for record in self._ordered if record not in spans]
            self._ordered += [record for record, span in spans.items() if self._set(record, span)]
            self._ordered.sort(key=_START)
            return
        for record, span in spans.items():
            if record.span:
                first = bisect_left(self._ordered, record.start, key=_START)
                del self._ordered[self._ordered.index(record, first)]
            if self._set(record, span):
                self._ordered.insert(bisect_right(self._ordered, record.start, key=_START), record)

    def _set(self, record: Record, span: Span | None) -> bool:
        record.start, record.length = (span[0], span[1] - span[0]) if span else (-1, 0)
        self._longest = max(self._longest, record.length)
        return span is not None

    def shift(self, edits: Sequence[Edit]) -> None:
        """Follow sorted edits that cut into no record."""
        if not edits:
            return
        bounds = [bisect_left(self._ordered, edit.end, key=_START) for edit in edits]
        ends = [*bounds[1:], len(self._ordered)]
        for first, last, by in zip(bounds, ends, growths(edits)[1:], strict=True):
            if by:
                for record in self._ordered[first:last]:
                    record.start += by


def growths(edits: Iterable[Edit]) -> list[int]:
    """How far the text has shifted before each of the sorted edits, and after the last."""
    return list(accumulate((len(e.text) - (e.end - e.start) for e in edits), initial=0))


def inverse_edits(text: str, edits: Sequence[Edit]) -> tuple[Edit, ...]:
    """The edits that bring `text` back."""
    return tuple(
        Edit(edit.start + by, edit.start + by + len(edit.text), text[edit.start : edit.end])
        for edit, by in zip(edits, growths(edits), strict=False)
    )
