"""Layouts, controls and timers, each made in one expression."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QModelIndex, QObject, QPersistentModelIndex, Qt, QTimer
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QLabel,
    QLayout,
    QPushButton,
    QToolButton,
    QWidget,
)

Index = QModelIndex | QPersistentModelIndex
LEFT = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeft
RIGHT = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight
Button = QDialogButtonBox.StandardButton
# A pair gives its share of the spare room, and None is a gap that takes that room.
Part = QWidget | QLayout | tuple[QWidget | QLayout, int] | None


def vbox(*parts: Part, on: QWidget | None = None, margin: int = -1, gap: int = -1) -> QBoxLayout:
    """Parts from top to bottom. With -1, the style chooses the margin or the gap."""
    box = QBoxLayout(QBoxLayout.Direction.TopToBottom, on)
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(gap)
    for part in parts:
        item, stretch = part if isinstance(part, tuple) else (part, 0)
        if isinstance(item, QWidget):
            box.addWidget(item, stretch)
        elif item is None:
            box.addStretch()
        else:
            box.addLayout(item, stretch)
    return box


def hbox(*parts: Part, on: QWidget | None = None, margin: int = -1, gap: int = -1) -> QBoxLayout:
    box = vbox(*parts, on=on, margin=margin, gap=gap)
    box.setDirection(QBoxLayout.Direction.LeftToRight)
    return box


def plain_label(text: str = "", wrap: bool = False) -> QLabel:
    return QLabel(text, wordWrap=wrap, textFormat=Qt.TextFormat.PlainText)


def push_button(text: str, slot: Callable[[], object]) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(lambda: slot())
    return button


def tool_button(sign: str, name: str, slot: Callable[[], object]) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(sign)
    button.setToolTip(name)
    button.setAccessibleName(name)
    button.clicked.connect(lambda: slot())
    return button


def choice_box(labels: Mapping[str, str], parent: QWidget | None = None) -> QComboBox:
    box = QComboBox(parent)
    for value, label in labels.items():
        box.addItem(label, value)
    return box


def dialog_buttons(dialog: QDialog, which: Button = Button.Ok | Button.Cancel) -> QDialogButtonBox:
    buttons = QDialogButtonBox(which)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def delayed(parent: QObject, milliseconds: int, work: Callable[[], object]) -> QTimer:
    """A timer that does the work once, that long after it was last started."""
    timer = QTimer(parent, singleShot=True, interval=milliseconds)
    timer.timeout.connect(work)
    return timer
