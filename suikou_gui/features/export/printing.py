"""Printing the page, and saving it as a PDF."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QTextDocument

from suikou.documents.files import same_file, write_atomically
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou_gui.editor.paper import paper_of, pdf_of
from suikou_gui.shell.host import Host
from suikou_gui.widgets import file_choosers, prompts


def print_page(host: Host) -> None:
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    printer = QPrinter(QPrinter.PrinterMode.ScreenResolution)  # the scale only: text stays sharp
    printer.setDocName(host.tab.title)
    dialog = QPrintDialog(printer, host.owner)
    if dialog.exec():
        with _paper(host) as paper:
            paper.print_(printer)
        if printer.printerState() == QPrinter.PrinterState.Error:
            prompts.show_error(host.owner, tr("Printing failed. Check the printer."))
    dialog.deleteLater()


def save_pdf(host: Host) -> None:
    own = host.tab.document.path
    proposal = host.files.folder() / f"{Path(host.tab.title).stem}.pdf"
    if not (path := file_choosers.file_to_export(host.owner, proposal, "PDF")):
        return
    try:
        if own and same_file(path, own):
            raise SuikouError(tr("That is the document itself. Choose another name."))
        with _paper(host) as paper:
            write_atomically(path, pdf_of(paper, host.tab.title))
    except SuikouError as error:
        prompts.show_error(host.owner, str(error))
    else:
        host.show_status(tr("Saved."))


@contextmanager
def _paper(host: Host) -> Iterator[QTextDocument]:
    host.tab.editor.finish_composing()
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield paper_of(host.tab.document, host.tab.editor.appearance)
    finally:
        QGuiApplication.restoreOverrideCursor()
