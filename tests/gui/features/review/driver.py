"""A reviewer at the keyboard of a real window."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QInputMethodEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from suikou_gui.features.review.feature import Reviewing
from suikou_gui.features.review.panel.model import Group

DRAFT = (
    "係員の指示に従って避難します。\n"
    "会場では誰でも泳ぐことができます。\n"
    "規則に従って行動します。\n"
    "この件に関して説明します。\n"
    "資料は受付で読むことができます。\n"
)
FOLLOW, SWIM, READ = "に従って", "泳ぐことができます", "読むことができます"


def press(widget, *keys):
    for key in keys:
        chord = QKeySequence(key)[0]
        QTest.keyClick(widget, chord.key(), chord.keyboardModifiers())


def commit(widget, text):
    """Type as an input method does."""
    event = QInputMethodEvent()
    event.setCommitString(text)
    QApplication.sendEvent(widget, event)


class Reviewer:
    def __init__(self, window, qtbot):
        self.window, self.tab, self._qtbot = window, window.tab, qtbot
        self.parts = window.tab.findChild(Reviewing)
        self.panel = self.parts.panel
        self._failures = []

    def settle(self):
        self._qtbot.waitUntil(lambda: not self.tab.analysis.is_busy, timeout=60_000)
        self.parts.listing.catch_up()

    def focus(self):
        with self._qtbot.waitActive(self.window):
            self.window.activateWindow()
        self.settle()
        self.window.show_panel("findings", focus=True)

    def press(self, *keys):
        for key in keys:
            press(self.window.focusWidget(), key)
            self.settle()
        if self._failures:
            raise self._failures.pop()

    def in_dialog(self, act):
        """Have `act(dialog)` run when the next modal dialog opens."""

        def run():
            dialog = QApplication.activeModalWidget()
            try:
                act(dialog)
                assert not dialog.isVisible()
            except Exception as failure:
                self._failures.append(failure)
                if dialog:
                    dialog.reject()

        QTimer.singleShot(0, run)

    def write(self, key, text):
        """Press a key that asks for words, and give them."""

        def answer(dialog):
            commit(dialog.field, text)
            press(dialog.field, "Return")

        self.in_dialog(answer)
        self.press(key)
        self.focus()  # with no window manager, nobody else gives the focus back
        QApplication.processEvents()

    def show(self, state):
        self.panel.filters.show_only(state)

    def click_banner(self, label):
        QApplication.processEvents()
        buttons = self.window.banners.findChildren(QPushButton)
        (button,) = (
            each
            for each in buttons
            if each.text().startswith(label) and not each.parent().isHidden()
        )
        button.click()
        self.settle()

    @property
    def lines(self):
        self.settle()
        return [
            f"{line.expression}×{len(line.rows)}" if isinstance(line, Group) else line.text
            for line in self.panel.model.lines
        ]

    @property
    def decisions(self):
        return [(e.status, e.anchor.text, e.comment) for e in self.parts.review.snapshot().entries]

    @property
    def selected(self):
        start, end = self.tab.editor.selection()
        return self.tab.document.line_of(start), self.tab.document.text[start:end]

    @property
    def detail(self):
        return self.panel.detail.page.toPlainText()
