"""The worker process: take orders, answer requests, and analyse in between."""

import logging
import os
import signal
import sys
from contextlib import suppress
from multiprocessing.connection import Connection
from queue import Empty, SimpleQueue
from threading import Thread
from time import monotonic

from suikou.checking.analyzer import Analyzer, collect_less_often
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou_gui.error_log import log_to_file
from suikou_gui.worker.blame import Blame
from suikou_gui.worker.comparison import Comparison
from suikou_gui.worker.dictionary import DictionaryLoader
from suikou_gui.worker.messages import Answer, Edited, Load, Notice, Order, Reply, Request, Viewed
from suikou_gui.worker.passes import Passes
from suikou_gui.worker.workspace import Workspace

# In a book the document rules take a while, so they wait for a pause in the typing.
_PAUSE_PER_CHARACTER = 0.5e-6
_LONGEST_PAUSE = 1.0
_LONGEST_TURN = 0.05


def serve(orders: Connection, replies: Connection, blame: Blame) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the window decides when to end
    log_to_file()
    collect_less_often()
    sys.setswitchinterval(0.001)  # an edit should not queue behind the other threads
    inbox: SimpleQueue[Order | None] = SimpleQueue()
    Thread(target=_listen, args=(orders, inbox), daemon=True).start()
    try:
        _Server(inbox, replies, blame).run()
    except BrokenPipeError:
        os._exit(0)
    except Exception:
        logging.exception("The worker failed")
        os._exit(1)


def _listen(orders: Connection, inbox: "SimpleQueue[Order | None]") -> None:
    """Read until the window closes its end, which the system does for a window that is killed."""
    try:
        with suppress(EOFError, OSError):
            while True:
                inbox.put(orders.recv())
    except Exception:
        logging.exception("Cannot read an order")
    os._exit(0)


class _Server:
    _analyzer: Analyzer
    _dictionary: DictionaryLoader

    def __init__(
        self, inbox: "SimpleQueue[Order | None]", replies: Connection, blame: Blame
    ) -> None:
        self._inbox = inbox  # None only wakes the loop
        self._replies = replies
        self._blame = blame
        self._passes: Passes | None = None
        self._comparison: Comparison | None = None
        self._requests: dict[str, Request] = {}
        self._edited_at = 0.0
        self._announced = False

    def run(self) -> None:
        wait: float | None = None
        while True:
            with suppress(Empty):
                self._obey(self._inbox.get(timeout=wait))
            wait = self._work(self._passes) if self._passes and self._inbox.empty() else 0
            if not self._passes:
                wait = None

    def _send(self, reply: Reply) -> None:
        self._replies.send(reply)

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
