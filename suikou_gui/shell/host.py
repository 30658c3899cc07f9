"""All that a feature may ask of the window that it is plugged into."""

from collections.abc import Callable, Sequence
from typing import Any, Protocol

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from suikou_gui.shell.banners import Actions
from suikou_gui.shell.files import Files
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.tab import Tab
from suikou_gui.shell.tabs import Tabs
from suikou_gui.widgets.actions import Shortcut


class Host(Protocol):
    """Each tab has its own, and what a feature adds shows only while that tab is in front."""

    tab: Tab
    tabs: Tabs
    files: Files  # this tab's
    preferences: Preferences
    owner: QWidget  # the parent of dialogs, and of objects that last as long as the tab

    def add_panel(self, name: str, widget: QWidget, title: str) -> None: ...
    def add_action(
        self, menu: str, text: str, slot: Callable[..., Any], shortcut: Shortcut = None
    ) -> QAction: ...
    def add_separator(self, menu: str) -> None: ...
    def add_context_entries(self, add: Callable[[QMenu, int], None]) -> None: ...
    def add_key_list(self, title: str, keys: Sequence[tuple[str, str]]) -> None: ...
    def add_status_widget(self, widget: QWidget) -> None: ...
    def add_editor_strip(self, widget: QWidget) -> None: ...
    def show_status(self, text: str) -> None: ...
    def announce(self, text: str) -> None: ...
    def notify(
        self, key: str, text: str, actions: Actions = (), everywhere: bool = False
    ) -> None: ...
    def dismiss(self, key: str) -> None: ...
