"""One call in a process of its own: a busy thread would make typing several times slower."""

import logging
import multiprocessing
import pickle
import signal
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import TypeVar

from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou_gui.error_log import log_path, log_to_file

Result = TypeVar("Result")


def run_in_process(work: Callable[[], Result]) -> Result:
    context = multiprocessing.get_context("spawn")
    try:
        ours, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(theirs,), daemon=True)
        with theirs:
            process.start()
    except OSError:
        return work()  # slower for the window, but the work gets saved
    try:
        with ours:
            ours.send_bytes(pickle.dumps(work))
            result: Result | SuikouError = ours.recv()
    except (EOFError, OSError) as error:
        raise SuikouError(
            tr("The work stopped half way, perhaps for lack of memory. See {path}", path=log_path())
        ) from error
    finally:
        process.join()
    if isinstance(result, SuikouError):
        raise result
    return result


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # a file that is being written gets finished
    log_to_file()
    try:
        try:
            result = pipe.recv()()
        except SuikouError as error:
            result = error
        pipe.send(result)
    except Exception:
        logging.exception("A background job failed")
