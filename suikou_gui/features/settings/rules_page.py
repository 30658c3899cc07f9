"""The settings dialog's page for the profile, the rules and their thresholds."""

from collections.abc import Sequence
from dataclasses import replace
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

from suikou.choices import Settings
from suikou.findings import CATEGORIES
from suikou.i18n import localized, tr
from suikou.rules.catalogue import all_options, all_rules, category_title, threshold
from suikou.rules.declaration import profiles
from suikou.rules.examples import first_example
from suikou.settings.files import merge
from suikou.settings.layer import Layer
from suikou_gui.widgets.controls import choice_box, plain_label

_Value = TypeVar("_Value")


class RulesPage(QWidget):
    """Shows the values in force, and stores only those that were changed."""

    def __init__(self) -> None:
        super().__init__()
        self._layer = Layer()
        self._below: Sequence[Layer] = ()
        self.profile = choice_box(
            {name: localized(each["title"].data) for name, each in profiles().items()}
        )
        self.profile.activated.connect(self._choose_profile)
        self._summary = _paragraph(lines=2)
        self.rule_list = QListWidget()
        self.rule_list.setAccessibleName(tr("Rules"))
        self.rule_items: dict[str, QListWidgetItem] = {}
        self._list_rules()
        self.rule_list.currentItemChanged.connect(self._explain)
        self._why = _paragraph(lines=4)
        self.register = QComboBox()
        self.register.addItem(tr("Follow the document"), "auto")
        self.register.addItem(tr("Polite (です・ます)"), "polite")
        self.register.addItem(tr("Plain (だ・である)"), "plain")
        self.skip_dialogue = QCheckBox(tr("Leave dialogue in 「」 alone"))
        self.sensitivity = choice_box(
            {"normal": tr("Normal"), "high": tr("High (more false alarms too)")}
        )
        self.thresholds: dict[str, QSpinBox] = {}

        heading = QFormLayout()
        heading.addRow(tr("&Profile:"), self.profile)
        heading.addRow("", self._summary)
        heading.addRow(tr("Typo sensiti&vity:"), self.sensitivity)
        layout = QGridLayout(self)
        layout.addLayout(heading, 0, 0, 1, 2)
        layout.addWidget(self.rule_list, 1, 0, 2, 1)
        layout.addWidget(self._threshold_box(), 1, 1)
        layout.addWidget(self._style_box(), 2, 1)
        layout.addWidget(self._why, 3, 0, 1, 2)
        layout.setColumnStretch(0, 1)
        layout.setRowStretch(2, 1)
        self.rule_list.setCurrentRow(1)

    def show_layer(self, layer: Layer, below: Sequence[Layer]) -> None:
        self._layer, self._below = layer, below
        settings = self._in_force()
        self.profile.setCurrentIndex(self.profile.findData(settings.profile))
        self._summary.setText(localized(profiles()[settings.profile]["summary"].data))
        for name, item in self.rule_items.items():
            on = all_rules()[name].is_on(settings)
            item.setCheckState(Qt.CheckState.Checked if on else Qt.CheckState.Unchecked)
        for key, box in self.thresholds.items():
            box.setValue(threshold(settings, key))
        self.register.setCurrentIndex(self.register.findData(settings.style))
        self.sensitivity.setCurrentIndex(self.sensitivity.findData(settings.typo_sensitivity))
        self.skip_dialogue.setChecked(settings.skip_dialogue)

    def changed(self, layer: Layer) -> Layer:
        was, own = self._in_force(), self._layer
        rules = {
            name: on
            for name, item in self.rule_items.items()
            if (on := item.checkState() == Qt.CheckState.Checked) != all_rules()[name].is_on(was)
        }
        thresholds = {
            key: box.value()
            for key, box in self.thresholds.items()
            if box.value() != threshold(was, key)
        }
        return replace(
            layer,
            profile=own.profile,
            rules=own.rules | rules,
            thresholds=own.thresholds | thresholds,
            style=_if_changed(self.register.currentData(), was.style, own.style),
            typo_sensitivity=_if_changed(
                self.sensitivity.currentData(), was.typo_sensitivity, own.typo_sensitivity
            ),
            skip_dialogue=_if_changed(
                self.skip_dialogue.isChecked(), was.skip_dialogue, own.skip_dialogue
            ),
        )

    def _list_rules(self) -> None:
        bold = self.font()
        bold.setBold(True)
        for category in CATEGORIES:
            heading = QListWidgetItem(category_title(category), self.rule_list)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            heading.setFont(bold)
            heading.setForeground(self.palette().text())
            for name, rule in all_rules().items():
                if rule.category == category:
                    self.rule_items[name] = QListWidgetItem(
                        f"{rule.title}  ({name})", self.rule_list
                    )
                    self.rule_items[name].setData(Qt.ItemDataRole.UserRole, name)

    def _in_force(self) -> Settings:
        return merge([*self._below, self._layer])

    def _choose_profile(self) -> None:
        """A profile is a fresh start for this page."""
        self.show_layer(Layer(profile=self.profile.currentData()), self._below)

    def _explain(self, item: QListWidgetItem) -> None:
        rule = all_rules()[item.data(Qt.ItemDataRole.UserRole)]
        self._why.setText(rule.why + "\n" + tr("Example: {text}", text=first_example(rule).shown))

    def _threshold_box(self) -> QGroupBox:
        box = QGroupBox(tr("Advise above"))
        form = QFormLayout(box)
        for key, option in all_options().items():
            label = localized(option.labels)
            self.thresholds[key] = QSpinBox(minimum=option.least, maximum=option.most)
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
    label = plain_label(wrap=True)
    label.setAlignment(Qt.AlignmentFlag.AlignTop)
    label.setMinimumHeight(lines * label.fontMetrics().lineSpacing())
    return label
