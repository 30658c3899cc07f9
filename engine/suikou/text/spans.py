"""Finding strings, and asking whether a place lies in one of many spans."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from suikou.text.brackets import Span, match_brackets, outermost

# Several rules ask about the paragraphs of one batch. They share the answer, so none may change it.
paragraph_brackets = lru_cache(maxsize=512)(match_brackets)


def occurrences(text: str, wanted: str) -> Iterator[Span]:
    """Each place where `wanted` stands, without overlaps."""
    start = text.find(wanted) if wanted else -1
    while start >= 0:
        yield start, start + len(wanted)
        start = text.find(wanted, start + len(wanted))


def longest(spans: Iterable[Span]) -> list[Span]:
    """Sort the spans, and of those that overlap keep the earliest and longest."""
    return outermost(sorted(spans, key=lambda span: (span[0], -span[1])))


def covers(spans: Sequence[Span], start: int, end: int) -> bool:
    """Whether one of the sorted spans, none of which holds another, holds this one."""
    after = bisect_left(spans, (start + 1,))
    return after > 0 and end <= spans[after - 1][1]


def overlaps(spans: Sequence[Span], start: int, end: int) -> bool:
    """Whether this span shares a character with one of the sorted spans, or is a point inside."""
    before = bisect_left(spans, (end,))
    return before > 0 and start < spans[before - 1][1]
