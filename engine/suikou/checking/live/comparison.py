"""Running the document rules on a thread: they cannot be interrupted, and typing must not wait."""

import logging
from collections.abc import Callable, Sequence
from threading import Thread

from suikou.checking.analyzer import Analyzer
from suikou.checking.live.workspace import Workspace
from suikou.findings import Finding


class Comparison:
    """One run, over a document or the chapters of a book as they are now."""

    def __init__(
        self, analyzer: Analyzer, workspaces: Sequence[Workspace], wake: Callable[[], None]
    ) -> None:
        self.is_done = False
        self.has_failed = False
        self.found: dict[Workspace, dict[int, list[Finding]]] = {each: {} for each in workspaces}
        self._analyzer = analyzer
        self._read = [(each, each.results[:], each.conventions) for each in workspaces]
        self._wake = wake
        Thread(target=self._run, daemon=True).start()

    def _run(self) -> None:
        try:
            chapters = [(results, conventions) for _, results, conventions in self._read]
            for chapter, paragraph, finding in self._analyzer.compare(chapters):
                self.found[self._read[chapter][0]].setdefault(paragraph, []).append(finding)
        except Exception:
            logging.exception("A document rule failed")
            self.has_failed = True
        self.is_done = True
        self._wake()
