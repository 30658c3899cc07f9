"""The margin: a card beside the line of each comment and change in view."""

from math import ceil
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QContextMenuEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPalette,
    QTextDocument,
)
from PySide6.QtWidgets import QApplication, QWidget

from suikou.i18n import tr
from suikou.review.records import Record
from suikou_gui.editor.geometry import ScreenLine
from suikou_gui.features.review.margin.attention import Attention, Subject
from suikou_gui.features.review.margin.cards import Size, change_card, comment_card
from suikou_gui.features.review.margin.changes import Changes
from suikou_gui.features.review.margin.inline import (
    comment_colour,
    line_at,
    paint_changes,
    paint_comment,
)
from suikou_gui.features.review.margin.stacking import stacked
from suikou_gui.shell.host import Host
from suikou_gui.widgets.controls import delayed
from suikou_gui.widgets.theme import colours

_COLUMNS, _FEWEST_COLUMNS = 15, 9  # characters to a card's line
_WIDEST_SHARE = 0.3  # of the page
_BAR, _PADDING, _GAP = 3, 4, 4
_MOST_CARDS = 60  # more than fit


class Card(NamedTuple):
    subject: Subject
    area: QRect
    page: QTextDocument
    is_open: bool


class Margin(QWidget):
    commanded = Signal(str, object)  # a link's name, and the card's subject

    def __init__(self, host: Host, attention: Attention, changes: Changes) -> None:
        editor = host.tab.editor
        super().__init__(editor)
        self._editor, self._document, self._preferences = (
            editor,
            host.tab.document,
            host.preferences,
        )
        self._attention, self._changes = attention, changes
        self.cards: list[Card] = []
        self._pages: dict[tuple[str, int], QTextDocument] = {}
        self._active: Record | None = None
        self._unshown = 0
        self._soon = delayed(self, 0, self.arrange)
        self.setFont(QApplication.font())
        self.setAccessibleName(tr("Comments and changes"))
        self.setMouseTracking(True)
        self.hide()
        editor.underlays.append(self._paint_in_text)
        changes.changed.connect(editor.viewport().update)
        for signal in (attention.changed, changes.changed, editor.view_moved, editor.updateRequest):
            signal.connect(self._schedule)

    @property
    def _is_needed(self) -> bool:
        return bool(self._attention.commented) or self._changes.is_shown

    def arrange(self) -> None:
        self._soon.stop()
        editor, em = self._editor, self.fontMetrics().horizontalAdvance("あ")
        columns = max(_FEWEST_COLUMNS, min(_COLUMNS, int(editor.width() * _WIDEST_SHARE) // em - 1))
        width = columns * em + _BAR + 2 * _PADDING + 2 * _GAP
        editor.keep_right_room(max(0, width - em) if self._is_needed else 0)
        self.setVisible(self._is_needed)
        view = editor.viewport().geometry()
        self.setGeometry(view.right() + 1, view.top(), width, view.height())
        if (active := self._attention.comment) is not self._active:
            self._active = active
            editor.viewport().update()
        cards = self._cards(columns) if self._is_needed else []
        if cards != self.cards:
            self.cards = cards
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colours()
        context = QAbstractTextDocumentLayout.PaintContext()
        context.palette.setColor(QPalette.ColorRole.Text, theme.text)
        with QPainter(self) as painter:
            for card in self.cards:
                is_comment = isinstance(card.subject, Record)
                colour = comment_colour() if is_comment else theme.continuative
                if isinstance(card.subject, Record) and card.subject.entry.resolved:
                    colour = theme.border
                painter.fillRect(card.area, theme.panel)
                painter.fillRect(
                    QRectF(card.area.x(), card.area.y(), _BAR, card.area.height()), colour
                )
                if card.is_open:
                    painter.setPen(colour)
                    painter.drawRect(card.area.adjusted(0, 0, -1, -1))
                painter.translate(_origin(card))
                card.page.documentLayout().draw(painter, context)
                painter.resetTransform()
            if self._unshown:
                strip = self.rect().adjusted(0, self.height() - self.fontMetrics().height(), 0, 0)
                painter.fillRect(strip, theme.page)
                painter.setPen(theme.muted)
                more = tr("and {count:,} more", count=self._unshown)
                painter.drawText(strip, Qt.AlignmentFlag.AlignCenter, more)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._schedule()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        card, link = self._at(event.position().toPoint())
        is_live = link or (card and not card.is_open)
        self.setCursor(Qt.CursorShape.PointingHandCursor if is_live else Qt.CursorShape.ArrowCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        card, link = self._at(event.position().toPoint())
        if card and event.button() == Qt.MouseButton.LeftButton:
            self._editor.finish_composing()
            self._attention.choose(card.subject, move_cursor=not link)
            if link:
                self.commanded.emit(link, card.subject)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The first click has opened the card, and may have put a link under the pointer."""

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if card := self._at(event.pos())[0]:
            self.commanded.emit("more", card.subject)

    def _at(self, point: QPoint) -> tuple[Card | None, str]:
        for card in self.cards:
            if card.area.contains(point):
                return card, card.page.documentLayout().anchorAt(QPointF(point - _origin(card)))
        return None, ""

    def _schedule(self) -> None:
        if self._is_needed or not self.isHidden():
            self._soon.start()

    def _in_view(self) -> list[tuple[int, Subject]]:
        """Each subject with the top of its line. Those without a place head the first page."""
        editor, attention = self._editor, self._attention
        lines = editor.lines_between(0, editor.viewport().height())
        if not lines:
            return []
        start, end = lines[0].start, lines[-1].end
        placed: list[tuple[int, Subject]] = [
            (s[0], r) for r, s in attention.comments_in(start, end)
        ]
        placed += ((change.start, change) for change in self._changes.touching(start, end))
        placed.sort(key=lambda pair: (round(line_at(lines, pair[0]).baseline), pair[0]))
        lift = round(1.2 * editor.buffer.layout.em)
        return [
            *((0, record) for record in attention.unplaced if not start or record is self._active),
            *((round(line_at(lines, at).baseline) - lift, subject) for at, subject in placed),
        ]

    def _cards(self, columns: int) -> list[Card]:
        found = self._in_view()
        opened = [self._attention.chosen, self._active, self._attention.change]
        subjects = [subject for _, subject in found]
        fixed = next((subjects.index(each) for each in opened if each and each in subjects), 0)
        first = max(0, fixed - _MOST_CARDS // 2)
        shown = found[first : first + _MOST_CARDS]
        earlier, self._pages = self._pages, {}
        sizes: tuple[Size, ...] = ("brief", "line")
        for size in sizes:
            texts = (self._html(s, "full" if s in opened else size, columns) for _, s in shown)
            pages = [self._page(html, earlier) for html in texts]
            heights = [ceil(page.size().height()) + _GAP for page in pages]
            if sum(heights) <= self.height():
                break
        wanted = [top for top, _ in shown]
        tops = stacked(wanted, heights, self.height(), fixed - first if shown else None)
        width = self.width() - 2 * _GAP
        cards = [
            Card(subject, QRect(_GAP, top, width, height - _GAP), page, subject in opened)
            for (_, subject), top, height, page in zip(shown, tops, heights, pages, strict=True)
            if -height < top < self.height()
        ]
        self._unshown = len(found) - len(cards)
        return cards

    def _html(self, subject: Subject, size: Size, columns: int) -> str:
        span = self._attention.span_of(subject)
        words = self._document.text[span[0] : span[1]] if span else None
        if isinstance(subject, Record):
            return comment_card(subject.entry, words, size, columns)
        names = dict.fromkeys(name or self._preferences.reviewer for name in subject.authors)
        return change_card(subject.was, words or "", "・".join(names), size, columns)

    def _page(self, html: str, earlier: dict[tuple[str, int], QTextDocument]) -> QTextDocument:
        """Laid out once for as long as it stays in view."""
        key = html, self.width()
        page = self._pages.get(key) or earlier.get(key)
        if page is None:
            page = QTextDocument()
            page.setDefaultFont(self.font())
            page.setDocumentMargin(_PADDING)
            page.setHtml(html)
            page.setTextWidth(self.width() - _BAR - 2 * _GAP)
        self._pages[key] = page
        return page

    def _paint_in_text(self, painter: QPainter, lines: list[ScreenLine]) -> None:
        if not lines or not self._is_needed:
            return
        editor, em = self._editor, self._editor.buffer.layout.em
        for record, span in self._attention.comments_in(lines[0].start, lines[-1].end):
            if record is self._active or not record.entry.resolved:
                paint_comment(painter, lines, span, record is self._active, em)
        if self._changes.spans:
            # The old words of the line below reach up into these.
            heights = [int(line.baseline) for line in lines]
            lines = editor.lines_between(min(heights) - 2 * em, max(heights) + 3 * em) or lines
            changes = self._changes.touching(lines[0].start, lines[-1].end)
            paint_changes(painter, lines, changes, em, editor.viewport().width())


def _origin(card: Card) -> QPoint:
    return card.area.topLeft() + QPoint(_BAR, 0)
