"""The open document as panels and dialogs see it. All offsets count code points in `text`."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from suikou.checking.live.messages import LineKinds, Load, Notice, Patch
from suikou.documents.base import Document
from suikou.documents.opening import new_document
from suikou.errors import SuikouError
from suikou.findings import Level
from suikou.settings.choices import Settings
from suikou.settings.files import load_settings
from suikou.text.edits import Edit
from suikou.text.paragraphs import Syntax
from suikou_gui.changes import Change
from suikou_gui.document.decorations import Decorations, HighlightStyle
from suikou_gui.document.marks import Mark, MarksChange
from suikou_gui.editor.page import Editor
from suikou_gui.worker.client import AnalysisClient
from suikou_gui.worker.link import Link


class Session(QObject):
    opened = Signal()
    saved = Signal(object)  # Path
    closing = Signal()
    edited = Signal(object)  # Change
    edit_refused = Signal(str)
    modified_changed = Signal(bool)
    cursor_moved = Signal(int)
    marks_changed = Signal(object)  # MarksChange
    analysis_progress = Signal(int)
    analysis_finished = Signal()
    settings_changed = Signal()

    def __init__(self, editor: Editor, link: Link | None = None) -> None:
        super().__init__(editor)
        self.document: Document = new_document()
        self.settings = Settings()
        self.settings_error = ""
        self.dictionary_error = ""
        self.revision = 0
        self.modified = False
        self.current_mark: Mark | None = None
        self._editor = editor
        self._buffer = editor.buffer
        self._decorations: Decorations = editor.decorations
        self.marks = self._decorations.marks
        self._other_work_unsaved = False
        self._cursor = 0
        self.analysis = AnalysisClient(self._snapshot, link, self)
        self.analysis.patched.connect(self._take_patches)
        self.analysis.progressed.connect(self.analysis_progress)
        self.analysis.finished.connect(self.analysis_finished)
        self.analysis.noticed.connect(self._take_notice)
        self._buffer.refusal = self._refusal
        self._buffer.changed.connect(self._follow)
        self._buffer.refused.connect(self.edit_refused)
        editor.selection_moved.connect(self._report_cursor)
        self._view_report = QTimer(self, singleShot=True, interval=0)
        self._view_report.timeout.connect(lambda: self.analysis.view(self.visible_span))
        editor.view_moved.connect(lambda: self._view_report.start())

    # The document

    @property
    def text(self) -> str:
        return self._buffer.text

    @property
    def path(self) -> Path | None:
        return self.document.path

    @property
    def syntax(self) -> Syntax:
        return self.document.syntax

    @property
    def line_count(self) -> int:
        return self._buffer.document.blockCount()

    def line_of(self, offset: int) -> int:
        return self._buffer.line_of(offset)

    def show_document(self, document: Document) -> None:
        self.document, self.current_mark, self._other_work_unsaved = document, None, False
        self.revision += 1
        self._decorations.clear()
        self._read_settings()
        # The worker starts on the text while Qt is still taking it in.
        self._editor.load(document.text, meanwhile=self.analysis.load)
        self._update_modified()
        self.settings_changed.emit()
        self.opened.emit()
        self._report_cursor()

    def keep_saved(self, document: Document) -> None:
        """Carry on with the document as it has just been written."""
        moved = document.path != self.path
        self.document = document
        self._update_modified()
        if moved:
            self._read_settings()
            self.analysis.load()
            self.settings_changed.emit()
        self.saved.emit(document.path)

    def set_extra_modified(self, unsaved: bool) -> None:
        """Count work other than the text, such as decisions, as unsaved."""
        self._other_work_unsaved = unsaved
        self._update_modified()

    def reload_settings(self) -> None:
        earlier = self.settings
        self._read_settings()
        if self.settings != earlier:
            self.analysis.load()
        self.settings_changed.emit()

    # Editing

    def apply_edits(self, edits: Iterable[Edit]) -> bool:
        """Make edits that all count from the current text, as one undo step, unless refused."""
        return self._buffer.apply(edits)

    def finish_composing(self) -> None:
        self._editor.finish_composing()

    def undo(self) -> None:
        self._editor.undo()

    def redo(self) -> None:
        self._editor.redo()

    @property
    def cursor(self) -> int:
        return self._buffer.index.offset(self._editor.textCursor().position())

    @property
    def selection(self) -> tuple[int, int]:
        return self._editor.selection()

    @property
    def visible_span(self) -> tuple[int, int]:
        return self._editor.visible_span()

    def select(self, start: int, end: int, focus: bool = False) -> None:
        self._editor.select(start, end)
        if focus:
            self._editor.setFocus()

    # Marks

    def is_intact(self, mark: Mark) -> bool:
        return mark.is_intact(self.text)

    def go_to(self, mark: Mark, focus: bool = False) -> None:
        self.current_mark = mark
        self.select(mark.start, mark.end, focus)

    def set_appearance(self, appearance: Callable[[Mark], Level | None]) -> None:
        """Have marks drawn at the level that `appearance` gives, or hidden for None."""
        self._decorations.appearance = appearance
        self.refresh_marks()

    def set_kind_shown(self, kind: str, shown: bool) -> None:
        self._decorations.set_kind_shown(kind, shown)
        self.refresh_marks()

    def shown_level(self, mark: Mark) -> Level | None:
        return self._decorations.shown_level(mark)

    def refresh_marks(self) -> None:
        self._editor.viewport().update()

    def set_highlights(
        self, name: str, spans: Iterable[tuple[int, int]], style: HighlightStyle = "fill"
    ) -> None:
        self._decorations.set_highlights(name, spans, style)
        self._editor.viewport().update()

    # The worker

    @property
    def analysing(self) -> bool:
        return self.analysis.is_busy

    def request(
        self,
        key: str,
        function: Callable[..., Any],
        *arguments: Any,
        on_result: Callable[[Any], None],
        on_error: Callable[[str], None] | None = None,
    ) -> None:
        """Run `function(workspace, *arguments)` in the worker. An edit drops the request."""
        self.analysis.request(key, function, arguments, on_result, on_error)

    def _snapshot(self) -> Load:
        kinds = self._line_kinds()
        return Load(0, self.text, self.syntax, kinds, self.settings, self.visible_span)

    def _line_kinds(self) -> LineKinds:
        return self.document.line_kinds(self.text)

    def _read_settings(self) -> None:
        try:
            self.settings, self.settings_error = load_settings(self.path), ""
        except SuikouError as error:
            self.settings, self.settings_error = Settings(), str(error)

    def _refusal(self, text: str, edits: Sequence[Edit]) -> str | None:
        return self.document.refusal(text, edits)

    def _follow(self, change: Change) -> None:
        self.revision += 1
        removed = self._decorations.follow(change.edits)
        self.analysis.edit(change.edits, self._line_kinds() if change.moves_lines else None)
        self.edited.emit(change)
        if removed:
            self._editor.viewport().update()  # a mark may reach beyond the edited block
            self.marks_changed.emit(MarksChange(removed=tuple(removed)))
        self._update_modified()
        self._report_cursor()

    def _take_patches(self, patches: list[Patch]) -> None:
        if change := self.marks.patch(patches, self.text):
            start, end = self.visible_span
            if any(patch.start <= end and patch.end >= start for patch in patches):
                self._editor.viewport().update()
            self.marks_changed.emit(change)

    def _take_notice(self, notice: Notice) -> None:
        if notice.topic == "dictionary":
            self.dictionary_error = notice.text

    def _update_modified(self) -> None:
        modified = self._other_work_unsaved or self.text != self.document.text
        if modified != self.modified:
            self.modified = modified
            self.modified_changed.emit(modified)

    def _report_cursor(self) -> None:
        # In the middle of an edit, Qt's cursor has moved while the marks have not yet.
        if self._buffer.is_settled and self.cursor != self._cursor:
            self._cursor = self.cursor
            self.cursor_moved.emit(self._cursor)
