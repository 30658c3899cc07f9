"""An editable table of entries, with buttons to add and remove rows."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QAbstractItemModel, QLocale, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from suikou.i18n import tr
from suikou_gui.widgets.controls import Index, choice_box


@dataclass(frozen=True)
class Column:
    title: str
    choices: Mapping[str, str] | None = None  # stored value to label; free text without


class EntryTable(QWidget):
    def __init__(self, explanation: str, *columns: Column) -> None:
        super().__init__()
        self._columns = columns
        self.view = QTableWidget(0, len(columns))
        self.view.setAccessibleName(columns[0].title)
        self.view.setAccessibleDescription(explanation)
        self.view.setHorizontalHeaderLabels([column.title for column in columns])
        self.view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.view.verticalHeader().hide()
        self.view.setTabKeyNavigation(False)
        for number, column in enumerate(columns):
            if column.choices:
                self.view.setItemDelegateForColumn(number, _Choice(column.choices, self))
        self.add_button = QPushButton(tr("Add"), autoDefault=False)
        self.add_button.clicked.connect(self._add)
        self.remove_button = QPushButton(tr("Remove"), autoDefault=False)
        self.remove_button.clicked.connect(self._remove)
        delete = QShortcut(QKeySequence.StandardKey.Delete, self.view)
        delete.setContext(Qt.ShortcutContext.WidgetShortcut)
        delete.activated.connect(self._remove)

        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        label = QLabel(explanation, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        layout.addWidget(label, 0, 0, 1, 2)
        layout.addWidget(self.view, 1, 0, 3, 1)
        layout.addWidget(self.add_button, 1, 1)
        layout.addWidget(self.remove_button, 2, 1)
        layout.setRowStretch(3, 1)

    def set_rows(self, rows: Iterable[Sequence[str]]) -> None:
        self.view.setRowCount(0)
        for row in rows:
            self._append(row)

    def rows(self) -> list[list[str]]:
        """The rows in which something has been typed."""
        cells = (
            [self._text(row, column) for column in range(len(self._columns))]
            for row in range(self.view.rowCount())
        )
        return [
            row
            for row in cells
            if any(text for text, c in zip(row, self._columns, strict=True) if not c.choices)
        ]

    def _text(self, row: int, column: int) -> str:
        item = self.view.item(row, column)
        return item.text().strip() if item else ""

    def _append(self, cells: Sequence[str]) -> None:
        row = self.view.rowCount()
        self.view.insertRow(row)
        for column, text in enumerate(cells):
            self.view.setItem(row, column, QTableWidgetItem(text))

    def _add(self) -> None:
        self._append([next(iter(column.choices or [""])) for column in self._columns])
        self.view.setCurrentCell(self.view.rowCount() - 1, 0)
        self.view.edit(self.view.currentIndex())

    def _remove(self) -> None:
        for row in sorted({index.row() for index in self.view.selectedIndexes()}, reverse=True):
            self.view.removeRow(row)


class _Choice(QStyledItemDelegate):
    def __init__(self, choices: Mapping[str, str], parent: QWidget) -> None:
        super().__init__(parent)
        self._choices = choices

    def displayText(self, value: str, locale: QLocale | QLocale.Language, /) -> str:
        return self._choices.get(value, value)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        return choice_box(self._choices, parent)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(max(0, editor.findData(index.data())))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QComboBox):
            model.setData(index, editor.currentData())
