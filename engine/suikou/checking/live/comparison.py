"""Running the document rules on a thread: they cannot be interrupted, and typing must not wait."""

import logging
from collections.abc import Callable
from threading import Thread

from suikou.checking.analyzer import Analyzer
from suikou.checking.live.workspace import Workspace
from suikou.findings import Finding


class Comparison:
    """One run, over the workspace as it is now."""

    def __init__(self, analyzer: Analyzer, workspace: Workspace, wake: Callable[[], None]) -> None:
        self.revision = workspace.revision
        self.is_done = False
        self.has_failed = False
        self.found: dict[int, list[Finding]] = {}  # by paragraph index
        self._analyzer = analyzer
        self._conventions = workspace.conventions
        self._read = [(n, result) for n, result in enumerate(workspace.results) if result]
        self._wake = wake
        Thread(target=self._run, daemon=True).start()

    def _run(self) -> None:
        try:
            results = [result for _, result in self._read]
            for position, finding in self._analyzer.compare(results, self._conventions):
                self.found.setdefault(self._read[position][0], []).append(finding)
        except Exception:
            logging.exception("A document rule failed")
            self.has_failed = True
        self.is_done = True
        self._wake()
