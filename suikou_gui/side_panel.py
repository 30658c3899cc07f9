"""The tabs beside the text."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QWidget

from suikou.i18n import Translator

tr = Translator("editor")

PANEL_ORDER = ("findings", "structure", "phrases")


class SidePanel(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.panels: dict[str, QWidget] = {}
        self.setDocumentMode(True)
        self.setMinimumWidth(340)
        self.setAccessibleName(tr("Panels"))
        self.tabBar().setAccessibleName(tr("Panels"))
        self.tabBar().setExpanding(True)
        self.tabBar().setDrawBase(False)

    @property
    def current_name(self) -> str:
        return next((name for name, w in self.panels.items() if w is self.currentWidget()), "")

    def add(self, name: str, widget: QWidget, title: str) -> None:
        place = sum(PANEL_ORDER.index(other) < PANEL_ORDER.index(name) for other in self.panels)
        self.panels[name] = widget
        self.insertTab(place, widget, title)
        widget.setAccessibleName(widget.accessibleName() or title)

    def focus_current(self) -> None:
        """Give the keyboard to the panel itself, or else to its first control that takes it."""
        panel = self.currentWidget()
        for widget in (panel, *panel.findChildren(QWidget)) if panel else ():
            takes_keys = widget.focusProxy() or widget.focusPolicy() & Qt.FocusPolicy.TabFocus
            if takes_keys and widget.isVisible() and widget.isEnabled():
                widget.setFocus()
                return
        self.tabBar().setFocus()
