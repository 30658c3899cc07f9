"""`suikou-gui [FILE]`. The worker process imports this module too, so it must not import Qt."""

import argparse
import multiprocessing
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from suikou import i18n
from suikou.i18n import tr
from suikou.version import __version__
from suikou_gui.error_log import log_path, log_to_file
from suikou_gui.startup import desktop


def main(arguments: Sequence[str] | None = None) -> int:
    multiprocessing.freeze_support()
    log_to_file()
    try:
        return _start(arguments)
    except Exception as error:
        details = tr("The details for a bug report are in {path}", path=log_path())
        return _fail(f"{tr('Suikou could not start: {cause}', cause=error)}\n{details}")


def _start(arguments: Sequence[str] | None) -> int:
    _choose_language()
    path = _parse(arguments)
    if not desktop.has_display(os.environ):
        return _fail(desktop.no_display_message())
    desktop.use_ibus_for_fcitx(os.environ)

    from suikou_gui.worker.link import Link

    # First, so that the worker starts up while Qt does, unless it must wait to learn its language.
    link = None if desktop.leaves_language_to_qt(os.environ) else Link()
    try:
        from suikou_gui.startup.event_loop import run
    except ImportError as error:
        return _fail(desktop.no_window_message(str(error)))
    return run(path, link)


def _choose_language() -> None:
    from suikou.settings.files import preferred_language

    if os.environ.get(i18n.LANGUAGE_VARIABLE) not in i18n.LANGUAGES:
        i18n.set_language(preferred_language())


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        sys.exit(_fail(f"{self.format_usage()}{self.prog}: error: {message}"))


def _parse(arguments: Sequence[str] | None) -> Path | None:
    parser = _Parser(prog="suikou-gui", description=tr("Open Suikou, a proofreader for Japanese."))
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help=tr("a document or a folder of chapters; without one, what was open last time"),
    )
    parser.add_argument("--version", action="version", version=f"suikou {__version__}")
    path: Path | None = parser.parse_args(arguments).file
    return path


def _fail(message: str) -> int:
    from suikou_gui.startup.failure import report

    return report(message)
