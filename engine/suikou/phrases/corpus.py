"""A document's prose as one string, and the way from a phrase back into the document."""

import re
from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping, MutableSequence, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from suikou.markup.masking import read_prose
from suikou.text.paragraphs import Paragraph

_PROGRESS_EVERY = 500  # paragraphs
_CONTEXT = 30  # characters
_PARAGRAPH_END = re.compile("[\n\t]")


class Occurrences(NamedTuple):
    """Parallel arrays, so that a book's worth passes quickly between processes."""

    in_prose: MutableSequence[int]
    starts: MutableSequence[int]  # in the document's source
    ends: MutableSequence[int]


class Corpus:
    """In `prose`, a body paragraph ends in a line feed and any other in a tab.

    The difference matters because the last words of a heading or a cell end no sentence.
    """

    def __init__(
        self, paragraphs: Sequence[Paragraph], progress: Callable[[float], None] = lambda _: None
    ) -> None:
        pieces = []
        for index, paragraph in enumerate(paragraphs):
            if index % _PROGRESS_EVERY == 0:
                progress(index / len(paragraphs))
            pieces.append(read_prose(paragraph).text + ("\n" if paragraph.kind == "body" else "\t"))
        self.prose = "".join(pieces)
        self._paragraphs = paragraphs
        self._starts = [0, *accumulate(map(len, pieces))]

    def locate(self, offsets: Mapping[str, Iterable[int]]) -> dict[str, Occurrences]:
        # Offset maps are large, so they are kept only while they are needed.
        prose_of = cache(lambda index: read_prose(self._paragraphs[index]))
        located = {}
        for phrase, places in offsets.items():
            found = located[phrase] = Occurrences(array("i"), array("i"), array("i"))
            for offset in places:
                index = bisect_right(self._starts, offset) - 1
                inside = offset - self._starts[index]
                start, end = prose_of(index).source_span(inside, inside + len(phrase))
                found.in_prose.append(offset)
                found.starts.append(self._paragraphs[index].start + start)
                found.ends.append(self._paragraphs[index].start + end)
        return located


def context(prose: str, start: int, end: int) -> tuple[str, str]:
    """What stands before and after a span of `Corpus.prose`, within its paragraph."""
    before, after = prose[max(0, start - _CONTEXT) : start], prose[end : end + _CONTEXT]
    return _PARAGRAPH_END.split(before)[-1], _PARAGRAPH_END.split(after)[0]
