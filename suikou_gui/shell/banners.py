"""Messages above the text that wait to be read without taking the keyboard."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QAccessibleEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from suikou.i18n import tr
from suikou_gui.widgets.controls import hbox, plain_label, push_button, tool_button, vbox
from suikou_gui.widgets.theme import colours

Actions = Sequence[tuple[str, Callable[[], object]]]
_MOST_LINES = 4
_MOST_CHARACTERS = 500


class Banners(QWidget):
    """A banner with an owner shows only while that owner is in front."""

    def __init__(self) -> None:
        super().__init__()
        self._column = vbox(on=self, margin=0, gap=0)
        self._banners: dict[tuple[object, str], _Banner] = {}
        self._front: object = None

    def text_of(self, key: str) -> str:
        banner = self._banners.get((self._front, key)) or self._banners.get((None, key))
        return banner.text if banner else ""

    def notify(self, key: str, text: str, actions: Actions = (), owner: object = None) -> None:
        """Show a message in place of the last with the same key. An empty one only removes that."""
        if (shown := self._banners.get((owner, key))) and text == shown.text and not actions:
            return
        self.dismiss(key, owner)
        if text:
            banner = _Banner(text, actions, lambda: self.dismiss(key, owner))
            self._banners[owner, key] = banner
            self._column.addWidget(banner)
            if owner in (None, self._front):
                QAccessible.updateAccessibility(QAccessibleEvent(banner, QAccessible.Event.Alert))
            else:
                banner.hide()

    def dismiss(self, key: str, owner: object = None) -> None:
        if banner := self._banners.pop((owner, key), None):
            banner.hide()
            banner.deleteLater()

    def bring_to_front(self, front: object) -> None:
        self._front = front
        for (owner, _), banner in self._banners.items():
            banner.setVisible(owner in (None, front))

    def forget(self, gone: object) -> None:
        for owner, key in list(self._banners):
            if owner is gone:
                self.dismiss(key, owner)


class _Banner(QWidget):
    def __init__(self, text: str, actions: Actions, dismiss: Callable[[], None]) -> None:
        super().__init__()
        self.text = text
        self.setAccessibleName(text)
        label = plain_label(_shortened(text), wrap=True)
        label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        label.setMinimumWidth(1)  # or a long path would widen the window
        buttons = [push_button(title, dismiss) for title, _ in actions]
        for button, (_, slot) in zip(buttons, actions, strict=True):
            button.clicked.connect(lambda _=False, slot=slot: slot())
        close = tool_button("×", tr("Close"), dismiss)
        hbox((label, 1), *buttons, close, on=self).setContentsMargins(16, 8, 8, 8)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours().tint(1))
            painter.fillRect(0, self.height() - 1, self.width(), 1, colours().border)


def _shortened(text: str) -> str:
    short = "\n".join(text.split("\n")[:_MOST_LINES])[:_MOST_CHARACTERS]
    return short if short == text else f"{short} …"
