"""Which book the typo pass reads next, and what the window hears of it."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from suikou.checking.analyzer import Analyzer
from suikou.checking.live.blame import Blame
from suikou.checking.live.passes import Passes
from suikou.checking.live.typo_round import TypoRound, unsuspected
from suikou.documents.chapters import reading_order


@dataclass(eq=False)
class _Job:
    analyzer: Analyzer
    chapters: Sequence[Passes]


class TypoQueue:
    """A book comes here once every other pass is through with it, and leaves at its next edit."""

    def __init__(self, blame: Blame, wake: Callable[[], None]) -> None:
        self._blame, self._wake = blame, wake
        self._jobs: dict[Hashable, _Job] = {}  # the most urgent last
        self._running: tuple[Hashable, _Job, TypoRound] | None = None
        self._error = ""  # a model that has failed is not tried again

    def add(self, book: Hashable, analyzer: Analyzer, chapters: Sequence[Passes]) -> None:
        if analyzer.finds_typos and not self._error:
            self._jobs[book] = _Job(analyzer, chapters)
        else:
            for each in chapters:
                each.report_typos({}, is_whole=True)
                each.conclude(self._error if analyzer.finds_typos else "")

    def drop(self, book: Hashable) -> None:
        self._jobs.pop(book, None)
        self.prefer(book)

    def prefer(self, book: Hashable) -> None:
        """The writer has turned to this book, or to another part of it."""
        if book in self._jobs:
            self._jobs[book] = self._jobs.pop(book)
        if self._running:
            self._running[2].is_cut_short = True

    def turn(self) -> None:
        """Report a round that has ended, and begin the next."""
        if self._running:
            book, job, ended = self._running
            if not ended.is_done:
                return
            self._running, self._error = None, ended.error
            if self._jobs.get(book) is job:
                self._report(book, job, ended)
        while self._jobs and self._error:
            book, job = self._jobs.popitem()
            self.add(book, job.analyzer, job.chapters)
        if self._jobs:
            book, job = next(reversed(self._jobs.items()))
            workspaces = [each.workspace for each in job.chapters]
            workspaces.sort(key=lambda workspace: reading_order(workspace.path))
            self._running = book, job, TypoRound(job.analyzer, workspaces, self._blame, self._wake)

    def _report(self, book: Hashable, job: _Job, ended: TypoRound) -> None:
        is_whole = not any(unsuspected(each.workspace.results) for each in job.chapters)
        for each in job.chapters:
            each.report_typos(ended.found[each.workspace], is_whole)
        if is_whole and not ended.error:
            del self._jobs[book]
            for each in job.chapters:
                each.conclude("")
