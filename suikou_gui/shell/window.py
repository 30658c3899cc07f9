"""The main window, and the places where features plug into it."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QByteArray, QEvent, QPoint, Qt, QTimer
from PySide6.QtGui import (
    QAccessible,
    QAccessibleAnnouncementEvent,
    QAction,
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QKeyEvent,
)
from PySide6.QtWidgets import QMainWindow, QMenu, QSplitter, QWidget

from suikou.i18n import tr
from suikou_gui.editor.find_bar import FindBar
from suikou_gui.editor.page import dropped_file
from suikou_gui.shell.banners import Actions, Banners
from suikou_gui.shell.files import Files
from suikou_gui.shell.host import Host
from suikou_gui.shell.menus import Menus
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.problem_reports import ProblemReports
from suikou_gui.shell.side_panel import PANEL_ORDER, SidePanel
from suikou_gui.shell.status_bar import StatusBar
from suikou_gui.shell.tab import Tab
from suikou_gui.shell.view_options import ViewOptions
from suikou_gui.widgets.actions import Shortcut, add_action
from suikou_gui.widgets.controls import hbox, vbox
from suikou_gui.widgets.labels import application_name
from suikou_gui.worker.link import Link

_STATUS_MS = 6000
_FIRST_SIZE = (1240, 800)
_FIRST_PANEL_WIDTH = 400
_SMALL_SCREEN = 1000


class MainWindow(QMainWindow):
    """Shows no document until `files` is told to open one. Features see only its `Host` side."""

    def __init__(self, install_features: Callable[[Host], None], link: Link | None = None) -> None:
        super().__init__()
        self.owner: QWidget = self
        self.preferences = Preferences()
        self.tab = Tab(link)
        self.document, self.editor = self.tab.document, self.tab.editor
        self.files = Files(self.tab, self.preferences, self)
        self.banners = Banners()
        self.find_bar = FindBar(self.document, self.editor)
        self.side_panel = SidePanel()
        self.view_options = ViewOptions(self)
        self.menus = Menus(self, self, self.find_bar)
        self.status = StatusBar(self.tab, self.menus.encodings)
        self._problems = ProblemReports(self)
        self._context_entries: list[Callable[[QMenu, int], None]] = []
        self._is_closed = False
        self._lay_out()
        self._connect()
        self.menus.begin()
        self.view_options.add_mark_switches(self.menus.named["view"])
        install_features(self)
        self._end_view_menu(self.menus.named["view"])
        self.menus.end()
        self.document.saved.connect(self._report_save)  # after the features have saved their part
        self._restore_layout()
        self.editor.setFocus()

    def add_panel(self, name: str, widget: QWidget, title: str) -> None:
        self.side_panel.add(name, widget, title)

    def show_panel(self, name: str, focus: bool = False) -> None:
        self._panel_switch.setChecked(True)
        self.side_panel.setCurrentWidget(self.side_panel.panels[name])
        if focus:
            self.side_panel.focus_current()

    def add_action(
        self, menu: str, text: str, slot: Callable[..., Any], shortcut: Shortcut = None
    ) -> QAction:
        return add_action(self.menus.named[menu], text, slot, shortcut)

    def add_separator(self, menu: str) -> None:
        self.menus.named[menu].addSeparator()

    def add_context_entries(self, add: Callable[[QMenu, int], None]) -> None:
        """`add(menu, offset)` puts entries at the top of the text's context menu."""
        self._context_entries.append(add)

    def add_key_list(self, title: str, keys: Sequence[tuple[str, str]]) -> None:
        self.menus.key_lists[title] = keys

    def add_status_widget(self, widget: QWidget) -> None:
        self.status.add(widget)

    def add_editor_strip(self, widget: QWidget) -> None:
        self._page.addWidget(widget)

    def show_status(self, text: str) -> None:
        self.status.showMessage(text, _STATUS_MS)

    def announce(self, text: str) -> None:
        """Have a screen reader say a message, and show it until the cursor moves on."""
        self.show_status(text)
        self.status.clear_on_moving()
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self.editor, text))

    def notify(self, key: str, text: str, actions: Actions = ()) -> None:
        self.banners.notify(key, text, actions)

    def dismiss(self, key: str) -> None:
        self.banners.dismiss(key)

    def context_menu(self, offset: int) -> QMenu:
        menu = QMenu(self)
        for add in self._context_entries:
            add(menu, offset)
            menu.addSeparator()
        menu.addActions(self.menus.editing)
        return menu

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._is_closed and not self.files.close():
            event.ignore()
            return
        self._is_closed = True
        self._store_layout()
        self.tab.analysis.close()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self._problems.look_for_outside_changes()
        super().changeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and not self.editor.is_composing:
            self.find_bar.finish()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(dropped_file(event.mimeData()) is not None)

    def dropEvent(self, event: QDropEvent) -> None:
        self.editor.dropEvent(event)

    def _lay_out(self) -> None:
        self._page = hbox((self.editor, 1))
        vbox(self.banners, (self._page, 1), self.find_bar, on=(left := QWidget()), margin=0, gap=0)
        self._splitter = QSplitter(childrenCollapsible=False)
        self._splitter.addWidget(left)
        self._splitter.addWidget(self.side_panel)
        self._splitter.setStretchFactor(0, 1)
        self.setCentralWidget(self._splitter)
        self.setStatusBar(self.status)
        self.setAcceptDrops(True)

    def _connect(self) -> None:
        for signal in (self.document.opened, self.document.saved, self.document.modified_changed):
            signal.connect(self._show_title)
        self.document.opened.connect(self.status.clearMessage)
        self.document.saved.connect(self.status.clearMessage)
        self.editor.selection_moved.connect(self.status.follow_selection)
        self.editor.file_dropped.connect(self._open_dropped)
        self.editor.menu_requested.connect(self._pop_up_context_menu)

    def _end_view_menu(self, menu: QMenu) -> None:
        menu.addSeparator()
        for index, name in enumerate(n for n in PANEL_ORDER if n in self.side_panel.panels):
            show = partial(self.show_panel, name, focus=True)
            add_action(menu, self.side_panel.tabText(index), show, f"Ctrl+{index + 1}")
        add_action(menu, tr("Between &Text and Panel"), self._switch_focus, "F6")
        self._panel_switch = add_action(
            menu, tr("Show the &Panels"), self.side_panel.setVisible, "Ctrl+Shift+B", checked=True
        )
        menu.addSeparator()
        self.view_options.add_appearance(menu)

    def _switch_focus(self) -> None:
        if self.focusWidget() is self.editor and self.side_panel.panels:
            self.show_panel(self.side_panel.current_name, focus=True)
        else:
            self.editor.setFocus()

    def _pop_up_context_menu(self, offset: int, where: QPoint) -> None:
        menu = self.context_menu(offset)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(where)

    def _open_dropped(self, path: Path) -> None:
        # Later, or a question about unsaved text would freeze the program dragged from.
        QTimer.singleShot(0, self, lambda: self.files.open(path))

    def _report_save(self) -> None:
        if not self.document.modified and not self.status.currentMessage():
            self.show_status(tr("Saved."))
            self.status.clear_on_moving()

    def _show_title(self) -> None:
        name = self.files.title.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] — {application_name()}")
        self.setWindowFilePath(str(self.document.path or ""))
        self.setWindowModified(self.document.modified)

    def _restore_layout(self) -> None:
        get = self.preferences.get
        if not self.restoreGeometry(QByteArray.fromBase64(get("geometry", "").encode())):
            room = self.screen().availableSize() * 0.9
            self.resize(min(_FIRST_SIZE[0], room.width()), min(_FIRST_SIZE[1], room.height()))
            if room.width() < _SMALL_SCREEN:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        panel_width = get("panel.width", min(_FIRST_PANEL_WIDTH, self.width() // 3))
        panel_width = max(1, min(panel_width, self.width()))
        self._splitter.setSizes([self.width() - panel_width, panel_width])
        self.side_panel.setCurrentIndex(0)
        if panel := self.side_panel.panels.get(get("panel.current", "")):
            self.side_panel.setCurrentWidget(panel)
        self._panel_switch.setChecked(get("panel.shown", True))

    def _store_layout(self) -> None:
        self.preferences.update(
            {
                "geometry": bytes(self.saveGeometry().toBase64().data()).decode(),
                "panel.width": self._splitter.sizes()[1] or _FIRST_PANEL_WIDTH,
                "panel.current": self.side_panel.current_name,
                "panel.shown": self._panel_switch.isChecked(),
            }
        )
