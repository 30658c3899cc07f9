"""The one place where the engine's code points meet Qt's UTF-16 positions."""

import re
from bisect import bisect_left

from suikou.text.edits import Edit
from suikou_gui.changes import growth

_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")


def _pairs_in(text: str, origin: int) -> list[int]:
    return [origin + match.start() for match in _TWO_UNITS.finditer(text)]


class Utf16Index:
    """Converts both ways by knowing where the characters like 𠮷, which take two units, stand."""

    def __init__(self, text: str = "") -> None:
        self._pairs = _pairs_in(text, 0)

    def position(self, offset: int) -> int:
        return offset + bisect_left(self._pairs, offset)

    def offset(self, position: int) -> int:
        """A position in the middle of a character gives that character's start."""
        pairs = self._pairs
        return position - bisect_left(range(len(pairs)), position, key=lambda n: pairs[n] + n)

    def follow(self, edit: Edit) -> None:
        first, last = bisect_left(self._pairs, edit.start), bisect_left(self._pairs, edit.end)
        by = growth(edit)
        moved = [offset + by for offset in self._pairs[last:]]
        self._pairs[first:] = _pairs_in(edit.text, edit.start) + moved


def units(text: str) -> int:
    """The length of a text as Qt counts it."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2
