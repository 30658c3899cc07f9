"""Single-key commands that work whatever the input method or keyboard layout makes of a key."""

import unicodedata

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence

_HELD = (
    Qt.KeyboardModifier.ControlModifier
    | Qt.KeyboardModifier.AltModifier
    | Qt.KeyboardModifier.MetaModifier
)


def command_key(event: QKeyEvent) -> str:
    """The key's name, such as "A" or "Left". Undo gives "Z" and redo "Y"; other chords nothing."""
    if event.matches(QKeySequence.StandardKey.Undo):
        return "Z"
    control = event.modifiers() == Qt.KeyboardModifier.ControlModifier
    if event.matches(QKeySequence.StandardKey.Redo) or (control and event.key() == Qt.Key.Key_Y):
        return "Y"
    if event.modifiers() & _HELD:
        return ""
    # A full-width ａ means A.
    name = unicodedata.normalize("NFKC", QKeySequence(event.key()).toString())
    return "Return" if name == "Enter" else name.capitalize()
