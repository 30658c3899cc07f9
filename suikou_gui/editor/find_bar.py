"""Find and replace, in a bar under the text."""

import re
from bisect import bisect_left
from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLabel, QLineEdit, QWidget

from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.text.edits import Edit
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.editor.page import Editor
from suikou_gui.editor.searching import Matches, Query, search
from suikou_gui.widgets.controls import delayed, hbox, plain_label, push_button, tool_button

_RECOUNT_MS = 150


class FindBar(QWidget):
    def __init__(self, document: OpenDocument, editor: Editor) -> None:
        super().__init__()
        self._document = document
        self._editor = editor
        self._searched: tuple[int, Query] | None = None
        self._found = Matches([], [])
        self._refused: Query | None = None  # not tried again after each edit
        self.query = _field(tr("Find"))
        self.replacement = _field(tr("Replace with"))
        self.match_case = QCheckBox(tr("Match case"))
        self.is_pattern = QCheckBox(tr("Regular expression"))
        self.problem = plain_label(wrap=True)
        self.tally = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.tally.setMinimumWidth(72)
        self._replacing = self._lay_out()
        self._recount = delayed(self, _RECOUNT_MS, self._show_matches)
        self.query.textEdited.connect(self._search_as_typed)
        self.match_case.toggled.connect(self._search_as_typed)
        self.is_pattern.toggled.connect(self._search_as_typed)
        self.replacement.returnPressed.connect(self.replace)
        for signal in (document.edited, document.opened, editor.cursor_moved):
            signal.connect(self._recount_soon)
        editor.view_moved.connect(self._highlight)
        self.hide()

    def start(self, replacing: bool) -> None:
        start, end = self._editor.selection()
        if 0 < end - start < 200 and "\n" not in (selected := self._document.text[start:end]):
            self.query.setText(re.escape(selected) if self.is_pattern.isChecked() else selected)
        for widget in self._replacing:
            widget.setVisible(replacing)
        self.show()
        self.query.setFocus()
        self.query.selectAll()
        self._show_matches()

    def finish(self) -> None:
        self.hide()
        self._document.set_highlights("find", ())
        self._editor.setFocus()

    def find_next(self) -> None:
        following = bisect_left(self._matches(), (self._editor.selection()[1], 0))
        self._visit(following + (following == self._current()))  # a match may be empty

    def find_previous(self) -> None:
        self._visit(bisect_left(self._matches(), (self._editor.selection()[0], 0)) - 1)

    def replace(self) -> None:
        """Replace the match that is selected, if one is, and go on to the next."""
        if (current := self._current()) is not None:
            if not (edits := self._replace([current])):
                return
            end = edits[0].start + len(edits[0].text)
            self._editor.select(end, end)
        self.find_next()

    def replace_all(self) -> None:
        if edits := self._replace(range(len(self._matches()))):
            self._show_matches()
            self.tally.setText(tr("{count:,} replaced", count=len(edits)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.finish()
        elif (
            event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
            and self.focusWidget() is self.query
        ):
            backwards = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            (self.find_previous if backwards else self.find_next)()
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> list[QWidget]:
        """Return the widgets that only replacing needs."""
        finding = hbox(
            self.tally,
            tool_button("↑", tr("Previous match"), self.find_previous),
            tool_button("↓", tr("Next match"), self.find_next),
            self.match_case,
            self.is_pattern,
            tool_button("×", tr("Close"), self.finish),
        )
        one = push_button(tr("Replace"), self.replace)
        every = push_button(tr("Replace All"), self.replace_all)
        hbox(one, every, None, on=(replacing := QWidget()), margin=0)
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 8, 8, 8)
        grid.addWidget(self.query, 0, 0)
        grid.addLayout(finding, 0, 1)
        grid.addWidget(self.replacement, 1, 0)
        grid.addWidget(replacing, 1, 1)
        grid.addWidget(self.problem, 2, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        self.setTabOrder(self.query, self.replacement)
        return [self.replacement, replacing]

    def _replace(self, indexes: Iterable[int]) -> list[Edit]:
        """Return the edits that were made."""
        found, template = self._found, self.replacement.text()
        try:
            edits = [Edit(*found.spans[n], found.replacement(n, template)) for n in indexes]
        except SuikouError as error:
            self._say(str(error))
            return []
        return edits if self._document.apply_edits(edits) else []

    def _say(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))

    def _search(self) -> tuple[int, Query]:
        query = Query(self.query.text(), self.match_case.isChecked(), self.is_pattern.isChecked())
        return self._document.revision, query

    def _matches(self) -> list[tuple[int, int]]:
        earlier, self._searched = self._searched, self._search()
        if self._searched != earlier and (query := self._searched[1]) != self._refused:
            try:
                self._found, self._refused = search(query, self._document.text), None
                self._say("")
            except SuikouError as error:
                self._found, self._refused = Matches([], []), query
                self._say(str(error))
        return self._found.spans

    def _current(self) -> int | None:
        matches, selection = self._matches(), self._editor.selection()
        index = bisect_left(matches, selection)
        return index if matches[index : index + 1] == [selection] else None

    def _search_as_typed(self) -> None:
        self._visit(bisect_left(self._matches(), (self._editor.selection()[0], 0)))

    def _visit(self, index: int) -> None:
        if matches := self._matches():
            self._editor.select(*matches[index % len(matches)])
        elif self.isHidden():
            self.start(replacing=False)
        self._show_matches()

    def _recount_soon(self) -> None:
        if self.isVisible():
            self._recount.start()

    def _show_matches(self) -> None:
        self._recount.stop()
        count, current = len(self._matches()), self._current()
        if not count:
            self.tally.setText(tr("Not found") if self.query.text() and not self._refused else "")
        elif current is None:
            self.tally.setText(tr("{count:,} found", count=count))
        else:
            self.tally.setText(f"{current + 1:,} / {count:,}")
        self._highlight()

    def _highlight(self) -> None:
        if self.isVisible() and self._searched == self._search():
            first, last = (
                bisect_left(self._found.spans, (at, 0)) for at in self._editor.visible_span()
            )
            self._document.set_highlights("find", self._found.spans[max(0, first - 1) : last + 1])


def _field(name: str) -> QLineEdit:
    field = QLineEdit(placeholderText=name)
    field.setAccessibleName(name)
    return field
