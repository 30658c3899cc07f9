"""Running the rules on a file, keeping up with edits, and fixing."""

import gc


def collect_less_often(objects: int = 200_000) -> None:
    """For a process that only analyses: it makes many small objects, and few cycles to collect."""
    gc.set_threshold(objects)
