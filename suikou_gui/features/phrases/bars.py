"""A list of phrases, each on a bar as long as its count."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from suikou.i18n import tr
from suikou.phrases.labels import pos_label
from suikou.phrases.phrase import Phrase
from suikou_gui.widgets import theme
from suikou_gui.widgets.controls import LEFT, RIGHT, Index

_MARGIN = 8
_BAR_HEIGHT = 4


@dataclass(frozen=True, slots=True)
class Row:
    phrase: Phrase
    badge: str  # what the user has done with it, if anything


class PhraseBars(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[Row] = ()
        self.setAccessibleName(tr("Recurring phrases"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setUniformItemSizes(True)
        self.setItemDelegate(_BarDelegate(self))

    @property
    def chosen(self) -> Phrase | None:
        selected = self.selectedIndexes()
        return self.rows[selected[0].row()].phrase if selected else None

    def show_rows(self, rows: Sequence[Row]) -> None:
        """Replace the rows without a signal, keeping the choice and the place where they can be."""
        chosen, scrolled = self.chosen, self.verticalScrollBar().value()
        self.blockSignals(True)
        self.clear()
        self.rows = rows
        for row in rows:
            phrase = row.phrase
            item = QListWidgetItem(phrase.text, self)
            spoken = (phrase.text, tr("{count} times", count=phrase.count), pos_label(phrase))
            item.setData(Qt.ItemDataRole.AccessibleTextRole, ", ".join((*spoken, row.badge)))
            if chosen and chosen.text == phrase.text:
                self.setCurrentItem(item)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)
        self.blockSignals(False)


class _BarDelegate(QStyledItemDelegate):
    def __init__(self, bars: PhraseBars) -> None:
        super().__init__(bars)
        self._bars = bars

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, self._bars.fontMetrics().height() + _BAR_HEIGHT + _MARGIN)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, most = self._bars.rows[index.row()], self._bars.rows[0].phrase.count
        colours = theme.colours()
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours.selection)
        elif option.state & QStyle.StateFlag.State_HasFocus:
            painter.fillRect(option.rect, colours.panel)
        line = QRectF(option.rect).adjusted(_MARGIN, 2, -_MARGIN, -_BAR_HEIGHT - 5)
        length = max(_BAR_HEIGHT, line.width() * row.phrase.count / most)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colours.note)
        painter.drawRoundedRect(QRectF(line.left(), line.bottom() + 1, length, _BAR_HEIGHT), 2, 2)
        self._paint_words(painter, line, row, most)
        painter.restore()

    def _paint_words(self, painter: QPainter, line: QRectF, row: Row, most: int) -> None:
        colours, font, metrics = theme.colours(), self._bars.font(), self._bars.fontMetrics()
        painter.setFont(font)
        painter.setPen(colours.text)
        painter.drawText(line, RIGHT, f"{row.phrase.count:,}")
        line.setRight(line.right() - metrics.horizontalAdvance(f"{most:,}") - _MARGIN)
        text = metrics.elidedText(row.phrase.text, Qt.TextElideMode.ElideRight, int(line.width()))
        painter.drawText(line, LEFT, text)

        line.setLeft(line.left() + metrics.horizontalAdvance(text) + _MARGIN)
        small = QFont(font)
        small.setPointSizeF(font.pointSizeF() * 0.85)
        note = row.badge or pos_label(row.phrase)
        if QFontMetrics(small).horizontalAdvance(note) <= line.width():
            painter.setFont(small)
            painter.setPen(colours.accent if row.badge else colours.muted)
            painter.drawText(line, RIGHT, note)
