"""Drawing highlights and underlines.

They are painted over the visible lines rather than set as character formats. That costs the same
in a book as in a note, never makes Qt lay text out again, and allows lines that Qt does not have.
"""

from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPixmap

from suikou.findings import Level
from suikou_gui.editing.decorations import Decorations, kind_of
from suikou_gui.editing.geometry import ScreenLine
from suikou_gui.marks import Mark
from suikou_gui.theme import colours

# All in ems.
_ABOVE_BASELINE, _BELOW_BASELINE = 1.02, 0.24  # of a highlight
_UNDERLINE_DROP = 0.27
_WAVE_DROP, _WAVE_HEIGHT, _WAVE_LENGTH = 0.2, 0.24, 0.42
_SECOND_ROW = 0.16
_GAP = 0.06  # so that marks that touch read as two
# A whole sentence underlined in full colour would drown the marks inside it.
_LONG_MARK, _LONG_MARK_OPACITY = 30, 0.4


def paint_highlights(
    painter: QPainter, lines: list[ScreenLine], decorations: Decorations, em: int
) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    theme = colours()
    brushes = {"fill": theme.highlight, "focus": theme.focus, "boundary": theme.accent}
    height = (_ABOVE_BASELINE + _BELOW_BASELINE) * em
    layers = sorted(decorations.highlights.values(), key=lambda h: list(brushes).index(h[0]))
    for style, spans in layers:
        painter.setBrush(brushes[style])
        for line in lines if spans else ():
            top = line.baseline - _ABOVE_BASELINE * em
            for span in spans.overlapping(line.start, line.end):
                for left, right in line.extents(span.start, span.end):
                    if style == "boundary":
                        painter.drawRect(QRectF(round(right) - 1, top, 1, height))
                    else:
                        painter.drawRoundedRect(QRectF(left, top, right - left, height), 2, 2)


def paint_marks(
    painter: QPainter, lines: list[ScreenLine], decorations: Decorations, em: int
) -> None:
    for line in lines:
        shown = decorations.shown(line.start, line.end)
        for mark, level in shown:
            is_advice = level == "advice"
            is_long = is_advice and mark.length > _LONG_MARK
            lowered = is_long or (is_advice and _shares_room(mark, shown))
            baseline = line.baseline + (_SECOND_ROW * em if lowered else 0)
            painter.setOpacity(_LONG_MARK_OPACITY if is_long else 1)
            for extent in line.extents(mark.start, mark.end):
                draw_underline(painter, kind_of(mark, level), extent, baseline, em)


def draw_underline(
    painter: QPainter, kind: str, extent: tuple[float, float], baseline: float, em: int
) -> None:
    """Kinds differ in line style as well as colour: wavy, dashed, dotted or solid."""
    left, right = extent[0] + _GAP * em, extent[1] - _GAP * em
    if kind == "advice":
        _draw_wave(painter, left, right, baseline + _WAVE_DROP * em, em)
        return
    y = round(baseline + _UNDERLINE_DROP * em)
    painter.setPen(_pen(kind, em))
    painter.drawLine(QLineF(left, y, right, y))


def _shares_room(advice: Mark, shown: list[tuple[Mark, Level]]) -> bool:
    return any(
        level != "advice" and other.start < advice.end and advice.start < other.end
        for other, level in shown
    )


def _pen(kind: str, em: int) -> QPen:
    theme, thin = colours(), max(1, em // 20)
    pen = QPen(theme.note, thin, c=Qt.PenCapStyle.FlatCap)
    if kind in ("question", "continuative"):
        pen.setColor(theme.question if kind == "question" else theme.continuative)
        pen.setWidth(thin + 1)
        pen.setDashPattern([2.5, 1.5] if kind == "question" else [1, 1])
    return pen


def _draw_wave(painter: QPainter, left: float, right: float, top: float, em: int) -> None:
    ratio = painter.device().devicePixelRatioF()
    tile = _wave_tile(colours().advice.rgba(), em, ratio)
    area = QRectF(round(left), round(top), round(right - left), tile.height() / ratio)
    painter.drawTiledPixmap(area, tile, QPointF())


@lru_cache(maxsize=8)
def _wave_tile(colour: int, em: int, ratio: float) -> QPixmap:
    length, height = round(_WAVE_LENGTH * em * ratio), round(_WAVE_HEIGHT * em * ratio) + 1
    stroke, periods = max(1.15, em / 15) * ratio, 16
    middle, swing = height / 2, height - stroke
    path = QPainterPath(QPointF(-length, middle))
    for half in range(-2, 2 * periods + 2):
        crest = middle + (swing if half % 2 else -swing) * 0.8
        path.quadTo((half + 0.5) * length / 2, crest, (half + 1) * length / 2, middle)
    tile = QPixmap(length * periods, height)
    tile.fill(Qt.GlobalColor.transparent)
    with QPainter(tile) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.strokePath(path, QPen(QColor.fromRgba(colour), stroke))
    tile.setDevicePixelRatio(ratio)
    return tile
