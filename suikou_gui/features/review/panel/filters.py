"""The controls above the list."""

from collections import Counter

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QSizePolicy, QToolButton, QWidget

from suikou.findings import TONES, Tone
from suikou.i18n import tr
from suikou.review.entries import STATUSES, status_label
from suikou.rules.catalogue import all_rules, tone_name
from suikou_gui.features.review.listing import Filter
from suikou_gui.features.review.panel.model import state_label
from suikou_gui.widgets.controls import choice_box, hbox, vbox
from suikou_gui.widgets.theme import colours


class _SearchField(QLineEdit):
    left = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.clear()
        if event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_Down, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.left.emit()
        else:
            super().keyPressEvent(event)


class _NotesChip(QToolButton):
    """Notes far outnumber the rest, so between listed and off they can be underlined alone."""

    dimmed = Signal()
    is_underlined = True

    def nextCheckState(self) -> None:
        if not self.isChecked() and not self.is_underlined:
            self.is_underlined = True
            self.dimmed.emit()
        else:
            self.is_underlined = not self.isChecked()
            self.setChecked(self.is_underlined)


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self, levels: frozenset[Tone], grouped: bool, notes_underlined: bool) -> None:
        super().__init__()
        self._notes = _NotesChip()
        self._notes.is_underlined = notes_underlined
        self._notes.setToolTip(tr("Switches between underlined only, listed too, and off"))
        self._notes.dimmed.connect(self.changed)
        self.levels = {
            tone: _chip(tone_name(tone), tone in levels, self._notes if tone == "note" else None)
            for tone in TONES[::-1]
        }
        self.grouped = _chip(tr("Group"), grouped)
        self.grouped.setToolTip(tr("Group by expression") + " (G)")
        states: dict[str, str] = {status: status_label(status) for status in STATUSES}
        states |= {"commented": tr("Commented"), "gone": state_label("gone"), "": tr("Any status")}
        self.state = _choice(tr("Status"), states)
        rules = {name: rule.title for name, rule in all_rules().items()}
        self.rule = _choice(tr("Rule"), {"": tr("All rules"), **rules})
        self.words = _SearchField(placeholderText=tr("Filter (/)"), clearButtonEnabled=True)
        self.words.setAccessibleName(tr("Filter by text"))

        for signal in (self._notes.dimmed, self._notes.toggled):
            signal.connect(self._colour_chips)
        for chip in self.levels.values():
            chip.toggled.connect(self.changed)
        for box in (self.state, self.rule):
            box.currentIndexChanged.connect(self.changed)
        self.words.textChanged.connect(self.changed)
        chips = hbox(*self.levels.values(), None, self.grouped, gap=4)
        choices = hbox((self.state, 1), (self.rule, 1), (self.words, 1), gap=4)
        vbox(chips, choices, on=self, margin=0)
        self._colour_chips()

    @property
    def filter(self) -> Filter:
        levels = frozenset(level for level, chip in self.levels.items() if chip.isChecked())
        return Filter(levels, self.state.currentData(), self.rule.currentData(), self.words.text())

    @property
    def switched_off(self) -> frozenset[str]:
        """The tones that are not even underlined."""
        off = frozenset(TONES) - self.filter.levels
        return off - {"note"} if self._notes.is_underlined else off

    def show_only(self, state: str) -> None:
        """Show everything in one state."""
        self.words.clear()
        self.rule.setCurrentIndex(0)
        self.state.setCurrentIndex(self.state.findData(state))

    def show_counts(self, counts: Counter[Tone]) -> None:
        for level, chip in self.levels.items():
            chip.setText(f"{tone_name(level)} {counts[level]:,}")

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._colour_chips()

    def _colour_chips(self) -> None:
        theme = colours()
        inks = {chip: theme.level(level) for level, chip in self.levels.items()}
        for chip, ink in (inks | {self.grouped: theme.accent}).items():
            border, text = theme.border, theme.muted
            if chip is self._notes and self._notes.is_underlined:
                border, text = ink, theme.text
            chip.setStyleSheet(
                f"QToolButton {{ border: 1px solid {border.name()}; border-radius: 9px;"
                f" padding: 1px 3px; color: {text.name()}; }}"
                f"QToolButton:checked {{ border-color: {ink.name()}; color: {theme.text.name()};"
                f" background: rgba({ink.red()}, {ink.green()}, {ink.blue()}, 40); }}"
                f"QToolButton:focus {{ border: 2px solid {theme.accent.name()}; padding: 0 2px; }}"
            )


def _chip(text: str, checked: bool, chip: QToolButton | None = None) -> QToolButton:
    chip = chip or QToolButton()
    chip.setText(text)
    chip.setCheckable(True)
    chip.setChecked(checked)
    chip.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    chip.setMinimumWidth(40)  # long counts must not widen the panel under the writer
    return chip


def _choice(name: str, labels: dict[str, str]) -> QComboBox:
    box = choice_box(labels)
    box.setAccessibleName(name)
    box.setMaxVisibleItems(len(labels))
    box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
    return box
