"""Long lists whose rows are painted by hand."""

from collections.abc import Iterable

from PySide6.QtCore import QModelIndex, QRect, Qt
from PySide6.QtGui import QColor, QFont, QPainter
from PySide6.QtWidgets import QHeaderView, QTableView

from suikou_gui.features.review.excerpts import Run, background, one_line
from suikou_gui.widgets.controls import LEFT, RIGHT


class PlainList(QTableView):
    """One column of equal rows. QListView would ask the model about every row on each reset."""

    def __init__(self, name: str, lines: int = 1) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        self.setTabKeyNavigation(False)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerItem)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(lines * (self.fontMetrics().height() + 2) + 6)

    def moveCursor(
        self, action: QTableView.CursorAction, modifiers: Qt.KeyboardModifier
    ) -> QModelIndex:
        # To a table, a plain Home or End means the first or last column.
        if action in (QTableView.CursorAction.MoveHome, QTableView.CursorAction.MoveEnd):
            modifiers |= Qt.KeyboardModifier.ControlModifier
        return super().moveCursor(action, modifiers)


def draw_text(
    painter: QPainter, area: QRect, text: str, colour: QColor, align: Qt.AlignmentFlag = LEFT
) -> int:
    """Draw as much as fits, keeping the end that it is aligned to. Returns the width taken."""
    mode = Qt.TextElideMode.ElideLeft if align == RIGHT else Qt.TextElideMode.ElideRight
    metrics = painter.fontMetrics()
    text = metrics.elidedText(one_line(text), mode, area.width())
    painter.setPen(colour)
    painter.drawText(area, align, text)
    return metrics.horizontalAdvance(text)


def draw_runs(painter: QPainter, area: QRect, runs: Iterable[Run], colour: QColor) -> None:
    area, plain = QRect(area), painter.font()
    for run in runs:
        font = QFont(plain)
        font.setStrikeOut(run.look == "removed")
        font.setBold(run.look == "added")
        painter.setFont(font)
        if fill := background(run.look):
            width = min(area.width(), painter.fontMetrics().horizontalAdvance(one_line(run.text)))
            painter.fillRect(QRect(area.left(), area.top() + 1, width, area.height() - 2), fill)
        area.setLeft(area.left() + draw_text(painter, area, run.text, colour))
    painter.setFont(plain)
