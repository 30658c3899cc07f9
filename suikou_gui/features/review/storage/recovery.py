"""Offering the work that a crash left behind."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.review.storage import journal
from suikou.text.edits import Edit
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.storage.recorder import SUFFIX, Recorder, lock_of, recovery_folder
from suikou_gui.shell.host import Host
from suikou_gui.widgets import prompts

_BANNER = "recovery"


def abandoned_files() -> list[Path]:
    """Recovery files that no running window holds, the newest first."""
    found = []
    for file in recovery_folder().glob(f"*{SUFFIX}"):
        lock = lock_of(file)
        if lock.tryLock(0):
            with suppress(OSError):
                found.append((file.stat().st_mtime, file))
            lock.unlock()
    return [file for _, file in sorted(found, reverse=True)]


class Recovery:
    def __init__(self, host: Host, review: ReviewController, recorder: Recorder) -> None:
        self._host, self._review, self._recorder = host, review, recorder
        self._document = review.document
        self._has_looked = False

    def look(self) -> None:
        """Offer any work at the start; after that, only the work on a document being opened."""
        self.offer(any_document=not self._has_looked)
        self._has_looked = True

    def offer(self, any_document: bool = True) -> None:
        """Offer one file at a time: the open document's if it has one, else the newest."""
        offers = []
        for file in abandoned_files():
            try:
                offers.append((file, journal.read_source(file)))
            except SuikouError as error:
                if not self._has_looked:
                    self._host.notify(f"{_BANNER}-unreadable", str(error))
        own = [each for each in offers if self._is_open(each[1])]
        if own or (offers and any_document):
            self._show(*(own or offers)[0])

    def _show(self, file: Path, source: journal.Source) -> None:
        self._host.notify(
            _BANNER,
            tr(
                "Unsaved work on {name} was left at {time}.",
                name=Path(source.path).name or tr("an untitled document"),
                time=datetime.fromtimestamp(file.stat().st_mtime).strftime("%Y-%m-%d %H:%M"),
            ),
            [
                (tr("&Recover"), lambda: self._recover(file, source)),
                (tr("&Discard"), lambda: self._discard(file)),
            ],
        )

    def _is_open(self, source: journal.Source) -> bool:
        path = self._document.path
        return path is not None and str(path.absolute()) == source.path

    def _recover(self, file: Path, source: journal.Source) -> None:
        if file.exists():  # another window may have taken it
            work = journal.read_work(file)
            if self._restore(source, work) and self._recorder.flush_now():
                file.unlink(missing_ok=True)
        self.offer()

    def _restore(self, source: journal.Source, work: journal.Work) -> bool:
        where = self._where(source)
        if where is None:
            return False
        if where == "document":
            if not self._host.files.open(Path(source.path), source.encoding or None):
                return False
        elif not self._host.files.new():
            return False
        from suikou.text.changes import find_edits

        if not self._document.apply_edits(find_edits(self._document.text, work.text)):
            # A Word file refused. The text matters more than its formatting.
            if not self._host.files.new():
                return False
            self._document.apply_edits([Edit(0, 0, work.text)])
        ledger = self._review.ledger
        if work.original is not None or self._document.path is None:
            ledger.original = work.text if work.original is None else work.original
        ledger.restore(work.records)
        self._host.show_status(tr("The work was recovered. It is not saved yet."))
        return True

    def _where(self, source: journal.Source) -> str | None:
        """Into its "document", or a "new" one when that is missing or has moved on."""
        from suikou.documents.opening import open_document

        try:
            text = open_document(source.path, source.encoding or None).text if source.path else None
        except SuikouError:
            text = None
        if text is None:
            return "new"
        if journal.digest(text) == source.digest:
            return "document"
        return prompts.choose(
            self._host.owner,
            tr("{name} has changed since this work was done.", name=Path(source.path).name),
            {"new": tr("Recover as a New Document"), "document": tr("Replace Its Text")},
            tr("The file itself stays as it is until you save."),
        )

    def _discard(self, file: Path) -> None:
        question = tr("Discard the unsaved work? It cannot be brought back.")
        if prompts.choose(self._host.owner, question, {"discard": tr("Discard")}):
            file.unlink(missing_ok=True)
        self.offer()
