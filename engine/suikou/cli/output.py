"""Writing to the terminal, or to whatever reads the command."""

import io
import json
import os
import sys
from collections.abc import Iterable
from pathlib import Path

# A document must not be able to drive the terminal that shows its findings.
_CONTROL = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0), 0x2028, 0x2029], " ")
_COLOURS = {"advice": "31", "question": "33", "note": "36", "bold": "1", "dim": "2", "good": "32"}


to_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def prepare_streams() -> None:
    """Write UTF-8 whatever the locale, and never fail on a file's name."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed by the caller, or absent under pythonw
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def write_json(data: object) -> None:
    print(to_json(data))


def write_lines(lines: Iterable[str]) -> None:
    sys.stdout.writelines(line + "\n" for line in lines)


def warn(message: str) -> None:
    print(f"suikou: {message}", file=sys.stderr)


def printable(text: str) -> str:
    """Users' text on one line, without control characters."""
    return text if text.isprintable() else text.translate(_CONTROL)


def uses_colour() -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not sys.stdout.isatty():
        return False
    # The old Windows console prints escape codes as they are.
    return os.name != "nt" or "WT_SESSION" in os.environ or "TERM_PROGRAM" in os.environ


def paint(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if colour else text
