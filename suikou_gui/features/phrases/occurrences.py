"""Where one phrase occurs, each time with the words around it."""

from PySide6.QtCore import QAbstractListModel, QRect, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from suikou.i18n import tr
from suikou.phrases.corpus import context
from suikou.text.edits import Edit
from suikou.text.prose import OPAQUE
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.widgets import theme
from suikou_gui.widgets.controls import LEFT, RIGHT, Index
from suikou_gui.worker.phrases import Survey

_MARGIN = 6
_LEFT_OUT = "〔…〕"  # for code and addresses; a box would look like a missing glyph


class Places:
    """One phrase's occurrences in the surveyed text, and where they are now."""

    def __init__(self, document: OpenDocument, surveyed: str, survey: Survey, phrase: str) -> None:
        self.phrase = phrase
        self._document, self._surveyed, self._prose = document, surveyed, survey.prose
        self._found = survey.occurrences[phrase]
        self._revision = -1
        self._changed = Edit(0, 0, "")

    def __len__(self) -> int:
        return len(self._found.starts)

    def around(self, row: int) -> tuple[str, str]:
        start = self._found.in_prose[row]
        before, after = context(self._prose, start, start + len(self.phrase))
        return before.replace(OPAQUE, _LEFT_OUT), after.replace(OPAQUE, _LEFT_OUT)

    def span(self, row: int) -> tuple[int, int] | None:
        """None from the first change to the last, until the next survey."""
        if self._revision != self._document.revision:
            self._revision, old = self._document.revision, self._surveyed
            self._changed = Edit(0, len(old), self._document.text).trimmed(old)
        start, end, changed = self._found.starts[row], self._found.ends[row], self._changed
        if end <= changed.start:
            return start, end
        shift = len(changed.text) - (changed.end - changed.start)
        return (start + shift, end + shift) if start >= changed.end else None

    def spans(self) -> list[tuple[int, int]]:
        return [span for row in range(len(self)) if (span := self.span(row))]

    def line(self, row: int) -> int | None:
        span = self.span(row)
        return self._document.line_of(span[0]) if span else None


class _Model(QAbstractListModel):
    places: Places | None = None

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.places) if self.places else 0

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if not self.places or role != Qt.ItemDataRole.DisplayRole:
            return None
        before, after = self.places.around(index.row())
        return f"{before}【{self.places.phrase}】{after}"


class OccurrenceList(QListView):
    def __init__(self) -> None:
        super().__init__()
        self._model = _Model(self)
        self.setModel(self._model)
        self.setAccessibleName(tr("Occurrences"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setUniformItemSizes(True)
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setItemDelegate(_ContextDelegate(self))

    @property
    def places(self) -> Places | None:
        return self._model.places

    def show_places(self, places: Places | None) -> None:
        self._model.beginResetModel()
        self._model.places = places
        self._model.endResetModel()


class _ContextDelegate(QStyledItemDelegate):
    """The phrase stands in one column, so that the eye can run down what comes before and after."""

    def __init__(self, view: OccurrenceList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, self._view.fontMetrics().height() + _MARGIN)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if not (places := self._view.places):
            return
        colours, metrics = theme.colours(), self._view.fontMetrics()
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours.selection)
        area = option.rect.adjusted(_MARGIN, 0, -_MARGIN, 0)

        def column(left: int, width: int) -> QRect:
            return QRect(left, area.top(), width, area.height())

        gutter = metrics.horizontalAdvance(str(places.line(len(places) - 1) or "000"))
        line = places.line(index.row())
        painter.setPen(colours.muted)
        painter.drawText(column(area.left(), gutter), RIGHT, str(line or "–"))
        area.setLeft(area.left() + gutter + _MARGIN)

        phrase = metrics.elidedText(places.phrase, Qt.TextElideMode.ElideMiddle, area.width() // 2)
        width = metrics.horizontalAdvance(phrase)
        side = (area.width() - width) // 2
        middle = column(area.left() + side, width)
        before, after = places.around(index.row())
        painter.fillRect(middle.adjusted(0, 2, 0, -2), colours.highlight)
        painter.setPen(colours.text if line else colours.muted)
        painter.drawText(middle, LEFT, phrase)
        before = metrics.elidedText(before, Qt.TextElideMode.ElideLeft, side)
        painter.drawText(column(area.left(), side), RIGHT, before)
        after = metrics.elidedText(after, Qt.TextElideMode.ElideRight, side)
        painter.drawText(column(middle.right() + 1, side), LEFT, after)
        painter.restore()
