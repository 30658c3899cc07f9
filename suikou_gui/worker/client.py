"""Keeping a worker fed with edits, and letting only fresh results through."""

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import count
from time import monotonic
from typing import Any

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from suikou.checking.live.messages import (
    Answer,
    Edited,
    LineKinds,
    Load,
    Notice,
    Patch,
    Request,
    Results,
    Viewed,
)
from suikou.i18n import tr
from suikou.text.edits import Edit
from suikou_gui.changes import Change
from suikou_gui.worker.link import Link

# Deaths in a row, with no analysis finished in between, before the user is told instead.
_MOST_UNEXPLAINED_DEATHS = 4
_MOST_DEATHS = 24
_SECONDS_TO_BE_STUCK = 3.0


@dataclass(frozen=True)
class _Waiting:
    number: int
    on_result: Callable[[Any], None]
    on_error: Callable[[str], None] | None


class AnalysisClient(QObject):
    patched = Signal(object)  # list[Patch], counted in the current text
    progressed = Signal(int)
    finished = Signal()
    noticed = Signal(object)  # Notice
    gave_up = Signal()
    _activity = Signal()

    def __init__(self, snapshot: Callable[[], Load], link: Link | None, parent: QObject) -> None:
        super().__init__(parent)
        self.is_busy = False
        self.dictionary_error = ""
        self._snapshot = snapshot
        self._revision = 0
        self._loaded_at = 0
        self._heard_at = 0.0
        self._unconfirmed: deque[tuple[int, Change]] = deque()  # what results may not have seen
        self._waiting: dict[str, _Waiting] = {}
        self._numbers = count()
        self._deaths = self._unexplained_deaths = 0
        # One reply to a turn of the event loop, so that keys and painting come in between.
        self._pump = QTimer(self, singleShot=True, interval=0)
        self._pump.timeout.connect(self._take_reply)
        self._activity.connect(self._wake, Qt.ConnectionType.QueuedConnection)
        self._link: Link | None = None
        self._adopt(link or Link())

    @property
    def pid(self) -> int | None:
        return self._link.pid if self._link else None

    def load(self) -> None:
        """Analyse the whole text afresh, with a new worker if the last was given up."""
        if self.is_busy and monotonic() - self._heard_at > _SECONDS_TO_BE_STUCK:
            self.close()  # rather than wait for it to finish with an endless paragraph
        if self._link is None:
            self._deaths = self._unexplained_deaths = 0
        link = self._link or self._adopt(Link())
        self._loaded_at = self._advance()
        self._unconfirmed.clear()
        link.send(replace(self._snapshot(), revision=self._revision))
        self.progressed.emit(0)

    def edit(self, edits: tuple[Edit, ...], line_kinds: LineKinds) -> None:
        if self._link:
            self._unconfirmed.append((self._advance(), Change(edits, "")))
            # Sent once the keystroke is painted, or the worker would compete with that for a core.
            self._link.hold(Edited(self._revision, edits, line_kinds))
            self._wake()

    def view(self, span: tuple[int, int]) -> None:
        if self._link:
            self._link.send(Viewed(span))

    def request(
        self,
        key: str,
        function: Callable[..., Any],
        *arguments: Any,
        on_result: Callable[[Any], None],
        on_error: Callable[[str], None] | None = None,
    ) -> None:
        """Run `function(workspace, *arguments)` in the worker. An edit drops the request."""
        self._waiting[key] = waiting = _Waiting(next(self._numbers), on_result, on_error)
        if self._link:
            self._link.send(Request(key, waiting.number, function, arguments))
        else:
            self._fail_requests()

    def close(self) -> None:
        if self._link:
            self._link.close()
        self._link, self.is_busy = None, False

    def _adopt(self, link: Link) -> Link:
        self._link = link
        link.on_activity = self._activity.emit
        self._wake()
        return link

    def _advance(self) -> int:
        if not self.is_busy:
            self.is_busy, self._heard_at = True, monotonic()
        self._waiting.clear()
        self._revision += 1
        return self._revision

    def _wake(self) -> None:
        if not self._pump.isActive():
            self._pump.start()

    def _take_reply(self) -> None:
        if self._link is None:
            return
        self._link.flush()
        is_broken, reply = self._link.is_broken, self._link.receive()
        if reply is None:
            if is_broken:
                self._restart(self._link)
            return
        self._pump.start()
        self._heard_at = monotonic()
        if isinstance(reply, Results):
            self._take_results(reply)
        elif isinstance(reply, Answer):
            self._take_answer(reply)
        elif isinstance(reply, Notice):
            if reply.topic == "dictionary":
                self.dictionary_error = reply.text
            self.noticed.emit(reply)

    def _take_results(self, results: Results) -> None:
        if results.revision < self._loaded_at:
            return
        while self._unconfirmed and self._unconfirmed[0][0] <= results.revision:
            self._unconfirmed.popleft()
        patches = results.patches
        for _, change in self._unconfirmed:
            patches = list(_still_true(patches, change))
        if patches:
            self.patched.emit(patches)
        if not results.finished:
            self.progressed.emit(results.percent)
        elif results.revision == self._revision:
            self.is_busy = False
            self._deaths = self._unexplained_deaths = 0
            self.finished.emit()

    def _take_answer(self, answer: Answer) -> None:
        waiting = self._waiting.get(answer.key)
        if waiting is None or waiting.number != answer.number:
            return
        del self._waiting[answer.key]
        if not answer.error:
            waiting.on_result(answer.value)
        elif waiting.on_error:
            waiting.on_error(answer.error)

    def _restart(self, dead: Link) -> None:
        self.close()
        self._deaths += 1
        self._unexplained_deaths += not dead.blame.record_death()
        self._fail_requests()
        if self._deaths > _MOST_DEATHS or self._unexplained_deaths > _MOST_UNEXPLAINED_DEATHS:
            self.gave_up.emit()
        else:
            self._adopt(Link(dead.blame))
            self.load()

    def _fail_requests(self) -> None:
        waiting, self._waiting = self._waiting, {}
        for each in waiting.values():
            if each.on_error:
                each.on_error(tr("The analysis failed here."))


def _still_true(patches: list[Patch], change: Change) -> Iterator[Patch]:
    """Move patches past a change. The worker reads again whatever the change touched."""
    for patch in patches:
        start, end = patch.basis
        if moved := change.moved_span(start - 1, end + 1):
            yield patch.shifted(moved[0] + 1 - start)
