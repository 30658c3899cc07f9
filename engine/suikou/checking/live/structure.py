"""What the 文の構造 panel asks of the worker."""

from bisect import bisect_left
from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal, NamedTuple

from suikou.choices import Settings
from suikou.grammar.source import in_source
from suikou.grammar.units import TOPIC, Sentence
from suikou.markup.masking import read_prose
from suikou.markup.source_edits import to_source
from suikou.rules.context import Context
from suikou.text.edits import Edit
from suikou.text.paragraphs import Paragraph
from suikou.text.prose import Prose
from suikou.text.sentences import sentence_spans

if TYPE_CHECKING:
    from suikou.checking.live.workspace import Workspace

REACH = 600  # of a longer sentence, only this much on each side of what is wanted is parsed


class Link(NamedTuple):
    """What one bunsetsu modifies, and its part in the sentence."""

    head: int | None
    is_sure: bool
    role: Literal["subject", "predicate", ""]
    is_main: bool  # of the sentence, not of a clause inside it


class Structure(NamedTuple):
    sentence: Sentence
    is_whole: bool
    links: tuple[Link, ...]  # one to a bunsetsu
    splits: dict[int, tuple[Edit, ...]]  # by the end of the clause that would end a sentence


class _Parsed(NamedTuple):
    sentence: Sentence  # counted in `prose`
    prose: Prose
    offset: int  # of `prose` in its paragraph's
    is_whole: bool


def structure_at(workspace: "Workspace", offset: int) -> Structure | None:
    """The sentence that holds the cursor, or else the one before it in the paragraph."""
    paragraph = workspace.paragraph_at(offset)
    parsed = next(_parse(workspace, paragraph, offset, offset), None) if paragraph else None
    if paragraph is None or parsed is None:
        return None
    shown = in_source(parsed.sentence, parsed.prose, paragraph.start)
    splits = dict(_splits(workspace, paragraph, parsed, shown)) if parsed.is_whole else {}
    return Structure(shown, parsed.is_whole, _links(parsed.sentence), splits)


def boundaries_in(workspace: "Workspace", start: int, end: int) -> list[tuple[int, int]]:
    """The last bunsetsu of each clause that ends inside a sentence."""
    return [
        (clause.bunsetsu[-1].start, clause.end)
        for paragraph in workspace.paragraphs_in(start, end)
        for parsed in _parse(workspace, paragraph, start, end)
        for clause in in_source(parsed.sentence, parsed.prose, paragraph.start).clauses[:-1]
        if clause.label != TOPIC
    ]


def _links(sentence: Sentence) -> tuple[Link, ...]:
    from suikou.grammar.dependencies import tree_of
    from suikou.rewriting.sentences.subjects import subject_of

    tree = tree_of(sentence)
    main = (tree.root, subject_of(tree, tree.root))
    subjects = {node: node.subject for node in tree.nodes if node.is_predicate and node.subject}
    roles: dict[object, Literal["subject", "predicate"]] = {
        **dict.fromkeys((*subjects.values(), main[1]), "subject"),
        **dict.fromkeys((*subjects, tree.root), "predicate"),
    }
    return tuple(
        Link(
            node.head.index if node.head else None, node.is_sure, roles.get(node, ""), node in main
        )
        for node in tree.nodes
    )


def _splits(
    workspace: "Workspace", paragraph: Paragraph, parsed: _Parsed, shown: Sentence
) -> Iterator[tuple[int, tuple[Edit, ...]]]:
    from suikou.rewriting.sentences.splitting import split_at

    sentence, whole = parsed.sentence, read_prose(paragraph)
    context = Context(parsed.prose.text, paragraph.kind, Settings(), lambda: (sentence,))
    for clause, in_text in zip(sentence.clauses[:-1], shown.clauses, strict=False):
        if split := split_at(context, sentence, clause.end):
            edits = split.shifted(parsed.offset).edits
            if carried := to_source(whole, edits, workspace.conventions):
                yield in_text.end, tuple(edit.shifted(paragraph.start) for edit in carried)


def _parse(workspace: "Workspace", paragraph: Paragraph, start: int, end: int) -> Iterator[_Parsed]:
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
        sentences = workspace.parser.parse(piece.text)
        # A cut can lose the bracket that held several sentences together.
        passed = sum(
            piece.starts[sentence.start] <= start - paragraph.start for sentence in sentences
        )
        for sentence in sentences[max(0, passed - 1) :]:
            yield _Parsed(sentence, piece, low, (low, high) == span)
