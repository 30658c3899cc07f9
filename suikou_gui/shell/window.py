"""The main window: the menus and the tabs, around the desk of the tab in front."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QByteArray, QEvent, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QSplitter, QStackedWidget, QWidget

from suikou.i18n import tr
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.editor.find_bar import FindBar
from suikou_gui.editor.page import Editor, dropped_file
from suikou_gui.shell.banners import Banners
from suikou_gui.shell.desk import Desk
from suikou_gui.shell.files import Files
from suikou_gui.shell.host import Host
from suikou_gui.shell.menus import Menus
from suikou_gui.shell.outline import Outline
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.session import Session
from suikou_gui.shell.side_panel import PANEL_ORDER, SidePanel
from suikou_gui.shell.status_bar import StatusBar
from suikou_gui.shell.tab import Tab
from suikou_gui.shell.tabs import Tabs
from suikou_gui.shell.view_options import ViewOptions
from suikou_gui.widgets.actions import add_action
from suikou_gui.widgets.controls import vbox
from suikou_gui.widgets.labels import application_name
from suikou_gui.worker.link import Link
from suikou_gui.worker.shared import Worker

_FIRST_SIZE = (1240, 800)
_FIRST_PANEL_WIDTH = 400
_FIRST_OUTLINE_WIDTH = 220
_SMALL_SCREEN = 1000


class MainWindow(QMainWindow):
    """Shows no document until `tabs` is told to open one. Features see only their tab's `Host`."""

    def __init__(self, install_features: Callable[[Host], None], link: Link | None = None) -> None:
        super().__init__()
        self.preferences = Preferences()
        self.worker = Worker(link, self)
        self.tabs = Tabs(self.worker, self.preferences, self)
        self.session = Session(self.tabs, self.preferences)
        self.outline = Outline(self.tabs)
        self.banners = Banners()
        self.view_options = ViewOptions(self.tabs, self.preferences)
        self.menus = Menus(self, self.tabs, lambda: self.find_bar, lambda s: self.desk.announce(s))
        self._install_features = install_features
        self._desks: dict[Tab, Desk] = {}
        self._is_closed = False
        self._lay_out()
        for signal in (self.view_options.reported, self.tabs.reported):
            signal.connect(lambda text: self.desk.show_status(text))
        self.tabs.folder_opened.connect(lambda: self._outline_switch.setChecked(True))
        self.tabs.added.connect(self._add_desk)
        self.tabs.removed.connect(self._remove_desk)
        self.tabs.switched.connect(self._show_desk)
        self.tabs.changed.connect(self._show_title)
        self.menus.begin()
        self.view_options.add_mark_switches(self.menus.named["view"])
        self.menus.keep_room_for_features()
        self.tabs.add()
        self._end_view_menu(self.menus.named["view"])
        self.menus.end()
        self.banners.notify("preferences", self.preferences.error)
        self._restore_layout()

    # The parts of the tab in front

    @property
    def desk(self) -> Desk:
        return self._desks[self.tabs.current]

    @property
    def tab(self) -> Tab:
        return self.tabs.current

    @property
    def document(self) -> OpenDocument:
        return self.tab.document

    @property
    def editor(self) -> Editor:
        return self.tab.editor

    @property
    def files(self) -> Files:
        return self.desk.files

    @property
    def find_bar(self) -> FindBar:
        return self.desk.find_bar

    @property
    def side_panel(self) -> SidePanel:
        return self.desk.side_panel

    @property
    def status(self) -> StatusBar:
        return self.desk.status

    def show_panel(self, name: str, focus: bool = False) -> None:
        self._panel_switch.setChecked(True)
        self.side_panel.setCurrentWidget(self.side_panel.panels[name])
        if focus:
            self.side_panel.focus_current()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._is_closed:
            return
        if not self.tabs.may_close_all():
            event.ignore()
            return
        self._is_closed = True
        self._store_layout()
        self.session.store()
        self.worker.close()
        self.tabs.claims.hold(())
        for tab in self.tabs.all:
            tab.document.closing.emit()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.desk.problems.look_for_outside_changes()
            self.tabs.book.refresh()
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
        self._pages, self._panels, self._statuses = (QStackedWidget() for _ in range(3))
        self._statuses.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._splitter = QSplitter(childrenCollapsible=False)
        vbox(self.tabs, self.banners, (self._pages, 1), on=(middle := QWidget()), margin=0, gap=0)
        for part in (self.outline, middle, self._panels):
            self._splitter.addWidget(part)
        self._splitter.setStretchFactor(1, 1)
        vbox((self._splitter, 1), self._statuses, on=(whole := QWidget()), margin=0, gap=0)
        self.setCentralWidget(whole)
        self.setAcceptDrops(True)

    def _parts(self, desk: Desk) -> list[tuple[QStackedWidget, QWidget]]:
        return [(self._statuses, desk.status), (self._panels, desk.side_panel), (self._pages, desk)]

    def _add_desk(self, tab: Tab) -> None:
        desk = self._desks[tab] = Desk(tab, self.tabs, self.preferences, self.menus, self.banners)
        for stack, part in self._parts(desk):
            stack.addWidget(part)
        desk.install(self._install_features)

    def _remove_desk(self, tab: Tab) -> None:
        self.banners.forget(tab)
        for stack, part in self._parts(self._desks.pop(tab)):
            stack.removeWidget(part)
            part.deleteLater()

    def _show_desk(self) -> None:
        """The same panel stays open, and keeps the keyboard if it had it."""
        earlier, focus = self._panels.currentWidget(), self.focusWidget()
        if isinstance(earlier, SidePanel):
            self.side_panel.setCurrentIndex(earlier.currentIndex())
        for stack, part in self._parts(self.desk):
            stack.setCurrentWidget(part)
        self.banners.bring_to_front(self.tab)
        self.menus.show_entries(self.desk.entries)
        self._show_title()
        if focus and self._panels.isAncestorOf(focus) and self.document.text:
            self.side_panel.focus_current()
        else:
            self.editor.setFocus()

    def _end_view_menu(self, menu: QMenu) -> None:
        menu.addSeparator()
        for index, name in enumerate(n for n in PANEL_ORDER if n in self.side_panel.panels):
            show = partial(self.show_panel, name, focus=True)
            add_action(menu, self.side_panel.tabText(index), show, f"Ctrl+{index + 1}")
        add_action(menu, tr("Outline"), self._go_to_outline, "Ctrl+Shift+L")
        add_action(menu, tr("Between &Text and Panel"), self._switch_focus, "F6")
        self._panel_switch = add_action(
            menu, tr("Show the &Panels"), self._panels.setVisible, "Ctrl+Shift+B", checked=True
        )
        self._outline_switch = add_action(
            menu, tr("Show the Outli&ne"), self._show_outline, "Ctrl+Shift+T", checked=False
        )
        menu.addSeparator()
        self.menus.add_tab_switches(menu)
        menu.addSeparator()
        self.view_options.add_appearance(menu)

    def _show_outline(self, shown: bool) -> None:
        if self.outline.hasFocus():
            self.editor.setFocus()
        self.outline.setVisible(shown)

    def _go_to_outline(self) -> None:
        self._outline_switch.setChecked(True)
        self.outline.setFocus()

    def _switch_focus(self) -> None:
        if self.focusWidget() is self.editor and self.side_panel.panels:
            self.show_panel(self.side_panel.current_name, focus=True)
        else:
            self.editor.setFocus()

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
        outline_width = max(1, min(get("outline.width", _FIRST_OUTLINE_WIDTH), self.width() // 3))
        rest = self.width() - panel_width - outline_width
        self._splitter.setSizes([outline_width, rest, panel_width])
        self.outline.hide()
        self._outline_switch.setChecked(get("outline.shown", False))
        self.side_panel.setCurrentIndex(0)
        if panel := self.side_panel.panels.get(get("panel.current", "")):
            self.side_panel.setCurrentWidget(panel)
        self._panel_switch.setChecked(get("panel.shown", True))

    def _store_layout(self) -> None:
        if width := self._splitter.sizes()[0]:
            self.preferences.set("outline.width", width)
        self.preferences.update(
            {
                "geometry": bytes(self.saveGeometry().toBase64().data()).decode(),
                "panel.width": self._splitter.sizes()[2] or _FIRST_PANEL_WIDTH,
                "outline.shown": self._outline_switch.isChecked(),
                "panel.current": self.side_panel.current_name,
                "panel.shown": self._panel_switch.isChecked(),
            }
        )
