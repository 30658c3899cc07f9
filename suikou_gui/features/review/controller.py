"""The open document's review, kept in step with its text."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal

from suikou.documents.base import Comment
from suikou.findings import Level
from suikou.review.commenting import comments_of, take_in_comments
from suikou.review.entries import Entry, Review, Span
from suikou.review.ledger import Ledger, Standing
from suikou.review.outcome import Item, standing_items
from suikou.review.records import Record
from suikou.review.triage import Triage
from suikou.review.verdicts import level_after
from suikou_gui.changes import Change
from suikou_gui.document.marks import Mark
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.tab import Tab


class ReviewController(QObject):
    restarted = Signal()  # with another document's review
    original_changed = Signal()
    records_changed = Signal(object)  # list[Record]

    def __init__(self, tab: Tab, preferences: Preferences) -> None:
        super().__init__(tab)
        self.document, self._editor = tab.document, tab.editor
        self.preferences = preferences
        self.start(Review())
        self.document.edited.connect(self._follow)
        self.document.set_appearance(self._appearance)
        self.document.add_comment_source(self.comments)

    def start(self, review: Review, spans: Sequence[Span | None] | None = None) -> None:
        self.ledger = Ledger(review, self.document.text, spans)
        if self.document.file.is_word:
            take_in_comments(self.ledger, self.document.file)
            review = self.ledger.standing().review  # what the file holds is no unsaved work
        self.ledger.on_change = self._take_change
        self.triage = Triage(self.ledger, self._editor, lambda: self.preferences.reviewer)
        self.take_as_saved(review)
        self.restarted.emit()
        self.document.restyled.emit()

    def take_as_saved(self, review: Review) -> None:
        self._saved = {entry.id: entry for entry in review.entries}
        self._saved_revision = self.document.revision
        self._unsaved: set[Record] = set()
        self.touched: set[Record] = set()  # changed or moved since; what recovery must keep
        self.document.set_extra_modified(False)

    def take_as_saved_at(self, standing: Standing, revision: int) -> None:
        """What was typed or decided since `standing` was taken is still unsaved."""
        touched = self.touched
        self.take_as_saved(standing.review)
        self._saved_revision = revision
        if revision == self.document.revision:
            touched = {
                record
                for record in touched
                if self._saved.get(record.entry.id) is not record.entry
                and not (record.entry.is_blank and record.entry.id not in self._saved)
            }
        self.count_as_unsaved(touched)

    @property
    def has_unsaved_decisions(self) -> bool:
        return bool(self._unsaved)

    @property
    def is_as_saved(self) -> bool:
        """Whether neither a record nor the text around one can have changed."""
        return not self.touched and self._saved_revision == self.document.revision

    @property
    def original(self) -> str:
        return self.ledger.original

    def begin_from(self, original: str) -> None:
        self.ledger.original = original
        self.original_changed.emit()

    def snapshot(self) -> Review:
        return self.ledger.snapshot(self.preferences.reviewer)

    def standing(self) -> Standing:
        return self.ledger.standing(self.preferences.reviewer)

    def item_lister(self) -> Callable[[], list[Item]]:
        return partial(standing_items, self.standing(), self.document.marks.findings())

    def comments(self) -> list[Comment]:
        return comments_of(self.ledger)

    def record_of(self, mark: Mark) -> Record | None:
        """What has been decided or said about a mark, if anything."""
        record = self.ledger.record_for(mark.finding)
        return None if record is None or record.entry.is_blank else record

    def count_as_unsaved(self, records: Iterable[Record]) -> None:
        for record in records:
            self.touched.add(record)
            if _verdict(record.entry) == _verdict(self._saved.get(record.entry.id)):
                self._unsaved.discard(record)
            else:
                self._unsaved.add(record)
        self.document.set_extra_modified(bool(self._unsaved))

    def _appearance(self, mark: Mark) -> Level | None:
        record = self.record_of(mark)
        return level_after(mark.level, record.entry.status) if record else mark.level

    def _follow(self, change: Change) -> None:
        follow = {"undo": self.ledger.follow_undo, "redo": self.ledger.follow_redo}
        follow.get(change.origin, self.ledger.follow)(change.edits, self.document.text)

    def _take_change(self, records: list[Record]) -> None:
        self.count_as_unsaved(records)
        self.records_changed.emit(records)
        self.document.restyled.emit()


def _verdict(entry: Entry | None) -> object:
    return None if entry is None or entry.is_blank else (entry.status, entry.thread)
