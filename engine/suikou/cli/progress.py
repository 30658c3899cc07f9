"""A progress bar on the terminal, for work that turns out to be long."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

QUIET_SECONDS = 0.5
_WIDTH = 30


@contextmanager
def progress_bar() -> Iterator[Callable[[float], None]]:
    """Give a function that takes the share done. The bar is gone when the block ends."""
    began = time.monotonic()
    shown = ""

    def draw(line: str) -> None:
        sys.stderr.write(f"\r{line}\r")
        sys.stderr.flush()

    def report(done: float) -> None:
        nonlocal shown
        if sys.stderr.isatty() and time.monotonic() - began >= QUIET_SECONDS:
            line = f"[{'#' * int(done * _WIDTH):-<{_WIDTH}}] {done:4.0%}"
            if line != shown:
                shown = line
                draw(line)

    try:
        yield report
    finally:
        if shown:
            draw(" " * len(shown))
