"""One tab's share of the window: its page, panels, status bar, banners and menu entries."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QAction
from PySide6.QtWidgets import QMenu, QWidget

from suikou.i18n import tr
from suikou_gui.editor.find_bar import FindBar
from suikou_gui.shell.banners import Actions, Banners
from suikou_gui.shell.menus import Menus
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.problem_reports import ProblemReports
from suikou_gui.shell.side_panel import SidePanel
from suikou_gui.shell.status_bar import StatusBar
from suikou_gui.shell.tab import Tab
from suikou_gui.shell.tabs import Tabs
from suikou_gui.widgets.actions import Shortcut, add_action
from suikou_gui.widgets.controls import hbox, vbox

_STATUS_MS = 6000


class Desk(QWidget):
    """The `Host` of one tab's features. The window shows the parts of one desk at a time."""

    def __init__(
        self, tab: Tab, tabs: Tabs, preferences: Preferences, menus: Menus, banners: Banners
    ) -> None:
        super().__init__()
        self.owner: QWidget = self
        self.tab, self.tabs, self.files = tab, tabs, tabs.files[tab]
        self.preferences = preferences
        self.entries = {name: QMenu(self) for name in menus.named}
        self.find_bar = FindBar(tab.document, tab.editor)
        self.side_panel = SidePanel()
        self.status = StatusBar(tab, menus.encodings)
        self._menus, self._banners = menus, banners
        self._context_entries: list[Callable[[QMenu, int], None]] = []
        self._page = hbox((tab.editor, 1))
        vbox((self._page, 1), self.find_bar, on=self, margin=0, gap=0)
        self.problems = ProblemReports(self)
        tab.document.opened.connect(self.status.clearMessage)
        tab.document.saved.connect(self.status.clearMessage)
        tab.editor.selection_moved.connect(self.status.follow_selection)
        tab.editor.file_dropped.connect(self._open_dropped)
        tab.editor.menu_requested.connect(self._pop_up_context_menu)

    def install(self, install_features: "Callable[[Desk], None]") -> None:
        install_features(self)
        self.tab.document.saved.connect(self._report_save)  # after the features have saved theirs
        self.tab.saving.changed.connect(self._follow_saving)

    def add_panel(self, name: str, widget: QWidget, title: str) -> None:
        self.side_panel.add(name, widget, title)

    def add_action(
        self, menu: str, text: str, slot: Callable[..., Any], shortcut: Shortcut = None
    ) -> QAction:
        return add_action(self.entries[menu], text, slot, shortcut)

    def add_separator(self, menu: str) -> None:
        self.entries[menu].addSeparator()

    def add_context_entries(self, add: Callable[[QMenu, int], None]) -> None:
        """`add(menu, offset)` puts entries at the top of the text's context menu."""
        self._context_entries.append(add)

    def add_key_list(self, title: str, keys: Sequence[tuple[str, str]]) -> None:
        self._menus.key_lists[title] = keys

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
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self.tab.editor, text))

    def notify(self, key: str, text: str, actions: Actions = (), everywhere: bool = False) -> None:
        self._banners.notify(key, text, actions, None if everywhere else self.tab)

    def dismiss(self, key: str) -> None:
        self._banners.dismiss(key, self.tab)

    def context_menu(self, offset: int) -> QMenu:
        menu = QMenu(self)
        for add in self._context_entries:
            add(menu, offset)
            menu.addSeparator()
        menu.addActions(self._menus.editing)
        return menu

    def _pop_up_context_menu(self, offset: int, where: QPoint) -> None:
        menu = self.context_menu(offset)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(where)

    def _open_dropped(self, path: Path) -> None:
        # Later, or a message about the file would freeze the program dragged from.
        QTimer.singleShot(0, self, lambda: self.tabs.open(path))

    def _follow_saving(self, label: str) -> None:
        if not label and self.files.has_succeeded:
            self._report_save()

    def _report_save(self) -> None:
        is_pending = self.tab.document.modified or self.tab.saving.is_busy
        if not is_pending and not self.status.currentMessage():
            self.show_status(tr("Saved."))
            self.status.clear_on_moving()
