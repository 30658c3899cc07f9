"""A paragraph as the rules see it, and the way back to its source."""

from array import array
from bisect import bisect_left
from collections.abc import Sequence, Set
from typing import NamedTuple

from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind, Syntax

OPAQUE = "\ufffc"  # stands for code, an address or a formula, and acts as a noun


class Prose(NamedTuple):
    """Folded text. Character i came from `source[starts[i]:ends[i]]`."""

    text: str
    source: str
    syntax: Syntax
    starts: Sequence[int]
    ends: Sequence[int]
    locked: Set[int] = frozenset()  # source offsets that no edit may change
    kind: Kind = "body"
    links: Sequence[tuple[int, int]] = ()  # their text in the source: often someone else's title

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Map a span to the paragraph's source, without the markup at its edges."""
        if start < end:
            return self.starts[start], self.ends[end - 1]
        point = self.ends[start - 1] if start else 0
        return point, point

    def link_spans(self) -> list[tuple[int, int]]:
        """The text of links, counted in the prose."""
        return [(bisect_left(self.starts, a), bisect_left(self.starts, b)) for a, b in self.links]

    def replaced(self, replacements: list[Edit]) -> "Prose":
        """Apply sorted replacements, each by one character or none."""
        if not replacements:
            return self
        pieces: list[str] = []
        starts, ends = array("i"), array("i")
        done = 0
        last = Edit(len(self.text), len(self.text), "")
        for edit in [*replacements, last]:
            pieces += (self.text[done : edit.start], edit.text)
            starts.extend(self.starts[done : edit.start])
            ends.extend(self.ends[done : edit.start])
            if edit.text:
                starts.append(self.starts[edit.start])
                ends.append(self.ends[edit.end - 1])
            done = edit.end
        return self._replace(text="".join(pieces), starts=starts, ends=ends)
