"""How much of the review is done."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QWidget

from suikou.i18n import tr
from suikou_gui.features.review.listing import Progress
from suikou_gui.widgets.controls import hbox
from suikou_gui.widgets.theme import colours


class _Bar(QWidget):
    progress = Progress(0, 0, 0, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, progress = colours(), self.progress
        shares = (
            (progress.total, theme.border),
            (progress.done + progress.deferred, theme.question),
            (progress.done, theme.accent),
        )
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for count, colour in shares if progress.total else ():
                painter.setBrush(colour)
                width = self.width() * count / progress.total
                painter.drawRoundedRect(QRectF(0, self.height() / 2 - 2, width, 4), 2, 2)


class ProgressLine(QWidget):
    state_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._bar = _Bar()
        self.label = QLabel(textFormat=Qt.TextFormat.RichText)
        self.label.setMinimumWidth(1)  # long counts must not widen the panel
        self.label.linkActivated.connect(self.state_chosen)
        hbox((self._bar, 1), self.label, on=self).setContentsMargins(2, 0, 2, 0)

    def show_progress(self, progress: Progress) -> None:
        parts = [tr("{done:,} of {total:,} done", done=progress.done, total=progress.total)]
        if progress.deferred:
            parts.append(_link("deferred", tr("{count:,} deferred", count=progress.deferred)))
        if progress.gone:
            parts.append(_link("gone", tr("{count:,} gone", count=progress.gone)))
        self.label.setText(" · ".join(parts))
        self._bar.progress = progress
        self._bar.update()


def _link(state: str, label: str) -> str:
    return f'<a href="{state}">{label}</a>'
