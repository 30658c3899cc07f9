"""The export dialog's choices: what to write, and the options that apply to it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLabel, QLineEdit, QListWidget, QWidget

from suikou.documents.base import Document
from suikou.documents.textfile.encodings import ENCODINGS
from suikou.exports.targets import TARGETS, TARGETS_WITH_ENCODING, Export
from suikou.i18n import tr
from suikou_gui.widgets.controls import choice_box, hbox


def describe(target: str) -> tuple[str, str]:
    """A target's name, and what it is for."""
    return {
        "docx": (
            tr("Word document"),
            tr("Your changes as tracked changes, and your comments as Word comments."),
        ),
        "text": (tr("Revised text"), tr("The text as it is now, in the encoding that you choose.")),
        "html": (
            tr("Report (HTML)"),
            tr("The marked text, findings, decisions and comments in one printable file."),
        ),
        "csv": (tr("Findings (CSV)"), tr("A row for each finding, to open in Excel.")),
        "diff": (
            tr("Differences"),
            tr("The lines that have changed since the review began, as a unified diff."),
        ),
        "marked": (
            tr("Text with compounds marked"),
            tr(
                "Each compound expression in brackets, and a table of their counts and English "
                "glosses, to prepare the text for translation."
            ),
        ),
    }[target]


class ExportForm(QWidget):
    def __init__(self, document: Document, reviewer: str) -> None:
        super().__init__()
        self._document = document
        self.targets = QListWidget()
        self.targets.setAccessibleName(tr("Kind of export"))
        self.targets.addItems([describe(target)[0] for target in TARGETS])
        self.targets.setSpacing(3)
        self.description = QLabel(wordWrap=True, alignment=Qt.AlignmentFlag.AlignTop)
        self.encoding = choice_box({name: each.label for name, each in ENCODINGS.items()})
        self.reviewer = QLineEdit(reviewer)
        self.clean = QCheckBox(tr("&Clean copy, with every change accepted"))
        self.advice = QCheckBox(tr("Add the remaining &advice as comments"))
        self.comments = QCheckBox(tr("List the co&mments after the text"))
        self._lay_out()
        self.targets.currentRowChanged.connect(self._show_options)
        self.clean.toggled.connect(self.advice.setDisabled)

    @property
    def target(self) -> str:
        return TARGETS[self.targets.currentRow()]

    @property
    def export(self) -> Export:
        encoding = self.encoding.currentData() if self.target in TARGETS_WITH_ENCODING else None
        options = (not self.clean.isChecked(), self.advice.isChecked(), self.comments.isChecked())
        return Export(self.target, encoding, *options)

    def choose(self, target: str) -> None:
        self.targets.setCurrentRow(TARGETS.index(target))

    def _lay_out(self) -> None:
        line = self.fontMetrics().height()
        self.targets.setFixedWidth(self.targets.sizeHintForColumn(0) + 2 * line)
        self.targets.setMinimumHeight((self.targets.sizeHintForRow(0) + 6) * len(TARGETS) + line)
        self.description.setMinimumSize(self.clean.sizeHint().width() + 3 * line, 3 * line)
        self._options = QFormLayout()
        self._options.addRow(self.description)
        self._options.addRow(tr("E&ncoding:"), self.encoding)
        self._options.addRow(tr("&Reviewer:"), self.reviewer)
        self._options.addRow(self.clean)
        self._options.addRow(self.advice)
        self._options.addRow(self.comments)
        hbox(self.targets, (self._options, 1), on=self, margin=0, gap=line)

    def _show_options(self) -> None:
        target = self.target
        self.description.setText(describe(target)[1])
        usual = Export(target).encoding_for(self._document)
        self.encoding.setCurrentIndex(self.encoding.findData(usual))
        rows = {
            self.encoding: target in TARGETS_WITH_ENCODING,
            self.reviewer: target in ("docx", "html"),
            self.clean: target == "docx",
            self.advice: target == "docx",
            self.comments: target == "text",
        }
        for row in sorted(rows, key=rows.__getitem__):  # hide first, or the dialog grows
            self._options.setRowVisible(row, rows[row])
