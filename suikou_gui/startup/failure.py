"""Saying why the window did not open, with neither Qt nor perhaps a console to say it in."""

import logging
import os
import re
import shutil
import stat
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from suikou.i18n import tr

STATUS = 2
_ERROR_ICON = 0x10
_MISSING = re.compile(r"^\s*(lib\S+)\.so\.(\d+) => not found", re.MULTILINE)
_ALERT = ("-e", "on run {m}", "-e", 'display alert "Suikou" message m as critical', "-e", "end run")
_DIALOGS = {
    "osascript": (*_ALERT, "--"),
    "zenity": ("--error", "--no-markup", "--text"),
    "kdialog": ("--error",),
    "xmessage": ("-center",),
}


def report(message: str) -> int:
    logging.error(message, exc_info=sys.exception())
    if sys.stderr:
        print(message, file=sys.stderr, flush=True)
    if not _is_watched():
        _show_dialog(message)
    return STATUS


def cause_among(warnings: list[str], plugins: Path) -> str:
    """Qt blames libxcb-cursor0 whichever library its plug-in lacks, so ask the system."""
    listing = ""
    if any("xcb" in warning for warning in warnings):
        with suppress(OSError):
            command = ["ldd", str(plugins / "platforms" / "libqxcb.so")]
            listing = subprocess.run(command, capture_output=True).stdout.decode(errors="replace")
    if not (missing := sorted(set(_MISSING.findall(listing)))):
        return next(warning for warning in warnings if "xcb-cursor" not in warning)
    return tr(
        "{libraries} not found. On Debian or Ubuntu: sudo apt-get install {packages}",
        libraries=", ".join(f"{name}.so.{version}" for name, version in missing),
        packages=" ".join(
            name.lower() + "-" * name[-1].isdigit() + version for name, version in missing
        ),
    )


def _is_watched() -> bool:
    """Whether a terminal or another program reads the error stream. A desktop discards it."""
    if sys.stderr is None:
        return False
    try:
        return sys.stderr.isatty() or stat.S_ISFIFO(os.fstat(sys.stderr.fileno()).st_mode)
    except (OSError, ValueError):
        return False


def _show_dialog(message: str) -> None:
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, message, "Suikou", _ERROR_ICON)
    elif program := next(filter(shutil.which, _DIALOGS), None):
        with suppress(OSError):
            subprocess.Popen([program, *_DIALOGS[program], message], stderr=subprocess.DEVNULL)
