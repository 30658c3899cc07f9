"""Offsets as lines and columns."""

import re
from bisect import bisect_right
from collections.abc import Iterator


def lines_from(text: str, start: int) -> Iterator[tuple[int, str]]:
    """Each line from an offset on, with where it starts and without its line end."""
    while (end := text.find("\n", start)) >= 0:
        yield start, text[start:end].removesuffix("\r")
        start = end + 1
    yield start, text[start:].removesuffix("\r")


class LineIndex:
    def __init__(self, text: str) -> None:
        self.starts = [0, *(match.end() for match in re.finditer("\n", text))]

    def position(self, offset: int) -> tuple[int, int]:
        """The line and column, both from 1."""
        line = bisect_right(self.starts, offset)
        return line, offset - self.starts[line - 1] + 1
