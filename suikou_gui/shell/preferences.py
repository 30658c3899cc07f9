"""What the window remembers between runs: its layout, recent files and the like."""

import getpass
import json
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

from suikou.documents.files import read_bytes, write_atomically
from suikou.errors import SuikouError
from suikou.folders import config_dir
from suikou.i18n import tr

FORMAT_VERSION = 1
T = TypeVar("T")


class Preferences:
    """A damaged or newer file is reported in `error` and left as it is."""

    def __init__(self) -> None:
        self.error = ""
        self._path = config_dir() / "window.json"
        self._values: dict[str, Any] = {}
        try:
            self._values = _read(self._path)
        except SuikouError as error:
            self.error = str(error)

    @property
    def reviewer(self) -> str:
        """The name that signs decisions, comments and tracked changes."""
        return self.get("reviewer", "") or _account_name()

    @reviewer.setter
    def reviewer(self, name: str) -> None:
        if name != self.reviewer:
            self.set("reviewer", name)

    def get(self, key: str, default: T) -> T:
        """A stored value that is not of the default's type counts as missing."""
        value = self._values.get(key, default)
        return cast("T", value) if default is None or isinstance(value, type(default)) else default

    def read_again(self, key: str) -> None:
        with suppress(SuikouError):
            self._values[key] = _read(self._path).get(key, self._values.get(key))

    def set(self, key: str, value: object) -> None:
        self.update({key: value})

    def update(self, values: dict[str, Any]) -> None:
        self._values.update(values)
        # Failing to remember a window's size is not worth interrupting anyone for.
        with suppress(SuikouError, OSError):
            # Read again, to keep what another window has stored since.
            stored = {**_read(self._path), **values, "version": FORMAT_VERSION}
            self._path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(self._path, json.dumps(stored, indent=2, sort_keys=True).encode())


def _read(path: Path) -> dict[str, Any]:
    try:
        stored = json.loads(read_bytes(path)) if path.exists() else {"version": FORMAT_VERSION}
    except (OSError, ValueError, RecursionError):
        stored = None
    if not isinstance(stored, dict) or not isinstance(stored.get("version"), int):
        raise SuikouError(
            tr(
                "{path} is damaged, so the window's layout will not be remembered. "
                "Delete the file to start afresh.",
                path=path,
            )
        )
    if stored["version"] > FORMAT_VERSION:
        raise SuikouError(
            tr(
                "{path} is from a newer Suikou, so this one will not remember the window's layout.",
                path=path,
            )
        )
    return stored


def _account_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # which one depends on the system and on Python
        return ""
