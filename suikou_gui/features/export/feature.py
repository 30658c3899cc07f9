"""The File menu's export entry. The dialog is imported on first use, to keep the start quick."""

from suikou.i18n import tr
from suikou_gui.features.export.source import ReviewSource
from suikou_gui.shell.host import Host


def install_export(host: Host, review: ReviewSource) -> None:
    host.add_action("file", tr("&Export…"), lambda: _open_dialog(host, review), "Ctrl+Shift+E")


def _open_dialog(host: Host, review: ReviewSource) -> None:
    from suikou_gui.features.export.dialog import ExportDialog

    host.tab.editor.finish_composing()
    dialog = ExportDialog(host, review)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
