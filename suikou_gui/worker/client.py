"""Keeping the worker fed with one document's edits, and letting only fresh results through."""

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from PySide6.QtCore import QObject, Signal

from suikou.checking.live.messages import (
    Answer,
    Edited,
    LineKinds,
    Load,
    Notice,
    Patch,
    Reply,
    Request,
    Results,
    Styled,
    Viewed,
    WordLeft,
)
from suikou.i18n import tr
from suikou.text.edits import Edit
from suikou_gui.changes import Change
from suikou_gui.worker.shared import Worker


@dataclass(frozen=True)
class _Waiting:
    number: int
    on_result: Callable[[Any], None]
    on_error: Callable[[str], None] | None


class AnalysisClient(QObject):
    patched = Signal(object)  # list[Patch], counted in the current text
    loaded = Signal()  # the worker starts on the whole text, and has dropped any requests
    styled = Signal(int, object)  # the first line, and list[Look]
    progressed = Signal(int)
    finished = Signal()
    noticed = Signal(object)  # Notice
    gave_up = Signal()

    def __init__(self, snapshot: Callable[[], Load], worker: Worker, parent: QObject) -> None:
        super().__init__(parent)
        self.is_busy = False
        self.dictionary_error = ""
        self._snapshot = snapshot
        self._worker, self._number = worker, worker.new_number()
        self._revision = 0
        self._loaded_at = 0
        self._unconfirmed: deque[tuple[int, Change]] = deque()  # what results may not have seen
        self._waiting: dict[str, _Waiting] = {}
        self._numbers = count()

    @property
    def pid(self) -> int | None:
        return self._worker.link.pid if self._worker.link else None

    def load(self) -> None:
        """Analyse the whole text afresh."""
        self._worker.load(self._number, self)

    def edit(self, edits: tuple[Edit, ...], line_kinds: LineKinds, is_typed: bool = False) -> None:
        if link := self._worker.link:
            self._unconfirmed.append((self._advance(), Change(edits, "")))
            # Sent once the keystroke is painted, or the worker would compete with that for a core.
            link.hold(Edited(self._revision, edits, line_kinds, is_typed, document=self._number))
            self._worker.wake()

    def leave_word(self) -> None:
        if link := self._worker.link:
            link.send(WordLeft(document=self._number))

    def view(self, span: tuple[int, int]) -> None:
        """Have this document, and this stretch of it, come before the rest."""
        if link := self._worker.link:
            link.send(Viewed(span, document=self._number))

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
        if link := self._worker.link:
            link.send(Request(key, waiting.number, function, arguments, document=self._number))
        else:
            self._fail_requests()

    def close(self) -> None:
        self._worker.forget(self._number)
        self.is_busy = False

    # What the worker calls

    def send_text(self) -> None:
        if link := self._worker.link:
            self._loaded_at = self._advance()
            self._unconfirmed.clear()
            link.send(replace(self._snapshot(), revision=self._revision, document=self._number))
            self.loaded.emit()
            self.progressed.emit(0)

    def take(self, reply: Reply) -> None:
        if isinstance(reply, Results):
            self._take_results(reply)
        elif isinstance(reply, Styled):
            if reply.revision == self._revision:
                self.styled.emit(reply.first_line, reply.looks)
        elif isinstance(reply, Answer):
            self._take_answer(reply)
        elif isinstance(reply, Notice):
            if reply.topic == "dictionary":
                self.dictionary_error = reply.text
            self.noticed.emit(reply)

    def lose_worker(self, for_good: bool) -> None:
        self.is_busy = False
        self._fail_requests()
        if for_good:
            self.gave_up.emit()

    def _advance(self) -> int:
        self._worker.expect_reply()
        self.is_busy = True
        self._waiting.clear()
        self._revision += 1
        return self._revision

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
