"""Reading the review when a document opens, and writing it whenever the document is saved."""

from functools import partial
from pathlib import Path

from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.review import review_path
from suikou.review.commenting import drop_twins
from suikou.review.entries import Entry, Review, status_label
from suikou.review.ledger import Standing
from suikou.review.merging import plan_merge
from suikou.review.records import Record
from suikou.review.storage.store import ReviewFile
from suikou.review.storage.strays import stray_review
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.excerpts import line_after, line_before, one_line
from suikou_gui.features.review.panel.model import rule_title
from suikou_gui.shell.host import Host
from suikou_gui.widgets import prompts

_BANNER = "review-file"
_OFFER = "stray-review"
_MOST_DISPUTES, _REACH = 7, 10  # what a dialog has room for
_MANY_ENTRIES = 1_000


class ReviewKeeper:
    def __init__(self, host: Host, review: ReviewController) -> None:
        self._host = host
        self._review = review
        self._file: ReviewFile | None = None
        self._note_standing()
        review.document.saving.connect(self._note_standing)
        review.document.opened.connect(self._load)
        review.document.saved.connect(self._save)

    def _load(self) -> None:
        self._host.dismiss(_BANNER)
        document = self._review.document
        path = document.path
        self._file = ReviewFile(path) if path else None
        try:
            if self._file and (stored := self._file.read_if_changed(document.file)) is not None:
                self._file.acknowledge(stored)
        except SuikouError as error:
            self._warn(tr("{problem} New decisions cannot be saved beside it.", problem=error))
        if self._file:
            self._review.start(self._file.known, self._file.places_in(document.text))
        else:
            self._review.start(Review())
        self._offer_stray()

    def _offer_stray(self) -> None:
        self._host.dismiss(_OFFER)
        if found := stray_review(self._review.document.file):
            text = tr("The review of “{name}” in this folder fits this text.", name=found[0].name)
            self._host.notify(_OFFER, text, [(tr("Carry It Over"), partial(self._adopt, found[1]))])

    def _adopt(self, stray: Review) -> None:
        """It is written under this document's name at the next save. Its own file stays."""
        ledger = self._review.ledger
        plan_merge(ledger, Review(), stray).carry_out(ledger)
        drop_twins(ledger)
        if stray.original is not None:
            self._review.begin_from(stray.original)

    def _note_standing(self) -> None:
        """The review goes with the text that is being written, whatever is typed meanwhile."""
        self._standing = (self._review.standing(), self._review.document.revision)

    def _save(self, path: Path) -> None:
        review = self._review
        if self._file is None or self._file.path != review_path(path):
            self._file = ReviewFile(path)
            review.take_as_saved(Review())
            review.count_as_unsaved(review.ledger.kept())
        try:
            theirs = self._file.read_if_changed()
        except SuikouError as error:
            self._report(error)
            return
        if theirs is None and review.is_as_saved:
            return
        if theirs is not None:
            if not self._merge(self._file, theirs):
                return
            self._note_standing()
        standing, revision = self._standing
        count = len(standing.spans)
        is_long = count > _MANY_ENTRIES or (count > 0 and review.document.is_long)
        done = partial(self._take_written, self._file, standing, revision)
        work = self._file.writer(standing)
        self._host.tab.saving.run(tr("Saving…"), work, done, self._report, is_long)

    def _take_written(
        self, file: ReviewFile, standing: Standing, revision: int, data: bytes | None
    ) -> None:
        file.note_written(standing.review, data)
        self._review.take_as_saved_at(standing, revision)
        self._host.dismiss(_BANNER)

    def _report(self, error: SuikouError) -> None:
        if self._review.ledger.kept() or self._review.has_unsaved_decisions:
            message = tr("The decisions were not saved. {problem}", problem=error)
            self._warn(message)
            prompts.show_error(self._host.owner, message, tr("They are still in this window."))

    def _merge(self, file: ReviewFile, theirs: Review) -> bool:
        """Take in what was written elsewhere. False if the reviewer would rather not."""
        ledger = self._review.ledger
        merge = plan_merge(ledger, file.known, theirs)
        choice = self._ask_whose(merge.disputed) if merge.disputed else "ours"
        if choice is None:
            return False
        merge.carry_out(ledger, prefer_theirs=choice == "theirs")
        drop_twins(ledger)
        if not file.known and theirs.original is not None:
            self._review.begin_from(theirs.original)
        file.acknowledge(theirs)
        if merge.entries or merge.spans:
            self._host.show_status(tr("Decisions saved elsewhere were merged with yours."))
        return True

    def _ask_whose(self, disputed: dict[Record, Entry]) -> str | None:
        records = sorted(disputed, key=lambda record: record.start)
        lines = [self._dispute(record, disputed[record]) for record in records[:_MOST_DISPUTES]]
        if len(records) > len(lines):
            lines.append(tr("and {count:,} more", count=len(records) - len(lines)))
        lines.append(
            tr("All other decisions, and the comments of both sides, are kept either way.")
        )
        return prompts.choose(
            self._host.owner,
            tr(
                "Findings decided differently in another window or by someone else: {count:,}",
                count=len(disputed),
            ),
            {"ours": tr("Keep Mine"), "theirs": tr("Keep Theirs")},
            "\n\n".join(lines),
        )

    def _dispute(self, record: Record, theirs: Entry) -> str:
        document, ours = self._review.document, record.entry
        excerpt = f"【{one_line(ours.anchor.text, 2 * _REACH)}】"
        if span := record.span:
            before = line_before(document.text, span[0], _REACH)
            excerpt = before + excerpt + line_after(document.text, span[1], _REACH)
            excerpt = tr("Line {line}: {excerpt}", line=document.line_of(span[0]), excerpt=excerpt)
        signature = f" ({one_line(theirs.reviewer, 20)})" if theirs.reviewer else ""
        verdicts = tr(
            "Mine: {ours}; theirs: {theirs}",
            ours=status_label(ours.status),
            theirs=status_label(theirs.status) + signature,
        )
        return f"{excerpt}\n{rule_title(ours.rule)} — {verdicts}"

    def _warn(self, text: str) -> None:
        self._host.notify(_BANNER, text, [(tr("Save As…"), self._host.files.save_as)])
