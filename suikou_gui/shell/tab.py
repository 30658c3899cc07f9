"""What there is one of for each open document, and how those parts keep each other informed."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from suikou.checking.live.messages import Load, Patch
from suikou.checking.overview import Overview, overview_of
from suikou.choices import Settings
from suikou.i18n import tr
from suikou_gui.changes import Change
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.editor.page import Editor
from suikou_gui.shell.book import Book
from suikou_gui.shell.memory import read_settings
from suikou_gui.widgets.controls import delayed
from suikou_gui.worker.background import Background
from suikou_gui.worker.client import AnalysisClient
from suikou_gui.worker.shared import Worker

_OVERVIEW_MS = 400


class Tab(QObject):
    """A document, the editor that shows it, the settings of its folder and its analysis."""

    activated = Signal()  # it has come to the front
    overview_changed = Signal()
    findings_changed = Signal()  # which of them are open
    settings_changed = Signal()
    settings_reloaded = Signal()  # from files that other tabs read too

    def __init__(self, worker: Worker, book: Book) -> None:
        super().__init__()
        self.overview = Overview()
        self.open_findings: Callable[[], list[int]] = list  # their starts; the review supplies it
        self._book, self._place = book, book.place_of(None)
        self._profile_switch: list[str] = []
        self.document = OpenDocument()
        self.editor = Editor(self.document)
        for part in (self, self.document):
            part.setParent(self.editor)  # deleting the page deletes them, and never the reverse
        self.settings, self.settings_error = Settings(), ""
        self.analysis = AnalysisClient(self._snapshot, worker, self)
        self.saving = Background(self)
        self.analysis.patched.connect(self._take_patches)
        self.analysis.styled.connect(self.document.take_looks)
        self.document.edited.connect(self._send_edit)
        self._typing_at: int | None = None
        self.editor.cursor_moved.connect(self._leave_word)
        self.editor.left.connect(self._leave_word)
        # The worker starts on the text while Qt is still taking it in.
        self.document.loading.connect(self._analyse_afresh)
        self.document.renamed.connect(self._follow_rename)
        self.document.syntax_changed.connect(self.analysis.load)
        for signal in (self.document.opened, self.document.renamed):
            signal.connect(self.settings_changed)
        view_report = delayed(self, 0, self._report_view)
        for signal in (self.editor.view_moved, self.activated, self.analysis.loaded):
            signal.connect(lambda: view_report.start())
        pause = delayed(self, _OVERVIEW_MS, self._ask_overview)
        self.document.edited.connect(lambda: pause.start())
        self.analysis.loaded.connect(self._ask_overview)

    @property
    def title(self) -> str:
        return self.document.path.name if self.document.path else tr("Untitled")

    def reload_settings(self) -> None:
        self.refresh_settings()
        self.settings_reloaded.emit()

    @property
    def is_profile_chosen(self) -> bool:
        return bool(self._profile_switch)

    def choose_profile(self, name: str) -> None:
        """For this document alone, or for the whole book if it is a chapter."""
        self._profile_switch = [read_settings(self.document.path, [])[0].profile, name]
        self._note_profile()
        self.reload_settings()

    def refresh_settings(self) -> None:
        earlier = self.settings, self._place
        self._read_settings()
        if (self.settings, self._place) != earlier:
            self.analysis.load()
        self.settings_changed.emit()

    def _profile_holder(self) -> Path | None:
        path = self.document.path
        return self._book.folder if self._book.chapter_at(path) else path

    def _note_profile(self) -> None:
        if holder := self._profile_holder():
            self._book.memory.note({holder: {"profile": self._profile_switch}})

    def _read_settings(self) -> None:
        if holder := self._profile_holder():
            self._profile_switch = self._book.memory.recall(holder, "profile", [])
        self._place = self._book.place_of(self.document.path)
        self.settings, self.settings_error = read_settings(self.document.path, self._profile_switch)

    def _analyse_afresh(self) -> None:
        self._profile_switch, self.overview = [], Overview()
        self._read_settings()
        self.analysis.load()

    def _follow_rename(self) -> None:
        """A profile chosen for the text goes along, but does not change a book that it joins."""
        switch = self._profile_switch
        self._book.refresh()
        if switch and not self._book.chapter_at(self.document.path):
            self._profile_switch = switch
            self._note_profile()
        self._analyse_afresh()

    def _snapshot(self) -> Load:
        document, view = self.document, self.editor.visible_span()
        kinds = document.line_kinds()
        return Load(0, document.text, document.syntax, kinds, self.settings, view, *self._place)

    def _ask_overview(self) -> None:
        self.analysis.request("overview", overview_of, on_result=self._take_overview)

    def _take_overview(self, overview: Overview) -> None:
        self.overview = overview
        self.overview_changed.emit()

    def _report_view(self) -> None:
        if self.editor.isVisible():
            self.analysis.view(self.editor.visible_span())

    def _send_edit(self, change: Change) -> None:
        last, is_typed = change.edits[-1], change.origin == "typed"
        self._typing_at = last.start + len(last.text) if is_typed else None
        kinds = self.document.line_kinds() if change.moves_lines else None
        self.analysis.edit(change.edits, kinds, is_typed)

    def _leave_word(self, cursor: int = -1) -> None:
        if self._typing_at not in (None, cursor):
            self._typing_at = None
            self.analysis.leave_word()

    def _take_patches(self, patches: list[Patch]) -> None:
        self.document.patch_marks(patches, self.editor.visible_span)
