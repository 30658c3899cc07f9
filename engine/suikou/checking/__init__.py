"""Running the rules on a file, keeping up with edits, and fixing."""

import gc


def collect_less_often() -> None:
    """For a process that only analyses: it makes many small objects, and no cycles to collect."""
    gc.set_threshold(200_000)
