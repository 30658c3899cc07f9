"""Tracebacks go to a file for bug reports, and never to the user."""

import logging
import threading
from contextlib import suppress
from pathlib import Path

from suikou.folders import state_dir

_LARGEST = 1_000_000


def log_path() -> Path:
    return state_dir() / "errors.log"


class _QuietFile(logging.Handler):
    """Opens the file for each record, since several processes share it and most never write."""

    def emit(self, record: logging.LogRecord) -> None:
        path = log_path()
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            mode = "w" if path.exists() and path.stat().st_size > _LARGEST else "a"
            with path.open(mode, encoding="utf-8", errors="backslashreplace") as file:
                file.write(self.format(record) + "\n")


def log_to_file() -> None:
    logging.basicConfig(handlers=[_QuietFile()], format="%(asctime)s %(message)s")
    threading.excepthook = lambda failure: logging.error(
        "A thread failed", exc_info=failure.exc_value
    )
