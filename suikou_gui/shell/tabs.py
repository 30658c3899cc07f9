"""The row of tabs: opening each file once, and closing tabs without losing work."""

import os
from contextlib import suppress
from html import escape
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QTabBar, QWidget

from suikou.documents.base import Document
from suikou.documents.files import same_file
from suikou.documents.opening import new_document, open_document
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou_gui.shell.book import Book
from suikou_gui.shell.claims import Claims, show_elsewhere
from suikou_gui.shell.files import Files
from suikou_gui.shell.memory import Memory
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets import file_choosers, prompts
from suikou_gui.widgets.controls import tool_button
from suikou_gui.worker.shared import Worker
from suikou_resources import read_text


class Tabs(QTabBar):
    """Once a first tab has been added, there is always one."""

    added = Signal(object)  # Tab, before it has a document
    removed = Signal(object)  # Tab
    switched = Signal()
    folder_opened = Signal()
    reported = Signal(str)  # for the status bar
    changed = Signal()  # which files are open, in what order, or which of them are modified

    current: Tab

    def __init__(self, worker: Worker, preferences: Preferences, window: QWidget) -> None:
        super().__init__(window, movable=True, autoHide=True, expanding=False)
        self.all: list[Tab] = []
        self.files: dict[Tab, Files] = {}
        self._worker, self._preferences, self._window = worker, preferences, window
        self.memory = Memory(preferences)
        self.book = Book(worker, self.memory, self)
        self._chapters: list[Path] = []
        self.claims = Claims(self)
        self.book.changed.connect(self._follow_book)
        self.claims.called.connect(self._come_forward)
        self.setAccessibleName(tr("Open documents"))
        self.setDocumentMode(True)
        self.setElideMode(Qt.TextElideMode.ElideNone)
        self.setUsesScrollButtons(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the keys that switch tabs work everywhere
        self.currentChanged.connect(self._take_switch)
        self.tabMoved.connect(self._take_move)

    def holding(self, path: Path) -> Tab | None:
        return next(
            (t for t in self.all if t.document.path and same_file(t.document.path, path)), None
        )

    def go_to(self, tab: Tab) -> None:
        self.setCurrentIndex(self.all.index(tab))

    def step(self, by: int) -> None:
        self.setCurrentIndex((self.currentIndex() + by) % self.count())

    def new(self) -> Tab:
        return self._show(new_document(), self.add())

    def open_sample(self) -> Tab:
        return self.show_file(new_document(read_text("sample.txt")))

    def choose_and_open(self) -> None:
        if path := file_choosers.file_to_open(self._window, self.files[self.current].folder()):
            self.open(path)

    def choose_and_open_folder(self) -> None:
        if path := file_choosers.folder_to_open(self._window, self.files[self.current].folder()):
            self.open(path)

    def open(self, path: Path | str, encoding: str | None = None) -> Tab | None:
        """Go to a file where it is open, or give it a tab. A folder opens as a book."""
        path = Path(os.path.normpath(Path(path).absolute()))
        if tab := self.holding(path):
            self.go_to(tab)
            return tab
        if show_elsewhere(path):
            self.reported.emit(tr("“{name}” is open in another window.", name=path.name))
            return None
        try:
            if os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises where it may not look
                return self._open_folder(path)
            tab = self.show_file(open_document(path, encoding))
        except SuikouError as error:
            prompts.show_error(self._window, str(error))
            return None
        self.files[tab].remember(path)
        return tab

    def show_file(self, file: Document) -> Tab:
        """In a new tab, unless the current one holds nothing of the writer's."""
        document, editor = self.current.document, self.current.editor
        is_spare = not (document.path or document.modified or editor.is_composing)
        return self._show(file, self.current if is_spare else self.add())

    def add(self) -> Tab:
        tab = Tab(self._worker, self.book)
        self.all.append(tab)
        self.files[tab] = Files(tab, self._preferences, tab.editor)
        self.added.emit(tab)
        for signal in (tab.document.opened, tab.document.saved, tab.document.modified_changed):
            signal.connect(self._relabel)
        tab.settings_reloaded.connect(self._spread_settings)
        close = tool_button("×", tr("Close"), lambda: self.close_tab(tab))
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        close.setFixedSize(20, 20)
        self.setTabButton(index := self.addTab(""), QTabBar.ButtonPosition.RightSide, close)
        self.setCurrentIndex(index)
        return tab

    def close_tab(self, tab: Tab) -> bool:
        if not self._may_close(tab):
            return False
        if len(self.all) == 1:
            self.new()
        self.note_places([tab])
        tab.document.closing.emit()
        tab.analysis.close()
        index = self.all.index(tab)
        del self.all[index], self.files[tab]
        self.removeTab(index)
        self.removed.emit(tab)
        self._relabel()
        return True

    def save_all(self) -> None:
        front = self.current
        for tab in self.all:
            if tab.document.modified:
                self.go_to(tab)  # any question is about the text in view
                if not self.files[tab].save():
                    return
        self.go_to(front)

    def may_close_all(self) -> bool:
        """Ask about each unsaved tab. Nothing is given up until every answer is in."""
        return all(map(self._may_close, list(self.all)))

    def note_places(self, tabs: list[Tab]) -> None:
        facts: dict[Path, dict[str, object]] = {
            tab.document.path: {"cursor": _place_in(tab)} for tab in tabs if tab.document.path
        }
        if self.book.folder and (chapter := self.book.chapter_at(self.current.document.path)):
            facts[self.book.folder] = {"chapter": str(chapter)}
        if facts:
            self.memory.note(facts)

    def _open_folder(self, folder: Path) -> Tab | None:
        """At the chapter that was last in front, or else the first that can be read."""
        self.book.open(folder)
        self.folder_opened.emit()
        last = Path(self.memory.recall(folder, "chapter", ""))
        for chapter in sorted(self.book.chapters, key=lambda each: each != last):
            with suppress(SuikouError):  # the outline shows it
                self.go_to(self.holding(chapter) or self.show_file(open_document(chapter)))
                break
        files = self.files[self.current]
        files.set_recent([folder, *(each for each in files.recent if each != folder)])
        return self.current

    def _come_forward(self, path: Path) -> None:
        if (tab := self.holding(path)) and not QApplication.activeModalWidget():
            self.go_to(tab)
        self._window.setWindowState(self._window.windowState() & ~Qt.WindowState.WindowMinimized)
        self._window.raise_()
        self._window.activateWindow()

    def _follow_book(self) -> None:
        self.book.leave_to_tabs(tab.document.path for tab in self.all)
        if self.book.chapters != self._chapters:
            self._chapters = self.book.chapters
            for tab in self.all:
                tab.refresh_settings()
            self.changed.emit()

    def _may_close(self, tab: Tab) -> bool:
        if tab.document.modified:
            self.go_to(tab)
        return self.files[tab].may_close()

    def _show(self, file: Document, tab: Tab) -> Tab:
        self.files[tab].show(file)
        if cursor := min(self.memory.recall(file.path, "cursor", 0), len(file.text)):
            tab.editor.select(cursor, cursor)
        return tab

    def _take_switch(self, index: int) -> None:
        if (earlier := getattr(self, "current", None)) is not self.all[index]:
            if earlier:
                earlier.editor.finish_composing()
            self.current = self.all[index]
            self.switched.emit()
            self.current.activated.emit()

    def _take_move(self, old: int, new: int) -> None:
        self.all.insert(new, self.all.pop(old))
        self.changed.emit()

    def _relabel(self) -> None:
        titles = [tab.title for tab in self.all]
        for index, tab in enumerate(self.all):
            path, modified = tab.document.path, tab.document.modified
            name = (
                f"{path.parent.name}/{path.name}"
                if path and titles.count(tab.title) > 1
                else tab.title
            )
            self.setTabText(index, name.replace("&", "&&") + (" ●" if modified else ""))
            self.setTabToolTip(index, f"<nobr>{escape(str(path or name))}</nobr>")
            self.setAccessibleTabName(
                index, tr("{name} (unsaved)", name=name) if modified else name
            )
        self.claims.hold(tab.document.path for tab in self.all)
        self.book.leave_to_tabs(tab.document.path for tab in self.all)
        self.changed.emit()

    def _spread_settings(self) -> None:
        self.book.refresh_settings()
        for tab in self.all:
            if tab is not self.sender():
                tab.refresh_settings()


def _place_in(tab: Tab) -> int:
    """The cursor, or what is in view if the writer has scrolled away from it."""
    (start, end), cursor = tab.editor.visible_span(), tab.editor.cursor_offset
    return cursor if start <= cursor <= end else (start + end) // 2
