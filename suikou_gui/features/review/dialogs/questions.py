"""The questions, one at a time: is this a compound expression, or has the verb its own meaning?"""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QDialog, QGridLayout, QLabel, QWidget

from suikou.i18n import tr, tr_as
from suikou.markup.catalogue import markup_of
from suikou.review.entries import Status, status_label
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.dialogs.question_round import QuestionRound
from suikou_gui.features.review.excerpts import one_line, runs_html, sentence_runs
from suikou_gui.features.review.keys import command_key
from suikou_gui.features.review.rows import Row, Rows
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets.controls import hbox, plain_label, push_button, vbox
from suikou_gui.widgets.theme import colours, text_font

_MOST_WORDINGS = 3
_BEFORE = 8  # characters that tell which question an offer is about


class QuestionDialog(QDialog):
    """It has no text field, so an input method never takes its keys."""

    def __init__(self, parent: QWidget, tab: Tab, review: ReviewController, rows: Rows) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr_as("dialog", "Questions"))
        self._tab = tab
        self.round = QuestionRound(review, rows)
        self.count, self.question = plain_label(), plain_label(wrap=True)
        self.sentence = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText, margin=12)
        self.accept_button = push_button("", lambda: self._answer("accepted"))
        self.reject_button = push_button("", lambda: self._answer("rejected"))
        self.accept_reading, self.reject_reading = plain_label(wrap=True), plain_label(wrap=True)
        self.back = push_button(tr("Back") + " (B)", lambda: self._move(-1))
        self.skip = push_button(tr("Skip") + " (S)", lambda: self._move(1))
        self.undo = push_button(tr("Undo") + " (Z)", self._undo)
        self.close_button = push_button(tr("Close"), self.accept)
        self.offer = plain_label()
        self.wordings = [push_button("", partial(self._reword, n)) for n in range(_MOST_WORDINGS)]
        self.every_match = QCheckBox()
        self.stops = QCheckBox()
        self.stops.toggled.connect(self._gather)
        self._lay_out()
        self._tab.analysis.finished.connect(self._gather)
        self._gather()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        controls = {
            "A": self.accept_button,
            "R": self.reject_button,
            "S": self.skip,
            "B": self.back,
            "Z": self.undo,
            "M": self.every_match,
            "C": self.stops,
            **{str(n): button for n, button in enumerate(self.wordings, 1) if button.isVisible()},
        }
        control = controls.get(command_key(event))
        if control is None:
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            control.click()

    def done(self, result: int) -> None:
        self._tab.analysis.finished.disconnect(self._gather)
        super().done(result)

    def _lay_out(self) -> None:
        em = self.fontMetrics().horizontalAdvance("あ")
        self.sentence.setFont(text_font())
        self.sentence.setAccessibleName(tr("The sentence"))
        self.sentence.setMinimumHeight(3 * self.sentence.fontMetrics().lineSpacing() + 26)
        self.sentence.setStyleSheet(
            f"background: {colours().page.name()}; border: 1px solid {colours().border.name()};"
            "border-radius: 6px;"
        )
        top, readings = hbox((self.question, 1)), QGridLayout()
        top.addWidget(self.count, 0, Qt.AlignmentFlag.AlignTop)
        for row, (button, reading) in enumerate(
            ((self.accept_button, self.accept_reading), (self.reject_button, self.reject_reading))
        ):
            button.setMinimumSize(13 * em, round(2.8 * em))
            reading.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
            readings.addWidget(button, row, 0)
            readings.addWidget(reading, row, 1)
        readings.setColumnStretch(1, 1)
        readings.setHorizontalSpacing(em)
        bottom = hbox(self.back, self.skip, self.undo, None, self.close_button)
        offers = hbox(self.offer, *self.wordings, None)
        parts = (top, (self.sentence, 1), readings, self.every_match, self.stops, offers, bottom)
        vbox(*parts, on=self, gap=10).setContentsMargins(em + 4, em, em + 4, em)
        moves = (self.back, self.skip, self.undo, self.close_button)
        order = (self.accept_button, self.reject_button, self.every_match, self.stops)
        for first, second in pairwise((*order, *self.wordings, *moves)):
            self.setTabOrder(first, second)
        self.setMinimumWidth(44 * em)

    def _gather(self) -> None:
        self.round.gather(with_stops=self.stops.isChecked())
        self._show()

    def _answer(self, status: Status) -> None:
        self.round.answer(status, every_match=self.every_match.isChecked())
        self._show()

    def _reword(self, choice: int) -> None:
        self.round.reword(choice)
        self._show()

    def _move(self, by: int) -> None:
        self.round.move(by)
        self._show()

    def _undo(self) -> None:
        self.round.undo()
        self._show()

    def _show(self) -> None:
        row, was_asking = self.round.current, self.accept_button.isEnabled()
        matches = len(self.round.matches())
        self.every_match.setChecked(False)
        self.every_match.setText(
            tr("The same for every match in this document: {count:,} (M)", count=matches)
            if matches > 1
            else tr("The same for every match in this document (M)")
        )
        self.stops.setText(
            tr("Ask about doubtful continuative stops too: {count:,} (C)", count=self.round.stops)
        )
        for button in (self.accept_button, self.reject_button, self.skip):
            button.setEnabled(row is not None)
        self.every_match.setEnabled(matches > 1)
        self.stops.setVisible(self.round.stops > 0)
        self.back.setEnabled(self.round.position > 0)
        self.undo.setEnabled(self.round.can_undo)
        self._show_wordings()
        self._name_answers(row)
        if row is None:
            self._show_end()
            self.close_button.setFocus()
            return
        self._show_question(row)
        if not was_asking or self.focusWidget() in (None, self.close_button):
            self.accept_button.setFocus()

    def _show_wordings(self) -> None:
        """They wait beside the next question, so that they never hold the answers up."""
        wordings = self.round.wordings()
        self.offer.setVisible(bool(wordings))
        if wordings and (span := self.round.last_answered.span):
            phrase = self._tab.document.text[max(0, span[0] - _BEFORE) : span[1]].split("\n")[-1]
            self.offer.setText(tr("Make “{phrase}” unmistakable:", phrase=phrase))
        for number, button in enumerate(self.wordings, 1):
            button.setVisible(number <= len(wordings))
            if number <= len(wordings):
                button.setText(f"{wordings[number - 1].label} ({number})")

    def _name_answers(self, row: Row | None) -> None:
        answers = row.mark.finding.details.get("answers", {}) if row and row.mark else {}
        for key, name, button, letter in (
            ("accept", tr("Accept"), self.accept_button, "A"),
            ("reject", tr("Reject"), self.reject_button, "R"),
        ):
            if key in answers:
                name = tr("{answer}: {reading}", answer=name, reading=answers[key])
            button.setText(f"{name} ({letter})")

    def _show_question(self, row: Row) -> None:
        count = f"{self.round.position + 1:,} / {len(self.round.rows):,}"
        answered = row.entry is not None and row.entry.status != "open"
        self.count.setText(
            f"{status_label(row.entry.status)} · {count}" if row.entry and answered else count
        )
        self.question.setText(one_line(row.message, 300))
        readings = row.mark.finding.details.get("readings", {}) if row.mark else {}
        for key, label, button in (
            ("accept", self.accept_reading, self.accept_button),
            ("reject", self.reject_reading, self.reject_button),
        ):
            label.setText(readings.get(key, ""))
            button.setAccessibleDescription(label.text())
        if span := row.span:
            runs = sentence_runs(
                self._tab.document.text, span, markup_of(self._tab.document.syntax).joins_lines
            )
            self.sentence.setText(runs_html(runs))
            self.sentence.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
            self.sentence.setAccessibleDescription("".join(run.text for run in runs))
            self._tab.editor.select(*span)

    def _show_end(self) -> None:
        for label in (self.count, self.question, self.accept_reading, self.reject_reading):
            label.clear()
        if self._tab.analysis.is_busy:
            text = tr("Checking…")
        elif self.round.stops and not self.stops.isChecked() and not self.round.unanswered:
            text = tr("No compound expression is left to ask about. Press C for the stops.")
        elif not self.round.rows:
            text = tr("There is nothing to ask.")
        elif skipped := self.round.unanswered:
            text = tr("That was the last question. Skipped: {count:,}", count=skipped)
        else:
            text = tr("All the questions are answered.")
        self.sentence.setText(text)
        self.sentence.setAlignment(Qt.AlignmentFlag.AlignCenter)
