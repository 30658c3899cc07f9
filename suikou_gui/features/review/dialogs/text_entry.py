"""Dialogs that take a few words from the reviewer: a comment, a wording, a name."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QInputDialog,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QScrollArea,
    QWidget,
)

from suikou.findings import Finding
from suikou.i18n import tr
from suikou.text.edits import Edit
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.excerpts import (
    change_html,
    muted_html,
    plain_html,
)
from suikou_gui.widgets.controls import dialog_buttons, vbox
from suikou_gui.widgets.theme import text_font

_TALLEST_EXCERPT = 300


class _Field(QPlainTextEdit):
    """Enter confirms. The Enter that ends a conversion goes to the input method, not here."""

    confirmed = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.insertPlainText("\n")
        else:
            self.confirmed.emit()

    @property
    def text(self) -> str:
        return self.document().toRawText().replace("\u2029", "\n")


class _TextDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, draft: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.excerpt = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.excerpt.setFont(text_font(11))
        self.field = _Field(draft, tabChangesFocus=True)
        self.field.setFont(text_font(11))
        self.field.setAccessibleName(title)
        self.field.setFixedHeight(4 * self.field.fontMetrics().lineSpacing())
        self.field.confirmed.connect(self.accept)
        self.form = QFormLayout()
        hint = muted_html(plain_html(tr("Enter confirms. Shift+Enter starts a new line.")))
        parts = (self.field, self.form, QLabel(hint), dialog_buttons(self))
        vbox((self.excerpt, 1), *parts, on=self, gap=10)
        self.setMinimumWidth(34 * self.fontMetrics().horizontalAdvance("あ"))

    def answer(self) -> str | None:
        accepted = self.exec()
        self.deleteLater()
        return self.field.text if accepted else None


class CommentDialog(_TextDialog):
    def __init__(
        self, parent: QWidget, title: str, about: str, draft: str, review: ReviewController
    ) -> None:
        """`about` is rich text: the words to comment on, or the thread so far."""
        super().__init__(parent, title, draft)
        self._preferences = review.preferences
        self.excerpt.setText(about)
        height = self.excerpt.heightForWidth(self.minimumWidth())
        if height > _TALLEST_EXCERPT and (layout := self.layout()):
            area = QScrollArea(widgetResizable=True)
            layout.replaceWidget(self.excerpt, area)
            area.setWidget(self.excerpt)
            area.setMinimumHeight(_TALLEST_EXCERPT)
            self.field.setFocus()
        self.field.moveCursor(self.field.textCursor().MoveOperation.End)
        self.name = QLineEdit(review.preferences.reviewer)
        self.form.addRow(tr("Reviewer's name:"), self.name)

    def answer(self) -> str | None:
        if (comment := super().answer()) is None:
            return None
        self._preferences.reviewer = self.name.text().strip()
        return comment.strip()


class WordingDialog(_TextDialog):
    def __init__(
        self, parent: QWidget, text: str, finding: Finding, draft: str, count: int
    ) -> None:
        super().__init__(parent, tr("Your Own Wording"), draft)
        self._text, self._finding, self._count = text, finding, count
        self.field.selectAll()
        self.field.textChanged.connect(self._show_change)
        self._show_change()

    def _show_change(self) -> None:
        edit = Edit(self._finding.start, self._finding.end, self.field.text)
        self.excerpt.setText(change_html(self._text, [edit], 10) + others_html(self._count))


def others_html(count: int) -> str:
    if count == 1:
        return ""
    return f"<p>{muted_html(tr('and {count:,} more', count=count - 1))}</p>"


def ask_reviewer_name(parent: QWidget, review: ReviewController) -> None:
    label = tr("The name on your decisions, comments and tracked changes:")
    name, accepted = QInputDialog.getText(
        parent, tr("Reviewer's Name"), label, text=review.preferences.reviewer
    )
    if accepted:
        review.preferences.reviewer = name.strip()
