"""A document's prose as one string, and the way from a phrase back into the document."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from suikou.text.paragraphs import Paragraph
from suikou.text.prose import read_prose

_PROGRESS_EVERY = 500  # paragraphs


@dataclass(frozen=True, slots=True)
class Occurrence:
    start: int  # in the document's source
    end: int
    before: str  # prose from the same paragraph
    after: str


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

    def occurrences(self, phrase: str, context: int = 24) -> Iterator[Occurrence]:
        # Offset maps are large, so they are made again for the paragraphs that need one.
        prose_of = lru_cache(maxsize=1)(lambda index: read_prose(self._paragraphs[index]))
        found = self.prose.find(phrase)
        while found >= 0:
            index = bisect_right(self._starts, found) - 1
            prose, base = prose_of(index), self._paragraphs[index].start
            start = found - self._starts[index]
            end = start + len(phrase)
            source_start, source_end = prose.source_span(start, end)
            before = prose.text[max(0, start - context) : start]
            yield Occurrence(
                base + source_start, base + source_end, before, prose.text[end : end + context]
            )
            found = self.prose.find(phrase, found + 1)
