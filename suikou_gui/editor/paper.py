"""The page on paper: the same looks and underlines, in a document that Qt can print."""

from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise

from PySide6.QtCore import QBuffer
from PySide6.QtGui import (
    QFont,
    QPageSize,
    QPdfWriter,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextLength,
    QTextTableFormat,
)

from suikou.markup.looks import Look, looks_between
from suikou.markup.splitting import read_markup
from suikou_gui.document.decorations import kind_of
from suikou_gui.document.line_spacing import ALIGNMENTS, indent_of, scale_of
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.document.utf16 import Utf16Index
from suikou_gui.editor.dressing import styles_of
from suikou_gui.editor.page import Appearance
from suikou_gui.widgets import theme

_DOTS_PER_INCH = 96  # Qt does not scale margins and borders to a device
_POINT_SIZE, _EM = 10.5, 14  # and in pixels
_INK = theme.colours_for(dark=False)
_Line = QTextCharFormat.UnderlineStyle
_UNDERLINES = {  # notes are for the screen
    "mistake": (_Line.WaveUnderline, _INK.mistake),
    "advice": (_Line.SingleUnderline, _INK.advice),
    "question": (_Line.DashUnderline, _INK.question),
}
# Characters that Qt would drop or take for a break, each as one that prints.
_SIGNS = str.maketrans("\ufffc\r\u2029\ufdd0\ufdd1\ufeff", "□     ")
Line = tuple[int, Look]  # with its start in the text


def paper_of(document: OpenDocument, appearance: Appearance) -> QTextDocument:
    font = theme.text_font(name=appearance.font)
    font.setPointSizeF(_POINT_SIZE)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    paper = QTextDocument()
    paper.setUseDesignMetrics(True)
    paper.setUndoRedoEnabled(False)
    paper.setDefaultFont(font)
    writer = _Writer(document, font, appearance.spacing)
    cursor = QTextCursor(paper)
    for is_table, lines in groupby(_lines(document), lambda line: bool(line[1].shape.cell)):
        (writer.write_table if is_table else writer.write)(cursor, list(lines))
        cursor.movePosition(QTextCursor.MoveOperation.End)
    return paper


def pdf_of(paper: QTextDocument, title: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setResolution(_DOTS_PER_INCH)
    writer.setTitle(title)
    paper.print_(writer)
    return bytes(buffer.data().data())


def _lines(document: OpenDocument) -> list[Line]:
    text = document.text
    lines, looks = text.split("\n"), document.file.line_looks(text)
    if looks is None:
        _, looks = looks_between(read_markup(text, document.syntax), 0, len(text))
    fitted = map(Look.fitted_to, looks or [Look()] * len(lines), lines)
    return list(zip(accumulate((len(line) + 1 for line in lines), initial=0), fitted, strict=False))


class _Writer:
    def __init__(self, document: OpenDocument, font: QFont, spacing: float) -> None:
        self._decorations, self._font, self._spacing = document.decorations, font, spacing

    def write(self, cursor: QTextCursor, lines: Sequence[Line]) -> None:
        """The first goes into the empty block at the cursor."""
        for number, (start, look) in enumerate(lines):
            if number:
                cursor.insertBlock()
            cursor.setBlockFormat(self._block_format(look))
            self._write_line(cursor, start, look)

    def write_table(self, cursor: QTextCursor, lines: Sequence[Line]) -> None:
        cells = [(c, list(its)) for c, its in groupby(lines, lambda line: line[1].shape.cell) if c]
        edges = sorted({0, 1, *(edge for cell, _ in cells for edge in (cell.left, cell.right))})
        rows = {row: n for n, row in enumerate(dict.fromkeys(cell.row for cell, _ in cells))}
        table = cursor.insertTable(len(rows), len(edges) - 1, _table_format(edges))
        for cell, its in cells:
            row, column = rows[cell.row], edges.index(cell.left)
            if (span := edges.index(cell.right) - column) > 1:
                table.mergeCells(row, column, 1, span)
            if cell.is_head:
                style = table.cellAt(row, column).format()
                style.setBackground(_INK.panel)
                table.cellAt(row, column).setFormat(style)
            self.write(table.cellAt(row, column).firstCursorPosition(), its)

    def _block_format(self, look: Look) -> QTextBlockFormat:
        shape, style = look.shape, QTextBlockFormat()
        style.setAlignment(ALIGNMENTS[shape.alignment])
        style.setLeftMargin(_EM * indent_of(shape._replace(marker="")))
        height = QTextBlockFormat.LineHeightTypes.ProportionalHeight.value
        style.setLineHeight(100 if shape.cell else 100 * self._spacing / 1.5, height)
        if shape.kind == "heading":
            style.setTopMargin(_EM * (scale_of(shape) - 0.8))
        elif shape.kind == "code":
            style.setBackground(_INK.panel)
        return style

    def _write_line(self, cursor: QTextCursor, start: int, look: Look) -> None:
        styles = list(styles_of(look, self._font, _INK))
        for mark, level in self._decorations.shown(start, start + len(look.text))[::-1]:
            if underline := _UNDERLINES.get(kind_of(mark, level)):
                style = QTextCharFormat()
                style.setUnderlineStyle(underline[0])
                style.setUnderlineColor(underline[1])
                styles.append((max(0, mark.start - start), mark.end - start, style))
        label = look.shape.label and f"［{look.shape.label}］"
        lead = label + (look.shape.marker and f"{look.shape.marker} ")
        cursor.insertText(lead, styles[0][2] if look.shape.kind == "heading" else QTextCharFormat())
        origin, index = cursor.position(), Utf16Index(look.text)
        cursor.insertText(look.text.translate(_SIGNS), QTextCharFormat())
        part = QTextCursor(cursor)
        for first, last, style in sorted(styles, key=lambda each: each[0] - each[1]):
            part.setPosition(origin + index.position(first))
            end = origin + index.position(min(last, len(look.text)))
            part.setPosition(min(end, cursor.position()), QTextCursor.MoveMode.KeepAnchor)
            part.mergeCharFormat(style)
        raised = QTextCharFormat()
        raised.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSuperScript)
        for at, number in reversed(look.notes):
            part.setPosition(origin + index.position(at))
            part.insertText(number, raised)


def _table_format(edges: Sequence[float]) -> QTextTableFormat:
    style, share = QTextTableFormat(), QTextLength.Type.PercentageLength
    widths = (100 * (right - left) for left, right in pairwise(edges))
    style.setColumnWidthConstraints([QTextLength(share, width) for width in widths])
    style.setBorderCollapse(True)
    style.setBorder(1)
    style.setBorderBrush(_INK.muted)
    style.setBorderStyle(QTextTableFormat.BorderStyle.BorderStyle_Solid)
    style.setCellPadding(_EM / 3)
    style.setCellSpacing(0)
    style.setBottomMargin(_EM / 2)
    return style
