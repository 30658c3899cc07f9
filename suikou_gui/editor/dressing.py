"""Giving the lines near the screen their looks.

A look is set on a block's layout and never on the document, so it is no edit: it cannot enter the
undo history or the saved text. Lines far from the screen cost nothing.
"""

from collections.abc import Iterator
from functools import lru_cache

from PySide6.QtCore import QObject
from PySide6.QtGui import QColor, QFont, QTextBlock, QTextCharFormat, QTextFormat, QTextLayout
from PySide6.QtWidgets import QPlainTextEdit

from suikou.markup.looks import Look
from suikou_gui.changes import Change
from suikou_gui.document.line_spacing import scale_of
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.document.utf16 import Utf16Index, units
from suikou_gui.widgets import theme
from suikou_gui.widgets.controls import delayed

_LINES_AROUND = 15
_LONGEST_LINE = 10_000  # dressing a line has it laid out again
_OURS = QTextFormat.Property.UserProperty.value + 1


class Dresser(QObject):
    def __init__(self, editor: QPlainTextEdit, document: OpenDocument) -> None:
        super().__init__(editor)
        self._editor, self._document, self._buffer = editor, document, document.buffer
        self.worn: dict[int, Look] = {}  # by line, for those known to be up to date
        self.soon = delayed(self, 0, self.dress_view)
        document.edited.connect(self._follow)
        document.opened.connect(self.start_afresh)
        document.looks_changed.connect(self.dress_view)

    def start_afresh(self) -> None:
        """The text, the font or the colours are new."""
        self.worn.clear()
        self.soon.start()

    def dress_view(self) -> None:
        if self._buffer.is_settled:
            self.dress_around(self._editor.firstVisibleBlock())

    def dress_around(self, top: QTextBlock) -> None:
        layout, first = self._buffer.layout, max(0, top.blockNumber() - _LINES_AROUND)
        block = self._buffer.document.findBlockByNumber(first)
        room = self._editor.viewport().height() // layout.pitch + 2 * _LINES_AROUND
        while block.isValid() and room > 0:
            self.dress(block)
            cell = layout.shape_of(block).cell
            room -= not cell or not cell.left  # cells share their row's room
            block = block.next()
        # Qt misjudges a row's height in lines, and would stop scrolling short of the end.
        self._editor.setCenterOnScroll(layout.has_tables)
        if layout.has_tables:
            layout.documentSizeChanged.emit(layout.documentSize())

    def dress(self, block: QTextBlock, again: bool = False) -> None:
        number, buffer = block.blockNumber(), self._buffer
        look = self._document.look_of(number) if block.length() <= _LONGEST_LINE else Look()
        if look is None:
            return
        start = buffer.index.offset(block.position())
        end = buffer.index.offset(block.position() + block.length() - 1)
        look = look.fitted_to(buffer.text[start:end])
        if self.worn.get(number) == look and not again:
            return
        self.worn[number] = look
        layout = block.layout()
        worn = layout.formats()
        # The input method's own underlines stay, and win.
        theirs = [each for each in worn if not each.format.hasProperty(_OURS)]
        wanted = [*self._ranges(look, layout), *theirs]
        is_reshaped = look.shape != buffer.layout.shape_of(block)
        if wanted != worn or is_reshaped:
            buffer.layout.set_shape(block, look.shape)
            layout.setFormats(wanted)
            buffer.lay_out_again(block.position(), block.length())
        if is_reshaped:
            self._editor.viewport().update()

    def _follow(self, change: Change) -> None:
        if change.moves_lines or len(change.edits) > 1:
            self.worn.clear()
            self.dress_view()
        else:
            position = self._buffer.index.position(change.edits[0].start)
            self.dress(self._buffer.document.findBlock(position))

    def _ranges(self, look: Look, layout: QTextLayout) -> Iterator[QTextLayout.FormatRange]:
        composed_at, composed = layout.preeditAreaPosition(), units(layout.preeditAreaText())
        index, font = Utf16Index(look.text), self._editor.font()
        for start, end, style in styles_of(look, font, theme.colours()):
            first, last = index.position(start), index.position(end)
            each = QTextLayout.FormatRange()
            each.start = first + composed * (first >= composed_at and start > 0)
            each.length = last + composed * (last >= composed_at) - each.start
            each.format = style
            if each.length:
                yield each


def styles_of(
    look: Look, font: QFont, colours: theme.Colours
) -> Iterator[tuple[int, int, QTextCharFormat]]:
    """Later ones are laid over earlier ones."""
    size = font.pointSizeF() * scale_of(look.shape)
    family = font.families()[0] if font.families() else font.family()
    if look.shape.kind in ("heading", "code", "quote"):
        role = "listing" if look.shape.kind == "code" else look.shape.kind
        yield 0, len(look.text), _style(role, size, family, colours.dark)
    for run in look.runs:
        yield run.start, run.end, _style(run.role, size, family, colours.dark)


@lru_cache(maxsize=64)
def _style(role: str, size: float, family: str, dark: bool) -> QTextCharFormat:
    colours, style = theme.colours_for(dark), QTextCharFormat()
    style.setProperty(_OURS, True)
    if role in ("heading", "strong"):
        style.setFontWeight(QFont.Weight.Bold)
    if role == "heading":
        style.setFontPointSize(size)
    elif role == "emphasis":
        style.setFontItalic(True)
    elif role in ("code", "unreadable", "listing"):
        style.setFontFamilies([theme.code_family(), family])
        style.setFontPointSize(0.88 * size)
        if role != "listing":  # whose whole line is shaded
            style.setBackground(QColor(128, 128, 128, 30))
    inks = {"markup": colours.faint, "comment": colours.faint, "link": colours.accent}
    inks |= dict.fromkeys(("code", "unreadable", "listing", "quote"), colours.muted)
    if role in inks:
        style.setForeground(inks[role])
    return style
