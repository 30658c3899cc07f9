"""The worker process: live checking at the far end of two pipes."""

import logging
import os
import signal
import sys
from contextlib import suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from threading import Thread

from suikou.checking import collect_less_often
from suikou.checking.live.blame import Blame
from suikou.checking.live.messages import Order
from suikou.checking.live.scheduler import Scheduler
from suikou_gui.error_log import log_to_file


def serve(orders: Connection, replies: Connection, blame: Blame) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the window decides when to end
    log_to_file()
    collect_less_often()
    sys.setswitchinterval(0.001)  # an edit should not queue behind the other threads
    inbox: SimpleQueue[Order | None] = SimpleQueue()
    Thread(target=_listen, args=(orders, inbox), daemon=True).start()
    try:
        scheduler, wait = Scheduler(inbox, replies.send, blame), None
        while True:
            wait = scheduler.turn(wait)
    except BrokenPipeError:
        os._exit(0)
    except Exception:
        logging.exception("The worker failed")
        os._exit(1)


def _listen(orders: Connection, inbox: "SimpleQueue[Order | None]") -> None:
    """Read until the window closes its end, which the system does for a window that is killed."""
    try:
        with suppress(EOFError, OSError):
            while True:
                inbox.put(orders.recv())
    except Exception:
        logging.exception("Cannot read an order")
    os._exit(0)
