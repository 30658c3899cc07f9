"""The status bar: how long the text is, how far the analysis is, and how the file is written."""

import re

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMenu, QProgressBar, QStatusBar, QWidget

from suikou.i18n import tr
from suikou_gui.changes import Change
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets.activity import Activity
from suikou_gui.widgets.controls import delayed, tool_button

# Line ends, and what joins the character before it: dakuten, variation selectors, skin tones.
_UNCOUNTED = re.compile(
    "[\n\u0300-\u036f\u200d\u2028\u3099\u309a\ufe00-\ufe0f\U0001f3fb-\U0001f3ff\U000e0100-\U000e01ef]"
)
_REFRESH_MS = 60
_PROGRESS_DELAY_MS = 300  # most analysis is over before a bar could be read


def count_characters(text: str) -> int:
    return len(text) - len(_UNCOUNTED.findall(text))


class StatusBar(QStatusBar):
    def __init__(self, tab: Tab, encodings: QMenu) -> None:
        super().__init__()
        self._document, self._editor = tab.document, tab.editor
        self._characters = 0
        self._fleeting = ""  # a message that holds only until the cursor moves
        self.setSizeGripEnabled(False)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedSize(120, 8)
        self.progress.setAccessibleName(tr("Checking"))
        self._progress_label = _label(tr("Checking"))
        self.count = _label()
        self.count.setToolTip(tr("Without line ends"))
        self.position = _label()
        self.encoding = tool_button(
            "", tr("Reopen with another encoding"), lambda: self._pop_up(encodings)
        )
        self.line_ends = _label()
        self.line_ends.setToolTip(tr("Line ends"))
        self.saving = Activity()
        tab.saving.changed.connect(self.saving.show_work)
        self.addPermanentWidget(self.saving)
        self.saving.hide()
        widgets = (self._progress_label, self.progress, self.count, self.position, self.encoding)
        for widget in (*widgets, self.line_ends):
            self.addPermanentWidget(widget)
        self._next_place = widgets.index(self.position) + 1
        self._refresh = delayed(self, _REFRESH_MS, self._show_counts)
        self._progress_delay = delayed(self, _PROGRESS_DELAY_MS, lambda: self._show_progress(True))
        self._show_progress(False)
        self._document.opened.connect(self._start_over)
        self._document.saved.connect(self._show_format)
        self._document.edited.connect(self._recount)
        tab.analysis.progressed.connect(self._advance)
        tab.analysis.finished.connect(lambda: self._show_progress(False))
        tab.analysis.gave_up.connect(lambda: self._show_progress(False))

    def add(self, widget: QWidget) -> None:
        self.insertPermanentWidget(self._next_place, widget)
        self._next_place += 1

    def clear_on_moving(self) -> None:
        """Have the present message go at the next move or edit."""
        self._fleeting = self.currentMessage()

    def follow_selection(self) -> None:
        if self._fleeting and self._fleeting == self.currentMessage():
            self.clearMessage()
        self._fleeting = ""
        if not self._refresh.isActive():
            self._refresh.start()

    def _start_over(self) -> None:
        self._characters = count_characters(self._document.text)
        self._show_counts()
        self._show_format()

    def _recount(self, change: Change) -> None:
        for edit in change.edits:
            removed = change.before[edit.start : edit.end]
            self._characters += count_characters(edit.text) - count_characters(removed)
        self.follow_selection()

    def _show_counts(self) -> None:
        total = self._characters
        start, end = self._editor.selection()
        if selected := count_characters(self._document.text[start:end]):
            text = tr("{selected:,} of {total:,} characters", selected=selected, total=total)
        else:
            text = tr("{total:,} characters", total=total)
        self.count.setText(text)
        self.position.setText(
            tr("Line {line:,}", line=self._document.line_of(self._editor.cursor_offset))
        )

    def _show_format(self) -> None:
        file = self._document.file
        self.encoding.setText(file.format_label)
        self.encoding.setEnabled(file.path is not None and not file.is_word)
        self.line_ends.setText(file.line_end_label)

    def _pop_up(self, menu: QMenu) -> None:
        menu.popup(self.encoding.mapToGlobal(self.encoding.rect().topLeft()))

    def _advance(self, percent: int) -> None:
        self.progress.setValue(percent)
        if percent < 99 and not self._progress_delay.isActive() and self.progress.isHidden():
            self._progress_delay.start()

    def _show_progress(self, shown: bool) -> None:
        self._progress_delay.stop()
        self.progress.setVisible(shown)
        self._progress_label.setVisible(shown)


def _label(text: str = "") -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText)
    label.setContentsMargins(8, 0, 8, 0)
    return label
