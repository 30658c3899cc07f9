"""Which comment and which change the reviewer is at, and stepping from one to the next."""

from PySide6.QtCore import QObject, Signal

from suikou.review.entries import Span
from suikou.review.records import Record
from suikou_gui.editor.page import Editor
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.margin.changes import Changed, Changes

Subject = Record | Changed


class Attention(QObject):
    changed = Signal()

    def __init__(self, review: ReviewController, changes: Changes, editor: Editor) -> None:
        super().__init__(review)
        self._review, self._changes, self._editor = review, changes, editor
        self.commented: dict[Record, None] = {}
        self.unplaced: list[Record] = []  # on the whole document, or on words that left no trace
        self._chosen: tuple[Subject, int] | None = None  # and where that left the cursor
        review.restarted.connect(self._restart)
        review.records_changed.connect(self._take_records)
        editor.cursor_moved.connect(self.changed)

    def span_of(self, subject: Subject) -> Span | None:
        if isinstance(subject, Changed):
            return subject.start, subject.end
        return self._review.ledger.comment_span(subject)

    def comments_in(self, start: int, end: int) -> list[tuple[Record, Span]]:
        placed = (
            (r, self.span_of(r)) for r in self._review.ledger.commented_in(start - 1, end + 1)
        )
        return [(r, span) for r, span in placed if span and span[0] <= end and span[1] >= start]

    @property
    def chosen(self) -> Subject | None:
        """What was last gone to, until the cursor moves on."""
        return (
            self._chosen[0]
            if self._chosen and self._chosen[1] == self._editor.cursor_offset
            else None
        )

    @property
    def comment(self) -> Record | None:
        if isinstance(chosen := self.chosen, Record) and chosen.entry.comment:
            return chosen
        here = self.comments_in(*self._editor.selection())
        best = min(here, key=lambda c: (c[0].entry.resolved, c[1][1] - c[1][0]), default=None)
        return best[0] if best else None

    @property
    def change(self) -> Changed | None:
        if isinstance(chosen := self.chosen, Changed) and chosen.alive:
            return chosen
        return next(iter(self._changes.touching(*self._editor.selection())), None)

    def choose(self, subject: Subject, move_cursor: bool = True) -> None:
        if move_cursor and (span := self.span_of(subject)):
            self._editor.select(span[0], span[0])
        self._chosen = subject, self._editor.cursor_offset
        self.changed.emit()

    def step(self, subjects: list[Subject], by: int) -> Subject | None:
        """Go to the next of these in the text, or with -1 to the previous, round the ends."""
        if not subjects:
            return None
        starts = {each: span[0] if (span := self.span_of(each)) else -1 for each in subjects}
        ordered, cursor = sorted(starts, key=starts.__getitem__), self._editor.cursor_offset
        if (chosen := self.chosen) and chosen in starts:
            index = ordered.index(chosen) + by
        else:
            index = sum(start < cursor for start in starts.values()) - (by < 0)
        self.choose(subject := ordered[index % len(ordered)])
        return subject

    def _restart(self) -> None:
        self.commented, self.unplaced, self._chosen = {}, [], None
        self._take_records(self._review.ledger.kept())

    def _take_records(self, records: list[Record]) -> None:
        changed = set(records)
        self.unplaced = [record for record in self.unplaced if record not in changed]
        for record in records:
            if not record.entry.comment:
                self.commented.pop(record, None)
                continue
            self.commented[record] = None
            if not self.span_of(record):
                self.unplaced.append(record)
        self.unplaced.sort(key=lambda record: record.entry.time)
        self.changed.emit()
