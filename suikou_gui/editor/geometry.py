"""Where on the screen each visible character is."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

from PySide6.QtCore import QPointF
from PySide6.QtGui import QTextBlock, QTextLine
from PySide6.QtWidgets import QPlainTextEdit

from suikou_gui.document.buffer import Buffer
from suikou_gui.document.line_spacing import SpacedLayout
from suikou_gui.document.utf16 import Utf16Index, units


class ScreenBlock(NamedTuple):
    block: QTextBlock
    corner: QPointF
    height: float  # of its whole row, in a table


@dataclass(frozen=True, slots=True)
class _Preedit:
    """Text under composition: it takes room in a block's layout, but is not in the document."""

    position: int
    length: int

    def to_document(self, position: int) -> int:
        return position if position <= self.position else max(self.position, position - self.length)


@dataclass(slots=True)
class ScreenLine:
    """One line on the screen, holding the code points from `start` up to `end`."""

    start: int
    end: int
    baseline: float
    number: int  # of the document's line that it is part of, from 0
    origin: int  # where that line starts
    _left: float
    _line: QTextLine
    _block_position: int
    _preedit: _Preedit
    _index: Utf16Index

    def extents(self, start: int, end: int) -> list[tuple[float, float]]:
        """The left and right of a span's part in this line; in two if a composition splits it."""
        first, last = self._in_block(max(start, self.start)), self._in_block(min(end, self.end))
        at, by = self._preedit.position, self._preedit.length
        if not by:
            pieces = [(first, last)]
        else:
            pieces = [(first, min(last, at)), (max(first, at) + by, last + by)]
        return [(self._x(left), self._x(right)) for left, right in pieces if left < right]

    def x_of(self, offset: int) -> float:
        """The left of the character at an offset in this line, or the line's end."""
        position = self._in_block(offset)
        return self._x(position + self._preedit.length * (position > self._preedit.position))

    def _in_block(self, offset: int) -> int:
        return self._index.position(offset) - self._block_position

    def _x(self, position: int) -> float:
        return self._left + cast("tuple[float, int]", self._line.cursorToX(position))[0]


def screen_blocks(
    editor: QPlainTextEdit, layout: SpacedLayout, top: int, bottom: int
) -> list[ScreenBlock]:
    """The blocks that reach into a band of the viewport."""
    blocks: list[ScreenBlock] = []
    block, corner = editor.firstVisibleBlock(), editor.contentOffset()
    while block.isValid() and corner.y() <= bottom:
        row = layout.row_of(block)
        height = sum(layout.blockBoundingRect(each).height() for each in row)
        if corner.y() + height >= top:
            blocks += (ScreenBlock(each, corner, height) for each in row)
        block, corner = row[-1].next(), corner + QPointF(0, height)
    return blocks


def screen_lines(
    blocks: Sequence[ScreenBlock], buffer: Buffer, top: int, bottom: int
) -> list[ScreenLine]:
    """Their lines that reach into the band, in the order of the text."""
    return [line for each in blocks for line in _lines_of(*each[:2], buffer, top, bottom)]


def _lines_of(
    block: QTextBlock, corner: QPointF, buffer: Buffer, top: int, bottom: int
) -> Iterator[ScreenLine]:
    layout, origin = block.layout(), block.position()
    pitch, index = buffer.layout.pitch, buffer.index
    preedit = _Preedit(layout.preeditAreaPosition(), units(layout.preeditAreaText()))
    head = layout.lineAt(0)
    above = corner.y() + (head.y() + head.ascent()) // pitch * pitch  # others may share its cell
    first = max(0, int((top - above) // pitch))
    last = min(layout.lineCount(), int((bottom - above) // pitch) + 1)
    for number in range(first, last):
        line = layout.lineAt(number)
        start = line.textStart()
        yield ScreenLine(
            index.offset(origin + preedit.to_document(start)),
            index.offset(origin + preedit.to_document(start + line.textLength())),
            corner.y() + line.y() + line.ascent(),
            block.blockNumber(),
            index.offset(origin),
            corner.x(),
            line,
            origin,
            preedit,
            index,
        )
