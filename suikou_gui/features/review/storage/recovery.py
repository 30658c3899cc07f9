"""Offering the work that a crash left behind."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from suikou.documents.opening import new_document, open_document
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.review.storage import journal
from suikou.text.edits import Edit
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.storage.recorder import SUFFIX, Recorder, lock_of, recovery_folder
from suikou_gui.shell.host import Host
from suikou_gui.shell.tab import Tab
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


class Recovery(QObject):
    """Each tab has one. The offer stands over all the tabs, and is made by the one in front."""

    def __init__(self, host: Host, review: ReviewController, recorder: Recorder) -> None:
        super().__init__(review)
        self._host, self._review, self._recorder = host, review, recorder
        self._is_first_look = len(host.tabs.all) == 1
        review.document.opened.connect(lambda: QTimer.singleShot(0, self, self._look))

    def offer(self, any_document: bool = True) -> None:
        """Offer one file at a time, an open document's before the newest, or all at once."""
        offers = []
        for file in abandoned_files():
            try:
                offers.append((file, journal.read_source(file)))
            except SuikouError as error:
                if self._is_first_look:
                    self._host.notify(f"{_BANNER}-unreadable", str(error), everywhere=True)
        offers.sort(key=lambda offer: self._tab_of(offer[1]) is None)
        if offers and (any_document or self._tab_of(offers[0][1])):
            self._show(offers)

    def _look(self) -> None:
        """Offer any work at the start; after that, only the work on a document being opened."""
        self.offer(any_document=self._is_first_look)
        self._is_first_look = False

    def _show(self, offers: list[tuple[Path, journal.Source]]) -> None:
        (file, source), tabs = offers[0], self._host.tabs
        text = tr(
            "Unsaved work on {name} was left at {time}.",
            name=Path(source.path).name or tr("an untitled document"),
            time=datetime.fromtimestamp(file.stat().st_mtime).strftime("%Y-%m-%d %H:%M"),
        )
        actions = [
            (tr("&Recover"), lambda: _of(tabs.current)._recover(offers[:1])),
            (tr("&Discard"), lambda: _of(tabs.current)._discard(file)),
        ]
        if len(offers) > 1:
            label = tr("Recover &All {count}", count=len(offers))
            actions.insert(0, (label, lambda: _of(tabs.current)._recover(offers)))
        self._host.notify(_BANNER, text, actions, everywhere=True)

    def _tab_of(self, source: journal.Source) -> Tab | None:
        return self._host.tabs.holding(Path(source.path)) if source.path else None

    def _recover(self, offers: list[tuple[Path, journal.Source]]) -> None:
        for file, source in offers:
            # Another window may have taken it.
            if file.exists() and self._restore(source, journal.read_work(file)):
                file.unlink(missing_ok=True)
        self.offer()

    def _restore(self, source: journal.Source, work: journal.Work) -> bool:
        """Put the work in a tab, and say whether that tab now keeps it safe."""
        where, work = self._where(source, work)
        tabs, tab = self._host.tabs, self._tab_of(source)
        if where is None:
            return False
        if where == "document" and not (tab and tab.document.modified):
            tab = tabs.open(source.path, source.encoding or None)
        else:
            tab = tabs.show_file(new_document())
        if tab is None:
            return False
        from suikou.text.changes import find_edits

        if not tab.document.apply_edits(find_edits(tab.document.text, work.text)):
            # A Word file refused. The text matters more than its formatting.
            tab = tabs.new()
            tab.document.apply_edits([Edit(0, 0, work.text)])
        return _of(tab)._take_decisions(work)

    def _take_decisions(self, work: journal.Work) -> bool:
        ledger = self._review.ledger
        if work.original is not None or self._review.document.path is None:
            self._review.begin_from(work.text if work.original is None else work.original)
        ledger.restore(work.records, work.stand_ins)
        self._host.show_status(tr("The work was recovered. It is not saved yet."))
        return self._recorder.flush_now()

    def _where(self, source: journal.Source, work: journal.Work) -> tuple[str | None, journal.Work]:
        """Into its "document", or a "new" one when that is missing or has moved on."""
        try:
            file = open_document(source.path, source.encoding or None) if source.path else None
        except SuikouError:
            file = None
        if file is None:
            return "new", work
        if journal.digest(file.text) == source.digest:
            return "document", work
        if upgraded := journal.upgraded_work(work, source.digest, file):
            return "document", upgraded
        choice = prompts.choose(
            self._host.owner,
            tr("{name} has changed since this work was done.", name=Path(source.path).name),
            {"new": tr("Recover as a New Document"), "document": tr("Replace Its Text")},
            tr("The file itself stays as it is until you save."),
        )
        return choice, work

    def _discard(self, file: Path) -> None:
        question = tr("Discard the unsaved work? It cannot be brought back.")
        if prompts.choose(self._host.owner, question, {"discard": tr("Discard")}):
            file.unlink(missing_ok=True)
        self.offer()


def _of(tab: Tab) -> Recovery:
    (recovery,) = tab.findChildren(Recovery)
    return recovery
