"""The row of tabs: opening each file once, and closing tabs without losing work."""

from html import escape
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QTabBar, QWidget

from suikou.documents.base import Document
from suikou.documents.files import same_file
from suikou.documents.opening import new_document, open_document
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou_gui.shell.files import Files
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets import file_choosers, prompts
from suikou_gui.worker.shared import Worker
from suikou_resources import read_text


class Tabs(QTabBar):
    """Once a first tab has been added, there is always one."""

    added = Signal(object)  # Tab, before it has a document
    removed = Signal(object)  # Tab
    switched = Signal()
    changed = Signal()  # which files are open, in what order, or which of them are modified

    current: Tab

    def __init__(self, worker: Worker, preferences: Preferences, window: QWidget) -> None:
        super().__init__(window, tabsClosable=True, movable=True, autoHide=True, expanding=False)
        self.all: list[Tab] = []
        self.files: dict[Tab, Files] = {}
        self._worker, self._preferences, self._window = worker, preferences, window
        self.setAccessibleName(tr("Open documents"))
        self.setDocumentMode(True)
        self.setElideMode(Qt.TextElideMode.ElideNone)
        self.setUsesScrollButtons(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the keys that switch tabs work everywhere
        self.currentChanged.connect(self._take_switch)
        self.tabMoved.connect(self._take_move)
        self.tabCloseRequested.connect(lambda index: self.close_tab(self.all[index]))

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

    def open(self, path: Path | str, encoding: str | None = None) -> Tab | None:
        """Go to the file's tab, or give it one. A file that cannot be read is reported."""
        if tab := self.holding(path := Path(path).absolute()):
            self.go_to(tab)
            return tab
        try:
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
        tab = Tab(self._worker)
        self.all.append(tab)
        self.files[tab] = Files(tab, self._preferences, tab.editor)
        self.added.emit(tab)
        for signal in (tab.document.opened, tab.document.saved, tab.document.modified_changed):
            signal.connect(self._relabel)
        tab.settings_reloaded.connect(self._spread_settings)
        self.setCurrentIndex(self.addTab(""))
        return tab

    def close_tab(self, tab: Tab) -> bool:
        if not self._may_close(tab):
            return False
        if len(self.all) == 1:
            self.new()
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

    def _may_close(self, tab: Tab) -> bool:
        if tab.document.modified:
            self.go_to(tab)
        return self.files[tab].may_close()

    def _show(self, file: Document, tab: Tab) -> Tab:
        self.files[tab].show(file)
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
        self.changed.emit()

    def _spread_settings(self) -> None:
        for tab in self.all:
            if tab is not self.sender():
                tab.refresh_settings()
