"""Long jobs, such as saving a book, done while the window carries on."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from threading import Thread
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QEventLoop, QObject, Signal

from suikou.errors import SuikouError
from suikou_gui.worker.errand import run_in_process

Result = TypeVar("Result")
_REPAINT = 0.03  # seconds


class Background(QObject):
    """One job at a time. A short one is done on the spot, since a process takes time to start."""

    changed = Signal(str)  # what is being done; empty when all is done
    _ended = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._job: tuple[Future[Any], Callable[[Any], None], Callable[[SuikouError], None]] | None
        self._job = None
        self._ended.connect(self._finish)

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    def run(
        self,
        label: str,
        work: Callable[[], Result],
        done: Callable[[Result], None],
        failed: Callable[[SuikouError], None],
        is_long: bool,
    ) -> None:
        """`work` is pickled on another thread, so it must share nothing that may change."""
        self.wait()
        if not is_long:
            _report(work, done, failed)
            return
        future: Future[Result] = Future()
        self._job = (future, done, failed)
        self.changed.emit(label)
        Thread(target=self._carry_out, args=(work, future), daemon=True).start()

    def wait(self) -> None:
        """See the job through, and any that it leads to. The window paints, but takes no input."""
        while self._job:
            wait([self._job[0]], _REPAINT)
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            self._finish()

    def abandon(self) -> None:
        self._job = None

    def _carry_out(self, work: Callable[[], Result], future: Future[Result]) -> None:
        try:
            future.set_result(run_in_process(work))
        except Exception as error:
            future.set_exception(error)
        with suppress(RuntimeError):  # its window has been closed
            self._ended.emit()

    def _finish(self) -> None:
        if self._job and self._job[0].done():
            (future, done, failed), self._job = self._job, None
            try:
                _report(future.result, done, failed)
            finally:
                if not self._job:
                    self.changed.emit("")


def _report(
    result: Callable[[], Result],
    done: Callable[[Result], None],
    failed: Callable[[SuikouError], None],
) -> None:
    try:
        value = result()
    except SuikouError as error:
        failed(error)
    else:
        done(value)
