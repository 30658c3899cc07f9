"""The page that the writer types on."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QEvent, QMargins, QMimeData, QPoint, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragLeaveEvent,
    QDropEvent,
    QFocusEvent,
    QGuiApplication,
    QHelpEvent,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTextCursor,
    QTextOption,
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QPlainTextEdit, QToolTip

from suikou.i18n import tr
from suikou.text.edits import Edit
from suikou_gui.changes import Change, Origin
from suikou_gui.document.buffer import insert_exactly
from suikou_gui.document.line_spacing import LINE_PITCH
from suikou_gui.document.marks import Mark
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.editor.dressing import Dresser
from suikou_gui.editor.furniture import paint_shapes, paint_signs, paint_text
from suikou_gui.editor.geometry import ScreenLine, screen_blocks, screen_lines
from suikou_gui.editor.gutter import Gutter
from suikou_gui.editor.hover import explanation
from suikou_gui.editor.painting import paint_highlights, paint_marks
from suikou_gui.editor.tables import cell_at, scroll_by_rows
from suikou_gui.widgets import theme
from suikou_gui.widgets.controls import delayed

_LINE_END = re.compile("\r\n?|\u2029")
_FLASH_MS = 2500
_MARGIN_EMS = 1.8
_WHEEL_NOTCH = 120
_SCREENFUL = 3000
_ENDLESS_LINE = 20_000


class Appearance(NamedTuple):
    point_size: float = theme.TEXT_POINT_SIZE
    font: str = "gothic"  # or "mincho", or a family's name
    spacing: float = LINE_PITCH
    characters: int = 42  # in a line; a longer one is hard to read
    line_numbers: bool = True


def dropped_file(data: QMimeData) -> Path | None:
    return next((Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()), None)


def _wrap_mode(text: str) -> QTextOption.WrapMode:
    """Where a line offers no break, Qt's search for one takes time by the square of its length."""
    is_endless = max(map(len, text.split("\n"))) > _ENDLESS_LINE
    mode = QTextOption.WrapMode
    return mode.WrapAnywhere if is_endless else mode.WrapAtWordBoundaryOrAnywhere


class Editor(QPlainTextEdit):
    selection_moved = Signal()
    cursor_moved = Signal(int)
    view_moved = Signal()
    left = Signal()  # the focus has gone elsewhere
    zoom_requested = Signal(int)
    menu_requested = Signal(int, QPoint)  # the offset, and where on the screen
    file_dropped = Signal(object)  # Path

    def __init__(self, document: OpenDocument) -> None:
        super().__init__()
        self.buffer, self.decorations = document.buffer, document.decorations
        self.current_mark: Mark | None = None  # the last one gone to
        self._reported_cursor = 0
        self.is_composing = False
        self._wheel_turn = 0
        self._right_room = 0
        self.underlays: list[Callable[[QPainter, list[ScreenLine]], None]] = []  # of features
        self._open_document = document
        self._changed: list[tuple[int, int]] = []
        self._flash = delayed(self, _FLASH_MS, lambda: document.set_highlights("changed", ()))
        self.dresser, self.gutter = Dresser(self, document), Gutter(self, document)
        self.setDocument(self.buffer.document)
        self.buffer.cursor_position = lambda: self.textCursor().position()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setBackgroundRole(self.viewport().backgroundRole())
        self.setAutoFillBackground(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A bar that came and went would have every line wrapped again.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setStyleSheet(theme.QUIET_SCROLL_BAR)
        self.setAccessibleName(tr("Text"))
        self.setPlaceholderText(tr("Write here, or drop a file to open it."))
        self.setCursorWidth(2)
        self.appearance = Appearance(point_size=0)
        self.set_appearance(Appearance())
        self.cursorPositionChanged.connect(self.selection_moved)
        self.selectionChanged.connect(self.selection_moved)
        self.verticalScrollBar().valueChanged.connect(self.view_moved)
        self.selection_moved.connect(self._report_cursor)
        self.buffer.changed.connect(self._report_cursor)
        self.buffer.changed.connect(self._show_change)
        self.blockCountChanged.connect(self._fit_margins)
        self.view_moved.connect(self.dresser.soon.start)
        self.verticalScrollBar().actionTriggered.connect(
            lambda: scroll_by_rows(self, self.buffer.layout)
        )
        self.selectionChanged.connect(self._repaint_tables)
        for signal in (self.cursorPositionChanged, self.textChanged):
            signal.connect(self._repaint_cell)
        document.loading.connect(self._prepare_for_text)
        document.opened.connect(self._go_to_start)
        document.restyled.connect(self.viewport().update)

    def set_appearance(self, appearance: Appearance) -> None:
        earlier, self.appearance = self.appearance, appearance
        if earlier[:3] != appearance[:3]:
            font = theme.text_font(appearance.point_size, appearance.font)
            self.buffer.layout.measure(font, appearance.spacing)
            self.setFont(font)
            self.setTabStopDistance(2 * self.buffer.layout.em)
            self.buffer.lay_out_again(0, self.document().characterCount())
            self.dresser.start_afresh()
        self.gutter.shows_numbers = appearance.line_numbers
        self._fit_margins()
        self.gutter.update()

    def keep_right_room(self, width: int) -> None:
        """Leave at least this much free between the text and the scroll bar."""
        if width != self._right_room:
            self._right_room = width
            self._fit_margins()

    def finish_composing(self) -> None:
        """Make what the input method is showing part of the text."""
        if self.is_composing:
            QGuiApplication.inputMethod().commit()

    def drop_composition(self) -> None:
        QGuiApplication.inputMethod().reset()
        self.is_composing = False

    def apply_edits(self, edits: Iterable[Edit]) -> bool:
        return self.buffer.apply(edits)

    def undo(self) -> None:
        self._replay("undo", super().undo)

    def redo(self) -> None:
        self._replay("redo", super().redo)

    @property
    def cursor_offset(self) -> int:
        return self.buffer.index.offset(self.textCursor().position())

    def selection(self) -> tuple[int, int]:
        cursor, offset = self.textCursor(), self.buffer.index.offset
        return offset(cursor.selectionStart()), offset(cursor.selectionEnd())

    def select(self, start: int, end: int, focus: bool = False) -> None:
        first, last = self.visible_span()
        cursor, is_away = self.buffer.cursor_over(start, end), start < first or end > last
        if is_away and self.buffer.is_settled:
            self.dresser.dress_around(cursor.block())  # looks change heights
        self.setTextCursor(cursor)
        if is_away:
            self.centerCursor()
        if focus:
            self.setFocus()

    def go_to_line(self, number: int) -> None:
        block = self.document().findBlockByNumber(max(1, min(number, self.blockCount())) - 1)
        offset = self.buffer.index.offset(block.position())
        self.select(offset, offset, focus=True)

    def shows(self, start: int, end: int) -> bool:
        """Whether a stretch is in sight, or as much of it as fits."""
        first, last = self.visible_span()
        return first <= end <= last and (first <= start or end - start > (last - first) // 2)

    def visible_span(self) -> tuple[int, int]:
        if not self.buffer.is_settled:
            start = self.buffer.index.offset(self.firstVisibleBlock().position())
            return start, start + _SCREENFUL
        lines = self.lines_between(0, self.viewport().height())
        return (lines[0].start, lines[-1].end) if lines else (0, 0)

    def offset_near(self, point: QPoint) -> int:
        """Where a click at this point of the viewport would put the cursor."""
        with self.buffer.layout.aiming_at(cell_at(self, self.buffer.layout, point)):
            return self.buffer.index.offset(self.cursorForPosition(point).position())

    def offset_under(self, point: QPoint) -> int | None:
        """The character at this point of the viewport, if there is one."""
        near = self.offset_near(point)
        for line in self.lines_between(point.y(), point.y()):
            for offset in (near, near - 1):
                if any(a <= point.x() <= b for a, b in line.extents(offset, offset + 1)):
                    return offset
        return None

    def lines_between(self, top: int, bottom: int) -> list[ScreenLine]:
        return screen_lines(
            screen_blocks(self, self.buffer.layout, top, bottom), self.buffer, top, bottom
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        layout, band = self.buffer.layout, (event.rect().top(), event.rect().bottom())
        blocks = screen_blocks(self, layout, *band)
        lines = screen_lines(blocks, self.buffer, *band)
        shown = self.decorations.underlined(lines[0].start, lines[-1].end) if lines else []
        with QPainter(self.viewport()) as painter:
            painter.setFont(self.font())
            paint_shapes(painter, blocks, layout)
            paint_highlights(painter, lines, self.decorations, shown, layout.em)
        for paint in self.underlays:
            with QPainter(self.viewport()) as painter:
                paint(painter, lines)
        if any(layout.shape_of(each.block).cell for each in blocks):
            with QPainter(self.viewport()) as painter:
                paint_text(painter, self, blocks)
        else:
            super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            painter.setFont(self.font())
            paint_marks(painter, lines, shown, layout.em)
            paint_signs(painter, lines, self.buffer, self.dresser.worn)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.left.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_margins()
        super().resizeEvent(event)
        self.view_moved.emit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "dresser"):
            self.dresser.start_afresh()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self.is_composing:
            event.accept()  # every key belongs to the input method until it has finished
            return True
        if isinstance(event, QWheelEvent):  # over the margins
            self.wheelEvent(event)
            return True
        return super().event(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            offset = None if self.is_composing else self.offset_under(event.pos())
            shown = [] if offset is None else self.decorations.shown(offset, offset + 1)
            QToolTip.showText(event.globalPos(), explanation(shown), self.viewport())
            return True
        if isinstance(event, QMouseEvent | QDropEvent):
            layout = self.buffer.layout
            with layout.aiming_at(cell_at(self, layout, event.position().toPoint())):
                return super().viewportEvent(event)
        return super().viewportEvent(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        self.is_composing = bool(event.preeditString())
        cursor, layout = self.textCursor(), self.buffer.layout
        line_count = cursor.block().lineCount()
        replaces = cursor.hasSelection() or event.replacementLength() or event.replacementStart()
        layout.is_typing_in_one_block = not replaces and "\n" not in event.commitString()
        super().inputMethodEvent(event)
        layout.is_typing_in_one_block = False
        self.dresser.dress(self.textCursor().block(), again=True)  # Qt has replaced its formats
        if cursor.block().lineCount() != line_count:
            self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Undo):
            self.undo()
        elif event.matches(QKeySequence.StandardKey.Redo):
            self.redo()
        elif event.matches(QKeySequence.StandardKey.InsertLineSeparator):
            self.insertPlainText("\n")  # Qt's U+2028 would look like a line end and not be one
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)
            return
        self._wheel_turn += event.angleDelta().y()
        if steps := int(self._wheel_turn / _WHEEL_NOTCH):
            self._wheel_turn -= steps * _WHEEL_NOTCH
            self.zoom_requested.emit(steps)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        start, end = self.selection()
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            self.ensureCursorVisible()
            self.menu_requested.emit(
                start, self.viewport().mapToGlobal(self.cursorRect().bottomLeft())
            )
            return
        under = self.offset_under(event.pos())
        offset = self.offset_near(event.pos()) if under is None else under
        if not start <= offset < end:
            self.setTextCursor(self.buffer.cursor_over(offset, offset))
        self.menu_requested.emit(offset, event.globalPos())

    def dropEvent(self, event: QDropEvent) -> None:
        if path := dropped_file(event.mimeData()):
            self.dragLeaveEvent(QDragLeaveEvent())
            # After a move, the source would delete it.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            self.file_dropped.emit(path)
        else:
            super().dropEvent(event)

    def createMimeDataFromSelection(self) -> QMimeData:
        start, end = self.selection()
        data = QMimeData()
        data.setText(self.buffer.text[start:end])
        return data

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return source.hasText() or dropped_file(source) is not None

    def insertFromMimeData(self, source: QMimeData) -> None:
        if path := dropped_file(source):
            self.file_dropped.emit(path)
        elif source.hasText():
            text = _LINE_END.sub("\n", source.text())
            if (mode := _wrap_mode(text)) == QTextOption.WrapMode.WrapAnywhere:
                self.setWordWrapMode(mode)
            insert_exactly(self.textCursor(), text)
            self.ensureCursorVisible()

    def _replay(self, origin: Origin, step: Callable[[], None]) -> None:
        """Qt would go to where its own cursor stood, which for a rewrite is the first line."""
        bar, self._changed = self.verticalScrollBar(), []
        top = bar.value()
        self.buffer.replay(origin, step)
        if self._changed:
            bar.setValue(top)
            _, end = self._change_in_sight() or self._changed[0]
            self.select(end, end)

    def _show_change(self, change: Change) -> None:
        if change.origin == "typed":
            return
        self._changed = [(edit.start, edit.end) for edit in change.inverse()]
        # A deletion shows as the characters on either side.
        spans = ((a, b) if a < b else (a - 1, b + 1) for a, b in self._changed)
        self._open_document.set_highlights("changed", spans, "changed")
        self._flash.start()
        if change.origin == "applied" and not self._change_in_sight():
            self.select(self._changed[0][1], self._changed[0][1])

    def _change_in_sight(self) -> tuple[int, int] | None:
        first, last = self.visible_span()
        return next((span for span in self._changed if first <= span[1] and span[0] <= last), None)

    def _follow_paragraph(self) -> None:
        block, offset = self.textCursor().block(), self.buffer.index.offset
        paragraph = range(offset(block.position()), offset(block.position() + block.length()))
        earlier, self.decorations.paragraph = self.decorations.paragraph, paragraph
        if earlier.start != paragraph.start:
            self.viewport().update()

    def _repaint_cell(self) -> None:
        if self.buffer.layout.shape_of(self.textCursor().block()).cell:
            self._repaint_tables()

    def _repaint_tables(self) -> None:
        if self.buffer.layout.has_tables:  # Qt cannot tell how far a cell reaches
            self.viewport().update()
            self.gutter.update()

    def _prepare_for_text(self) -> None:
        self.current_mark = None
        self.setWordWrapMode(_wrap_mode(self.buffer.text))

    def _go_to_start(self) -> None:
        self.moveCursor(QTextCursor.MoveOperation.Start)
        self.view_moved.emit()
        self._report_cursor()

    def _report_cursor(self) -> None:
        # In the middle of an edit, Qt's cursor has moved while the marks have not yet.
        if self.buffer.is_settled:
            self._follow_paragraph()
        if self.buffer.is_settled and self.cursor_offset != self._reported_cursor:
            self._reported_cursor = self.cursor_offset
            self.cursor_moved.emit(self._reported_cursor)

    def _fit_margins(self) -> None:
        em = self.buffer.layout.em
        room = self.width() - self.verticalScrollBar().sizeHint().width() - self._right_room
        gutter = self.gutter.wanted_width
        fitting = int((room - max(gutter, _MARGIN_EMS * em)) / em - _MARGIN_EMS)
        # A whole number of characters, so that the right edge is as straight as the left.
        characters = max(4, min(self.appearance.characters, fitting))
        column = characters * em + em // 2 + 2 * round(self.document().documentMargin())
        left = max(gutter, (room - column) // 2)
        margins = QMargins(left, em, max(0, room - column - left) + self._right_room, em // 3)
        if margins != self.viewportMargins():
            self.setViewportMargins(margins)
        self.gutter.setGeometry(left - gutter, em, gutter, self.height() - em - em // 3)
