"""The left margin: line numbers, and a bar beside each sentence that is marked as a whole."""

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QPlainTextEdit, QToolTip, QWidget

from suikou.findings import Level
from suikou.rules.catalogue import tone_of
from suikou_gui.document.marks import Mark
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.editor.furniture import scaled
from suikou_gui.editor.geometry import ScreenBlock, screen_blocks, screen_lines
from suikou_gui.editor.hover import explanation
from suikou_gui.editor.painting import lines_over
from suikou_gui.widgets.theme import colours

_BAR_ROOM, _DIGIT = 0.9, 0.42  # in ems
_FEWEST_DIGITS = 3
_LONG_STRETCH = 5000


class Gutter(QWidget):
    def __init__(self, editor: QPlainTextEdit, document: OpenDocument) -> None:
        super().__init__(editor)
        self._editor, self._buffer, self._decorations = (
            editor,
            document.buffer,
            document.decorations,
        )
        self.shows_numbers = True
        editor.updateRequest.connect(self._follow)
        document.restyled.connect(self.update)

    @property
    def wanted_width(self) -> int:
        digits = max(_FEWEST_DIGITS, len(str(self._editor.blockCount()))) + 1
        return round((_BAR_ROOM + _DIGIT * digits * self.shows_numbers) * self._buffer.layout.em)

    def paintEvent(self, event: QPaintEvent) -> None:
        layout, theme = self._buffer.layout, colours()
        blocks = screen_blocks(self._editor, layout, event.rect().top(), event.rect().bottom())
        right = self.width() - _BAR_ROOM * layout.em
        with QPainter(self) as painter:
            painter.setFont(scaled(self._editor.font(), 0.68))
            painter.setPen(theme.faint)
            for block, corner, _ in blocks if self.shows_numbers else ():
                if block == layout.row_of(block)[0]:
                    number = str(block.blockNumber() + 1)
                    left = right - painter.fontMetrics().horizontalAdvance(number)
                    painter.drawText(QPointF(left, corner.y() + layout.baseline - 1), number)
            marks, band = self._marks_near(blocks), (event.rect().top(), event.rect().bottom())
            lines = screen_lines(blocks, self._buffer, *band) if marks else []
            for mark, level in marks:
                for line in lines_over(lines, mark.start, mark.end):
                    top = line.baseline - layout.baseline
                    bar = QRectF(right + 0.4 * layout.em, top, 3, layout.pitch)
                    gap = layout.pitch / 5  # so that two sentences read as two
                    bar.adjust(
                        0, gap * (mark.start >= line.start), 0, -gap * (mark.end <= line.end)
                    )
                    painter.fillRect(bar, theme.level(tone_of(mark.rule, level)))

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            text = explanation(self._marks_at(event.pos().y()))
            QToolTip.showText(event.globalPos(), text, self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for mark, _ in self._marks_at(round(event.position().y()))[:1]:
            self._editor.setTextCursor(self._buffer.cursor_over(mark.start, mark.end))
        self._editor.setFocus(Qt.FocusReason.MouseFocusReason)

    def _marks_at(self, y: int) -> list[tuple[Mark, Level]]:
        blocks = screen_blocks(self._editor, self._buffer.layout, y, y)
        lines = screen_lines(blocks, self._buffer, y, y)
        return [
            (m, level) for m, level in self._marks_near(blocks) if lines_over(lines, m.start, m.end)
        ]

    def _marks_near(self, blocks: list[ScreenBlock]) -> list[tuple[Mark, Level]]:
        if not blocks:
            return []
        first, last, offset = blocks[0].block, blocks[-1].block, self._buffer.index.offset
        start, end = offset(first.position()), offset(last.position() + last.length())
        if end - start > _LONG_STRETCH:  # most of an endless paragraph is out of sight
            lines = screen_lines(blocks, self._buffer, 0, self.height())
            start, end = (lines[0].start, lines[-1].end) if lines else (0, 0)
        return self._decorations.in_margin(start, end)

    def _follow(self, area: QRect, scrolled: int) -> None:
        self.update(self.rect() if scrolled else QRect(0, area.y(), self.width(), area.height()))
