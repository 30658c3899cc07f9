"""Cutting runs apart, so that a change or a comment can begin and end between them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from copy import deepcopy
from itertools import count, pairwise

from suikou.documents.word.markup import (
    INSERTIONS,
    RUN,
    RUN_FORMAT,
    Element,
    find,
    make,
    parent,
    remove,
    text_element,
    w,
)
from suikou.documents.word.reading import Piece


def free_identifiers(roots: Iterable[Element]) -> Iterator[str]:
    """Numbers that no change, comment or bookmark has yet."""
    key = w("id")
    taken = {element.get(key) for root in roots for element in root.iter()}
    return (number for number in map(str, count(1)) if number not in taken)


class Cutter:
    """The pieces of a text, cut at the given offsets."""

    def __init__(
        self, pieces: Sequence[Piece], offsets: Iterable[int], identifiers: Iterator[str]
    ) -> None:
        self._identifiers = identifiers
        cuts = sorted(set(offsets))
        self.pieces = [part for piece in pieces for part in _cut(piece, cuts)]
        self._starts = [piece.start for piece in self.pieces]

    def index_at(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def own_run(self, node: Element) -> Element:
        """The run of `node`, holding nothing else. An equation stands for itself."""
        run = parent(node)
        if run.tag != RUN:
            return node
        if not _is_alone(node):
            formatting = find(run, "rPr")
            for other in reversed([each for each in run if each.tag != RUN_FORMAT][1:]):
                twin = make("r")
                if formatting is not None:
                    twin.append(self._renumbered(deepcopy(formatting)))
                run.addnext(twin)
                twin.append(other)
        return parent(node)

    def outer(self, node: Element) -> Element:
        """The run of `node`, or the deletion and earlier insertion that wrap that run alone."""
        unit = self.own_run(node)
        if parent(unit).tag == w("del"):
            unit = parent(unit)
        wrapper = parent(unit)
        if wrapper.tag not in INSERTIONS:
            return unit
        for other in reversed(list(wrapper)[1:]):
            twin = wrapper.makeelement(wrapper.tag)
            twin.attrib.update(wrapper.items())
            wrapper.addnext(self._renumbered(twin))
            twin.append(other)
        return parent(unit)

    def _renumbered(self, copy: Element) -> Element:
        for element in copy.iter(*INSERTIONS, w("rPrChange")):
            element.set(w("id"), next(self._identifiers))
        return copy


def _is_alone(node: Element) -> bool:
    previous = node.getprevious()
    return node.getnext() is None and (previous is None or previous.tag == RUN_FORMAT)


def _cut(piece: Piece, cuts: Sequence[int]) -> Iterator[Piece]:
    inside = cuts[bisect_right(cuts, piece.start) : bisect_left(cuts, piece.end)]
    if not (inside and piece.is_divisible):
        yield piece
        return
    node = piece.nodes[0]
    stored = node.text or ""
    for start, end in pairwise((piece.start, *inside, piece.end)):
        part = slice(start - piece.start, end - piece.start)
        element = text_element(stored[part])
        node.addprevious(element)
        yield Piece(start, piece.text[part], (element,), piece.paragraph)
    remove(node)
