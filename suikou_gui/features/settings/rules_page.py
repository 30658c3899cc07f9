"""The settings dialog's page for the profile, the rules and their thresholds."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QGridLayout,
    QGroupBox,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QSpinBox,
    QWidget,
)

from suikou.i18n import localized, tr
from suikou.rules.catalogue import all_rules
from suikou.settings.choices import Settings
from suikou.settings.files import merge
from suikou.settings.layer import HIGHEST_THRESHOLD, Layer, profiles

_Value = TypeVar("_Value")


class RulesPage(QWidget):
    """Shows the values in force, and stores only those that were changed."""

    def __init__(self) -> None:
        super().__init__()
        self._layer = Layer()
        self._below: Sequence[Layer] = ()
        self.profile = QComboBox()
        for name, profile in profiles().items():
            self.profile.addItem(localized(profile["title"]), name)
        self.profile.activated.connect(self._choose_profile)
        self._summary = _paragraph(lines=2)
        self.rule_list = QListWidget()
        self.rule_list.setAccessibleName(tr("Rules"))
        self.rule_list.addItems([f"{rule.title}  ({rule.name})" for rule in all_rules().values()])
        self.rule_list.currentRowChanged.connect(self._explain)
        self._why = _paragraph(lines=4)
        self.register = QComboBox()
        self.register.addItem(tr("Follow the document"), "auto")
        self.register.addItem(tr("Polite (です・ます)"), "polite")
        self.register.addItem(tr("Plain (だ・である)"), "plain")
        self.skip_dialogue = QCheckBox(tr("Leave dialogue in 「」 alone"))
        self.thresholds: dict[str, QSpinBox] = {}

        heading = QFormLayout()
        heading.addRow(tr("&Profile:"), self.profile)
        heading.addRow("", self._summary)
        layout = QGridLayout(self)
        layout.addLayout(heading, 0, 0, 1, 2)
        layout.addWidget(self.rule_list, 1, 0, 2, 1)
        layout.addWidget(self._threshold_box(), 1, 1)
        layout.addWidget(self._style_box(), 2, 1)
        layout.addWidget(self._why, 3, 0, 1, 2)
        layout.setColumnStretch(0, 1)
        layout.setRowStretch(2, 1)
        self.rule_list.setCurrentRow(0)

    def show_layer(self, layer: Layer, below: Sequence[Layer]) -> None:
        self._layer, self._below = layer, below
        settings = self._in_force()
        self.profile.setCurrentIndex(self.profile.findData(settings.profile))
        self._summary.setText(localized(profiles()[settings.profile]["summary"]))
        for name, item in self.rule_items().items():
            off = name in settings.disabled_rules
            item.setCheckState(Qt.CheckState.Unchecked if off else Qt.CheckState.Checked)
        for key, value in asdict(settings.thresholds).items():
            self.thresholds[key].setValue(value)
        self.register.setCurrentIndex(self.register.findData(settings.style))
        self.skip_dialogue.setChecked(settings.skip_dialogue)

    def changed(self, layer: Layer) -> Layer:
        was, own = self._in_force(), self._layer
        rules = {
            name: on
            for name, item in self.rule_items().items()
            if (on := item.checkState() == Qt.CheckState.Checked) == (name in was.disabled_rules)
        }
        thresholds = {
            key: box.value()
            for key, box in self.thresholds.items()
            if box.value() != getattr(was.thresholds, key)
        }
        return replace(
            layer,
            profile=own.profile,
            rules=own.rules | rules,
            thresholds=own.thresholds | thresholds,
            style=_if_changed(self.register.currentData(), was.style, own.style),
            skip_dialogue=_if_changed(
                self.skip_dialogue.isChecked(), was.skip_dialogue, own.skip_dialogue
            ),
        )

    def rule_items(self) -> dict[str, QListWidgetItem]:
        return {name: self.rule_list.item(row) for row, name in enumerate(all_rules())}

    def _in_force(self) -> Settings:
        return merge([*self._below, self._layer])

    def _choose_profile(self) -> None:
        """A profile is a fresh start for this page."""
        self.show_layer(Layer(profile=self.profile.currentData()), self._below)

    def _explain(self, row: int) -> None:
        rule = list(all_rules().values())[row]
        self._why.setText(rule.why + "\n" + tr("Example: {text}", text=rule.examples()[0].shown))

    def _threshold_box(self) -> QGroupBox:
        labels = {
            "sentence_characters": tr("Characters in a sentence"),
            "sentence_clauses": tr("Clauses in a sentence"),
            "continuative_stops": tr("Continuative stops in a sentence"),
            "conjunctive_ga": tr("Conjunctive が in a sentence"),
            "chained_no": tr("の in a row"),
        }
        box = QGroupBox(tr("Advise above"))
        form = QFormLayout(box)
        for key, label in labels.items():
            self.thresholds[key] = QSpinBox(minimum=1, maximum=HIGHEST_THRESHOLD)
            self.thresholds[key].setAccessibleName(label)
            form.addRow(label, self.thresholds[key])
        return box

    def _style_box(self) -> QGroupBox:
        box = QGroupBox(tr("Style"))
        form = QFormLayout(box)
        form.addRow(tr("Sentence &endings:"), self.register)
        form.addRow(self.skip_dialogue)
        return box


def _if_changed(shown: _Value, in_force: _Value, stored: _Value | None) -> _Value | None:
    return stored if shown == in_force else shown


def _paragraph(lines: int) -> QLabel:
    """Room for the longest text, so that the page does not jump."""
    label = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
    label.setAlignment(Qt.AlignmentFlag.AlignTop)
    label.setMinimumHeight(lines * label.fontMetrics().lineSpacing())
    return label
