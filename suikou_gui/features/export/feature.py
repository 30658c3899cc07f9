"""The File menu's export entry. The dialog is imported on first use, to keep the start quick."""

from typing import TYPE_CHECKING

from suikou.i18n import tr

if TYPE_CHECKING:
    from suikou_gui.shell.window import MainWindow


def install(window: "MainWindow") -> None:
    window.add_action("file", tr("&Export…"), lambda: _open_dialog(window), "Ctrl+Shift+E")


def _open_dialog(window: "MainWindow") -> None:
    from suikou_gui.features.export.dialog import ExportDialog

    window.session.finish_composing()
    dialog = ExportDialog(window)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
