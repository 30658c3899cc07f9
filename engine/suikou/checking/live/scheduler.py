"""Taking orders, answering requests, and analysing in between."""

import logging
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from queue import Empty, SimpleQueue
from time import monotonic

from suikou.checking.analyzer import Analyzer
from suikou.checking.live.blame import Blame
from suikou.checking.live.comparison import Comparison
from suikou.checking.live.dictionary import DictionaryLoader
from suikou.checking.live.messages import (
    Answer,
    Closed,
    Edited,
    Load,
    Notice,
    Order,
    Reply,
    Request,
    Viewed,
    WordLeft,
)
from suikou.checking.live.passes import Passes
from suikou.checking.live.typo_queue import TypoQueue
from suikou.checking.live.workspace import Workspace
from suikou.choices import Settings
from suikou.documents.chapters import reading_order
from suikou.errors import SuikouError
from suikou.i18n import tr

# In a book the document rules take a while, so they wait for a pause in the typing.
_PAUSE_PER_CHARACTER = 0.5e-6
_LONGEST_PAUSE = 1.0
_LONGEST_TURN = 0.05


_Book = tuple[str | int, Settings]  # a document on its own is a book of one, named by its number


@dataclass(eq=False)
class _Document:
    passes: Passes
    book: _Book
    dictionary: DictionaryLoader
    send: Callable[[Reply], None]
    requests: dict[str, Request]
    is_announced: bool = False
    warnings: str | None = None  # as last sent


class Scheduler:
    """Takes orders from `inbox`, where None only wakes it, and gives its replies to `send`."""

    def __init__(
        self, inbox: "SimpleQueue[Order | None]", send: Callable[[Reply], None], blame: Blame
    ) -> None:
        self._inbox = inbox
        self._send = send
        self._blame = blame
        self._documents: dict[int, _Document] = {}
        self._analyzers: dict[Settings, tuple[Analyzer, DictionaryLoader]] = {}
        self._waiting: list[_Document] = []  # with work left; the one last used comes first
        self._changed: dict[_Book, None] = {}  # since their comparison began
        self._comparing: tuple[_Book, Comparison] | None = None
        self._typos = TypoQueue(blame, self._wake)
        self._edited_at = 0.0

    def turn(self, wait: float | None) -> float | None:
        """Wait this long for an order and do one small thing. Return the next turn's wait."""
        with suppress(Empty):
            if order := self._inbox.get(timeout=wait):
                self._obey(order)
        if not self._inbox.empty():
            return 0
        pause = self._compare()
        if any(map(self._work, self._waiting)):
            return 0
        self._typos.turn()
        return pause

    def _obey(self, order: Order) -> None:
        if isinstance(order, Load | Closed):
            self._replace(order)
        elif document := self._documents.get(order.document):
            if isinstance(order, Request):
                document.requests[order.key] = order
            elif isinstance(order, Viewed):
                document.passes.workspace.view = order.view
                self._typos.prefer(document.book)
            elif isinstance(order, WordLeft):
                document.passes.workspace.typing_at = None
                self._note_change(document.book)
            elif isinstance(order, Edited):
                document.passes.edit(order)
                document.requests.clear()
                self._note_change(document.book)
                self._edited_at = monotonic()
            if isinstance(order, Request) and document in self._waiting:
                return  # a question is no sign that anyone is looking at it
            self._waiting = [document, *(each for each in self._waiting if each is not document)]

    def _replace(self, order: Load | Closed) -> None:
        place = len(self._waiting)
        if old := self._documents.pop(order.document, None):
            self._waiting, place = [each for each in self._waiting if each is not old], 0
            self._note_change(old.book)
        if isinstance(order, Load):
            self._documents[order.document] = document = self._load(order)
            self._waiting.insert(place, document)
            self._note_change(document.book)
        in_use = {document.book[1] for document in self._documents.values()}
        self._analyzers = {settings: self._analyzers[settings] for settings in in_use}

    def _note_change(self, book: _Book) -> None:
        self._changed[book] = None
        self._typos.drop(book)

    def _load(self, order: Load) -> _Document:
        number = order.document

        def send(reply: Reply) -> None:
            self._send(replace(reply, document=number))

        if order.settings not in self._analyzers:
            analyzer = Analyzer(order.settings)
            dictionary = DictionaryLoader(analyzer, self._blame, self._wake)
            self._analyzers[order.settings] = analyzer, dictionary
        analyzer, dictionary = self._analyzers[order.settings]
        workspace = Workspace(order, dictionary.parser)
        passes = Passes(workspace, analyzer, dictionary, self._blame, send)
        passes.begin()
        return _Document(passes, (order.book or number, order.settings), dictionary, send, {})

    def _work(self, document: _Document) -> bool:
        """Do one small thing. False when the document can only wait for its dictionary."""
        passes, settled = document.passes, document.dictionary.is_settled
        if passes.workspace.needs_split:
            self._split(passes)
        if settled and not document.is_announced:
            self._announce(document)
        if settled and document.requests:
            request = document.requests.pop(next(iter(document.requests)))
            _answer(request, passes.workspace, document.send)
        elif not passes.step():
            if not settled:
                return False
            self._waiting.remove(document)
            self._warn(document)  # a runaway pattern shows only when it meets the text
        return True

    def _compare(self) -> float | None:
        """Run the document rules on a book that has been read, or say how long to wait."""
        if self._comparing:
            book, comparison = self._comparing
            if not comparison.is_done:
                return None
            self._comparing = None
            if book not in self._changed:
                self._finish(book, comparison)
        for book in self._changed:
            if not any(document.book == book for document in self._waiting):
                return self._begin_comparing(book)
        return None

    def _finish(self, book: _Book, comparison: Comparison) -> None:
        # The chapter that was edited comes last: once it is finished, they all are.
        chapters = [each.passes for each in self._chapters(book)]
        chapters.sort(key=lambda each: not each.is_finished)
        for each in chapters:
            each.finish(comparison)
        self._typos.add(book, self._analyzers[book[1]][0], chapters)

    def _begin_comparing(self, book: _Book) -> float | None:
        chapters = self._chapters(book)
        workspaces = [each.passes.workspace for each in chapters]
        size = sum(len(workspace.text) for workspace in workspaces)
        pause = min(size * _PAUSE_PER_CHARACTER, _LONGEST_PAUSE)
        if (remaining := self._edited_at + pause - monotonic()) > 0:
            return remaining
        edited = (each for each in chapters if not each.passes.is_finished)
        if again := [each for each in edited if each.passes.workspace.review_conventions()]:
            self._waiting += again
            return 0
        del self._changed[book]
        if chapters:
            workspaces.sort(key=lambda workspace: reading_order(workspace.path))
            self._comparing = book, Comparison(self._analyzers[book[1]][0], workspaces, self._wake)
        return 0

    def _chapters(self, book: _Book) -> list[_Document]:
        return [document for document in self._documents.values() if document.book == book]

    def _wake(self) -> None:
        self._inbox.put(None)

    def _split(self, passes: Passes) -> None:
        """Analysis gets as long as the split took, or steady typing in a book would starve it."""
        started = monotonic()
        passes.workspace.split()
        until = monotonic() + min(monotonic() - started, _LONGEST_TURN)
        while passes.step() and monotonic() < until:
            pass

    def _announce(self, document: _Document) -> None:
        document.is_announced = True
        document.send(Notice("dictionary", document.dictionary.error))
        document.warnings = None
        self._warn(document)

    def _warn(self, document: _Document) -> None:
        analyzer = self._analyzers[document.book[1]][0]
        warnings = "\n".join(each for each in analyzer.warnings if each != analyzer.model_error)
        if warnings != document.warnings:
            document.warnings = warnings
            document.send(Notice("dictionary-entries", warnings))


def _answer(request: Request, workspace: Workspace, send: Callable[[Reply], None]) -> None:
    try:
        send(Answer(request.key, request.number, request.function(workspace, *request.arguments)))
    except SuikouError as error:
        send(Answer(request.key, request.number, error=str(error)))
    except Exception:
        logging.exception("A request failed")
        send(Answer(request.key, request.number, error=tr("The analysis failed here.")))
