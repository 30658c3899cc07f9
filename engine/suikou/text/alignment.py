"""Matching the items of two sequences, in time that grows in step with their length."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

# Each level of anchoring reads everything once more, so their number is capped.
_ANCHOR_LEVELS = 6
# difflib is quadratic, so it gets only short stretches in which few items repeat.
_MOST_ITEMS = 2000
_MOST_MATCHES_PER_ITEM = 8


class Gap(NamedTuple):
    """`old[old_start:old_end]` became `new[new_start:new_end]`."""

    old_start: int
    old_end: int
    new_start: int
    new_end: int


def find_gaps(old: Sequence[str], new: Sequence[str]) -> list[Gap]:
    """Where the sequences differ, in order. All that lies between the gaps is equal."""
    return list(_gaps(old, new, Gap(0, len(old), 0, len(new)), _ANCHOR_LEVELS))


def find_gaps_closely(old: Sequence[str], new: Sequence[str]) -> list[Gap]:
    """As `find_gaps`, but keeping the longest equal stretches wherever that is affordable."""
    from difflib import SequenceMatcher

    gap = _trimmed(old, new, Gap(0, len(old), 0, len(new)))
    was, now = old[gap.old_start : gap.old_end], new[gap.new_start : gap.new_end]
    size, counts = len(was) + len(now), Counter(was)
    matches = sum(counts[item] for item in now)
    if not matches or size > _MOST_ITEMS or matches > _MOST_MATCHES_PER_ITEM * size:
        return find_gaps(old, new)
    at = gap.old_start  # what was trimmed is as long on both sides
    steps = SequenceMatcher(None, was, now, autojunk=False).get_opcodes()
    return [Gap(*(at + each for each in span)) for tag, *span in steps if tag != "equal"]


def _gaps(old: Sequence[str], new: Sequence[str], gap: Gap, levels: int) -> Iterator[Gap]:
    gap = _trimmed(old, new, gap)
    old_start, old_end, new_start, new_end = gap
    if old_start == old_end and new_start == new_end:
        return
    if old_start == old_end or new_start == new_end or max(_sizes(gap)) == 1:
        yield gap
    elif levels and (anchors := _anchors(old, new, gap)):
        for old_at, new_at in (*anchors, (old_end, new_end)):
            if old_at > old_start or new_at > new_start:
                yield from _gaps(old, new, Gap(old_start, old_at, new_start, new_at), levels - 1)
            old_start, new_start = old_at + 1, new_at + 1
    else:
        yield from min(_walk(old, new, gap), _in_place(old, new, gap), key=_cost)


def _sizes(gap: Gap) -> tuple[int, int]:
    return gap.old_end - gap.old_start, gap.new_end - gap.new_start


def _cost(gaps: list[Gap]) -> int:
    return sum(max(_sizes(gap)) for gap in gaps)


def _trimmed(old: Sequence[str], new: Sequence[str], gap: Gap) -> Gap:
    old_start, old_end, new_start, new_end = gap
    while old_start < old_end and new_start < new_end and old[old_start] == new[new_start]:
        old_start, new_start = old_start + 1, new_start + 1
    while old_start < old_end and new_start < new_end and old[old_end - 1] == new[new_end - 1]:
        old_end, new_end = old_end - 1, new_end - 1
    return Gap(old_start, old_end, new_start, new_end)


def _anchors(old: Sequence[str], new: Sequence[str], gap: Gap) -> list[tuple[int, int]]:
    """The longest chain of items that occur once on each side, as in patience diff."""
    old_places = _places_of_unique(old, gap.old_start, gap.old_end)
    new_places = _places_of_unique(new, gap.new_start, gap.new_end)
    pairs = [(at, new_places[item]) for item, at in old_places.items() if item in new_places]
    tails: list[int] = []
    lengths = []
    for _, new_at in pairs:
        length = bisect_left(tails, new_at)
        tails[length : length + 1] = [new_at]
        lengths.append(length)
    chain: list[tuple[int, int]] = []
    for pair, length in zip(reversed(pairs), reversed(lengths), strict=True):
        if length == len(tails) - len(chain) - 1:
            chain.append(pair)
    return chain[::-1]


def _places_of_unique(items: Sequence[str], start: int, end: int) -> dict[str, int]:
    counts = Counter(items[start:end])
    return {items[at]: at for at in range(start, end) if counts[items[at]] == 1}


def _in_place(old: Sequence[str], new: Sequence[str], gap: Gap) -> list[Gap]:
    """Compare position by position, which suits repeated items that were only rewritten."""
    old_size, new_size = _sizes(gap)
    if old_size != new_size:
        return [gap]
    shift = gap.new_start - gap.old_start
    places = range(gap.old_start, gap.old_end)
    return [Gap(i, i + 1, i + shift, i + shift + 1) for i in places if old[i] != new[i + shift]]


def _walk(old: Sequence[str], new: Sequence[str], gap: Gap) -> list[Gap]:
    """Walk both sides, and after each difference fall into step at the nearest equal item."""
    old_at, old_end, new_at, new_end = gap
    gaps = []
    while old_at < old_end or new_at < new_end:
        if old_at < old_end and new_at < new_end and old[old_at] == new[new_at]:
            old_at, new_at = old_at + 1, new_at + 1
        else:
            gaps.append(_up_to_match(old, new, Gap(old_at, old_end, new_at, new_end)))
            old_at, new_at = gaps[-1].old_end, gaps[-1].new_end
    return gaps


def _up_to_match(old: Sequence[str], new: Sequence[str], rest: Gap) -> Gap:
    old_seen: dict[str, int] = {}
    new_seen: dict[str, int] = {}
    for step in range(max(_sizes(rest))):
        old_at, new_at = rest.old_start + step, rest.new_start + step
        if old_at < rest.old_end:
            old_seen.setdefault(old[old_at], old_at)
        if new_at < rest.new_end:
            new_seen.setdefault(new[new_at], new_at)
        if old_at < rest.old_end and old[old_at] in new_seen:
            return rest._replace(old_end=old_at, new_end=new_seen[old[old_at]])
        if new_at < rest.new_end and new[new_at] in old_seen:
            return rest._replace(old_end=old_seen[new[new_at]], new_end=new_at)
    return rest
