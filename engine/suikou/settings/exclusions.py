"""The files that `exclude` leaves out of a folder."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from suikou.errors import SettingsError, SuikouError
from suikou.settings.files import read_layer, team_settings_path, user_settings_path

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

Name = TypeVar("Name", str, Path)


def not_excluded(names: Iterable[Name]) -> list[Name]:
    """Patterns read as in .gitignore, from the folder of the settings file that holds them."""
    spec_in = cache(_spec_in)

    def is_excluded(path: Path) -> bool:
        files = (user_settings_path(), team_settings_path(path))
        return any(
            (spec := spec_in(file)) and spec.match_file(_seen_from(file.parent, path))
            for file in files
            if file
        )

    return [name for name in names if not is_excluded(Path(name))]


def _seen_from(folder: Path, path: Path) -> Path:
    path = path.resolve()
    return path.relative_to(folder) if path.is_relative_to(folder) else path


def _spec_in(file: Path) -> "GitIgnoreSpec | None":
    with suppress(SettingsError):  # reported when the settings load
        if patterns := read_layer(file).exclude:
            from pathspec import GitIgnoreSpec

            lines = [each.replace("\\", "/").removeprefix("./") for each in patterns]
            try:
                return GitIgnoreSpec.from_lines(lines)
            except ValueError as error:
                raise SuikouError(f"{file}: exclude: {error}") from error
    return None
