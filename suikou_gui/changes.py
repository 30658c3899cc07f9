"""One step of editing, and where it moves what was there before."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Literal

from suikou.text.edits import Edit, difference

Origin = Literal["typed", "applied", "undo", "redo"]


def growth(edit: Edit) -> int:
    return len(edit.text) - (edit.end - edit.start)


@dataclass(frozen=True)
class Change:
    """Sorted edits that all count from `before`."""

    edits: tuple[Edit, ...]
    before: str
    origin: Origin = "typed"

    @property
    def moves_lines(self) -> bool:
        return any("\n" in edit.text or "\n" in self._replaced(edit) for edit in self.edits)

    def moved_span(self, start: int, end: int) -> tuple[int, int] | None:
        """Where a span is now, or None if an edit cut into it. Its edges may be typed at."""
        passed = self._passed(start)
        if passed < len(self.edits) and self.edits[passed].start < end:
            return None
        return start + self._shifts[passed], end + self._shifts[passed]

    def inverse(self) -> tuple[Edit, ...]:
        """The edits that take the new text back to `before`."""
        return tuple(
            Edit(edit.start, edit.start + len(edit.text), self._replaced(edit)).shifted(shift)
            for edit, shift in zip(self.edits, self._shifts, strict=False)
        )

    def _replaced(self, edit: Edit) -> str:
        return self.before[edit.start : edit.end]

    def _passed(self, offset: int) -> int:
        return bisect_right(self.edits, offset, key=lambda edit: edit.end)

    @cached_property
    def _shifts(self) -> list[int]:
        return [0, *accumulate(map(growth, self.edits))]


def difference_at(old: str, new: str, cursor: int) -> Edit:
    """The smallest edit from `old` to `new`, ending at `cursor` in `new` if it can.

    に typed before に従って could as well have been typed after its に. Only the cursor tells.
    """
    kept = len(new) - cursor
    if cursor >= 0 and kept > 0 and old.endswith(new[cursor:]):
        return difference(old[:-kept], new[:cursor])
    return difference(old, new)
