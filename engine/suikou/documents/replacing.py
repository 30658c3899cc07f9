"""Giving a file new contents, so that neither its text nor who may read it is ever at risk.

A new file is swapped in where it can be made just like the old one. Where it cannot, as with a hard
link or another person's file, the old one is written over while a backup of it stands by.
"""

import errno
import os
import re
import stat
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from suikou.documents import attributes
from suikou.documents.errors import FileError
from suikou.i18n import tr

_TEMPORARY = re.compile(r"\.suikou-[0-9a-f]{12}\.tmp")
_TIME_TO_LOCK = 60  # seconds that a new, empty temporary file is left alone
_STEM_KEPT = 40  # characters, so that a backup's name fits wherever the file's does


def replace_contents(target: Path, data: bytes, existing: os.stat_result | None) -> None:
    _clear_leftovers(target.parent)
    if (existing and existing.st_nlink > 1) or not _swap_in(target, data, existing):
        _write_over(target, data)


def _swap_in(target: Path, data: bytes, existing: os.stat_result | None) -> bool:
    temporary = target.with_name(f".suikou-{os.urandom(6).hex()}.tmp")
    try:
        with _create(temporary, private=existing is not None) as file:
            _lock(file)
            if existing and not attributes.copy(target, existing, temporary):
                return False
            _write(file, data)
            if sys.platform != "win32":  # while it is locked; Windows moves no open file
                temporary.replace(target)
                return True
        if existing:
            return _swap_on_windows(target, temporary)
        temporary.replace(target)
        return True
    finally:
        with suppress(OSError):
            temporary.unlink()


def _swap_on_windows(target: Path, temporary: Path) -> bool:
    """Without a backup's name, a ReplaceFileW that fails half way deletes the old file."""
    backup = _backup_name(target)
    if attributes.replace_file(target, temporary, backup):
        with suppress(OSError):
            backup.unlink()
        return True
    if backup.exists():
        try:
            backup.replace(target)
        except OSError as error:
            raise _left_in(backup, target) from error
    return False


def _write_over(target: Path, data: bytes) -> None:
    backup = _backup_name(target)
    is_whole = True
    try:
        with target.open("r+b", buffering=0) as file:
            old = file.read()
            with _create(backup, private=True) as copy:
                _write(copy, old)
            _flush_folder(target.parent)
            is_whole = False
            try:
                _write(file, data)
                is_whole = True
            except BaseException:
                try:
                    _write(file, old)
                except OSError as error:
                    raise _left_in(backup, target) from error
                is_whole = True
                raise
    finally:
        if is_whole:
            with suppress(OSError):
                backup.unlink()


def _backup_name(target: Path) -> Path:
    """In plain sight and never cleared away, since after a crash it may be the only whole copy."""
    stem, suffix = target.stem[:_STEM_KEPT], target.suffix[:10]
    return target.with_name(f"{stem}.backup-{os.urandom(4).hex()}{suffix}")


def _left_in(backup: Path, target: Path) -> FileError:
    return FileError(
        tr(
            "Writing {name} failed half way. What it held before is in {backup}.",
            name=target,
            backup=backup.name,
        )
    )


def _create(path: Path, private: bool) -> BinaryIO:
    mode = 0o600 if private else 0o666
    return open(path, "xb", 0, opener=lambda name, flags: os.open(name, flags, mode))


def _write(file: BinaryIO, data: bytes) -> None:
    file.seek(0)
    rest = memoryview(data)
    while rest:
        rest = rest[file.write(rest) :]
    file.truncate()
    os.fsync(file.fileno())


def _flush_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot, and need not
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _lock(file: BinaryIO) -> bool:
    """False if a save in progress holds the file. On Windows, having it open is the lock."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return error.errno not in (errno.EAGAIN, errno.EACCES)
    return True


def _clear_leftovers(folder: Path) -> None:
    """Remove the temporary files of saves that were killed."""
    names: list[str] = []
    with suppress(OSError):
        names = os.listdir(folder)  # noqa: PTH208 - far quicker in a large folder
    for path in map(folder.joinpath, filter(_TEMPORARY.fullmatch, names)):
        with suppress(OSError):
            status = path.lstat()
            is_new = not status.st_size and time.time() - status.st_mtime < _TIME_TO_LOCK
            if stat.S_ISREG(status.st_mode) and not is_new:
                with path.open("r+b") as file:
                    is_free = _lock(file)
                if is_free:
                    path.unlink()
