"""The tabs beside the text."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QTabBar, QTabWidget, QWidget

from suikou.i18n import tr
from suikou_gui.widgets.theme import colours

PANEL_ORDER = ("findings", "structure", "phrases")


class _FlatTabs(QTabBar):
    """Plain titles, with a bar under the current one that shows in both themes."""

    def tabSizeHint(self, index: int) -> QSize:
        size = super().tabSizeHint(index)
        return QSize(size.width(), self.fontMetrics().height() + 18)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colours()
        with QPainter(self) as painter:
            painter.fillRect(0, self.height() - 1, self.width(), 1, theme.border)
            for index in range(self.count()):
                area, is_current = self.tabRect(index), index == self.currentIndex()
                if is_current and self.hasFocus():
                    painter.fillRect(area, theme.selection)
                if is_current:
                    painter.fillRect(area.adjusted(10, area.height() - 2, -10, 0), theme.accent)
                painter.setPen(theme.text if is_current else theme.muted)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, self.tabText(index))


class SidePanel(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.panels: dict[str, QWidget] = {}
        self.setTabBar(_FlatTabs())
        self.setDocumentMode(True)
        self.setMinimumSize(340, 200)  # squeezed rather than off the edge of a small screen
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
