"""Reading the review when a document opens, and writing it whenever the document is saved."""

from pathlib import Path

from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.review import review_path
from suikou.review.entries import Review
from suikou.review.merging import plan_merge
from suikou.review.storage.store import ReviewFile
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.shell.host import Host
from suikou_gui.widgets import prompts

_BANNER = "review-file"


class ReviewKeeper:
    def __init__(self, host: Host, review: ReviewController) -> None:
        self._host = host
        self._review = review
        self._file: ReviewFile | None = None
        review.document.opened.connect(self._load)
        review.document.saved.connect(self._save)

    def _load(self) -> None:
        self._host.dismiss(_BANNER)
        path = self._review.document.path
        self._file = ReviewFile(path) if path else None
        try:
            if self._file and (stored := self._file.read_if_changed()) is not None:
                self._file.acknowledge(stored)
        except SuikouError as error:
            self._warn(tr("{problem} New decisions cannot be saved beside it.", problem=error))
        if self._file:
            self._review.start(self._file.known, self._file.places_in(self._review.document.text))
        else:
            self._review.start(Review())

    def _save(self, path: Path) -> None:
        if self._file is None or self._file.path != review_path(path):
            self._file = ReviewFile(path)
            self._review.take_as_saved(Review())
            self._review.count_as_unsaved(self._review.ledger.kept())
        try:
            theirs = self._file.read_if_changed()
            if theirs is None and self._review.is_as_saved:
                return
            if theirs is None or self._merge(self._file, theirs):
                snapshot = self._review.snapshot()
                self._file.write(snapshot)
                ledger = self._review.ledger
                self._file.keep_places(ledger.text, [record.span for record in ledger.kept()])
                self._review.take_as_saved(snapshot)
                self._host.dismiss(_BANNER)
        except SuikouError as error:
            if self._review.ledger.kept() or self._review.has_unsaved_decisions:
                message = tr("The decisions were not saved. {problem}", problem=error)
                self._warn(message)
                prompts.show_error(self._host.owner, message, tr("They are still in this window."))

    def _merge(self, file: ReviewFile, theirs: Review) -> bool:
        """Take in what was written elsewhere. False if the reviewer would rather not."""
        ledger = self._review.ledger
        merge = plan_merge(ledger, file.known, theirs)
        choice = self._ask_whose(len(merge.disputed)) if merge.disputed else "ours"
        if choice is None:
            return False
        merge.carry_out(ledger, prefer_theirs=choice == "theirs")
        if not file.known and theirs.original is not None:
            ledger.original = theirs.original
        file.acknowledge(theirs)
        if merge.entries or merge.spans:
            self._host.show_status(tr("Decisions saved elsewhere were merged with yours."))
        return True

    def _ask_whose(self, count: int) -> str | None:
        return prompts.choose(
            self._host.owner,
            tr(
                "Findings decided differently in another window or by someone else: {count:,}",
                count=count,
            ),
            {"ours": tr("Keep Mine"), "theirs": tr("Keep Theirs")},
            tr("All other decisions, and the comments of both sides, are kept either way."),
        )

    def _warn(self, text: str) -> None:
        self._host.notify(_BANNER, text, [(tr("Save As…"), self._host.files.save_as)])
