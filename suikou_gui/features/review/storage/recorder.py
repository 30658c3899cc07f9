"""Writing unsaved work to a recovery file every few seconds, off the window's thread."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, Signal

from suikou.errors import SuikouError
from suikou.folders import state_dir
from suikou.i18n import tr
from suikou.review.entries import Span
from suikou.review.records import Record
from suikou.review.storage import journal
from suikou.review.storage.store import cannot_write
from suikou.text.edits import Edit
from suikou_gui.changes import Change
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.shell.host import Host
from suikou_gui.widgets.controls import delayed

INTERVAL_MS = 2_000
SUFFIX = ".jsonl"
_MOST_STEPS = 2_000  # then the file starts afresh, so that replaying it stays quick
_BANNER = "recovery-failed"


def recovery_folder() -> Path:
    return state_dir() / "recovery"


def lock_of(file: Path) -> QLockFile:
    """Held while a window writes the file. A dead process's lock counts as free."""
    lock = QLockFile(f"{file}.lock")
    lock.setStaleLockTime(0)
    return lock


class Recorder(QObject):
    _finished = Signal(str)  # what went wrong, if anything

    def __init__(self, host: Host, review: ReviewController) -> None:
        super().__init__(review)
        self._host, self._review, self._document = host, review, review.document
        self._file = recovery_folder() / f"{os.urandom(8).hex()}{SUFFIX}"
        self._lock = lock_of(self._file)
        self._writer = ThreadPoolExecutor(1)
        self._steps: list[tuple[Edit, ...]] = []
        self._records: set[Record] = set()
        self._steps_written: int | None = None  # None until the file has been started
        self._whole = False  # the file ends as the last write meant it to; the writer's own
        self._warned = False
        self._timer = delayed(self, INTERVAL_MS, self.flush)
        self._finished.connect(self._take_outcome)
        self._document.edited.connect(self._note_edit)
        self._document.saved.connect(self._start_afresh)
        host.tab.saving.changed.connect(self._follow_saving)
        self._document.closing.connect(self._discard)
        review.records_changed.connect(self._note_records)

    def flush(self) -> None:
        self._timer.stop()
        if not self._document.modified:
            self._discard()
            return
        if self._steps_written is None or self._steps_written > _MOST_STEPS:
            job, self._steps_written = self._first_lines(), 0
        else:
            stand_ins = self._review.ledger.stand_ins()
            job = partial(self._extend, self._steps, _placed(self._records), stand_ins)
            self._steps_written += len(self._steps)
        self._steps, self._records = [], set()
        self._writer.submit(self._run, job)

    def flush_now(self) -> bool:
        """Write at once, and say whether the work is safe on disk."""
        self.flush()
        return self._writer.submit(lambda: self._whole).result() or not self._document.modified

    def _first_lines(self) -> Callable[[], None]:
        file, ledger = self._document.file, self._review.ledger
        original = None if ledger.original == file.text else ledger.original
        work = journal.Work(
            ledger.text, original, _placed(self._review.touched), ledger.stand_ins()
        )

        def write() -> None:
            try:
                self._file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            except OSError as error:
                raise cannot_write(self._file.parent, error) from None
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            path = str(file.path.absolute()) if file.path else ""
            source = journal.Source(path, file.encoding or "", journal.digest(file.text))
            journal.start_journal(self._file, source, work)
            self._whole = True

        return write

    def _extend(
        self,
        steps: list[tuple[Edit, ...]],
        records: list[journal.Placed],
        stand_ins: dict[str, Span],
    ) -> None:
        if self._whole:
            journal.extend_journal(self._file, steps, records, stand_ins)

    def _run(self, job: Callable[[], None]) -> None:
        try:
            job()
        except SuikouError as error:
            self._whole = False
            self._finished.emit(str(error))
        else:
            if self._whole:
                self._finished.emit("")

    def _take_outcome(self, problem: str) -> None:
        if problem:
            self._steps_written = None
            self._schedule()
            if not self._warned:
                text = tr(
                    "Unsaved work is not protected against a crash. {problem}", problem=problem
                )
                self._host.notify(_BANNER, text)
        elif self._warned:
            self._host.dismiss(_BANNER)
        self._warned = bool(problem)

    def _note_edit(self, change: Change) -> None:
        self._steps.append(change.edits)
        self._schedule()

    def _note_records(self, records: list[Record]) -> None:
        self._records.update(records)
        self._schedule()

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _follow_saving(self, label: str) -> None:
        if not label:  # a long review is written after its document
            self._start_afresh()

    def _start_afresh(self) -> None:
        self._steps_written = None
        self.flush()

    def _discard(self) -> None:
        self._timer.stop()
        self._steps, self._records, self._steps_written = [], set(), None
        self._writer.submit(self._remove).result()

    def _remove(self) -> None:
        self._whole = False
        with suppress(OSError):
            self._file.unlink()
        self._lock.unlock()


def _placed(records: Iterable[Record]) -> list[journal.Placed]:
    return [(record.entry, record.span) for record in records]
