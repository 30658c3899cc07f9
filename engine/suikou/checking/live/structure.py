"""What the 文の構造 panel asks of the worker."""

from bisect import bisect_left
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from suikou.grammar.source import parse_prose
from suikou.grammar.units import TOPIC, Sentence
from suikou.markup.masking import read_prose
from suikou.text.paragraphs import Paragraph
from suikou.text.sentences import sentence_spans

if TYPE_CHECKING:
    from suikou.checking.live.workspace import Workspace

REACH = 600  # of a longer sentence, only this much on each side of what is wanted is parsed


class Structure(NamedTuple):
    sentence: Sentence
    is_whole: bool


def structure_at(workspace: "Workspace", offset: int) -> Structure | None:
    """The sentence that holds the cursor, or else the one before it in the paragraph."""
    paragraph = workspace.paragraph_at(offset)
    return next(_structures(workspace, paragraph, offset, offset), None) if paragraph else None


def boundaries_in(workspace: "Workspace", start: int, end: int) -> list[tuple[int, int]]:
    """The last bunsetsu of each clause that ends inside a sentence."""
    return [
        (clause.bunsetsu[-1].start, clause.end)
        for paragraph in workspace.paragraphs_in(start, end)
        for structure in _structures(workspace, paragraph, start, end)
        for clause in structure.sentence.clauses[:-1]
        if clause.label != TOPIC
    ]


def _structures(
    workspace: "Workspace", paragraph: Paragraph, start: int, end: int
) -> Iterator[Structure]:
    prose = read_prose(paragraph)
    first, last = (bisect_left(prose.starts, at - paragraph.start) for at in (start, end))
    spans = sentence_spans(prose.text)
    lowest, highest = (max(1, bisect_left(spans, (at + 1,))) for at in (first, last))
    for span in spans[lowest - 1 : highest]:
        low, high = max(span[0], first - REACH), min(span[1], last + REACH)
        part = slice(low, high)
        piece = prose._replace(
            text=prose.text[part], starts=prose.starts[part], ends=prose.ends[part]
        )
        sentences = parse_prose(workspace.parser, piece, paragraph.start)
        # A cut can lose the bracket that held several sentences together.
        passed = sum(sentence.start <= start for sentence in sentences)
        for sentence in sentences[max(0, passed - 1) :]:
            yield Structure(sentence, (low, high) == span)
