"""Sharing work among processes that stop at once on Ctrl+C."""

import signal
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from typing import TypeVar

from suikou.checking import collect_less_often
from suikou.errors import SuikouError
from suikou.i18n import tr

Result = TypeVar("Result")


class _Interruption:
    """Ctrl+C ends the job in hand and refuses the rest. Between jobs it prints no traceback."""

    came = False
    working = False


def map_in_processes(
    work: Callable[[str], Result], names: Iterable[str], processes: int
) -> Iterator[Result]:
    pool = ProcessPoolExecutor(processes, get_context("spawn"), initializer=_prepare)
    try:
        yield from pool.map(partial(_interruptibly, work), names)
    except BrokenExecutor as error:
        raise SuikouError(
            tr("A checking process was ended, perhaps for lack of memory. Try fewer files.")
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare() -> None:
    if signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:
        signal.signal(signal.SIGINT, _interrupt)
    collect_less_often()


def _interrupt(*_: object) -> None:
    _Interruption.came = True
    if _Interruption.working:
        raise KeyboardInterrupt


def _interruptibly(work: Callable[[str], Result], name: str) -> Result:
    try:
        _Interruption.working = True
        if _Interruption.came:
            raise KeyboardInterrupt
        return work(name)
    finally:
        _Interruption.working = False
