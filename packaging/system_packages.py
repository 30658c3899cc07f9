"""What Qt and Python need from a Linux system, and installing it on Debian and its relatives."""

from __future__ import annotations

import ctypes
import importlib.util
import os
import shutil
import subprocess
import sys

QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
WINDOW_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
JAPANESE_FONT = ["fontconfig", "fonts-noto-cjk"]
# These claim Japanese, but draw its kanji in Chinese shapes or as bitmaps.
FALLBACK_FONTS = (b"Droid Sans Fallback", b"WenQuanYi", b"Unifont", b"AR PL")


def missing_for_qt(window: bool) -> list[str]:
    if not sys.platform.startswith("linux"):
        return []
    libraries = {**QT_LIBRARIES, **(WINDOW_LIBRARIES if window else {})}
    missing = [package for library, package in libraries.items() if not _loads(library)]
    return missing if _has_japanese_font() else missing + JAPANESE_FONT


def missing_for_venv() -> list[str]:
    """Debian ships Python without the part that makes environments."""
    if importlib.util.find_spec("ensurepip"):
        return []
    return [f"python{sys.version_info.major}.{sys.version_info.minor}-venv"]


def ensure(packages: list[str]) -> None:
    """Install the packages where we may. Otherwise say exactly what to run, and go on."""
    if not packages:
        return
    names = " ".join(packages)
    if not shutil.which("apt-get"):
        _say(f"Suikou may need your system's equivalent of these Debian packages: {names}")
    elif not _install(packages):
        _say(
            "Suikou needs some system packages. Install them with:\n"
            f"    sudo apt-get update && sudo apt-get install -y {names}"
        )


def _install(packages: list[str]) -> bool:
    prefix = _root_prefix()
    if prefix is None:
        return False
    _say(f"Installing system packages: {' '.join(packages)}")
    apt = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    subprocess.call([*apt, "update"], stdout=sys.stderr)
    command = [*apt, "install", "-y", "--no-install-recommends", *packages]
    return subprocess.call(command, stdout=subprocess.DEVNULL) == 0


def _root_prefix() -> list[str] | None:
    """How to run a command as root without asking for a password, if there is a way."""
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    sudo = ["sudo", "-n"]
    if shutil.which("sudo") and not subprocess.run([*sudo, "true"], capture_output=True).returncode:
        return sudo
    return None


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _has_japanese_font() -> bool:
    if not shutil.which("fc-list"):
        return False
    listing = subprocess.run(["fc-list", ":lang=ja", "family"], capture_output=True).stdout
    return any(not family.startswith(FALLBACK_FONTS) for family in listing.splitlines())


def _say(message: str) -> None:
    print(message, file=sys.stderr)
