"""Putting commands, switches and choices in a menu."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

Shortcut = QKeySequence | QKeySequence.StandardKey | str | None


def add_action(
    menu: QMenu,
    text: str,
    slot: Callable[..., Any],
    shortcut: Shortcut = None,
    checked: bool | None = None,
) -> QAction:
    """With `checked` the action is a switch, and its slot is given the new state."""
    action = menu.addAction(text)
    action.setMenuRole(QAction.MenuRole.NoRole)  # or macOS guesses one from the English text
    if isinstance(shortcut, QKeySequence.StandardKey):
        action.setShortcuts(shortcut)
    elif shortcut:
        action.setShortcut(QKeySequence(shortcut))
    if checked is None:
        action.triggered.connect(lambda: slot())
    else:
        action.setCheckable(True)
        action.setChecked(checked)
        action.toggled.connect(lambda state: slot(state))
    return action


def add_choices(
    menu: QMenu, labels: dict[str, str], chosen: str, slot: Callable[[str], object]
) -> None:
    group = QActionGroup(menu)
    for value, label in labels.items():
        action = add_action(menu, label, partial(slot, value))
        action.setCheckable(True)
        action.setChecked(value == chosen)
        group.addAction(action)
