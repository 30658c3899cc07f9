import os
import signal
import time
from pathlib import Path

import pytest

from suikou.cli.processes import map_in_processes
from suikou.errors import SuikouError


def interrupted_midway(name):
    Path(f"{name}.begun").touch()
    signal.raise_signal(signal.SIGINT)
    time.sleep(0.1)
    Path(f"{name}.finished").touch()


def killed(_name):
    os._exit(1)


def test_ctrl_c_ends_the_job_in_hand_and_begins_no_other(tmp_path):
    # A test run in the background ignores the signal, and its processes would inherit that.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            list(map_in_processes(interrupted_midway, [str(tmp_path / n) for n in "abc"], 1))
    finally:
        signal.signal(signal.SIGINT, previous)
    assert [path.name for path in tmp_path.glob("[abc].*")] == ["a.begun"]


def test_a_process_that_dies_gets_a_message():
    with pytest.raises(SuikouError):
        list(map_in_processes(killed, ["a"], 1))
