"""What is plugged into a window: each feature adds its own panel, menu entries and hooks."""

from typing import TYPE_CHECKING

from suikou_gui.dialogs import export_action
from suikou_gui.panels import phrases, structure
from suikou_gui.reviewing import feature as review

if TYPE_CHECKING:
    from suikou_gui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Run once for each window, before its first document opens."""
    review.install(window)
    structure.install(window)
    phrases.install(window)
    export_action.install(window)
