"""Line spacing, indents and table rows for QPlainTextEdit, which has none.

QTextEdit has them, but is too slow for a book. The cells of a row stay one block each: all but the
last have next to no height, so they share a top edge, and each is wrapped to its own column.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QFont,
    QFontInfo,
    QPyTextObject,
    QTextBlock,
    QTextDocument,
    QTextFormat,
)
from PySide6.QtWidgets import QPlainTextDocumentLayout

from suikou.markup.looks import Shape

LINE_PITCH = 1.9  # in ems, as in a Japanese book; the underlines run between the lines
ALIGNMENTS = {
    "left": Qt.AlignmentFlag.AlignLeft,
    "center": Qt.AlignmentFlag.AlignHCenter,
    "right": Qt.AlignmentFlag.AlignRight,
}
_HEADING_SCALES = {1: 1.4, 2: 1.22, 3: 1.1}
# In ems
ASIDE_INDENT, _INDENT, _CELL_PADDING, _OBJECT_WIDTH = 6.5, 1.5, 0.45, 1.2
_BASELINE_DROP = 0.3  # below the middle of a line
_SLIVER = 1 / 1024  # Qt will not scroll to a block with no height at all
_PLAIN = Shape()


def scale_of(shape: Shape) -> float:
    return _HEADING_SCALES.get(shape.level, 1) if shape.kind == "heading" else 1


def indent_of(shape: Shape) -> float:
    """In ems, with room for the marker."""
    marker = sum(0.6 if each.isascii() else 1 for each in shape.marker) * scale_of(shape)
    outer = _INDENT * max(0, shape.level - 1) if shape.kind == "list" else 0
    own = _INDENT if shape.kind in ("list", "quote") else 0
    return outer + max(own, marker and marker + 0.5)


class _ObjectRoom(QPyTextObject):
    """Makes room for U+FFFC, which would take none. The page draws its sign."""

    def intrinsicSize(self, document: QTextDocument, _at: int, _format: QTextFormat) -> QSizeF:
        return QSizeF(_OBJECT_WIDTH * QFontInfo(document.defaultFont()).pixelSize(), 1)

    def drawObject(self, *_: object) -> None:
        pass


class SpacedLayout(QPlainTextDocumentLayout):
    """Sets lines on a fixed grid, so that an emoji's taller font does not shift its line."""

    def __init__(self, document: QTextDocument) -> None:
        super().__init__(document)
        self.measure(document.defaultFont())
        self.is_typing_in_one_block = False
        self.column = 0.0, 0.0  # the left and the width of a plain line
        self._aimed: QTextBlock | None = None
        self.forget_shapes()
        self.registerHandler(QTextFormat.ObjectTypes.NoObject.value, _ObjectRoom(self))

    def measure(self, font: QFont, spacing: float = LINE_PITCH) -> None:
        self.em = QFontInfo(font).pixelSize()
        self.pitch = round(self.em * spacing)
        self.baseline = round(self.em * (spacing / 2 + _BASELINE_DROP))

    def forget_shapes(self) -> None:
        self.has_tables = False
        self._shapes: list[Shape] = []
        self._numbers = {_PLAIN: -1}

    def shape_of(self, block: QTextBlock) -> Shape:
        number = block.userState()
        return self._shapes[number] if 0 <= number < len(self._shapes) else _PLAIN

    def set_shape(self, block: QTextBlock, shape: Shape) -> None:
        """It takes effect when the block is next laid out."""
        if shape not in self._numbers:
            self._numbers[shape] = len(self._shapes)
            self._shapes.append(shape)
            self.has_tables |= shape.cell is not None
        block.setUserState(self._numbers[shape])

    def row_of(self, block: QTextBlock) -> list[QTextBlock]:
        """The blocks that stand side by side with this one, or else this one alone."""
        row = [block]
        if cell := self.shape_of(block).cell:
            while (other := self.shape_of(row[0].previous()).cell) and other.row == cell.row:
                row.insert(0, row[0].previous())
            while (other := self.shape_of(row[-1].next()).cell) and other.row == cell.row:
                row.append(row[-1].next())
        return row

    def frame_of(self, shape: Shape) -> tuple[float, float]:
        """The left and right of a line's cell, or else of the room that the line has."""
        aside = ASIDE_INDENT * self.em if shape.is_aside else 0
        left, width = self.column[0] + aside, self.column[1] - aside
        start, end = shape.cell[1:3] if shape.cell else (0, 1)
        return round(left + start * width), round(left + end * width)

    @contextmanager
    def aiming_at(self, block: QTextBlock | None) -> Iterator[None]:
        """Qt finds the block under the pointer by height alone, so this cell gets its row's."""
        earlier, self._aimed = self._aimed, block
        try:
            yield
        finally:
            self._aimed = earlier

    def documentChanged(self, position: int, removed: int, added: int) -> None:
        # An input method reports its whole block as removed and added. Qt would take the sum for
        # a change that reaches into the following blocks, and repaint the page for every key.
        super().documentChanged(position, 0 if self.is_typing_in_one_block else removed, added)

    def blockBoundingRect(self, block: QTextBlock) -> QRectF:
        # Qt calls this after laying out a block and before it uses any line's position.
        rect = super().blockBoundingRect(block)
        if not block.isValid():
            return rect
        if not self.has_tables or not self.shape_of(block).cell:
            rect.setHeight(self._set_lines(block, 0) * self.pitch)
            return rect
        row, filled = self.row_of(block), Counter[float]()
        carrier = self._aimed if self._aimed is not None and self._aimed in row else row[-1]
        if block != carrier and block.layout().lineAt(0).y() != 0:
            rect.setHeight(_SLIVER)
            return rect
        for each in row:
            super().blockBoundingRect(each)
            column = self.frame_of(self.shape_of(each))[0]
            filled[column] += self._set_lines(each, filled[column], again=True)
        height = max(filled.values()) * self.pitch - (len(row) - 1) * _SLIVER
        rect.setHeight(height if block == carrier else _SLIVER)
        return rect

    def _set_lines(self, block: QTextBlock, above: int, again: bool = False) -> int:
        """Put a block's lines on the grid, under `above` others, and say how many they are."""
        layout = block.layout()
        if not layout.lineCount():
            return 0
        first = layout.lineAt(0)
        if first.y() == 0:
            self.column = first.x(), first.width()
            shape = self.shape_of(block)
            if shape.cell or shape.is_aside or shape.alignment != "left" or indent_of(shape):
                self._wrap(block, shape)
        elif not again or (first.y() + first.ascent()) // self.pitch == above:
            return layout.lineCount()
        for number in range(layout.lineCount()):
            line = layout.lineAt(number)
            # Never exactly 0, which is how lines fresh from Qt are told apart.
            top = (above + number) * self.pitch + self.baseline - line.ascent() or 0.25
            line.setPosition(QPointF(line.x(), top))
        return layout.lineCount()

    def _wrap(self, block: QTextBlock, shape: Shape) -> None:
        layout, (left, right) = block.layout(), self.frame_of(shape)
        padding = _CELL_PADDING * self.em if shape.cell else 0
        left += padding + indent_of(shape) * self.em
        option = layout.textOption()
        # A marker is drawn at the left, and must stay beside its text.
        option.setAlignment(ALIGNMENTS["left" if shape.marker else shape.alignment])
        layout.setTextOption(option)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(max(self.em, right - padding - left))
            line.setPosition(QPointF(left, 0))
        layout.endLayout()
        block.setLineCount(layout.lineCount())
