"""Telling what the worker was doing when it died, so that it does not die of it for ever."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing.sharedctypes import RawArray
from zlib import crc32

LOADING_DICTIONARY, FINDING_TYPOS = 1, 4  # no `task_key` is either
_OWN_THREADS = {LOADING_DICTIONARY: 1, FINDING_TYPOS: 2}
# Once may be chance, such as a kill from outside.
_DEATHS_TO_BLAME = 2


def task_key(step: str, text: str = "") -> int:
    return crc32(f"{step}:{text}".encode("utf-8", "surrogatepass")) | 2


class Blame:
    """The worker notes its task in shared memory, which the window reads after a death."""

    def __init__(self) -> None:
        self._tasks = RawArray("L", 3)
        self._deaths: Counter[int] = Counter()

    def is_fatal(self, task: int) -> bool:
        return self._deaths[task] >= _DEATHS_TO_BLAME

    @contextmanager
    def doing(self, task: int) -> Iterator[None]:
        thread = _OWN_THREADS.get(task, 0)
        self._tasks[thread] = task
        try:
            yield
        finally:
            self._tasks[thread] = 0

    def record_death(self) -> bool:
        """Count a death against the tasks under way, and say whether there were any."""
        tasks = [task for task in self._tasks[:] if task]
        self._tasks[:] = [0, 0, 0]
        self._deaths.update(tasks)
        return bool(tasks)
