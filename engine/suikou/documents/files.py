"""Bytes in and out of files, with a message for every way that can fail."""

import errno
import os
import stat
from contextlib import suppress
from pathlib import Path

from suikou.documents.errors import FileError
from suikou.documents.replacing import replace_contents
from suikou.i18n import tr

MEGABYTE = 1024 * 1024
MAX_BYTES = 50 * MEGABYTE

StrPath = str | os.PathLike[str]


def check_size(size: int, name: StrPath) -> None:
    if size > MAX_BYTES:
        raise FileError(
            tr("{name} is over the limit of {limit} MB.", name=name, limit=MAX_BYTES // MEGABYTE)
        )


def read_bytes(path: StrPath) -> bytes:
    try:
        with Path(path).open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            check_size(size, path)
            # A pipe has no size to check beforehand.
            data = file.read() if size else file.read(MAX_BYTES + 1)
    except OSError as error:
        cause = _cause(error, Path(path))
        raise FileError(tr("Cannot open {name}: {cause}", name=path, cause=cause)) from error
    check_size(len(data), path)
    return data


def write_atomically(path: StrPath, data: bytes) -> None:
    """Leave either the old file or the whole new one, with its owner, access, tags and links."""
    try:
        existing = _status(Path(path))
        if existing and not stat.S_ISREG(existing.st_mode):
            Path(path).write_bytes(data)  # a device or a pipe must not be replaced
        elif existing and not (existing.st_mode & 0o222 and os.access(path, os.W_OK)):
            raise FileError(tr("Cannot write {name}: the file is read-only.", name=path))
        else:
            replace_contents(Path(os.path.realpath(path)), data, existing)
    except OSError as error:
        cause = _cause(error, Path(path))
        raise FileError(tr("Cannot write {name}: {cause}", name=path, cause=cause)) from error


def same_file(first: StrPath, second: StrPath) -> bool:
    """Whether two paths name one file, through links or a case-blind file system."""
    try:
        return Path(first).samefile(second)
    except OSError:
        return os.path.realpath(first) == os.path.realpath(second)


def identity_of(path: Path) -> tuple[int, int] | None:
    """What stays the same when a file is renamed."""
    with suppress(OSError):
        status = path.stat()
        return status.st_dev, status.st_ino
    return None


def _status(path: Path) -> os.stat_result | None:
    try:
        return path.stat()
    except FileNotFoundError:
        return None


def _cause(error: OSError, path: Path) -> str:
    with suppress(OSError):
        if path.is_dir():
            return tr("it is a folder.")
    match error.errno:
        case errno.ENOENT | errno.ENOTDIR:
            return tr("no such file or folder.")
        case errno.EACCES | errno.EPERM:
            return tr("permission is denied, or another program is using the file.")
        case errno.ENOSPC | errno.EDQUOT:
            return tr("the disk is full.")
        case errno.EROFS:
            return tr("the disk is read-only.")
    return error.strerror or str(error)
