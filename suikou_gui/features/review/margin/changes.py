"""The changes since the review began, followed while they are shown."""

from PySide6.QtCore import QObject, Signal

from suikou.documents.base import Revision
from suikou.review.changes import after_edit, changes_since
from suikou.text.edits import Edit
from suikou_gui.changes import Change
from suikou_gui.document.moving_spans import Span, Spans
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.widgets.controls import delayed

_PAUSE_MS = 400


class Changed(Span):
    """A `Revision` that moves with the text."""

    __slots__ = ("authors", "was")

    def __init__(self, revision: Revision) -> None:
        super().__init__(revision.start, revision.end)
        self.was, self.authors = revision.was, revision.authors


class Changes(QObject):
    """The texts are compared once. After that, a keystroke concerns only the change it touches."""

    changed = Signal()

    def __init__(self, review: ReviewController) -> None:
        super().__init__(review)
        self._review, self._document = review, review.document
        self.is_shown = False
        self.spans = Spans[Changed]()
        self._afresh = delayed(self, _PAUSE_MS, self.compare)
        self._document.loading.connect(self._forget)
        self._document.edited.connect(self._follow)
        review.restarted.connect(self.compare)
        review.original_changed.connect(self.compare)

    def show(self, shown: bool) -> None:
        if shown != self.is_shown:
            self.is_shown = shown
            self.compare()

    def compare(self) -> None:
        self._forget()
        if self.is_shown:
            found = changes_since(self._review.original, self._document.text, self._document.file)
            self.spans = Spans(map(Changed, found))
        self.changed.emit()

    def touching(self, start: int, end: int) -> list[Changed]:
        """With the deletions at either end."""
        return self.spans.overlapping(start - 1, end + 1)

    def take_back(self, change: Changed) -> bool:
        """An applied suggestion goes back whole, and its finding is open again."""
        for record in self._review.ledger.kept():
            covers = record.start <= change.start and change.end <= record.start + record.length
            if record.entry.status == "applied" and covers and change.was in record.entry.was:
                return bool(self._review.triage.reopen([record]))
        return self._document.apply_edits([Edit(change.start, change.end, change.was)])

    def _forget(self) -> None:
        self._afresh.stop()
        self.spans.clear()

    def _follow(self, change: Change) -> None:
        if not self.is_shown:
            return
        if len(change.edits) > 1:
            self.compare()
            return
        (edit,), spans = change.edits, self.spans
        near = self.touching(edit.start, edit.end)
        revisions = [Revision(each.start, each.end, each.was, each.authors) for each in near]
        first = spans.index(near[0]) if near else spans.index_from(edit.start)
        spans.splice(first, first + len(near), [], near)
        spans.follow([edit])
        spans.splice(
            first, first, list(map(Changed, after_edit(revisions, change.before, edit))), []
        )
        if change.origin == "undo" and not self._document.is_long:
            self._afresh.start()  # only the file knows whose change has come back
        self.changed.emit()
