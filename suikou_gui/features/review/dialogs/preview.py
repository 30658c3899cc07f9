"""Rewrites shown before and after, to be checked off before they are applied together."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractListModel, QRect, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from suikou.findings import Finding, Suggestion
from suikou.i18n import tr
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.features.review.drawing import PlainList, draw_runs, draw_text
from suikou_gui.features.review.excerpts import change_runs
from suikou_gui.widgets.controls import RIGHT, Button, Index, dialog_buttons, plain_label, vbox
from suikou_gui.widgets.theme import colours

Offer = tuple[Finding, Suggestion]
_REACH = 14


class _Offers(QAbstractListModel):
    def __init__(self, offers: Sequence[Offer], parent: QWidget) -> None:
        super().__init__(parent)
        self.offers = offers
        self.left_out: set[int] = set()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.offers)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsUserCheckable

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role == Qt.ItemDataRole.CheckStateRole:
            left_out = index.row() in self.left_out
            return Qt.CheckState.Unchecked if left_out else Qt.CheckState.Checked
        if role == Qt.ItemDataRole.AccessibleTextRole:
            finding, suggestion = self.offers[index.row()]
            return f"{finding.text} → {suggestion.label}"
        return None

    def setData(self, index: Index, value: object, role: int = Qt.ItemDataRole.EditRole) -> bool:
        self.left_out ^= {index.row()}
        self.dataChanged.emit(index, index)
        return True


class _ChangePainter(QStyledItemDelegate):
    def __init__(self, model: _Offers, document: OpenDocument) -> None:
        super().__init__(model)
        self._model, self._document = model, document

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        finding, suggestion = self._model.offers[index.row()]
        theme, em = colours(), option.fontMetrics.horizontalAdvance("あ")
        area = option.rect.adjusted(2 * em, 4, -em // 2, -4)
        upper = QRect(area.left(), area.top(), 4 * em, area.height() // 2)
        lower = upper.translated(0, upper.height())
        painter.save()
        line = tr("L{line}", line=self._document.line_of(finding.start))
        for cell, label, runs in zip(
            (upper, lower),
            (line, "→"),
            change_runs(self._document.text, suggestion.edits, _REACH),
            strict=True,
        ):
            draw_text(painter, cell, label, theme.muted, RIGHT)
            cell.setLeft(cell.right() + em)
            cell.setRight(area.right())
            left_out = index.row() in self._model.left_out
            draw_runs(painter, cell, runs, theme.muted if left_out else theme.text)
        painter.setPen(theme.border)
        painter.drawLine(option.rect.bottomLeft(), option.rect.bottomRight())
        painter.restore()


class PreviewDialog(QDialog):
    def __init__(
        self, parent: QWidget, document: OpenDocument, offers: Sequence[Offer], note: str
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Apply Suggestions"))
        self._model = _Offers(offers, self)
        self._model.dataChanged.connect(self._count)
        self.list = PlainList(tr("Suggestions"), lines=2)
        self.list.setSelectionMode(PlainList.SelectionMode.SingleSelection)
        self.list.setModel(self._model)
        self.list.setItemDelegate(_ChangePainter(self._model, document))
        self.list.selectRow(0)
        buttons = dialog_buttons(self, Button.Cancel)
        self.apply_button = buttons.addButton("", QDialogButtonBox.ButtonRole.AcceptRole)
        vbox(plain_label(note, wrap=True), self.list, buttons, on=self, gap=10)
        self.apply_button.setDefault(True)
        em = self.fontMetrics().horizontalAdvance("あ")
        self.resize(50 * em, min(38 * em, 10 * em + len(offers) * self.list.rowHeight(0)))
        self._count()

    def answer(self) -> list[Offer]:
        chosen = self.chosen() if self.exec() else []
        self.deleteLater()
        return chosen

    def chosen(self) -> list[Offer]:
        left_out = self._model.left_out
        return [offer for row, offer in enumerate(self._model.offers) if row not in left_out]

    def _count(self) -> None:
        count = len(self._model.offers) - len(self._model.left_out)
        self.apply_button.setText(tr("Apply {count:,}", count=count))
        self.apply_button.setEnabled(count > 0)
