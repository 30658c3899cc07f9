"""The File menu's export and printing entries, imported on first use to keep the start quick."""

from collections.abc import Callable
from pathlib import Path

from suikou.i18n import tr
from suikou_gui.features.export.source import ReviewSource
from suikou_gui.shell.host import Host
from suikou_gui.shell.tab import Tab


def install_export(host: Host, review_of: Callable[[Tab], ReviewSource]) -> None:
    book = host.tabs.book
    host.add_action("file", tr("&Export…"), lambda: _open(host, review_of, None), "Ctrl+Shift+E")
    whole = host.add_action(
        "file", tr("Export the Whole &Book…"), lambda: _open(host, review_of, book.folder)
    )
    host.add_separator("file")
    host.add_action("file", tr("Save as PDF…"), lambda: _print(host, as_pdf=True))
    host.add_action("file", tr("&Print…"), lambda: _print(host, as_pdf=False), "Ctrl+P")
    # A tab's settings are read again whenever a folder opens or closes.
    host.tab.settings_changed.connect(lambda: whole.setEnabled(book.folder is not None))


def _print(host: Host, as_pdf: bool) -> None:
    from suikou_gui.features.export.printing import print_page, save_pdf

    (save_pdf if as_pdf else print_page)(host)


def _open(host: Host, review_of: Callable[[Tab], ReviewSource], folder: Path | None) -> None:
    from suikou_gui.features.export.book_dialog import BookExportDialog
    from suikou_gui.features.export.dialog import ExportDialog

    host.tab.editor.finish_composing()
    dialog = (
        BookExportDialog(host, folder, review_of)
        if folder
        else ExportDialog(host, review_of(host.tab))
    )
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
