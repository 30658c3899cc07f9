"""What the desktop must provide before Qt can start: a display and an input method."""

import sys
from collections.abc import Mapping, MutableMapping

from suikou.i18n import LANGUAGE_VARIABLE, LANGUAGES, tr


def has_display(environment: Mapping[str, str]) -> bool:
    if sys.platform in ("win32", "darwin"):
        return True
    return any(environment.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))


def leaves_language_to_qt(environment: Mapping[str, str]) -> bool:
    """Only Qt knows the language that macOS is set to."""
    return sys.platform == "darwin" and environment.get(LANGUAGE_VARIABLE) not in LANGUAGES


def no_display_message() -> str:
    return tr(
        "There is no display to open a window on. "
        "To check a file in the terminal, run: suikou check FILE"
    )


def no_window_message(cause: str) -> str:
    return tr(
        "The window cannot open: {cause}\n"
        "The display may be out of reach, or a system library may be missing. "
        "To check a file in the terminal, run: suikou check FILE",
        cause=cause,
    )


def use_ibus_for_fcitx(environment: MutableMapping[str, str]) -> None:
    """Qt's wheel has no fcitx plug-in, but fcitx also speaks the protocol of ibus."""
    asked = environment.get("QT_IM_MODULE") or environment.get("XMODIFIERS", "")
    if "fcitx" in asked:
        environment["QT_IM_MODULE"] = "ibus"
        environment.setdefault("IBUS_USE_PORTAL", "1")
    elif "ibus" in asked:
        environment["QT_IM_MODULE"] = "ibus"
