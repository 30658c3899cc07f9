"""The Qt application around the window: its look, its language and its last line of defence."""

import gc
import logging
import os
import signal
import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import (
    QEvent,
    QLibraryInfo,
    QLocale,
    QMessageLogContext,
    QObject,
    QThread,
    QTimer,
    QtMsgType,
    QTranslator,
    qInstallMessageHandler,
)
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from suikou import i18n
from suikou.documents.files import same_file
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.version import __version__
from suikou_gui.error_log import log_path
from suikou_gui.shell.claims import show_elsewhere
from suikou_gui.shell.window import MainWindow
from suikou_gui.startup import desktop
from suikou_gui.startup.assembly import install_features
from suikou_gui.widgets import prompts, theme
from suikou_gui.worker.link import Link
from suikou_resources import ROOT

_NEVER = 2**30


def run(path: Path | None, link: Link | None) -> int:
    application = start_qt()
    sys.excepthook = ErrorReporter()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl+C in the terminal, as for any program
    if path and show_elsewhere(path):
        return 0
    windows = Windows(application)
    windows.open(path, link)
    return application.exec()


def start_qt() -> QApplication:
    """Qt aborts when it cannot reach the display. Say why in plain words instead."""
    warnings: list[str] = []

    def listen(kind: QtMsgType, _context: QMessageLogContext, message: str) -> None:
        warnings.append(message.strip())
        if kind == QtMsgType.QtFatalMsg:
            from suikou_gui.startup import failure

            plugins = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
            cause = failure.cause_among(warnings, plugins)
            os._exit(failure.report(desktop.no_window_message(cause)))

    qInstallMessageHandler(listen)
    application = QApplication(["suikou"])
    qInstallMessageHandler(None)
    application.setApplicationName("Suikou")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("suikou")
    application.setWindowIcon(QIcon(str(ROOT / "icons" / "suikou.png")))
    theme.style_application()
    # A full collection over a book's marks would hold up typing for a tenth of a second, so it
    # is done only when a document is closed.
    gc.set_threshold(*gc.get_threshold()[:2], _NEVER)
    return application


class Windows(QObject):
    """Opens the window, and opens it anew in another language."""

    def __init__(self, application: QApplication) -> None:
        super().__init__(application)
        self.window: MainWindow | None = None
        self._qt_words = QTranslator(self)
        if sys.platform == "darwin":
            application.installEventFilter(self)

    def open(self, path: Path | None, link: Link | None = None) -> MainWindow:
        self._speak_language()
        self.window = window = MainWindow(install_features, link)
        window.view_options.language_chosen.connect(self._switch_language)
        window.tabs.removed.connect(lambda: QTimer.singleShot(0, gc.collect))
        window.show()
        if path is not None:
            window.tabs.open(path)
        elif problems := window.session.restore():
            text = tr("Not all that was open last time could be opened.")
            window.banners.notify("session", "\n".join([text, *problems]))
        if not window.document.revision:
            is_blank = path is not None or window.tabs.book.folder is not None
            (window.files.new if is_blank else window.tabs.open_sample)()
        if not theme.has_japanese_font():
            # Not translated: Japanese could not be read.
            window.banners.notify(
                "font", "No Japanese font is installed. On Debian: fonts-noto-cjk"
            )
        return window

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # The Finder names its file in an event, not on the command line.
        if isinstance(event, QFileOpenEvent) and self.window:
            # macOS reports the command line so too, and the launcher script is on it.
            if not any(same_file(event.file(), each) for each in (*sys.argv[:1], sys.executable)):
                self.window.tabs.open(event.file())
            return True
        return False

    def _speak_language(self) -> None:
        if desktop.leaves_language_to_qt(os.environ):
            is_japanese = QLocale.system().uiLanguages()[0].startswith("ja")
            i18n.set_language("ja" if is_japanese else "en")
        QApplication.removeTranslator(self._qt_words)
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if i18n.language() == "ja" and self._qt_words.load("qtbase_ja", folder):
            QApplication.installTranslator(self._qt_words)

    def _switch_language(self, code: str) -> None:
        old = self.window
        QApplication.setQuitOnLastWindowClosed(False)
        if old and old.close():
            i18n.set_language(code)
            self.open(old.document.path if old.preferences.error else None)
            old.deleteLater()
        QApplication.setQuitOnLastWindowClosed(True)


class ErrorReporter:
    """Turns an uncaught exception into a message. The window and its text stay."""

    def __init__(self) -> None:
        self._reported: set[str] = set()

    def __call__(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        if isinstance(error, SuikouError):
            self._show(str(error), "")
            return
        # Once only, since a fault in painting would come back with every frame.
        if (name := f"{kind.__name__}: {error}") not in self._reported:
            self._reported.add(name)
            logging.error("Unexpected error", exc_info=(kind, error, trace))
            self._show(
                tr("Something went wrong inside Suikou. Please save your work."),
                tr("The details for a bug report are in {path}", path=log_path()),
            )

    def _show(self, text: str, detail: str) -> None:
        if QThread.currentThread().loopLevel():
            QTimer.singleShot(
                0, lambda: prompts.show_error(QApplication.activeWindow(), text, detail)
            )
        else:  # on the way up or down, with no event loop to come back to
            prompts.show_error(None, text, detail)
