"""What the window remembers of each file and folder: the place reached, the syntax, the profile."""

from pathlib import Path
from typing import Any, TypeVar

from suikou.choices import Settings
from suikou.documents.base import Document
from suikou.errors import SuikouError
from suikou.markup.catalogue import all_markups
from suikou.rules.declaration import profiles
from suikou.settings.files import load_settings
from suikou_gui.shell.preferences import Preferences

_KEY = "remembered"
_MOST_PATHS = 600
T = TypeVar("T")


class Memory:
    def __init__(self, preferences: Preferences) -> None:
        self._preferences = preferences

    def recall(self, path: Path | None, key: str, default: T) -> T:
        value = self._all().get(str(path), {}).get(key)
        return value if isinstance(value, type(default)) else default

    def note(self, facts: dict[Path, dict[str, object]]) -> None:
        self._preferences.read_again(_KEY)  # another window has files of its own
        known = self._all()
        for path, new in facts.items():
            known[str(path)] = {**known.pop(str(path), {}), **new, "path": str(path)}
        self._preferences.set(_KEY, list(known.values())[-_MOST_PATHS:])

    def with_syntax(self, file: Document) -> Document:
        if not file.is_word and (syntax := self.recall(file.path, "syntax", "")) in all_markups():
            file.syntax = syntax
        return file

    def _all(self) -> dict[str, dict[str, Any]]:
        stored: list[object] = self._preferences.get(_KEY, [])
        return {str(each.get("path")): each for each in stored if isinstance(each, dict)}


def read_settings(path: Path | None, switch: list[str]) -> tuple[Settings, str]:
    """A document's settings, or the standard ones and why.

    `switch` names a profile of the settings files and the one chosen in its place, so that the
    choice lapses when someone changes the profile in the files.
    """
    try:
        settings = load_settings(path)
        if any(switch == [settings.profile, name] for name in profiles()):
            settings = load_settings(path, switch[1])
    except SuikouError as error:
        return Settings(), str(error)
    return settings, ""
