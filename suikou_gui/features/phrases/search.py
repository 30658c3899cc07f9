"""The window's end of a search for phrases: one process to a search, so cancelling is a kill."""

import multiprocessing
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import SimpleQueue
from threading import Thread

from PySide6.QtCore import QObject, QTimer, Signal

from suikou.i18n import tr
from suikou_gui.worker.phrases import Reply, Snapshot, Survey, serve

_POLL_MS = 40


class PhraseSearch(QObject):
    progressed = Signal(int)  # percent
    found = Signal(object, object)  # Snapshot, Survey
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.process: BaseProcess | None = None
        self._snapshot: Snapshot | None = None
        self._inbox: SimpleQueue[Reply | None] = SimpleQueue()
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._take_replies)

    @property
    def is_running(self) -> bool:
        return self.process is not None

    def start(self, snapshot: Snapshot) -> None:
        self.cancel()
        context = multiprocessing.get_context("spawn")
        try:
            their_orders, orders = context.Pipe(duplex=False)
            replies, their_replies = context.Pipe(duplex=False)
            process = context.Process(target=serve, args=(their_orders, their_replies), daemon=True)
            with their_orders, their_replies:
                process.start()
        except OSError as error:
            self.failed.emit(str(error))
            return
        # A new inbox, so that a cancelled search cannot be heard from.
        self.process, self._snapshot, self._inbox = process, snapshot, SimpleQueue()
        arguments = (process, snapshot, orders, replies, self._inbox)
        Thread(target=_converse, args=arguments, daemon=True).start()
        self._poll.start()

    def cancel(self) -> None:
        self._poll.stop()
        if self.process:
            self.process.kill()
        self.process = None

    def _take_replies(self) -> None:
        while self.is_running and not self._inbox.empty():
            reply = self._inbox.get()
            if isinstance(reply, int | float):
                self.progressed.emit(round(100 * reply))
                continue
            self.cancel()
            if isinstance(reply, Survey):
                self.found.emit(self._snapshot, reply)
            else:
                self.failed.emit(reply or tr("its process ended unexpectedly"))


def _converse(
    process: BaseProcess,
    snapshot: Snapshot,
    orders: Connection,
    replies: Connection,
    inbox: SimpleQueue[Reply | None],
) -> None:
    """Do all the waiting on pipes, away from the window's thread."""
    with orders, replies, suppress(EOFError, OSError):
        orders.send(snapshot)
        while True:
            inbox.put(replies.recv())
    inbox.put(None)
    process.join()
