"""Cutting results into pieces small enough for the window to take in between keystrokes."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from operator import attrgetter
from time import monotonic

from suikou.checking.live.messages import Patch
from suikou.findings import Finding

_BATCH_WEIGHT = 200  # findings and patches together
_BATCH_SECONDS = 0.05


def cut_patches(
    layer: str, territory: tuple[int, int], origin: int, findings: Iterable[Finding]
) -> Iterator[Patch]:
    """One patch for a paragraph, or several side by side for an endless one."""
    start, end = territory
    piece: list[Finding] = []
    by_start = attrgetter("start")
    for offset, here in groupby(sorted(findings, key=by_start), key=by_start):
        if len(piece) >= _BATCH_WEIGHT:
            yield Patch(layer, start, origin + offset, origin, tuple(piece), territory)
            start, piece = origin + offset, []
        piece += here
    yield Patch(layer, start, end, origin, tuple(piece), territory)


class Batcher:
    def __init__(self, send: Callable[[list[Patch]], None]) -> None:
        self._send = send
        self._patches: list[Patch] = []
        self._weight = 0
        self._begun = 0.0

    def add(self, patches: Iterable[Patch]) -> None:
        for patch in patches:
            if not self._patches:
                self._begun = monotonic()
            self._patches.append(patch)
            self._weight += 1 + len(patch.findings)
            if self._weight >= _BATCH_WEIGHT:
                self.flush()
        if monotonic() - self._begun > _BATCH_SECONDS:
            self.flush()

    def flush(self) -> None:
        patches, self._patches, self._weight = self._patches, [], 0
        if patches:
            self._send(patches)
