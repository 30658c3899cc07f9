"""Replacements in a text, counted in code points."""

from collections.abc import Iterable
from dataclasses import dataclass
from os.path import commonprefix


@dataclass(frozen=True, slots=True, order=True)
class Edit:
    """Replace `start` up to `end` with `text`."""

    start: int
    end: int
    text: str

    def shifted(self, by: int) -> "Edit":
        return Edit(self.start + by, self.end + by, self.text)

    def trimmed(self, original: str) -> "Edit":
        """Leave out what the edit would write back unchanged at either end."""
        old, new = original[self.start : self.end], self.text
        head = len(commonprefix([old, new]))
        tail = len(commonprefix([old[head:][::-1], new[head:][::-1]]))
        return Edit(self.start + head, self.end - tail, new[head : len(new) - tail])


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """Apply edits that all count from `text` and do not overlap."""
    pieces: list[str] = []
    done = 0
    for edit in sorted(edits):
        if edit.start < done:
            raise ValueError("edits overlap")
        pieces += (text[done : edit.start], edit.text)
        done = edit.end
    return "".join(pieces) + text[done:]
