"""Drawing highlights and underlines.

They are painted over the visible lines rather than set as character formats. That costs the same
in a book as in a note, never makes Qt lay text out again, and allows lines that Qt does not have.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from operator import attrgetter

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPixmap

from suikou_gui.document.decorations import Decorations
from suikou_gui.document.marks import Mark
from suikou_gui.document.moving_spans import Span
from suikou_gui.editor.geometry import ScreenLine
from suikou_gui.widgets.theme import colours

Shown = Sequence[tuple[Mark, str]]  # each with its kind
_LOUD = ("mistake", "advice", "question")
_WAVY = ("mistake", "advice")
# All in ems.
_ABOVE_BASELINE, _BELOW_BASELINE = 1.02, 0.24  # of a highlight
_UNDERLINE_DROP = 0.27
_WAVE_DROP, _WAVE_HEIGHT, _WAVE_LENGTH = 0.2, 0.24, 0.42
_ROW = 0.17
_GAP = 0.06  # so that marks that touch read as two


def paint_highlights(
    painter: QPainter, lines: list[ScreenLine], decorations: Decorations, shown: Shown, em: int
) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    theme = colours()
    brushes = {
        "mistake": theme.removed,
        "changed": theme.added,
        "fill": theme.highlight,
        "focus": theme.focus,
        "boundary": theme.accent,
    }
    layers: list[tuple[str, Sequence[Span]]] = [
        (style, spans.overlapping(lines[0].start, lines[-1].end))
        for style, spans in decorations.highlights.values()
        if lines
    ]
    layers.append(("mistake", [mark for mark, kind in shown if kind == "mistake"]))
    height = (_ABOVE_BASELINE + _BELOW_BASELINE) * em
    for style, spans in sorted(layers, key=lambda layer: list(brushes).index(layer[0])):
        painter.setBrush(brushes[style])
        for span in spans:
            for line in lines_over(lines, span.start, span.end):
                top = line.baseline - _ABOVE_BASELINE * em
                for left, right in line.extents(span.start, span.end):
                    if style == "boundary":
                        painter.drawRect(QRectF(round(right) - 1, top, 1, height))
                    else:
                        painter.drawRoundedRect(QRectF(left, top, right - left, height), 2, 2)


def paint_marks(painter: QPainter, lines: list[ScreenLine], shown: Shown, em: int) -> None:
    for mark, kind, row in _in_rows(shown):
        for line in lines_over(lines, mark.start, mark.end):
            for extent in line.extents(mark.start, mark.end):
                draw_underline(painter, kind, extent, line.baseline + row * _ROW * em, em)


def _in_rows(shown: Shown) -> Iterator[tuple[Mark, str, int]]:
    """The loudest takes the upper row. A note that finds it taken is left to the tooltip."""
    taken: set[int] = set()
    for mark, kind in sorted(shown, key=lambda pair: (*_LOUD, pair[1]).index(pair[1])):
        if taken.isdisjoint(places := range(mark.start, mark.end)):
            taken.update(places)
            yield mark, kind, 0
        elif kind in _LOUD:
            yield mark, kind, 1


def lines_over(lines: list[ScreenLine], start: int, end: int) -> list[ScreenLine]:
    first = bisect_right(lines, start, key=attrgetter("end"))
    return lines[first : bisect_left(lines, end, key=attrgetter("start"))]


def draw_underline(
    painter: QPainter, kind: str, extent: tuple[float, float], baseline: float, em: int
) -> None:
    """Kinds differ in line style as well as colour: wavy, dashed, dotted or solid."""
    left, right = extent[0] + _GAP * em, extent[1] - _GAP * em
    if kind in _WAVY:
        _draw_wave(painter, kind, left, right, baseline + _WAVE_DROP * em, em)
        return
    y = round(baseline + _UNDERLINE_DROP * em)
    painter.setPen(_pen(kind, em, colours().dark))
    painter.drawLine(QLineF(left, y, right, y))


@lru_cache(maxsize=16)
def _pen(kind: str, em: int, dark: bool) -> QPen:
    """`dark` only keeps the two themes apart in the cache."""
    theme, thin = colours(), max(1, em // 20)
    pen = QPen(theme.note, thin, c=Qt.PenCapStyle.FlatCap)
    if kind in ("question", "continuative"):
        pen.setColor(theme.question if kind == "question" else theme.continuative)
        pen.setWidth(thin + 1)
        pen.setDashPattern([2.5, 1.5] if kind == "question" else [1, 1])
    return pen


def _draw_wave(
    painter: QPainter, kind: str, left: float, right: float, top: float, em: int
) -> None:
    ratio = painter.device().devicePixelRatioF()
    colour, weight = (colours().mistake, 1.6) if kind == "mistake" else (colours().advice, 1)
    tile = _wave_tile(colour.rgba(), weight, em, ratio)
    area = QRectF(round(left), round(top), round(right - left), tile.height() / ratio)
    painter.drawTiledPixmap(area, tile, QPointF())


@lru_cache(maxsize=8)
def _wave_tile(colour: int, weight: float, em: int, ratio: float) -> QPixmap:
    length, height = round(_WAVE_LENGTH * em * ratio), round(_WAVE_HEIGHT * em * ratio) + 1
    stroke, periods = max(1.15, em / 15) * weight * ratio, 16
    middle, swing = height / 2, height - stroke / weight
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
