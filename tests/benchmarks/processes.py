"""Timing a command as a whole process. Linux and macOS."""

import os
import subprocess
import sys
import threading
import time
from dataclasses import dataclass

SUIKOU = [sys.executable, "-m", "suikou"]


@dataclass
class Cost:
    seconds: float
    mebibytes: float
    status: int
    cpu_seconds: float  # with that of its children


def measure(command, cwd=None, most_seconds=600):
    started = time.perf_counter()
    process = subprocess.Popen(
        command, cwd=cwd, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    limit = threading.Timer(most_seconds, process.kill)
    limit.start()
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    limit.cancel()
    process.returncode = os.waitstatus_to_exitcode(status)
    unit = 1 if sys.platform == "darwin" else 1024
    cpu_seconds = usage.ru_utime + usage.ru_stime
    return Cost(seconds, usage.ru_maxrss * unit / 2**20, process.returncode, cpu_seconds)
