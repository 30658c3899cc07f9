"""Comments and changes in the text itself. They are only painted, so the text is left alone."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from operator import attrgetter

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from suikou.review.entries import Span
from suikou_gui.editor.geometry import ScreenLine
from suikou_gui.features.review.excerpts import one_line
from suikou_gui.features.review.margin.changes import Changed
from suikou_gui.widgets.theme import colours

# All in ems.
_ABOVE_BASELINE, _BELOW_BASELINE = 1.0, 0.22
_STRUCK_SIZE = 0.62


def comment_colour() -> QColor:
    return QColor("#5cc2c9" if colours().dark else "#14828c")


def line_at(lines: Sequence[ScreenLine], offset: int) -> ScreenLine:
    """The first line for an offset before it."""
    return lines[max(0, bisect_right(lines, offset, key=attrgetter("start")) - 1)]


def paint_comment(
    painter: QPainter, lines: Sequence[ScreenLine], span: Span, is_active: bool, em: int
) -> None:
    fill = comment_colour()
    fill.setAlpha((80 if is_active else 42) + 20 * colours().dark)
    for box in _boxes(lines, span, em):
        painter.fillRect(box, fill)


def paint_changes(
    painter: QPainter, lines: Sequence[ScreenLine], changes: Sequence[Changed], em: int, width: int
) -> None:
    """New words are boxed. The old stand struck out between the lines, as on a paper proof."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    font = QFont(painter.font())
    font.setPixelSize(max(9, round(_STRUCK_SIZE * em)))
    painter.setFont(font)
    painter.setPen(colours().continuative)
    painter.setBrush(colours().added)
    for change in changes:
        for box in _boxes(lines, (change.start, change.end), em):
            painter.drawRoundedRect(box, 2, 2)
    struck = [
        (line, line.x_of(change.start), change)
        for change in changes
        if change.was and (line := line_at(lines, change.start)).start <= change.start <= line.end
    ]
    for index, (line, x, change) in enumerate(struck):
        beside = [left for other, left, _ in struck[index + 1 : index + 2] if other is line]
        _paint_struck(painter, change.was, QPointF(x, line.baseline), [*beside, width][0], em)
        if not change.length:
            painter.drawLine(QLineF(x, line.baseline - em, x, line.baseline + _BELOW_BASELINE * em))


def _paint_struck(painter: QPainter, was: str, at: QPointF, right: float, em: int) -> None:
    metrics, size = QFontMetricsF(painter.font()), painter.font().pixelSize()
    label = one_line(was, 80)
    left = max(0.0, min(at.x(), right - min(metrics.horizontalAdvance(label) + 1, 3 * size)))
    label = metrics.elidedText(label, Qt.TextElideMode.ElideRight, right - left)
    baseline = at.y() - _ABOVE_BASELINE * em - 1
    if baseline < 0.8 * size:  # the top line has no room above
        baseline = at.y() + _BELOW_BASELINE * em + size
    colour = colours().mistake
    painter.setPen(colour)
    painter.drawText(QPointF(left, baseline), label)
    colour = QColor(colour)
    colour.setAlpha(150)
    painter.setPen(QPen(colour, 0.8))
    middle = baseline - 0.38 * size
    painter.drawLine(QLineF(left, middle, left + metrics.horizontalAdvance(label), middle))
    painter.setPen(QPen(colours().mistake, 1.5))


def _boxes(lines: Sequence[ScreenLine], span: Span, em: int) -> Iterator[QRectF]:
    """A line end in the span gets a sliver, or a new blank line would not show."""
    start, end = span
    first = bisect_left(lines, start, key=attrgetter("end"))
    for line in lines[first : bisect_left(lines, end, key=attrgetter("start"))]:
        extents = line.extents(start, end)
        if not extents and start <= line.end < end and (start == end - 1 or line.start == line.end):
            extents = [(x := line.x_of(line.end), x + em / 3)]
        top, height = line.baseline - _ABOVE_BASELINE * em, (_ABOVE_BASELINE + _BELOW_BASELINE) * em
        yield from (QRectF(left, top, right - left, height) for left, right in extents)
