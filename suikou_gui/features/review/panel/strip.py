"""Ticks beside the scroll bar, for where the listed findings lie."""

from bisect import bisect_left
from operator import attrgetter

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from suikou.findings import TONES, Tone
from suikou.i18n import tr
from suikou_gui.features.review.listing import Listing, start_of
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets.controls import delayed
from suikou_gui.widgets.theme import colours

_WIDTH, _STEP = 12, 4
# Kinds differ in width as well as colour.
_INSET = {
    "mistake": 0,
    "advice": 2,
    "question": 3,
    "note": 4,
}
_END = 4
_DELAY_MS = 40


class Strip(QWidget):
    def __init__(self, tab: Tab, listing: Listing) -> None:
        super().__init__()
        self._tab, self._listing = tab, listing
        self.ticks: list[tuple[int, Tone]] = []
        self.setFixedWidth(_WIDTH)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr("Where the findings lie"))
        # In a turn of its own, so that a keystroke can come between the list's work and this.
        self._soon = delayed(self, _DELAY_MS, self._measure)
        listing.rebuilt.connect(self._soon.start)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._measure()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colours()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.page)
            for y, level in self.ticks:
                inset = _INSET[level]
                painter.fillRect(inset, y, _WIDTH - 2 * inset, _STEP - 1, theme.level(level))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        rows = self._listing.placed
        offset = self._offset_at(round(event.position().y()))
        index = bisect_left(rows, offset, key=start_of)
        near = rows[max(0, index - 1) : index + 1]
        row = min(near, key=lambda each: abs(each.source.start - offset), default=None)
        if row and row.span:
            self._tab.editor.select(*row.span)

    def _offset_at(self, y: int) -> int:
        return len(self._tab.document.text) * (y - _END) // max(1, self.height() - 2 * _END)

    def _measure(self) -> None:
        rows, first = self._listing.placed, 0
        self.ticks = []
        for y in range(_END, self.height() - _END, _STEP):
            last = bisect_left(rows, self._offset_at(y + _STEP), first, key=start_of)
            if levels := set(map(attrgetter("tone"), rows[first:last])):
                self.ticks.append((y, max(levels, key=TONES.index)))
            first = last
        self.update()
