"""What is plugged into a window: each feature adds its own panel, menu entries and hooks."""

from typing import TYPE_CHECKING

from suikou_gui.features.export import feature as export_action
from suikou_gui.features.phrases import panel as phrases
from suikou_gui.features.review import feature as review
from suikou_gui.features.structure import panel as structure

if TYPE_CHECKING:
    from suikou_gui.shell.window import MainWindow


def install(window: "MainWindow") -> None:
    """Run once for each window, before its first document opens."""
    review.install(window)
    structure.install(window)
    phrases.install(window)
    export_action.install(window)
