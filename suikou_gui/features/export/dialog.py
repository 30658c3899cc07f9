"""The export dialog. It writes findings only once they are complete for the current text."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel

from suikou.documents.errors import UnencodableError
from suikou.documents.files import write_atomically
from suikou.errors import SuikouError
from suikou.exports.manuscript import Manuscript
from suikou.exports.targets import TARGETS, Export, check_destination
from suikou.i18n import tr
from suikou_gui.features.export.form import ExportForm, describe
from suikou_gui.features.export.rendering import render
from suikou_gui.features.export.source import ReviewSource
from suikou_gui.shell.host import Host
from suikou_gui.widgets import prompts
from suikou_gui.widgets.activity import Activity
from suikou_gui.widgets.controls import vbox
from suikou_gui.widgets.file_choosers import file_to_export
from suikou_gui.worker.background import Background

_TARGET_KEY = "export.target"


class ExportDialog(QDialog):
    def __init__(self, host: Host, review: ReviewSource) -> None:
        super().__init__(host.owner)
        self._host, self._review = host, review
        self._document, self._analysis = host.tab.document, host.tab.analysis
        self._waiting_to_write: Path | None = None
        self.setWindowTitle(tr("Export"))
        self.form = ExportForm(self._document.file, host.preferences.reviewer)
        self.status = QLabel()
        self.activity = Activity()
        self._rendering = Background(self)
        self._rendering.changed.connect(self._show_rendering)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.button = buttons.addButton(tr("&Export…"), QDialogButtonBox.ButtonRole.AcceptRole)
        vbox(self.form, self.status, self.activity, buttons, on=self)
        self.activity.hide()
        self.button.setDefault(True)
        buttons.accepted.connect(self._ask_for_file)
        buttons.rejected.connect(self.reject)
        self._analysis.progressed.connect(self._show_progress)
        self._analysis.finished.connect(self._carry_on)
        self._analysis.gave_up.connect(self._carry_on)
        last = host.preferences.get(_TARGET_KEY, "")
        self.choose(last if last in TARGETS else TARGETS[0])
        self.form.targets.setFocus()

    def choose(self, target: str) -> None:
        self.form.choose(target)

    def export_to(self, path: Path) -> None:
        self._wait_to_write(path)
        self._carry_on()

    def done(self, result: int) -> None:
        self._waiting_to_write = None
        self._rendering.abandon()
        super().done(result)

    def _ask_for_file(self) -> None:
        if self.form.target == "diff" and self._review.original == self._document.text:
            prompts.show_error(
                self, tr("The text has not changed since the review began, so the diff is empty.")
            )
            return
        if path := file_to_export(self, self._proposal(), describe(self.form.target)[0]):
            self.export_to(path)

    def _proposal(self) -> Path:
        folder = self._document.path.parent if self._document.path else Path.home()
        return folder / self.form.export.file_name(Manuscript(self._document.file, "", ""))

    def _is_analysing(self) -> bool:
        return self._analysis.is_busy

    def _wait_to_write(self, path: Path | None) -> None:
        self._waiting_to_write = path
        self.form.setEnabled(path is None)
        self.button.setEnabled(path is None)
        self.status.setText(tr("Waiting for the analysis to finish…") if path else "")

    def _show_rendering(self, label: str) -> None:
        self.activity.show_work(label)
        self.form.setEnabled(not label)
        self.button.setEnabled(not label)

    def _show_progress(self, percent: int) -> None:
        if self._waiting_to_write:
            self.status.setText(f"{tr('Waiting for the analysis to finish…')} {percent}%")

    def _carry_on(self) -> None:
        path, export = self._waiting_to_write, self.form.export
        if path is None or (export.needs_findings and self._is_analysing()):
            return
        self._wait_to_write(None)
        try:
            check_destination(self._document.file, path)
            if self._findings_will_do(export):
                self._render(export, path)
        except SuikouError as error:
            prompts.show_error(self, str(error))

    def _findings_will_do(self, export: Export) -> bool:
        if not export.needs_findings:
            return True
        if self._analysis.pid is None:
            raise SuikouError(tr("The analysis has stopped, so the findings cannot be exported."))
        if export.target == "marked" or not self._analysis.dictionary_error:
            return True
        question = tr("The dictionary could not be loaded, so most advice will be missing.")
        return prompts.choose(self, question, {"anyway": tr("Export Anyway")}) is not None

    def _render(self, export: Export, path: Path) -> None:
        document, name = self._document, self.form.reviewer.text().strip()
        file = document.file.detached(document.text)
        manuscript = Manuscript(
            file, document.text, self._review.original, (), name, self._review.comments()
        )
        known_as = self._host.preferences.reviewer
        work = partial(render, export, manuscript, self._review.item_lister(), known_as, str(path))
        done, failed = partial(self._write, export, path), partial(self._fail, export, path)
        self._rendering.run(tr("Exporting…"), work, done, failed, document.is_long)

    def _write(self, export: Export, path: Path, data: bytes) -> None:
        try:
            write_atomically(path, data)
        except SuikouError as error:
            prompts.show_error(self, str(error))
            return
        self._host.preferences.set(_TARGET_KEY, export.target)
        self._host.preferences.reviewer = self.form.reviewer.text().strip()
        self._host.announce(tr("Exported to {name}.", name=path.name))
        self.accept()

    def _fail(self, export: Export, path: Path, error: SuikouError) -> None:
        utf8 = replace(export, encoding="utf-8-sig" if export.target == "csv" else "utf-8")
        if not isinstance(error, UnencodableError) or export == utf8:
            prompts.show_error(self, str(error))
        elif prompts.choose(self, str(error), {"utf-8": tr("Export as UTF-8")}):
            self._render(utf8, path)
