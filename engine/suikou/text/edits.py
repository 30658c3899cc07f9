"""Replacements in a text, counted in code points."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True, order=True)
class Edit:
    """Replace `start` up to `end` with `text`."""

    start: int
    end: int
    text: str

    def shifted(self, by: int) -> "Edit":
        return Edit(self.start + by, self.end + by, self.text)

    def __reduce__(self) -> tuple[type["Edit"], tuple[int, int, str]]:
        return Edit, (self.start, self.end, self.text)  # several times quicker than the default

    def trimmed(self, original: str) -> "Edit":
        """Leave out what the edit would write back unchanged at either end."""
        return difference(original[self.start : self.end], self.text).shifted(self.start)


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


def moved_offset(offset: int, edits: Iterable[Edit], after: bool = False) -> int:
    """Where a place is once the edits are made. With `after`, it passes text inserted there."""
    passed = (edit for edit in edits if edit.start < offset or (after and edit.end == offset))
    return offset + sum(len(edit.text) - (min(edit.end, offset) - edit.start) for edit in passed)


def difference(old: str, new: str) -> Edit:
    """The one smallest edit that turns `old` into `new`."""
    head = _shared_length(old, new, min(len(old), len(new)), from_end=False)
    tail = _shared_length(old, new, min(len(old), len(new)) - head, from_end=True)
    return Edit(head, len(old) - tail, new[head : len(new) - tail])


def _shared_length(old: str, new: str, most: int, from_end: bool) -> int:
    """Bisect with slices, which compare far faster than a loop over a book's characters."""
    least = 0
    while least < most:
        middle = (least + most + 1) // 2
        part = slice(-middle, -least or None) if from_end else slice(least, middle)
        if old[part] == new[part]:
            least = middle
        else:
            most = middle - 1
    return least


def compose(first: Sequence[Edit], second: Sequence[Edit], between: str) -> list[Edit]:
    """Join two sorted rounds of edits into one. `between` is the text after the first."""
    # Each span is (start, end, growth from the first round, edit of the second), in `between`.
    spans: list[tuple[int, int, int, Edit | None]] = [(e.start, e.end, 0, e) for e in second]
    shift = 0
    for edit in first:
        growth = len(edit.text) - (edit.end - edit.start)
        spans.append((edit.start + shift, edit.end + shift + growth, growth, None))
        shift += growth
    spans.sort(key=lambda span: span[:2])
    composed: list[Edit] = []
    shift = index = 0
    while index < len(spans):
        start = end = spans[index][0]
        original_start = start - shift
        inner: list[Edit] = []
        while index < len(spans) and spans[index][0] <= end:
            _, span_end, growth, later = spans[index]
            end, shift, index = max(end, span_end), shift + growth, index + 1
            if later:
                inner.append(later.shifted(-start))
        composed.append(Edit(original_start, end - shift, apply_edits(between[start:end], inner)))
    return composed
