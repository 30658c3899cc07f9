"""Messages in Japanese and English. Code holds the English; a gettext catalogue, the Japanese."""

import gettext
import os
import sys
from collections.abc import Mapping
from functools import cache

from suikou_resources import ROOT

CATALOGUE = ROOT / "translations" / "ja.mo"
LANGUAGES = ("ja", "en")
# In the environment, so that worker processes speak the same language.
LANGUAGE_VARIABLE = "SUIKOU_LANG"
_JAPANESE_WINDOWS_ID = 0x11


@cache
def language() -> str:
    chosen = os.environ.get(LANGUAGE_VARIABLE)
    return chosen if chosen in LANGUAGES else system_language()


def set_language(code: str) -> None:
    """Choose "ja" or "en". Anything else follows the system."""
    os.environ[LANGUAGE_VARIABLE] = code
    language.cache_clear()


def system_language() -> str:
    """Japanese, unless the system names another language."""
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return "ja" if name.startswith(("ja", "C", "POSIX")) else "en"
    if sys.platform == "win32":
        import ctypes

        primary = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF
        return "ja" if primary == _JAPANESE_WINDOWS_ID else "en"
    return "ja"


def localized(texts: Mapping[str, str]) -> str:
    """Pick from a data file's `{ ja = "…", en = "…" }`."""
    return texts[language()]


def tr(english: str, /, **values: object) -> str:
    """`tr("Cannot open {path}.", path=path)`. The English must be a literal."""
    text = _catalogue(language()).gettext(english)
    return text.format(**values) if values else text


def tr_as(sense: str, english: str, /) -> str:
    """For an English word that has two translations: "Open" as a command, and as a status."""
    return _catalogue(language()).pgettext(sense, english)


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    if code == "en":
        return gettext.NullTranslations()
    with CATALOGUE.open("rb") as file:
        return gettext.GNUTranslations(file)
