"""The typo pass, in short rounds on a thread, so that nothing else ever waits for the model."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from threading import Thread
from time import monotonic

from suikou.checking.analyzer import Analyzer, ParagraphResult
from suikou.checking.live.blame import FINDING_TYPOS, Blame
from suikou.checking.live.workspace import Workspace
from suikou.errors import SuikouError
from suikou.findings import Finding
from suikou.i18n import tr

_BATCH_CHARACTERS = 3000
_ROUND_SECONDS = 2.0


class TypoRound:
    """Reads what is on screen, or else as much as a round allows, and judges all read so far."""

    def __init__(
        self,
        analyzer: Analyzer,
        workspaces: Sequence[Workspace],
        blame: Blame,
        wake: Callable[[], None],
    ) -> None:
        self.is_done = False
        self.is_cut_short = False  # set from outside: there is more urgent work
        self.error = ""
        self.found: dict[Workspace, dict[int, list[Finding]]] = {each: {} for each in workspaces}
        self._analyzer, self._blame, self._wake = analyzer, blame, wake
        self._read = [(each, each.results[:], each.conventions) for each in workspaces]
        self._in_view = [
            each.results[index] for each in workspaces for index in each.indexes_in(*each.view)
        ]
        Thread(target=self._run, daemon=True).start()

    def _run(self) -> None:
        try:
            if self._blame.is_fatal(FINDING_TYPOS):
                raise SuikouError(tr("The search for typos failed. The other rules still work."))
            with self._blame.doing(FINDING_TYPOS):
                self._suspect()
            chapters = [(results, conventions) for _, results, conventions in self._read]
            for chapter, paragraph, finding in self._analyzer.confirm(chapters):
                self.found[self._read[chapter][0]].setdefault(paragraph, []).append(finding)
        except SuikouError as error:
            self.error = str(error)
        except Exception:
            logging.exception("The typo pass failed")
            self.error = tr("The search for typos failed. The other rules still work.")
        self.is_done = True
        self._wake()

    def _suspect(self) -> None:
        everything = (result for _, results, _ in self._read for result in results)
        until = monotonic() + _ROUND_SECONDS
        for batch in _batches(unsuspected(self._in_view) or unsuspected(everything)):
            self._analyzer.suspect(batch)
            if self.is_cut_short or monotonic() > until:
                break


def unsuspected(results: Iterable[ParagraphResult | None]) -> list[ParagraphResult]:
    """Those that the model has yet to read."""
    return [result for result in results if result and result.suspects is None]


def _batches(results: Iterable[ParagraphResult]) -> Iterator[list[ParagraphResult]]:
    batch, size = [], 0
    for result in results:
        batch.append(result)
        size += len(result.prose.text)
        if size >= _BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
