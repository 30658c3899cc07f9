"""The edits between two texts, cut so that a person can read them."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise

from suikou.text.alignment import find_gaps, find_gaps_closely
from suikou.text.edits import Edit

_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_CLAUSE = re.compile(r"[^\n、。，．,.！？]+[、。，．,.！？]*\n?|[、。，．,.！？]+\n?|\n")
# A Latin word, a number, or a character with its combining marks and variation selector.
_LETTER = re.compile(
    r"[A-Za-z0-9]+|.[\u0300-\u036f\u3099\u309a\ufe00-\ufe0f\U000e0100-\U000e01ef]*", re.DOTALL
)
_WITHIN_LINE = (_CLAUSE, _LETTER)
_SHORTEST_KEPT = 3
_ALIKE = 0.4  # the share of their characters that a line and its rewording have in common
_MOST_PAIRS = 400
_SPLICE_COST = 6  # in characters, of grafting the end of one line onto the start of another


def find_edits(old: str, new: str) -> list[Edit]:
    """Sorted edits that turn `old` into `new`, with unchanged text between any two."""
    return _tidied(old, _narrowed(old, new, 0, (_LINE, *_WITHIN_LINE)))


def _tidied(old: str, found: Iterable[Edit]) -> list[Edit]:
    edits = join_touching(found)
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
        if units[0] is _LINE:
            yield from _changed_lines(was, now, starts[gap.old_start])
        else:
            yield from _narrowed("".join(was), "".join(now), starts[gap.old_start], units[1:])


def _changed_lines(was: list[str], now: list[str], at: int) -> list[Edit]:
    """Lines may have been reworded one by one, or split and joined. Take the smaller change."""
    if len(was) == len(now) and all(likeness > _ALIKE for likeness in map(_likeness, was, now)):
        starts = accumulate(map(len, was), initial=at)
        lines = zip(was, now, starts, strict=False)
        return [edit for line in lines for edit in _narrowed(*line, _WITHIN_LINE)]
    old = "".join(was)
    across = list(_narrowed(old, "".join(now), at, _WITHIN_LINE))
    if not 1 < len(was) * len(now) <= _MOST_PAIRS:
        return across

    def cost(edits: list[Edit]) -> int:
        tidy = _tidied(old, (edit.shifted(-at) for edit in edits))
        sides = [side for edit in tidy for side in (old[edit.start : edit.end], edit.text)]
        return sum(len(side) + _SPLICE_COST * ("\n" in side[1:-1]) for side in sides)

    return min(across, list(_paired_lines(was, now, at)), key=cost)


def _paired_lines(was: list[str], now: list[str], at: int) -> Iterator[Edit]:
    """Pair the most alike lines first. A line with no partner goes or comes whole."""
    pairs = ((_likeness(a, b), i, j) for i, a in enumerate(was) for j, b in enumerate(now))
    likeness, i, j = max(pairs, default=(0, 0, 0))
    if likeness <= _ALIKE:
        yield from _narrowed("".join(was), "".join(now), at, ())
        return
    start = at + sum(map(len, was[:i]))
    yield from _paired_lines(was[:i], now[:j], at)
    yield from _narrowed(was[i], now[j], start, _WITHIN_LINE)
    yield from _paired_lines(was[i + 1 :], now[j + 1 :], start + len(was[i]))


def _likeness(before: str, after: str) -> float:
    old, new = set(before), set(after)
    return 2 * len(old & new) / (len(old) + len(new))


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
