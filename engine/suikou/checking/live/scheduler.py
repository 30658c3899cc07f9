"""Taking orders, answering requests, and analysing in between."""

import logging
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from time import monotonic

from suikou.checking.analyzer import Analyzer
from suikou.checking.live.blame import Blame
from suikou.checking.live.comparison import Comparison
from suikou.checking.live.dictionary import DictionaryLoader
from suikou.checking.live.messages import (
    Answer,
    Edited,
    Load,
    Notice,
    Order,
    Reply,
    Request,
    Viewed,
)
from suikou.checking.live.passes import Passes
from suikou.checking.live.workspace import Workspace
from suikou.errors import SuikouError
from suikou.i18n import tr

# In a book the document rules take a while, so they wait for a pause in the typing.
_PAUSE_PER_CHARACTER = 0.5e-6
_LONGEST_PAUSE = 1.0
_LONGEST_TURN = 0.05


class Scheduler:
    """Takes orders from `inbox`, where None only wakes it, and gives its replies to `send`."""

    _analyzer: Analyzer
    _dictionary: DictionaryLoader

    def __init__(
        self, inbox: "SimpleQueue[Order | None]", send: Callable[[Reply], None], blame: Blame
    ) -> None:
        self._inbox = inbox
        self._send = send
        self._blame = blame
        self._passes: Passes | None = None
        self._comparison: Comparison | None = None
        self._requests: dict[str, Request] = {}
        self._edited_at = 0.0
        self._announced = False

    def turn(self, wait: float | None) -> float | None:
        """Wait this long for an order and do one small thing. Return the next turn's wait."""
        with suppress(Empty):
            self._obey(self._inbox.get(timeout=wait))
        if not self._passes:
            return None
        return self._work(self._passes) if self._inbox.empty() else 0

    def _obey(self, order: Order | None) -> None:
        if isinstance(order, Load):
            self._load(order)
        elif isinstance(order, Request):
            self._requests[order.key] = order
        elif isinstance(order, Viewed) and self._passes:
            self._passes.workspace.view = order.view
        elif isinstance(order, Edited) and self._passes:
            self._passes.edit(order)
            self._requests.clear()
            self._edited_at = monotonic()

    def _load(self, order: Load) -> None:
        if self._passes is None or order.settings != self._analyzer.settings:
            self._analyzer = Analyzer(order.settings)
            self._dictionary = DictionaryLoader(self._analyzer, self._blame, self._wake)
            self._announced = False
        workspace = Workspace(order, self._dictionary.parser)
        self._requests.clear()
        self._passes = Passes(workspace, self._analyzer, self._dictionary, self._blame, self._send)
        self._passes.begin()

    def _work(self, passes: Passes) -> float | None:
        """Do one small thing, and say how long to wait for an order before the next."""
        workspace, settled = passes.workspace, self._dictionary.is_settled
        if workspace.needs_split:
            self._split(passes)
        if settled and not self._announced:
            self._announce()
        if settled and self._requests:
            self._answer(self._requests.pop(next(iter(self._requests))), workspace)
            return 0
        if passes.step():
            return 0
        return None if passes.is_finished or not settled else self._finish(passes)

    def _finish(self, passes: Passes) -> float | None:
        workspace, comparison = passes.workspace, self._comparison
        if comparison and not comparison.is_done:
            return None
        self._comparison = None
        if comparison and comparison.revision == workspace.revision:
            passes.finish(comparison)
            return None
        pause = min(len(workspace.text) * _PAUSE_PER_CHARACTER, _LONGEST_PAUSE)
        if (remaining := self._edited_at + pause - monotonic()) > 0:
            return remaining
        if workspace.review_conventions():
            return 0
        self._comparison = Comparison(self._analyzer, workspace, self._wake)
        return None

    def _wake(self) -> None:
        self._inbox.put(None)

    def _split(self, passes: Passes) -> None:
        """Analysis gets as long as the split took, or steady typing in a book would starve it."""
        started = monotonic()
        passes.workspace.split()
        until = monotonic() + min(monotonic() - started, _LONGEST_TURN)
        while passes.step() and monotonic() < until:
            pass

    def _announce(self) -> None:
        self._announced = True
        self._send(Notice("dictionary", self._dictionary.error))
        self._send(Notice("dictionary-entries", "\n".join(self._analyzer.warnings)))

    def _answer(self, request: Request, workspace: Workspace) -> None:
        try:
            value = request.function(workspace, *request.arguments)
            self._send(Answer(request.key, request.number, value))
        except SuikouError as error:
            self._send(Answer(request.key, request.number, error=str(error)))
        except Exception:
            logging.exception("A request failed")
            self._send(Answer(request.key, request.number, error=tr("The analysis failed here.")))
