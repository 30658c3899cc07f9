"""A small chart of how long the sentences are, and of how much of the text is kanji."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QWidget

from suikou.checking.overview import Measures
from suikou.i18n import tr
from suikou_gui.widgets.controls import plain_label, vbox
from suikou_gui.widgets.theme import colours

_STEP, _BARS = 10, 13  # the last bar takes all that is longer
_CENTRE = Qt.AlignmentFlag.AlignCenter


class Chart(QFrame):
    """Escape or a click elsewhere puts it away."""

    def __init__(self, measures: Measures, sheets: int, limit: int, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setStyleSheet(f"Chart {{ border: 1px solid {colours().muted.name()}; }}")
        lengths, share = measures.lengths, measures.kanji / max(1, measures.letters)
        self.facts = [
            tr(
                "{count:,} sentences, of {mean:.0f} characters on average and {most:,} at most",
                count=lengths.total(),
                mean=sum(length * count for length, count in lengths.items())
                / max(1, lengths.total()),
                most=max(lengths, default=0),
            ),
            tr("Kanji: {share:.0%} of the letters", share=share),
            tr("{count:,} sheets of 20 × 20 manuscript paper", count=sheets),
        ]
        self.setAccessibleName(tr("Sentence lengths and kanji"))
        self.setAccessibleDescription("\n".join(self.facts))
        self.bars = _Bars(measures, limit)
        first, second, third = map(plain_label, self.facts)
        vbox(first, self.bars, second, _Share(share), third, on=self, margin=14, gap=8)


class _Bars(QWidget):
    def __init__(self, measures: Measures, limit: int) -> None:
        super().__init__()
        self.counts, self._limit = [0] * _BARS, limit
        for length, count in measures.lengths.items():
            self.counts[min((length - 1) // _STEP, _BARS - 1)] += count
        line = self.fontMetrics().height()
        self.setMinimumSize(_BARS * self.fontMetrics().horizontalAdvance("0000"), 7 * line)
        spoken = (
            tr("From {length} characters: {count:,}", length=bar * _STEP + 1, count=count)
            for bar, count in enumerate(self.counts)
            if count
        )
        self.setAccessibleName("\n".join(spoken))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, line, width = colours(), self.fontMetrics().height(), self.width() // _BARS
        floor = self.height() - line
        with QPainter(self) as painter:
            font = painter.font()
            font.setPointSizeF(font.pointSizeF() * 0.8)
            painter.setFont(font)
            painter.fillRect(0, floor, width * _BARS, 1, theme.border)
            for bar, count in enumerate(self.counts):
                height = -(-(floor - line) * count // max(1, *self.counts))
                colour = theme.advice if bar * _STEP >= self._limit else theme.note
                painter.fillRect(bar * width + 2, floor - height, width - 4, height, colour)
                painter.setPen(theme.text)
                above = QRect(bar * width, floor - height - line, width, line)
                painter.drawText(above, _CENTRE, str(count or ""))
                if bar % 2 == 0 and bar:
                    painter.setPen(theme.muted)
                    below = QRect((bar - 1) * width, floor, 2 * width, line)
                    painter.drawText(below, _CENTRE, tr("{count} ch.", count=bar * _STEP))


class _Share(QWidget):
    def __init__(self, share: float) -> None:
        super().__init__()
        self._share = share
        self.setFixedHeight(8)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours().border)
            painter.fillRect(0, 0, round(self.width() * self._share), self.height(), colours().note)
