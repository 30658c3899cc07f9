"""What there is one of for each open document, and how those parts keep each other informed."""

from PySide6.QtCore import QObject, Signal

from suikou.checking.live.messages import Load, Patch
from suikou.choices import Settings
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.settings.files import load_settings
from suikou_gui.changes import Change
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.editor.page import Editor
from suikou_gui.widgets.controls import delayed
from suikou_gui.worker.background import Background
from suikou_gui.worker.client import AnalysisClient
from suikou_gui.worker.shared import Worker


class Tab(QObject):
    """A document, the editor that shows it, the settings of its folder and its analysis."""

    activated = Signal()  # it has come to the front
    settings_changed = Signal()
    settings_reloaded = Signal()  # from files that other tabs read too

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self.document = OpenDocument()
        self.editor = Editor(self.document)
        for part in (self, self.document):
            part.setParent(self.editor)  # deleting the page deletes them, and never the reverse
        self.settings, self.settings_error = Settings(), ""
        self.analysis = AnalysisClient(self._snapshot, worker, self)
        self.saving = Background(self)
        self.analysis.patched.connect(self._take_patches)
        self.document.edited.connect(self._send_edit)
        # The worker starts on the text while Qt is still taking it in.
        for signal in (self.document.loading, self.document.renamed):
            signal.connect(self._analyse_afresh)
        for signal in (self.document.opened, self.document.renamed):
            signal.connect(self.settings_changed)
        view_report = delayed(self, 0, self._report_view)
        for signal in (self.editor.view_moved, self.activated):
            signal.connect(lambda: view_report.start())

    @property
    def title(self) -> str:
        return self.document.path.name if self.document.path else tr("Untitled")

    def reload_settings(self) -> None:
        self.refresh_settings()
        self.settings_reloaded.emit()

    def refresh_settings(self) -> None:
        earlier = self.settings
        self._read_settings()
        if self.settings != earlier:
            self.analysis.load()
        self.settings_changed.emit()

    def _read_settings(self) -> None:
        try:
            self.settings, self.settings_error = load_settings(self.document.path), ""
        except SuikouError as error:
            self.settings, self.settings_error = Settings(), str(error)

    def _analyse_afresh(self) -> None:
        self._read_settings()
        self.analysis.load()

    def _snapshot(self) -> Load:
        document, view = self.document, self.editor.visible_span()
        return Load(0, document.text, document.syntax, document.line_kinds(), self.settings, view)

    def _report_view(self) -> None:
        if self.editor.isVisible():
            self.analysis.view(self.editor.visible_span())

    def _send_edit(self, change: Change) -> None:
        self.analysis.edit(change.edits, self.document.line_kinds() if change.moves_lines else None)

    def _take_patches(self, patches: list[Patch]) -> None:
        self.document.patch_marks(patches, self.editor.visible_span)
