"""Where a sentence's clauses, bunsetsu, morphemes and links go in a given width."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFontMetricsF

from suikou.checking.live.structure import Link, Structure
from suikou.grammar.names import everyday_name
from suikou.grammar.units import Bunsetsu, Clause, Morpheme

MARGIN = 8.0
BLOCK_PADDING = 6.0
_BLOCK_GAP = 4.0
_CHIP_GAP = 3.0
_LANE = 13.0
_TAG_CHARACTERS = 7
_CHIP_PADDING = 3.0
_WORD_PADDING = 1.5


@dataclass(frozen=True, slots=True)
class Piece:
    """A morpheme, or as much of it as fits on a line."""

    morpheme: Morpheme
    text: str
    rect: QRectF


@dataclass(frozen=True, slots=True)
class Chip:
    """A bunsetsu, or as much of it as fits on a line."""

    bunsetsu: Bunsetsu
    rect: QRectF
    pieces: list[Piece]
    link: Link | None  # on the first line of its bunsetsu


@dataclass(frozen=True, slots=True)
class Block:
    clause: Clause
    name: str
    rect: QRectF
    chips: list[Chip]


@dataclass(frozen=True, slots=True)
class Arrow:
    """From a bunsetsu's left edge, down a lane beside the blocks, to the one that it modifies."""

    tail: Chip
    head: Chip
    lane: float


def lay_out(
    structure: Structure, width: float, text: QFontMetricsF, label: QFontMetricsF
) -> tuple[list[Block], list[Arrow]]:
    """A line to each bunsetsu, so that every link runs down the page."""
    lanes = _lanes(structure.links)
    deepest = max(lanes.values(), default=0)
    step = min(_LANE, width / 3 / max(1, deepest))
    left, top = MARGIN + step * deepest, MARGIN
    inner = left + BLOCK_PADDING
    room = width - MARGIN - inner - _TAG_CHARACTERS * label.averageCharWidth()
    links, blocks = iter(structure.links), []
    for clause in structure.sentence.clauses:
        chips = [c for unit in clause.bunsetsu for c in _chips(unit, next(links), room, text)]
        y = top + label.height() + BLOCK_PADDING
        for chip in chips:
            for rect in (chip.rect, *(piece.rect for piece in chip.pieces)):
                rect.translate(inner, y)
            y = chip.rect.bottom() + _CHIP_GAP
        area = QRectF(left, top, width - MARGIN - left, y + _CHIP_GAP - top)
        blocks.append(Block(clause, everyday_name(clause.label), area, chips))
        top = area.bottom() + _BLOCK_GAP
    firsts = [chip for block in blocks for chip in block.chips if chip.link]
    arrows = [
        Arrow(chip, firsts[link.head], left - step * lanes[link.head] + _LANE / 3)
        for chip, link in zip(firsts, structure.links, strict=True)
        if link.head is not None
    ]
    return blocks, arrows


def _lanes(links: Sequence[Link]) -> dict[int, int]:
    """Links to one head share a lane, outside those of the heads that they pass."""
    firsts = {link.head: at for at, link in reversed(list(enumerate(links))) if link.head}
    lanes: dict[int, int] = {}
    for head in sorted(firsts):
        lanes[head] = 1 + max((lanes.get(at, 0) for at in range(firsts[head] + 1, head)), default=0)
    return lanes


def _chips(unit: Bunsetsu, link: Link | None, room: float, text: QFontMetricsF) -> Iterator[Chip]:
    height = text.height() + _CHIP_PADDING
    pieces: list[Piece] = []
    x = _CHIP_PADDING
    for word in unit.morphemes:
        for part in _parts(word.text, room - 2 * (_CHIP_PADDING + _WORD_PADDING), text):
            width = text.horizontalAdvance(part) + 2 * _WORD_PADDING
            if pieces and x + width + _CHIP_PADDING > room:
                yield Chip(unit, QRectF(0, 0, x + _CHIP_PADDING, height), pieces, link)
                pieces, x, link = [], _CHIP_PADDING, None
            pieces.append(Piece(word, part, QRectF(x, 0, width, height)))
            x += width
    yield Chip(unit, QRectF(0, 0, x + _CHIP_PADDING, height), pieces, link)


def _parts(word: str, room: float, text: QFontMetricsF) -> Iterator[str]:
    """The word, halved until each part fits. Code can hold line breaks."""
    if len(word) < 2 or text.horizontalAdvance(word) <= room:
        yield word.replace("\n", " ")
    else:
        yield from _parts(word[: len(word) // 2], room, text)
        yield from _parts(word[len(word) // 2 :], room, text)
