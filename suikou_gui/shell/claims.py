"""Finding the other window that has a file open, through lock files in the user's own folder."""

import os
import time
from collections.abc import Iterable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QLockFile, QObject, Signal

from suikou.folders import state_dir

_PATIENCE = 2.0  # seconds, for a window that may have hung


class Claims(QObject):
    """One window's open files. Another window calls for one by leaving a file beside its lock."""

    called = Signal(object)  # Path

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._locks: dict[Path, QLockFile] = {}
        self._watcher = QFileSystemWatcher(self)
        self._watcher.directoryChanged.connect(self._answer)

    def hold(self, paths: Iterable[Path | None]) -> None:
        wanted = {path for path in paths if path}
        for path in self._locks.keys() - wanted:
            self._locks.pop(path).unlock()
        for path in wanted - self._locks.keys():
            with suppress(OSError):  # then a second window opens the file, and saving merges
                _folder().mkdir(parents=True, exist_ok=True)
                self._watcher.addPath(str(_folder()))
                if (lock := _lock_of(path)).tryLock(0):
                    self._locks[path] = lock

    def _answer(self) -> None:
        for path in list(self._locks):
            try:
                _call_for(path).unlink()
            except OSError:
                continue
            self.called.emit(path)


def is_open_elsewhere(path: Path) -> bool:
    lock = _lock_of(path)
    if lock.tryLock(0):
        lock.unlock()
        return False
    return lock.error() == QLockFile.LockError.LockFailedError


def show_elsewhere(path: Path) -> bool:
    """Have the window that holds a file come forward with it. False if none answers."""
    if not is_open_elsewhere(path):
        return False
    call, deadline = _call_for(path), time.monotonic() + _PATIENCE
    with suppress(OSError):
        call.touch()
        while call.exists():
            if time.monotonic() > deadline:
                call.unlink()
                return False
            time.sleep(0.02)
        return True
    return False


def _folder() -> Path:
    return state_dir() / "open"


def _call_for(path: Path) -> Path:
    name = os.fsencode(os.path.normcase(os.path.realpath(path)))
    return _folder() / f"{sha256(name).hexdigest()[:24]}.call"


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(str(_call_for(path).with_suffix(".lock")))
    lock.setStaleLockTime(0)  # only a dead process's lock counts as free
    return lock
