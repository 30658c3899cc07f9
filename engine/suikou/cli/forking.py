"""Sharing one long document among the cores, where a process can be copied in a moment.

That is Linux: Windows cannot fork, macOS's libraries do not survive it, and for one document a
spawned process takes about as long to start as it would save.
"""

import os
import pickle
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from typing import BinaryIO, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_FEWEST_ITEMS_EACH = 3


def map_forked(work: Callable[[Item], Result], items: Sequence[Item], cores: int) -> list[Result]:
    """`map`, in order. The share of a copy that fails is done here, where errors can be told."""
    processes = max(1, min(cores, len(items) // _FEWEST_ITEMS_EACH))
    size = -(-len(items) // processes)
    own, *shares = (items[number * size : (number + 1) * size] for number in range(processes))
    with ExitStack() as cleanup:
        pipes = [_start_copy(work, share, cleanup) for share in shares]
        results = list(map(work, own))
        for share, pipe in zip(shares, pipes, strict=True):
            results += _received(pipe) or map(work, share)
    return results


def _start_copy(
    work: Callable[[Item], Result], share: Sequence[Item], cleanup: ExitStack
) -> BinaryIO | None:
    if sys.platform != "linux":
        return None
    reading, writing = os.pipe()
    pipe = cleanup.enter_context(os.fdopen(reading, "rb"))
    with os.fdopen(writing, "wb") as sending:
        try:
            child = os.fork()
        except OSError:
            return None
        if child == 0:
            try:
                pipe.close()
                sending.write(pickle.dumps(list(map(work, share)), pickle.HIGHEST_PROTOCOL))
                sending.flush()
            finally:
                os._exit(0)
    cleanup.callback(os.waitpid, child, 0)
    cleanup.callback(os.kill, child, signal.SIGKILL)
    return pipe


def _received(pipe: BinaryIO | None) -> list[Result] | None:
    try:
        return pickle.load(pipe) if pipe else None
    except (EOFError, pickle.UnpicklingError):
        return None
