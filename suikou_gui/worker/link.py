"""The window's end of one worker process. Threads do all the waiting on pipes."""

import multiprocessing
import pickle
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from threading import Thread

from suikou.checking.live.blame import Blame
from suikou.checking.live.messages import Order, Reply


def _serve(orders: Connection, replies: Connection, blame: Blame) -> None:
    # Imported here, so that the window's process never loads the analysis.
    from suikou_gui.worker.process import serve

    serve(orders, replies, blame)


class Link:
    def __init__(self, blame: Blame | None = None) -> None:
        self.blame = blame or Blame()
        self.on_activity: Callable[[], None] = lambda: None  # called on the reading thread
        self.is_broken = False
        context = multiprocessing.get_context("spawn")
        their_orders, orders = context.Pipe(duplex=False)
        replies, their_replies = context.Pipe(duplex=False)
        arguments = (their_orders, their_replies, self.blame)
        self._process = context.Process(target=_serve, args=arguments, daemon=True)
        self._process.start()
        their_orders.close()
        their_replies.close()
        self._outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self._held: deque[Order] = deque()
        self._inbox: deque[bytes] = deque()
        Thread(target=self._write, args=(orders,), daemon=True).start()
        Thread(target=self._read, args=(replies,), daemon=True).start()

    @property
    def pid(self) -> int | None:
        return self._process.pid

    @property
    def has_replies(self) -> bool:
        return bool(self._inbox)

    def hold(self, order: Order) -> None:
        """Keep an order until the next `flush` or `send`."""
        self._held.append(order)

    def send(self, order: Order) -> None:
        self.hold(order)
        self.flush()

    def flush(self) -> None:
        while self._held:
            self._outbox.put(pickle.dumps(self._held.popleft()))

    def receive(self) -> Reply | None:
        """The next reply, if one has come. Unpickling on the reading thread would slow typing."""
        return pickle.loads(self._inbox.popleft()) if self._inbox else None

    def close(self) -> None:
        self.on_activity = lambda: None
        self._outbox.put(None)
        self._process.kill()

    def _write(self, orders: Connection) -> None:
        with orders, suppress(OSError):
            while (message := self._outbox.get()) is not None:
                orders.send_bytes(message)

    def _read(self, replies: Connection) -> None:
        with replies, suppress(EOFError, OSError):
            while True:
                self._inbox.append(replies.recv_bytes())
                self._signal()
        self.is_broken = True
        self._signal()
        self._process.join()

    def _signal(self) -> None:
        with suppress(RuntimeError):  # Qt has already deleted the listener, on the way out
            self.on_activity()
