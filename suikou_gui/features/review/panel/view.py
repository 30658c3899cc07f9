"""The list: its selection, which outlasts every change of its lines, and its keys."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent

from suikou.i18n import tr
from suikou_gui.features.review.drawing import PlainList
from suikou_gui.features.review.keys import command_key
from suikou_gui.features.review.panel.model import FindingsModel, Group, Line
from suikou_gui.features.review.panel.painter import LinePainter
from suikou_gui.features.review.rows import Row
from suikou_gui.widgets.theme import colours

_Flag = QItemSelectionModel.SelectionFlag
_COMMANDS = {
    "A": "accept",
    "R": "reject",
    "D": "defer",
    "C": "comment",
    "E": "reword",
    "U": "reopen",
    "N": "never",
    "W": "learn",
    "G": "group",
    "/": "search",
    "Z": "undo",
    "Y": "redo",
    "Del": "forget",
    "Backspace": "forget",
    "Return": "edit",
    "Esc": "edit",
    **{str(number): str(number) for number in range(1, 10)},
}
_MOVES = {"J": Qt.Key.Key_Down, "K": Qt.Key.Key_Up}


def described_keys() -> list[tuple[str, str]]:
    return [
        ("↑ ↓ K J", tr("Move; with Shift, select several")),
        ("A", tr("Accept")),
        ("1 – 9", tr("Apply the suggestion with that number")),
        ("R", tr("Reject")),
        ("D", tr("Defer")),
        ("C", tr("Comment")),
        ("E", tr("Your Own Wording")),
        ("U", tr("Reopen")),
        ("N", tr("Never Flag This Expression")),
        ("W", tr("Add to Dictionary")),
        ("Del", tr("Remove the Record")),
        ("Z", tr("Undo Decision")),
        ("Y", tr("Redo Decision")),
        ("G", tr("Group by expression")),
        ("→ ←", tr("Open or close a group")),
        ("/", tr("Filter by text")),
        ("Enter Esc", tr("Go to the text")),
    ]


class FindingsList(PlainList):
    commanded = Signal(str)
    picked = Signal()  # by the reviewer, not by the program

    def __init__(self, model: FindingsModel) -> None:
        super().__init__(tr("Findings"))
        self.placeholder = ""
        self._model = model
        self._quiet = False
        self.setModel(model)
        self.setItemDelegate(LinePainter(model))
        self.selectionModel().selectionChanged.connect(self._report_pick)
        self.clicked.connect(self._click)
        self.doubleClicked.connect(self._double_click)

    @property
    def current(self) -> Line | None:
        index = self.currentIndex()
        return self._model.lines[index.row()] if index.isValid() else None

    def selected_lines(self) -> list[Line]:
        selection = self.selectionModel().selection()
        parts = (selection.at(index) for index in range(selection.count()))
        ranges = sorted((part.top(), part.bottom()) for part in parts)
        return [line for top, bottom in ranges for line in self._model.lines[top : bottom + 1]]

    def selected_rows(self) -> list[Row]:
        """A heading stands for all its findings."""
        lines = self.selected_lines()
        rows = (r for line in lines for r in (line.rows if isinstance(line, Group) else [line]))
        return list(dict.fromkeys(rows))

    def refresh(self) -> None:
        lines = self._model.arranged()
        if lines != self._model.lines:
            with self._quietly():
                self._replace_lines(lines)
        self.viewport().update()

    def choose(self, line: Line) -> bool:
        """Select a line, opening its group if need be. False if it is not listed."""
        group = self._model.group_of(line) if isinstance(line, Row) else None
        if group and not group.expanded and line in group.rows:
            self._expand(group, True)
        position = self._model.position(line)
        if position is not None:
            with self._quietly():
                index = self._model.index(position)
                self.selectionModel().setCurrentIndex(index, _Flag.ClearAndSelect)
                self.scrollTo(index)
        return position is not None

    def choose_nothing(self) -> None:
        with self._quietly():
            self.clearSelection()

    def event(self, event: QEvent) -> bool:
        # Here Ctrl+Z takes back a decision, not the last keystroke in the text.
        overriding = event.type() == QEvent.Type.ShortcutOverride
        if overriding and isinstance(event, QKeyEvent) and command_key(event) in _COMMANDS:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, current = command_key(event), self.current
        if key in _MOVES:
            super().keyPressEvent(QKeyEvent(event.type(), _MOVES[key], event.modifiers()))
        elif isinstance(current, Group) and key in ("Left", "Right", "Return", "Space"):
            self._expand(current, {"Left": False, "Right": True}.get(key, not current.expanded))
        elif (
            key == "Left" and isinstance(current, Row) and (group := self._model.group_of(current))
        ):
            self.choose(group)
            self.picked.emit()
        elif key in _COMMANDS:
            # A key held down by accident must not decide a hundred findings.
            if not event.isAutoRepeat():
                self.commanded.emit(_COMMANDS[key])
        else:
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Letters are commands here."""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._model.lines:
            with QPainter(self.viewport()) as painter:
                painter.setPen(colours().muted)
                flags = Qt.AlignmentFlag.AlignCenter.value | Qt.TextFlag.TextWordWrap.value
                area = self.viewport().rect().adjusted(16, 8, -16, -8)
                painter.drawText(area, flags, self.placeholder)

    def _replace_lines(self, lines: list[Line]) -> None:
        model, bar = self._model, self.verticalScrollBar()
        current, selected, scrolled = self.current, set(self.selected_lines()), bar.value()
        top = model.lines[scrolled] if 0 < scrolled < len(model.lines) else None
        model.show(lines)
        self.setAutoScroll(False)
        if (position := model.position(current)) is not None:
            self.selectionModel().setCurrentIndex(model.index(position), _Flag.NoUpdate)
        self.selectionModel().select(self._selection_of(selected), _Flag.ClearAndSelect)
        self.setAutoScroll(True)
        self.updateGeometries()
        bar.setValue(model.position(top) or scrolled)

    def _selection_of(self, lines: set[Line]) -> QItemSelection:
        model, selection = self._model, QItemSelection()
        if len(lines) > 1:
            positions = [position for position, line in enumerate(model.lines) if line in lines]
        else:
            positions = [at for line in lines if (at := model.position(line)) is not None]
        for _, pairs in groupby(enumerate(positions), lambda pair: pair[1] - pair[0]):
            run = [position for _, position in pairs]
            selection.select(model.index(run[0]), model.index(run[-1]))
        return selection

    def _expand(self, group: Group, expanded: bool) -> None:
        group.expanded = expanded
        self.refresh()

    def _click(self, index: QModelIndex) -> None:
        line = self._model.lines[index.row()]
        if isinstance(line, Group) and self.selected_lines() == [line]:
            self._expand(line, not line.expanded)
        self.picked.emit()

    def _double_click(self) -> None:
        if isinstance(self.current, Row):
            self.commanded.emit("edit")

    def _report_pick(self) -> None:
        if not self._quiet:
            self.picked.emit()

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        earlier, self._quiet = self._quiet, True
        try:
            yield
        finally:
            self._quiet = earlier
