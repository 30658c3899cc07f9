"""Marks paired with their records, kept up to date a change at a time."""

from collections import Counter
from collections.abc import Iterable
from typing import Literal

from PySide6.QtCore import QObject, Signal

from suikou.findings import TONES, Level, Suggestion, Tone
from suikou.review.entries import COMMENT, Entry, Span, Status
from suikou.review.records import Record
from suikou.review.triage import Target
from suikou.rules.catalogue import tone_of
from suikou_gui.document.marks import Mark, MarksChange
from suikou_gui.features.review.controller import ReviewController

State = Status | Literal["gone"]
GroupKey = tuple[str, str]  # rule and expression
_SENTENCE_LIKE = 30  # a mark this long gives way to the phrases inside it


class Row:
    """A mark, or a record that has none: an applied change, or one whose text is gone."""

    __slots__ = ("expression", "level", "record", "rule", "source", "state", "tone")
    rule: str
    level: Level
    tone: Tone
    expression: str
    state: State

    def __init__(self, source: Mark | Record) -> None:
        self.source = source
        self.record = source if isinstance(source, Record) else None

    def refresh(self) -> None:
        """Copy what filters read into plain fields, since they read it for every row."""
        about = self.source.entry if isinstance(self.source, Record) else self.source
        self.rule, self.level = about.rule, about.level
        self.tone = tone_of(self.rule, self.level)
        self.expression = about.expression or self.text
        status = self.record.entry.status if self.record else "open"
        self.state = "gone" if self.source.start < 0 else status

    @property
    def mark(self) -> Mark | None:
        return self.source if isinstance(self.source, Mark) else None

    @property
    def entry(self) -> Entry | None:
        return self.record.entry if self.record else None

    @property
    def span(self) -> Span | None:
        start = self.source.start
        return (start, start + self.source.length) if start >= 0 else None

    @property
    def text(self) -> str:
        return self.source.text if isinstance(self.source, Mark) else self.source.entry.anchor.text

    @property
    def message(self) -> str:
        return (self.source if isinstance(self.source, Mark) else self.source.entry).message

    @property
    def comment(self) -> str:
        return self.record.entry.comment if self.record else ""

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        return self.source.finding.suggestions if isinstance(self.source, Mark) else ()

    @property
    def may_be_a_word(self) -> bool:
        """Whether it may be flagged only because the dictionary does not know it."""
        mark = self.mark if self.rule == "typo" else None
        return mark is not None and mark.finding.details["kind"] != "particle"

    @property
    def target(self) -> Target:
        return self.source.finding if isinstance(self.source, Mark) else self.source

    @property
    def is_current(self) -> bool:
        """False once an edit has removed the mark."""
        return not isinstance(self.source, Mark) or self.source.alive


class Rows(QObject):
    changed = Signal()

    def __init__(self, review: ReviewController) -> None:
        super().__init__(review)
        self._review = review
        self._marks = review.document.marks
        self.by_mark: dict[Mark, Row] = {}
        self.unmarked: dict[Record, Row] = {}
        self.tally = Counter[tuple[Tone, State]]()
        self._marked: dict[Record, Row] = {}
        review.restarted.connect(self._restart)
        review.records_changed.connect(self._take_records)
        review.document.marks_changed.connect(self._take_marks)

    def of_record(self, record: Record) -> Row | None:
        mark = self._mark_under(record)
        return self.unmarked.get(record) or (self.by_mark.get(mark) if mark else None)

    def holds(self, row: Row) -> bool:
        source = row.source
        return source in (self.by_mark if isinstance(source, Mark) else self.unmarked)

    def near(self, start: int, end: int) -> list[Row]:
        """The marks at a cursor or selection, the likeliest to be meant first."""
        marks = [mark for mark in self._marks.overlapping(start - 1, start + 1) if mark.end >= end]

        def remoteness(row: Row) -> tuple[object, ...]:
            mark = row.source
            return (
                row.span != (start, end),
                row.state == "rejected",
                mark.start + mark.length == start,
                mark.length > _SENTENCE_LIKE,
                -TONES.index(row.tone),
                mark.length,
            )

        return sorted((self.by_mark[mark] for mark in marks), key=remoteness)

    def _restart(self) -> None:
        self.by_mark, self.unmarked, self._marked = {}, {}, {}
        self.tally.clear()
        self._take_records(self._review.ledger.kept())
        self._take_marks(MarksChange(added=tuple(self._marks)))

    def _take_marks(self, change: MarksChange) -> None:
        for mark in change.removed:
            if row := self.by_mark.pop(mark, None):
                self.tally[row.tone, row.state] -= 1
                if row.record:
                    del self._marked[row.record]
                    self._add_unmarked(row.record)
        for mark in change.added:
            row = self.by_mark[mark] = Row(mark)
            record = self._review.record_of(mark) if self.unmarked else None
            if record in self.unmarked:
                self._drop_unmarked(record)
                row.record, self._marked[record] = record, row
            self._count(row)
        for mark in change.updated:
            self._attach(self.by_mark[mark], self.by_mark[mark].record)
        self.changed.emit()

    def _take_records(self, records: Iterable[Record]) -> None:
        earlier = {}
        for record in records:
            if row := self._marked.pop(record, None):
                self._attach(row, None)
            earlier[record] = self._drop_unmarked(record)
        for record, old_row in earlier.items():
            if record.entry.is_blank or record.entry.rule == COMMENT:
                continue
            mark = self._mark_under(record) if record.entry.status != "applied" else None
            row = self.by_mark.get(mark) if mark else None
            if row and not row.record:
                self._marked[record] = row
                self._attach(row, record)
            else:
                self._add_unmarked(record, old_row)
        self.changed.emit()

    def _mark_under(self, record: Record) -> Mark | None:
        for index in range(self._marks.index_from(record.start), len(self._marks)):
            mark = self._marks[index]
            if mark.start != record.start:
                break
            if mark.length == record.length and mark.rule == record.entry.rule:
                return mark
        return None

    def _attach(self, row: Row, record: Record | None) -> None:
        self.tally[row.tone, row.state] -= 1
        row.record = record
        self._count(row)

    def _add_unmarked(self, record: Record, row: Row | None = None) -> None:
        self.unmarked[record] = row or Row(record)
        self._count(self.unmarked[record])

    def _drop_unmarked(self, record: Record) -> Row | None:
        if row := self.unmarked.pop(record, None):
            self.tally[row.tone, row.state] -= 1
        return row

    def _count(self, row: Row) -> None:
        row.refresh()
        self.tally[row.tone, row.state] += 1
