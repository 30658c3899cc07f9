"""The one worker that all of a window's documents share, and its restarts."""

from itertools import count
from time import monotonic
from typing import Protocol

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from suikou.checking.live.messages import Closed, Reply, Results
from suikou_gui.worker.link import Link

# Deaths in a row, with no analysis finished in between, before the user is told instead.
_MOST_UNEXPLAINED_DEATHS = 4
_MOST_DEATHS = 24
_SECONDS_TO_BE_STUCK = 3.0


class Client(Protocol):
    is_busy: bool

    def send_text(self) -> None: ...
    def take(self, reply: Reply) -> None: ...
    def lose_worker(self, for_good: bool) -> None: ...


class Worker(QObject):
    _activity = Signal()

    def __init__(self, link: Link | None, parent: QObject) -> None:
        super().__init__(parent)
        self.link: Link | None = None
        self._clients: dict[int, Client] = {}
        self._numbers = count()
        self._heard_at = 0.0
        self._deaths = self._unexplained_deaths = 0
        # One reply to a turn of the event loop, so that keys and painting come in between.
        self._pump = QTimer(self, singleShot=True, interval=0)
        self._pump.timeout.connect(self._take_reply)
        self._activity.connect(self.wake, Qt.ConnectionType.QueuedConnection)
        self._start(link or Link())

    @property
    def is_stuck(self) -> bool:
        silent = self.link is not None and not self.link.has_replies
        return silent and monotonic() - self._heard_at > _SECONDS_TO_BE_STUCK

    def new_number(self) -> int:
        return next(self._numbers)

    def load(self, number: int, client: Client) -> None:
        """Have a client's text analysed afresh, by a new worker if the last was given up."""
        self._clients[number] = client
        if self.link and not (client.is_busy and self.is_stuck):
            client.send_text()
        else:  # rather than wait for it to finish with an endless paragraph
            self._deaths = self._unexplained_deaths = 0
            self._start(Link())

    def forget(self, number: int) -> None:
        client = self._clients.pop(number, None)
        if client and client.is_busy and self.is_stuck:
            self._start(Link())
        elif self.link:
            self.link.send(Closed(document=number))

    def expect_reply(self) -> None:
        if not any(client.is_busy for client in self._clients.values()):
            self._heard_at = monotonic()

    def wake(self) -> None:
        if not self._pump.isActive():
            self._pump.start()

    def close(self) -> None:
        if self.link:
            self.link.close()
        self.link = None

    def _start(self, link: Link) -> None:
        self.close()
        self.link, self._heard_at = link, monotonic()
        link.on_activity = self._activity.emit
        self.wake()
        for client in list(self._clients.values()):
            client.send_text()

    def _take_reply(self) -> None:
        if self.link is None:
            return
        self.link.flush()
        is_broken, reply = self.link.is_broken, self.link.receive()
        if reply is None:
            if is_broken:
                self._restart(self.link)
            return
        self._pump.start()
        self._heard_at = monotonic()
        if client := self._clients.get(reply.document):
            client.take(reply)
        if isinstance(reply, Results) and not any(each.is_busy for each in self._clients.values()):
            self._deaths = self._unexplained_deaths = 0

    def _restart(self, dead: Link) -> None:
        self.close()
        self._deaths += 1
        self._unexplained_deaths += not dead.blame.record_death()
        gives_up = (
            self._deaths > _MOST_DEATHS or self._unexplained_deaths > _MOST_UNEXPLAINED_DEATHS
        )
        for client in list(self._clients.values()):
            client.lose_worker(for_good=gives_up)
        if not gives_up:
            self._start(Link(dead.blame))
