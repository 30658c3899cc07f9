"""Line spacing for QPlainTextEdit, which has none. QTextEdit has, but is too slow for a book."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFont, QFontInfo, QTextBlock, QTextDocument
from PySide6.QtWidgets import QPlainTextDocumentLayout

LINE_PITCH = 1.9  # in ems, as in a Japanese book; the underlines run between the lines
_BASELINE = 1.25


class SpacedLayout(QPlainTextDocumentLayout):
    """Sets lines on a fixed grid, so that an emoji's taller font does not shift its line."""

    def __init__(self, document: QTextDocument) -> None:
        super().__init__(document)
        self.measure(document.defaultFont())
        self.is_typing_in_one_block = False

    def measure(self, font: QFont) -> None:
        self.em = QFontInfo(font).pixelSize()
        self.pitch = round(self.em * LINE_PITCH)

    def documentChanged(self, position: int, removed: int, added: int) -> None:
        # An input method reports its whole block as removed and added. Qt would take the sum for
        # a change that reaches into the following blocks, and repaint the page for every key.
        super().documentChanged(position, 0 if self.is_typing_in_one_block else removed, added)

    def blockBoundingRect(self, block: QTextBlock) -> QRectF:
        # Qt calls this after laying out a block and before it uses any line's position.
        rect = super().blockBoundingRect(block)
        if not block.isValid():
            return rect
        layout = block.layout()
        count = layout.lineCount()
        if count and layout.lineAt(0).y() == 0:
            baseline = round(self.em * _BASELINE)
            for number in range(count):
                line = layout.lineAt(number)
                position = line.position()
                # Never exactly 0, which is how lines fresh from Qt are told apart.
                position.setY(number * self.pitch + baseline - line.ascent() or 0.25)
                line.setPosition(position)
        rect.setHeight(count * self.pitch)
        return rect
