"""Modal questions and errors. Their text is never read as HTML: it may hold a user's words."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QMessageBox, QWidget

from suikou_gui.widgets.labels import application_name


def show_error(parent: QWidget | None, text: str, detail: str = "") -> None:
    box = _box(parent, QMessageBox.Icon.Warning, text, detail)
    box.exec()
    box.deleteLater()


def choose(
    parent: QWidget | None, text: str, choices: Mapping[str, str], detail: str = ""
) -> str | None:
    """Offer buttons by key and label, the first as the default. Cancel gives None."""
    box = _box(parent, QMessageBox.Icon.Question, text, detail)
    keys: dict[QAbstractButton, str] = {}
    for key, label in choices.items():
        role = QMessageBox.ButtonRole.DestructiveRole if keys else QMessageBox.ButtonRole.AcceptRole
        button = box.addButton(label, role)
        if not keys:
            box.setDefaultButton(button)
        keys[button] = key
    box.setEscapeButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.exec()
    box.deleteLater()
    return keys.get(box.clickedButton())


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str, detail: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle(application_name())
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{text}\n\n{detail}" if detail else text)
    return box
