"""Compiled dictionaries on disk. A file is never changed in place, so processes can share it."""

import atexit
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from suikou.documents.errors import FileError
from suikou.documents.files import write_atomically
from suikou.folders import cache_dir
from suikou.grammar.dictionary.binary import is_intact

_FILES_KEPT = 24


def cached_dictionary(name: str, compile_it: Callable[[], bytes]) -> Path:
    """The file of that name, compiled if it is missing or damaged."""
    path = cache_dir() / "dictionaries" / f"{name}.dic"
    if _is_usable(path):
        return path
    data = compile_it()
    with suppress(OSError, FileError):  # on Windows, also when another process got there first
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, data)
        _prune(path.parent)
    if not _is_usable(path):
        path = _private_folder() / path.name
        if not _is_usable(path):
            write_atomically(path, data)
    return path


def _is_usable(path: Path) -> bool:
    try:
        return is_intact(path.read_bytes())
    except OSError:
        return False


def _prune(folder: Path) -> None:
    """Every change to the user's words leaves old files behind."""
    newest_first = sorted(folder.iterdir(), key=lambda path: -path.stat().st_mtime)
    for path in newest_first[_FILES_KEPT:]:
        path.unlink()


@cache
def _private_folder() -> Path:
    import shutil
    import tempfile

    folder = tempfile.mkdtemp(prefix="suikou-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)
