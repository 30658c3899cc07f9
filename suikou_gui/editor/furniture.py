"""Drawing what is on the page but not in the text: cells' borders, bullets, labels and the like."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QPainter, QPalette, QTextCharFormat, QTextLayout
from PySide6.QtWidgets import QPlainTextEdit

from suikou.markup.looks import Look, Shape
from suikou.text.spans import occurrences
from suikou_gui.document.buffer import Buffer
from suikou_gui.document.line_spacing import SpacedLayout, scale_of
from suikou_gui.editor.geometry import ScreenBlock, ScreenLine
from suikou_gui.widgets.theme import colours

_OBJECT = "\ufffc"
_SMALL = 0.72


def paint_shapes(painter: QPainter, blocks: Sequence[ScreenBlock], layout: SpacedLayout) -> None:
    theme, em, font, framed = colours(), layout.em, painter.font(), set()
    for each in blocks:
        shape = layout.shape_of(each.block)
        if shape == Shape():
            continue
        left, right = (each.corner.x() + x for x in layout.frame_of(shape))
        box = QRectF(left, round(each.corner.y()), right - left, round(each.height))
        if shape.cell and shape.cell not in framed:
            framed.add(shape.cell)
            row_left, row_right = layout.frame_of(shape._replace(cell=None))
            if shape.cell.is_head:
                painter.fillRect(box, theme.panel)
            painter.setPen(theme.faint)
            painter.drawRect(box)
            for x in (row_left, row_right):  # a cell that continues the one above has no line
                painter.drawLine(QLineF(x, box.top(), x, box.bottom()))
        elif shape.kind == "code" and not shape.cell:
            painter.fillRect(box, theme.panel)
        elif shape.kind == "quote" and not shape.cell:
            painter.fillRect(QRectF(left + em / 2, box.top(), 3, box.height()), theme.border)
        if shape.label:
            painter.setPen(theme.border)
            painter.drawLine(QLineF(layout.column[0], box.top(), sum(layout.column), box.top()))
            painter.setPen(theme.muted)
            painter.setFont(scaled(font, _SMALL))
            painter.drawText(QPointF(layout.column[0], box.top() + layout.baseline), shape.label)
        if shape.marker:
            _paint_marker(painter, each, shape, font, em)
    painter.setFont(font)


def paint_signs(
    painter: QPainter, lines: Sequence[ScreenLine], buffer: Buffer, worn: Mapping[int, Look]
) -> None:
    """A box for each equation or other object, and a number where a note is referred to."""
    em = buffer.layout.em
    painter.setPen(colours().accent)
    painter.setFont(scaled(painter.font(), 0.6))
    for line in lines:
        for start, end in occurrences(buffer.text[line.start : line.end], _OBJECT):
            for left, right in line.extents(line.start + start, line.start + end):
                box = QRectF(left + 2, line.baseline - 0.85 * em, right - left - 4, em)
                painter.drawRoundedRect(box, 2, 2)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, "…")
        for at, number in worn.get(line.number, Look()).notes:
            offset = line.origin + max(at, 1)
            for _, right in line.extents(offset - 1, offset):
                painter.drawText(QPointF(right - em / 5, line.baseline - 0.85 * em), number)


def paint_text(painter: QPainter, editor: QPlainTextEdit, blocks: Sequence[ScreenBlock]) -> None:
    """As Qt would, but that it leaves out a cell whose sliver of height is not being repainted."""
    cursor, caret = editor.textCursor(), editor.getPaintContext().cursorPosition
    selected = QTextCharFormat()
    selected.setBackground(editor.palette().brush(QPalette.ColorRole.Highlight))
    painter.setPen(colours().text)
    for block, corner, _ in blocks:
        layout, origin, selection = block.layout(), block.position(), QTextLayout.FormatRange()
        selection.start = max(cursor.selectionStart() - origin, 0)
        selection.length = min(cursor.selectionEnd() - origin, block.length()) - selection.start
        selection.format = selected
        layout.draw(painter, corner, [selection] if selection.length > 0 else [])
        if block.contains(caret):
            layout.drawCursor(painter, corner, caret - origin, editor.cursorWidth())
        elif caret < -1 and layout.preeditAreaText():  # Qt's code for a place in the composition
            at = layout.preeditAreaPosition() - caret - 2
            layout.drawCursor(painter, corner, at, editor.cursorWidth())


def scaled(font: QFont, by: float) -> QFont:
    font = QFont(font)
    font.setPointSizeF(font.pointSizeF() * by)
    return font


def _paint_marker(painter: QPainter, at: ScreenBlock, shape: Shape, font: QFont, em: int) -> None:
    font, line = scaled(font, scale_of(shape)), at.block.layout().lineAt(0)
    font.setBold(shape.kind == "heading")
    painter.setFont(font)
    painter.setPen(colours().text if shape.kind == "heading" else colours().muted)
    left = line.x() - 0.45 * em - painter.fontMetrics().horizontalAdvance(shape.marker)
    painter.drawText(at.corner + QPointF(left, line.y() + line.ascent()), shape.marker)
