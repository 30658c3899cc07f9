"""Pointing at and scrolling past table rows, whose cells Qt takes for lines under each other."""

from PySide6.QtCore import QPoint
from PySide6.QtGui import QTextBlock
from PySide6.QtWidgets import QPlainTextEdit

from suikou_gui.document.line_spacing import SpacedLayout
from suikou_gui.editor.geometry import ScreenBlock, screen_blocks


def cell_at(editor: QPlainTextEdit, layout: SpacedLayout, point: QPoint) -> QTextBlock | None:
    """In the row at this point of the viewport, the block that is nearest."""

    def distance(each: ScreenBlock) -> tuple[float, float]:
        left, right = layout.frame_of(layout.shape_of(each.block))
        below = point.y() - each.corner.y() - each.block.layout().lineAt(0).y()
        return max(left - point.x(), 0, point.x() - right), below if below >= 0 else 1e6 - below

    blocks = screen_blocks(editor, layout, point.y(), point.y()) if layout.has_tables else []
    row = [each for each in blocks if each.corner == blocks[-1].corner]
    return min(row, key=distance).block if len(row) > 1 else None


def scroll_by_rows(editor: QPlainTextEdit, layout: SpacedLayout) -> None:
    """Carry a scroll that would stop inside a row on to that row's edge."""
    bar = editor.verticalScrollBar()
    row = layout.row_of(editor.document().findBlockByLineNumber(bar.sliderPosition()))
    top = row[0].firstLineNumber()
    if len(row) > 1 and bar.sliderPosition() > top and not bar.isSliderDown():
        bottom = row[-1].firstLineNumber() + row[-1].lineCount()
        bar.setSliderPosition(bottom if bar.sliderPosition() > bar.value() else top)
