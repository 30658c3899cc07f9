"""How a line of the list looks."""

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QFont, QPainter, QPen
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from suikou.findings import Tone
from suikou.i18n import tr
from suikou_gui.features.review.drawing import draw_text
from suikou_gui.features.review.excerpts import line_after, line_before, one_line
from suikou_gui.features.review.panel.model import FindingsModel, Group, rule_title, state_label
from suikou_gui.features.review.rows import Row
from suikou_gui.widgets.controls import RIGHT, Index
from suikou_gui.widgets.theme import colours

_LEAD_SHARE = 0.2  # of the row, for what comes before the phrase
_RULE_SHARE = 0.42  # of what is then left


class LinePainter(QStyledItemDelegate):
    def __init__(self, model: FindingsModel) -> None:
        super().__init__(model)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        line = self._model.lines[index.row()]
        painter.save()
        painter.setFont(option.font)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours().selection)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(colours().accent)
            painter.drawRect(option.rect.adjusted(0, 0, -1, -1))
        em = option.fontMetrics.horizontalAdvance("あ")
        area = option.rect.adjusted(em // 2, 0, -em // 2, 0)
        if isinstance(line, Group):
            _paint_group(painter, area, line, em)
        else:
            self._paint_row(painter, area, line, em)
        painter.restore()

    def _paint_row(self, painter: QPainter, area: QRect, row: Row, em: int) -> None:
        theme, document = colours(), self._model.document
        reach = 2 * area.width() // em  # in half-width characters; shaping more would be wasted
        lead_reach = round(reach * _LEAD_SHARE)
        if span := row.span:
            number = tr("L{line}", line=document.line_of(span[0]))
            before = line_before(document.text, span[0], lead_reach)
            after = line_after(document.text, span[1], reach - lead_reach)
        else:
            anchor = row.entry.anchor if row.entry else None
            number = "—"
            before = anchor.before.rpartition("\n")[2] if anchor else ""
            after = line_after(anchor.after, 0, reach - lead_reach) if anchor else ""

        widest = painter.fontMetrics().horizontalAdvance(tr("L{line}", line=document.line_count))
        draw_text(painter, _take(area, widest + 2), number, theme.muted, RIGHT)
        _take(area, em // 2)
        lead = _take(area, round(area.width() * _LEAD_SHARE))
        draw_text(painter, lead, before, theme.muted, RIGHT)
        if row.state != "open":
            _paint_badge(painter, area, state_label(row.state), em)
        _paint_rule(painter, area, rule_title(row.rule), em)
        if row.comment:
            _paint_bubble(painter, area, em)

        _take(area, 2)
        plain, font = painter.font(), QFont(painter.font())
        font.setBold(row.state in ("open", "deferred"))
        font.setStrikeOut(row.state == "gone")
        painter.setFont(font)
        width = draw_text(painter, area, row.text, theme.text)
        if row.state in ("open", "deferred"):
            _underline(painter, area, width, row.tone)
        painter.setFont(plain)
        _take(area, width + 2)
        draw_text(painter, area, after, theme.muted)


def _paint_group(painter: QPainter, area: QRect, group: Group, em: int) -> None:
    theme = colours()
    _paint_arrow(painter, _take(area, em + 2), group.expanded)
    count = f" ×{len(group.rows):,}"
    plain, bold = painter.font(), QFont(painter.font())
    bold.setBold(True)
    painter.setFont(bold)
    room = area.adjusted(0, 0, -area.width() * 2 // 5, 0)
    width = draw_text(painter, room, one_line(group.expression), theme.text)
    _underline(painter, area, width, group.rows[0].tone)
    _take(area, width)
    painter.setFont(plain)
    _take(area, draw_text(painter, area, count, theme.text) + em)
    title = rule_title(group.rule)
    area.setLeft(
        max(area.left(), area.right() - painter.fontMetrics().horizontalAdvance(title) - 2)
    )
    draw_text(painter, area, title, theme.muted)


def _take(area: QRect, width: int) -> QRect:
    """Cut a piece off the left of the area."""
    piece = QRect(area.left(), area.top(), width, area.height())
    area.setLeft(area.left() + width)
    return piece


def _underline(painter: QPainter, area: QRect, width: int, level: Tone) -> None:
    """Wavy, dashed or thin, as in the text."""
    y = area.center().y() + painter.fontMetrics().height() // 2
    pen = QPen(colours().level(level), 2 if level in ("question", "mistake") else 1)
    if level == "question":
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setDashPattern([2.5, 1.5])
    painter.setPen(pen)
    if level in ("advice", "mistake"):
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        steps = enumerate(range(area.left(), area.left() + width, 3))
        painter.drawPolyline([QPoint(x, y + 2 * (step % 2)) for step, x in steps])
    else:
        painter.drawLine(area.left(), y + 1, area.left() + width, y + 1)


def _paint_rule(painter: QPainter, area: QRect, title: str, em: int) -> None:
    painter.save()
    font = QFont(painter.font())
    font.setPointSizeF(font.pointSizeF() * 0.8)
    painter.setFont(font)
    wanted = painter.fontMetrics().horizontalAdvance(title) + 2
    width = min(wanted, round(area.width() * _RULE_SHARE))
    room = QRect(area.right() - width, area.top(), width, area.height())
    draw_text(painter, room, title, colours().accent)
    painter.restore()
    area.setRight(room.left() - em // 2)


def _paint_badge(painter: QPainter, area: QRect, label: str, em: int) -> None:
    painter.save()
    font = QFont(painter.font())
    font.setPointSizeF(font.pointSizeF() * 0.85)
    painter.setFont(font)
    width = painter.fontMetrics().horizontalAdvance(label) + em
    badge = QRect(area.right() - width, area.top() + 4, width, area.height() - 8)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(colours().border)
    painter.setBrush(colours().panel)
    painter.drawRoundedRect(badge, 4, 4)
    painter.setPen(colours().text)
    painter.drawText(badge, Qt.AlignmentFlag.AlignCenter, label)
    painter.restore()
    area.setRight(badge.left() - 4)


def _paint_bubble(painter: QPainter, area: QRect, em: int) -> None:
    bubble = QRect(area.right() - em, area.center().y() - em * 2 // 5, em, em * 3 // 4)
    foot = bubble.bottomLeft()
    _fill_with_accent(painter)
    painter.drawRoundedRect(bubble, 3, 3)
    painter.drawPolygon([foot + QPoint(2, 0), foot + QPoint(2, 5), foot + QPoint(7, 0)])
    painter.setBrush(Qt.BrushStyle.NoBrush)
    area.setRight(bubble.left() - 4)


def _paint_arrow(painter: QPainter, area: QRect, down: bool) -> None:
    corners = [(-4, -2), (4, -2), (0, 3)] if down else [(-2, -4), (-2, 4), (3, 0)]
    _fill_with_accent(painter)
    painter.drawPolygon([area.center() + QPoint(x - 1, y + 1) for x, y in corners])
    painter.setBrush(Qt.BrushStyle.NoBrush)


def _fill_with_accent(painter: QPainter) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colours().accent)
