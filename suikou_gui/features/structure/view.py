"""A sentence drawn as coloured clauses, with their bunsetsu inside and the links beside."""

from html import escape

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QAccessibleAnnouncementEvent,
    QFont,
    QFontMetricsF,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from suikou.checking.live.structure import Structure
from suikou.grammar.names import clause_name, everyday_name, pos_name
from suikou.grammar.units import Bunsetsu, Clause, Morpheme, Sentence
from suikou.i18n import tr
from suikou_gui.features.structure.layout import (
    BLOCK_PADDING,
    MARGIN,
    Arrow,
    Block,
    Chip,
    Piece,
    lay_out,
)
from suikou_gui.widgets import theme

_TINTS = {"主節": 0, "副詞節": 1, "連体節": 2, "補足節": 3, "並列節": 4, "主題": 6}
_TEXT_POINT_SIZE = 11.5
_ARROW = 3.5
_RADIUS = 5.0
_LONGEST_SHOWN = 40


def describe(word: Morpheme) -> str:
    """書いた（書く）　動詞 · タ形"""
    lemma = f"（{word.lemma}）" if word.lemma != word.text else ""
    return f"{(word.text + lemma)[:_LONGEST_SHOWN]}　{pos_name(word)}"


def role_of(chip: Chip) -> str:
    names = {"subject": tr("Subject"), "predicate": tr("Predicate")}
    return names.get(chip.link.role, "") if chip.link else ""


def _text_of(unit: Bunsetsu) -> str:
    return "".join(word.text for word in unit.morphemes)


class StructureView(QAbstractScrollArea):
    """Arrow keys move by bunsetsu and by clause; Enter selects one, Shift+Enter the other."""

    chosen = Signal(int, int)  # a span to select in the text
    current_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.sentence: Sentence | None = None
        self.current: Bunsetsu | None = None
        self.blocks: list[Block] = []
        self.arrows: list[Arrow] = []
        self._structure: Structure | None = None
        self._hovered: Morpheme | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setMouseTracking(True)
        self.verticalScrollBar().setSingleStep(24)

    def show_sentence(self, structure: Structure | None, cursor: int) -> None:
        sentence = structure.sentence if structure else None
        if sentence != self.sentence:
            self._structure, self.sentence, self._hovered = structure, sentence, None
            self._lay_out()
        units = sentence.bunsetsu if sentence else ()
        # A selection leaves the cursor at its end, so a boundary belongs to the unit before it.
        self._set_current(next((u for u in units if cursor <= u.end), units[-1] if units else None))

    def _set_current(self, unit: Bunsetsu | None) -> None:
        self.current = unit
        self._reveal_current()
        self.viewport().update()
        self.current_changed.emit()

    def _reveal_current(self) -> None:
        bar = self.verticalScrollBar()
        for block in self.blocks:
            for chip in block.chips:
                if chip.bunsetsu == self.current:
                    label_height = block.chips[0].rect.top() - block.rect.top()
                    lowest = chip.rect.bottom() + 2 * MARGIN - self.viewport().height()
                    highest = chip.rect.top() - label_height - MARGIN
                    bar.setValue(round(min(max(bar.value(), lowest), highest)))

    def _fonts(self) -> tuple[QFont, QFont]:
        label = QFont(self.font())
        label.setPointSizeF(label.pointSizeF() * 0.88)
        return theme.text_font(_TEXT_POINT_SIZE), label

    def _lay_out(self) -> None:
        # Room for the scroll bar is always left, or its coming and going would change the layout.
        width = self.width() - self.verticalScrollBar().sizeHint().width()
        metrics = map(QFontMetricsF, self._fonts())
        shown = self._structure
        self.blocks, self.arrows = lay_out(shown, width, *metrics) if shown else ([], [])
        height = max((block.rect.bottom() for block in self.blocks), default=0) + MARGIN
        self.verticalScrollBar().setPageStep(self.viewport().height())
        self.verticalScrollBar().setRange(0, max(0, round(height) - self.viewport().height()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()
        self._reveal_current()

    def paintEvent(self, event: QPaintEvent) -> None:
        scrolled = self.verticalScrollBar().value()
        visible = QRectF(event.rect()).translated(0, scrolled)
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(0, -scrolled)
            for block in self.blocks:
                if block.rect.intersects(visible):
                    self._paint_block(painter, block, visible)
            for arrow in sorted(self.arrows, key=lambda each: each.tail.bunsetsu == self.current):
                self._paint_arrow(painter, arrow)

    def _paint_arrow(self, painter: QPainter, arrow: Arrow) -> None:
        """Dashed where the parser is in doubt."""
        is_current, colours = arrow.tail.bunsetsu == self.current, theme.colours()
        colour = colours.accent if is_current else colours.muted
        is_sure = arrow.tail.link and arrow.tail.link.is_sure
        style = Qt.PenStyle.SolidLine if is_sure else Qt.PenStyle.DashLine
        start = QPointF(arrow.tail.rect.left(), arrow.tail.rect.center().y() + _ARROW)
        tip = QPointF(arrow.head.rect.left(), arrow.head.rect.center().y() - _ARROW)
        painter.setPen(QPen(colour, 2 if is_current else 1, style))
        painter.drawPolyline(
            [start, QPointF(arrow.lane, start.y()), QPointF(arrow.lane, tip.y()), tip]
        )
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon([tip, tip + QPointF(-6, -_ARROW), tip + QPointF(-6, _ARROW)])

    def _paint_block(self, painter: QPainter, block: Block, visible: QRectF) -> None:
        colours = theme.colours()
        text_font, label_font = self._fonts()
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colours.tint(_TINTS.get(block.clause.label.partition("/")[0], 5)))
        painter.drawRoundedRect(block.rect, _RADIUS, _RADIUS)
        painter.setFont(label_font)
        painter.setPen(colours.text)
        area = block.rect.adjusted(BLOCK_PADDING, BLOCK_PADDING / 2, -BLOCK_PADDING, 0)
        name = QFontMetricsF(label_font).elidedText(
            block.name, Qt.TextElideMode.ElideRight, area.width()
        )
        painter.drawText(area, Qt.AlignmentFlag.AlignLeft, name)
        for chip in block.chips:
            if chip.rect.intersects(visible):
                label_font.setBold(bool(chip.link and chip.link.is_main))
                painter.setFont(label_font)
                painter.setPen(colours.accent if label_font.bold() else colours.text)
                beside = chip.rect.translated(chip.rect.width() + BLOCK_PADDING, 0)
                beside.setRight(block.rect.right())
                painter.drawText(beside, Qt.AlignmentFlag.AlignVCenter, role_of(chip))
                painter.setFont(text_font)
                self._paint_chip(painter, chip)

    def _paint_chip(self, painter: QPainter, chip: Chip) -> None:
        colours = theme.colours()
        outline = QPen(colours.accent, 2.2 if self.hasFocus() else 1.2)
        painter.setPen(outline if chip.bunsetsu == self.current else QPen(Qt.PenStyle.NoPen))
        painter.setBrush(colours.page)
        painter.drawRoundedRect(chip.rect, _RADIUS - 1, _RADIUS - 1)
        for index, piece in enumerate(chip.pieces):
            if piece.morpheme == self._hovered:
                painter.fillRect(piece.rect.adjusted(0, 2, 0, -2), colours.focus)
            if index:
                edge = piece.rect.adjusted(0, 6, 0, -6)
                painter.setPen(colours.border)
                painter.drawLine(edge.topLeft(), edge.bottomLeft())
            painter.setPen(colours.text)
            painter.drawText(piece.rect, Qt.AlignmentFlag.AlignCenter, piece.text)

    def _at(self, position: QPointF) -> tuple[Block | None, Chip | None, Piece | None]:
        point = position + QPointF(0, self.verticalScrollBar().value())
        block = next((each for each in self.blocks if each.rect.contains(point)), None)
        chip = next((c for c in block.chips if c.rect.contains(point)), None) if block else None
        piece = next((p for p in chip.pieces if p.rect.contains(point)), None) if chip else None
        return block, chip, piece

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        block, _, piece = self._at(event.position())
        shapes = Qt.CursorShape
        self.viewport().setCursor(shapes.PointingHandCursor if block else shapes.ArrowCursor)
        self._hover(piece.morpheme if piece else None)

    def _hover(self, word: Morpheme | None) -> None:
        if word != self._hovered:
            self._hovered = word
            self.viewport().update()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._hover(None)
        elif event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            block, _, piece = self._at(QPointF(event.pos()))
            text = (
                describe(piece.morpheme)
                if piece
                else clause_name(block.clause.label)
                if block
                else ""
            )
            QToolTip.showText(event.globalPos(), text and f"<nobr>{escape(text)}</nobr>", self)
            return True
        return super().viewportEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        block, chip, _ = self._at(event.position())
        if block and event.button() == Qt.MouseButton.LeftButton:
            unit = chip.bunsetsu if chip else block.clause
            self.chosen.emit(unit.start, unit.end)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if piece := self._at(event.position())[2]:
            self.chosen.emit(piece.morpheme.start, piece.morpheme.end)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not (self.sentence and self.current):
            return super().keyPressEvent(event)
        units, clauses = self.sentence.bunsetsu, self.sentence.clauses
        clause = self.clause_of(self.current)
        key = Qt.Key(event.key())
        if step := {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(key):
            self._go_to(units[max(0, min(len(units) - 1, units.index(self.current) + step))])
        elif step := {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(key):
            index = max(0, min(len(clauses) - 1, clauses.index(clause) + step))
            self._go_to(clauses[index].bunsetsu[0])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            unit = clause if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else self.current
            self.chosen.emit(unit.start, unit.end)
        else:
            super().keyPressEvent(event)

    def clause_of(self, unit: Bunsetsu) -> Clause:
        return next(block.clause for block in self.blocks if unit.end <= block.clause.end)

    def _go_to(self, unit: Bunsetsu) -> None:
        self._set_current(unit)
        chip = next(c for block in self.blocks for c in block.chips if c.bunsetsu == unit)
        heads = (_text_of(arrow.head.bunsetsu) for arrow in self.arrows if arrow.tail is chip)
        spoken = " ".join(
            [
                _text_of(unit),
                role_of(chip),
                everyday_name(self.clause_of(unit).label),
                *(tr("modifies {head}", head=head) for head in heads),
            ]
        )
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self, spoken))
