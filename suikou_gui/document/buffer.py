"""The exact text, kept in step with the QTextDocument that shows it."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QTextCharFormat, QTextCursor, QTextDocument, QTextFormat

from suikou.text.edits import Edit, apply_edits, difference
from suikou_gui.changes import Change, Origin, difference_at
from suikou_gui.document.line_spacing import SpacedLayout
from suikou_gui.document.utf16 import Utf16Index, units

# Qt would turn the first four into paragraph breaks, and PySide drops the others or takes them
# for a byte-order mark. Each is held as an invisible stand-in whose format remembers the real
# character, so that it also survives deletion and undo.
_UNREPRESENTABLE = re.compile("([\r\u2029\ufdd0\ufdd1\ufeff\ufffe\ud800-\udfff])")
_STAND_IN = "\u2060"
_REAL_CHARACTER = QTextFormat.Property.UserProperty.value
_QT_PARAGRAPH_BREAK = "\u2029"


class Buffer(QObject):
    """`text` is the truth. Qt's own plain text loses no-break spaces and line separators."""

    changed = Signal(object)  # Change
    refused = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.text = ""
        self.index = Utf16Index()
        self.refusal: Callable[[str, Sequence[Edit]], str | None] = lambda text, edits: None
        self.cursor_position: Callable[[], int] = lambda: 0
        self.document = QTextDocument(self)
        self.layout = SpacedLayout(self.document)
        self.document.setDocumentLayout(self.layout)
        self._origin: Origin | None = "typed"  # None while this class writes
        self._reported: Edit | None = None
        # Qt reports the undoing of many edits as one wide change. These give back its parts.
        self._batches: dict[tuple[int, int], tuple[Edit, ...]] = {}
        self.document.contentsChange.connect(self._note_change)
        self.document.contentsChanged.connect(self._take_change)

    @property
    def is_settled(self) -> bool:
        """False in the moment when Qt has a change that has not been reported yet."""
        same_length = self.document.characterCount() - 1 == self.index.position(len(self.text))
        return same_length and self._origin is not None and self._reported is None

    def load(self, text: str, meanwhile: Callable[[], None]) -> None:
        """Start again with no history. `meanwhile` runs after `text` is set, before Qt has it."""
        self._batches.clear()
        self.layout.forget_shapes()
        with self._writing(None):
            self.document.setUndoRedoEnabled(False)
            self.document.setPlainText("")
            self.text, self.index = text, Utf16Index(text)
            meanwhile()
            self._write([(0, 0, text)])
            self.document.setUndoRedoEnabled(True)

    def apply(self, edits: Iterable[Edit], origin: Origin = "applied") -> bool:
        """Make edits that all count from the current text, as one undo step."""
        before = self.text
        real = tuple(sorted(e for e in edits if before[e.start : e.end] != e.text))
        if not real:
            return True
        after = apply_edits(before, real)
        if reason := self.refusal(before, real):
            self.refused.emit(reason)
            return False
        position = self.index.position
        places = [(position(e.start), position(e.end), e.text) for e in reversed(real)]
        change = Change(real, before, origin)
        self._batches[hash(before), hash(after)] = real
        self._batches[hash(after), hash(before)] = change.inverse()
        self._advance(real, after)
        with self._writing(None):
            self._write(places)
        self.changed.emit(change)
        return True

    def replay(self, origin: Origin, step: Callable[[], None]) -> None:
        """Run Qt's undo or redo, and report the change as that."""
        with self._writing(origin):
            step()

    def lay_out_again(self, position: int, length: int) -> None:
        """After a change of looks alone."""
        with self._writing(None):
            self.document.markContentsDirty(position, length)

    def cursor_over(self, start: int, end: int) -> QTextCursor:
        start, end = (max(0, min(offset, len(self.text))) for offset in (start, end))
        return self._select(self.index.position(start), self.index.position(end))

    def line_of(self, offset: int) -> int:
        position = self.index.position(min(offset, len(self.text)))
        return self.document.findBlock(position).blockNumber() + 1

    @contextmanager
    def _writing(self, origin: Origin | None) -> Iterator[None]:
        earlier, self._origin = self._origin, origin
        try:
            yield
        finally:
            self._origin = earlier

    def _note_change(self, position: int, _removed: int, added: int) -> None:
        # Qt's counts are generous: composition reports a whole block that has not changed.
        if self._origin is None:
            return
        length = self.document.characterCount() - 1
        end = min(position + added, length)
        old_end = self.index.position(len(self.text)) - (length - end)
        start = self.index.offset(min(position, end, old_end))
        old = self.text[start : self.index.offset(old_end)]
        position = self.index.position(start)
        new = self._read(position, end)
        if old != new:
            cursor = Utf16Index(new).offset(self.cursor_position() - position)
            self._reported = difference_at(old, new, cursor).shifted(start)

    def _take_change(self) -> None:
        edit, self._reported = self._reported, None
        if edit is None or self._origin is None:
            return
        before, after = self.text, apply_edits(self.text, [edit])
        edits: tuple[Edit, ...] = (edit,)
        if self._origin != "typed":
            edits = self._batches.get((hash(before), hash(after)), edits)
        elif reason := self.refusal(before, edits):
            self._take_back()
            self.refused.emit(reason)
            return
        self._advance(edits, after)
        self.changed.emit(Change(edits, before, self._origin))

    def _take_back(self) -> None:
        with self._writing(None):
            self.document.undo()
            self.document.clearUndoRedoStacks(QTextDocument.Stacks.RedoStack)
            # Qt merges keystrokes, so that undo may have taken allowed ones with it.
            shown = self._read(0, self.document.characterCount() - 1)
            if shown != self.text:
                edit, position = difference(shown, self.text), Utf16Index(shown).position
                self._write([(position(edit.start), position(edit.end), edit.text)])

    def _advance(self, edits: Sequence[Edit], after: str) -> None:
        self.text = after
        if len(edits) == 1:
            self.index.follow(edits[0])
        else:
            self.index = Utf16Index(after)

    def _select(self, anchor: int, position: int) -> QTextCursor:
        cursor = QTextCursor(self.document)
        cursor.setPosition(anchor)
        cursor.setPosition(position, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _read(self, start: int, end: int) -> str:
        text = self._select(start, end).selectedText().replace(_QT_PARAGRAPH_BREAK, "\n")
        *leading, last = text.split(_STAND_IN)
        pieces = []
        for piece in leading:
            start += units(piece) + 1
            real = self._select(start - 1, start).charFormat().property(_REAL_CHARACTER)
            pieces += [piece, chr(real) if real else _STAND_IN]
        return "".join(pieces) + last

    def _write(self, places: Iterable[tuple[int, int, str]]) -> None:
        """Replace ranges of UTF-16 positions, in the order given."""
        cursor = QTextCursor(self.document)
        cursor.beginEditBlock()
        for start, end, text in places:
            cursor.setPosition(start)
            cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
            insert_exactly(cursor, text)
        cursor.endEditBlock()


def insert_exactly(cursor: QTextCursor, text: str) -> None:
    """Replace a cursor's selection so that a Buffer reads every character back."""
    cursor.beginEditBlock()
    cursor.removeSelectedText()
    for number, piece in enumerate(_UNREPRESENTABLE.split(text)):
        style = QTextCharFormat()
        if number % 2:
            style.setProperty(_REAL_CHARACTER, ord(piece))
        cursor.insertText(_STAND_IN if number % 2 else piece, style)
    cursor.endEditBlock()
