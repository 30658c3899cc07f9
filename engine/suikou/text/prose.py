"""A paragraph as the rules see it, and the way back to its source."""

from array import array
from collections.abc import Sequence, Set
from typing import NamedTuple

from suikou.markup.masking import OPAQUE, mask
from suikou.text.edits import Edit
from suikou.text.folding import folds
from suikou.text.paragraphs import Paragraph, Syntax

__all__ = ["OPAQUE", "Prose", "read_prose"]


class Prose(NamedTuple):
    """Folded text. Character i came from `source[starts[i]:ends[i]]`."""

    text: str
    source: str
    syntax: Syntax
    starts: Sequence[int]
    ends: Sequence[int]
    locked: Set[int] = frozenset()  # source offsets that no edit may change

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Map a span to the paragraph's source, without the markup at its edges."""
        if start < end:
            return self.starts[start], self.ends[end - 1]
        point = self.ends[start - 1] if start else 0
        return point, point


def read_prose(paragraph: Paragraph, fold: bool = True) -> Prose:
    source = paragraph.source
    size = len(source)
    prose = Prose(source, source, paragraph.syntax, range(size), range(1, size + 1))
    if masked := mask(source, paragraph.syntax == "markdown"):
        prose = _replaced(prose, masked.replacements, masked.locked or prose.locked)
    return _replaced(prose, list(folds(prose.text)), prose.locked) if fold else prose


def _replaced(prose: Prose, replacements: list[Edit], locked: Set[int]) -> Prose:
    if not replacements and locked is prose.locked:
        return prose
    pieces: list[str] = []
    starts, ends = array("i"), array("i")
    done = 0
    last = Edit(len(prose.text), len(prose.text), "")
    for edit in [*replacements, last]:
        pieces += (prose.text[done : edit.start], edit.text)
        starts.extend(prose.starts[done : edit.start])
        ends.extend(prose.ends[done : edit.start])
        if edit.text:
            starts.append(prose.starts[edit.start])
            ends.append(prose.ends[edit.end - 1])
        done = edit.end
    return Prose("".join(pieces), prose.source, prose.syntax, starts, ends, locked)
