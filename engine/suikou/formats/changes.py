"""The edits between two texts, cut so that a person can read them."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise

from suikou.formats.alignment import find_gaps, find_gaps_closely
from suikou.text.edits import Edit

_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_CLAUSE = re.compile(r"[^\n、。，．,.！？]+[、。，．,.！？]*\n?|[、。，．,.！？]+\n?|\n")
# A Latin word, a number, or a character with its combining marks and variation selector.
_LETTER = re.compile(
    r"[A-Za-z0-9]+|.[\u0300-\u036f\u3099\u309a\ufe00-\ufe0f\U000e0100-\U000e01ef]*", re.DOTALL
)
_SHORTEST_KEPT = 3


def find_edits(old: str, new: str) -> list[Edit]:
    """Sorted edits that turn `old` into `new`, with unchanged text between any two."""
    edits = join_touching(_narrowed(old, new, 0, (_LINE, _CLAUSE, _LETTER)))
    for index, edit in enumerate(edits):
        low = edits[index - 1].end + 1 if index else 0
        high = edits[index + 1].start - 1 if index + 1 < len(edits) else len(old)
        edits[index] = _as_whole_lines(old, edit, low, high)
    return edits


def _as_whole_lines(old: str, edit: Edit, low: int, high: int) -> Edit:
    """Slide an insertion or deletion of 。¶文 to the equivalent 文。¶, within `low` and `high`."""
    moved = edit.text or old[edit.start : edit.end]
    if "\n" not in moved or (edit.text and edit.start < edit.end):
        return edit
    head, tail = moved[: moved.index("\n") + 1], moved[moved.rindex("\n") + 1 :]
    if not tail:
        return edit
    if old.endswith("\n" + tail, 0, edit.start) and edit.start - len(tail) >= low:
        step = -len(tail)
    elif old.startswith(head, edit.end, high):
        step = len(head)
    else:
        return edit
    return Edit(edit.start + step, edit.end + step, edit.text[step:] + edit.text[:step])


def _narrowed(old: str, new: str, at: int, units: Sequence[re.Pattern[str]]) -> Iterator[Edit]:
    if old == new:
        return
    if not (old and new and units):
        yield Edit(at, at + len(old), new)
        return
    old_units, new_units = units[0].findall(old), units[0].findall(new)
    starts = list(accumulate(map(len, old_units), initial=at))
    align = find_gaps_closely if units[0] is _LETTER else find_gaps
    for gap in align(old_units, new_units):
        was, now = old_units[gap.old_start : gap.old_end], new_units[gap.new_start : gap.new_end]
        if units[0] is _LINE and len(was) == len(now) and all(map(_alike, was, now)):
            for index, (before, after) in enumerate(zip(was, now, strict=True), gap.old_start):
                yield from _narrowed(before, after, starts[index], units[1:])
        else:
            yield from _narrowed("".join(was), "".join(now), starts[gap.old_start], units[1:])


def _alike(before: str, after: str) -> bool:
    """Whether a line looks like a rewording of the other: they share most of their characters."""
    old, new = set(before), set(after)
    return 2 * len(old & new) > min(len(old), len(new))


def join_touching(edits: Iterable[Edit]) -> list[Edit]:
    groups: list[list[Edit]] = []
    for edit in edits:
        if groups and groups[-1][-1].end == edit.start:
            groups[-1].append(edit)
        else:
            groups.append([edit])
    return [
        Edit(group[0].start, group[-1].end, "".join(edit.text for edit in group))
        for group in groups
    ]


def join_close(old: str, edits: Sequence[Edit], seams: Sequence[int] = ()) -> list[Edit]:
    """Join edits that only a chance match keeps apart, but not across the sorted `seams`."""
    bridged = list(edits[:1])
    for before, after in pairwise(edits):
        kept = old[before.end : after.start]
        seam = bisect_left(seams, before.end)
        if (
            len(kept) < min(_SHORTEST_KEPT, _size(before), _size(after))
            and kept.isalpha()
            and not (seam < len(seams) and seams[seam] <= after.start)
        ):
            bridged.append(Edit(before.end, after.start, kept))
        bridged.append(after)
    return join_touching(bridged)


def _size(edit: Edit) -> int:
    return max(edit.end - edit.start, len(edit.text))
