"""The rows that pass the panel's filter, in text order, and how far the review has come."""

import unicodedata
from collections import Counter
from dataclasses import dataclass
from operator import attrgetter

from PySide6.QtCore import QObject, Signal

from suikou.findings import TONES, Tone
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.features.review.rows import Row, Rows, State
from suikou_gui.widgets.controls import delayed

start_of = attrgetter("source.start")

# A rebuild reads every row, so a long list is rebuilt less often and waits for a pause in typing.
_DELAY_MS = 60
_ROWS_PER_EXTRA_MS = 100
_LONG_LIST = 5_000


@dataclass(frozen=True, slots=True)
class Filter:
    levels: frozenset[Tone] = frozenset({"mistake", "advice", "question"})
    state: str = "open"  # a State, "commented" or "" for all
    rule: str = ""
    words: str = ""


@dataclass(frozen=True, slots=True)
class Progress:
    """Of mistakes, advice and questions. Notes are no faults, and ask for no decision."""

    open: int
    deferred: int
    done: int
    gone: int  # of any level

    @property
    def total(self) -> int:
        return self.open + self.deferred + self.done


class Listing(QObject):
    rebuilt = Signal()

    def __init__(self, document: OpenDocument, rows: Rows) -> None:
        super().__init__(rows)
        self.rows = rows
        self.filter = Filter()
        self.placed: list[Row] = []
        self.gone: list[Row] = []
        self.level_counts = Counter[Tone]()  # as if no level were filtered out
        self._document = document
        self._timer = delayed(self, _DELAY_MS, self.rebuild)
        rows.changed.connect(self._schedule)
        document.edited.connect(self._wait_for_pause)

    def set_filter(self, chosen: Filter) -> None:
        self.filter = chosen
        self.rebuild()

    def catch_up(self) -> None:
        if self._timer.isActive():
            self.rebuild()

    def rebuild(self) -> None:
        self._timer.stop()
        by_mark, state, levels = self.rows.by_mark, self.filter.state, self.filter.levels
        unmarked = self._passing(list(self.rows.unmarked.values()))
        if self.filter == Filter(levels):
            # The usual filter, in force while the writer types: one pass, and counts at hand.
            self.level_counts = +Counter({each: self.rows.tally[each, "open"] for each in TONES})
            rows = map(by_mark.__getitem__, self._document.marks)
            self.placed = [row for row in rows if row.state == state and row.tone in levels]
        else:
            marked = self._passing(list(map(by_mark.__getitem__, self._document.marks)))
            self.level_counts = Counter(map(attrgetter("tone"), marked + unmarked))
            self.placed = [row for row in marked if row.tone in levels]
        unmarked = [row for row in unmarked if row.tone in levels]
        self.gone = [row for row in unmarked if row.state == "gone"]
        if len(unmarked) > len(self.gone):
            self.placed += (row for row in unmarked if row.state != "gone")
            self.placed.sort(key=start_of)
        self.rebuilt.emit()

    @property
    def progress(self) -> Progress:
        def count(*states: State, levels: tuple[Tone, ...] = TONES[1:]) -> int:
            return sum(self.rows.tally[level, state] for level in levels for state in states)

        done = count("accepted", "rejected", "applied")
        return Progress(count("open"), count("deferred"), done, count("gone", levels=TONES))

    def _passing(self, rows: list[Row]) -> list[Row]:
        state, rule, words = self.filter.state, self.filter.rule, _searchable(self.filter.words)
        if state == "commented":
            rows = [row for row in rows if row.record and row.comment]
        elif state:
            rows = [row for row in rows if row.state == state]
        if rule:
            rows = [row for row in rows if row.rule == rule]
        if words:
            found = _Search(words)
            rows = [
                row
                for row in rows
                if found[row.expression] or found[row.text] or (row.record and found[row.comment])
            ]
        return rows

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start(_DELAY_MS + len(self.rows.by_mark) // _ROWS_PER_EXTRA_MS)

    def _wait_for_pause(self) -> None:
        if self._timer.isActive() and len(self.rows.by_mark) > _LONG_LIST:
            self._timer.start()


class _Search(dict[str, bool]):
    """Whether a text holds the words. Most texts come up many times."""

    def __init__(self, words: str) -> None:
        self._words = words

    def __missing__(self, text: str) -> bool:
        self[text] = self._words in _searchable(text)
        return self[text]


def _searchable(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().strip()
