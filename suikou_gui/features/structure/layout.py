"""Where a sentence's clauses, bunsetsu and morphemes go in a given width."""

from collections.abc import Iterator
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QFontMetricsF

from suikou.grammar.names import clause_name
from suikou.grammar.units import Bunsetsu, Clause, Morpheme, Sentence

MARGIN = 8.0
BLOCK_PADDING = 6.0
_BLOCK_GAP = 6.0
_CHIP_GAP = 4.0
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


@dataclass(frozen=True, slots=True)
class Block:
    clause: Clause
    name: str
    rect: QRectF
    chips: list[Chip]


def lay_out(
    sentence: Sentence, width: float, text: QFontMetricsF, label: QFontMetricsF
) -> list[Block]:
    """Blocks flow like words. One that is too wide wraps inside."""
    room = width - 2 * MARGIN
    blocks = [_block(clause, room, text, label) for clause in sentence.clauses]
    _flow([block.rect for block in blocks], QPointF(MARGIN, MARGIN), room, _BLOCK_GAP)
    for block in blocks:
        for chip in block.chips:
            chip.rect.translate(block.rect.topLeft())
            for piece in chip.pieces:
                piece.rect.translate(chip.rect.topLeft())
    return blocks


def _block(clause: Clause, room: float, text: QFontMetricsF, label: QFontMetricsF) -> Block:
    inner = room - 2 * BLOCK_PADDING
    chips = [chip for unit in clause.bunsetsu for chip in _chips(unit, inner, text)]
    corner = QPointF(BLOCK_PADDING, label.height() + BLOCK_PADDING)
    _flow([chip.rect for chip in chips], corner, inner, _CHIP_GAP)
    name = clause_name(clause.label)
    right = max(BLOCK_PADDING + label.horizontalAdvance(name) + 1, *(c.rect.right() for c in chips))
    size = QSizeF(min(room, right + BLOCK_PADDING), chips[-1].rect.bottom() + BLOCK_PADDING)
    return Block(clause, name, QRectF(QPointF(), size), chips)


def _chips(unit: Bunsetsu, room: float, text: QFontMetricsF) -> Iterator[Chip]:
    height = text.height() + _CHIP_PADDING
    pieces: list[Piece] = []
    x = _CHIP_PADDING
    for word in unit.morphemes:
        for part in _parts(word.text, room - 2 * (_CHIP_PADDING + _WORD_PADDING), text):
            width = text.horizontalAdvance(part) + 2 * _WORD_PADDING
            if pieces and x + width + _CHIP_PADDING > room:
                yield Chip(unit, QRectF(0, 0, x + _CHIP_PADDING, height), pieces)
                pieces, x = [], _CHIP_PADDING
            pieces.append(Piece(word, part, QRectF(x, 0, width, height)))
            x += width
    yield Chip(unit, QRectF(0, 0, x + _CHIP_PADDING, height), pieces)


def _parts(word: str, room: float, text: QFontMetricsF) -> Iterator[str]:
    """The word, halved until each part fits. Code can hold line breaks."""
    if len(word) < 2 or text.horizontalAdvance(word) <= room:
        yield word.replace("\n", " ")
    else:
        yield from _parts(word[: len(word) // 2], room, text)
        yield from _parts(word[len(word) // 2 :], room, text)


def _flow(rects: list[QRectF], corner: QPointF, room: float, gap: float) -> None:
    x = top = bottom = 0.0
    for rect in rects:
        if x and x + rect.width() > room:
            x, top = 0.0, bottom + gap
        rect.moveTo(corner.x() + x, corner.y() + top)
        x += rect.width() + gap
        bottom = max(bottom, top + rect.height())
