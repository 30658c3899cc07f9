"""The settings dialog. It edits one file at a time: the user's own, or the team's."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QFormLayout,
    QFrame,
    QScrollArea,
    QTabWidget,
    QWidget,
)

from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.settings.files import (
    TEAM_FILE_NAME,
    entry_problems,
    read_layer,
    team_settings_path,
    user_settings_path,
)
from suikou.settings.layer import Layer
from suikou.settings.writing import update_file
from suikou_gui.features.settings.list_pages import DictionaryPage, PhrasesPage
from suikou_gui.features.settings.rules_page import RulesPage
from suikou_gui.features.settings.terms_page import TermsPage
from suikou_gui.widgets import prompts
from suikou_gui.widgets.controls import dialog_buttons, plain_label, vbox


class SettingsDialog(QDialog):
    """Raises SettingsError if a file is damaged or newer, so that it is never overwritten."""

    def __init__(self, document_path: Path | None, parent: QWidget | None = None) -> None:
        paths = [user_settings_path()]
        if document_path:
            paths.append(team_settings_path(document_path) or document_path.parent / TEAM_FILE_NAME)
        stored = [read_layer(path) for path in paths]
        super().__init__(parent)
        self._paths, self._stored, self._layers = paths, stored, list(stored)
        self._shown = int(len(stored) > 1 and stored[1] != Layer())
        self.setWindowTitle(tr("Settings"))

        self.scope = QComboBox()
        self.scope.addItems(
            [tr("My settings"), tr("This folder's team (suikou.toml)")][: len(paths)]
        )
        self.scope.setCurrentIndex(self._shown)
        self.scope.currentIndexChanged.connect(self._switch_scope)
        self._where = plain_label(wrap=True)
        header = QFormLayout()
        header.addRow(tr("&Save in:"), self.scope)
        header.addRow("", self._where)

        self.rules, self.terms = RulesPage(), TermsPage(lambda: paths[self._shown].parent)
        self.dictionary, self.phrases = DictionaryPage(), PhrasesPage()
        self.tabs = QTabWidget()
        self.tabs.addTab(_scrolling(self.rules), tr("Rules"))
        self.tabs.addTab(self.terms, tr("Preferred terms"))
        self.tabs.addTab(self.dictionary, tr("Dictionary"))
        self.tabs.addTab(self.phrases, tr("Watch and never flag"))

        vbox(header, (self.tabs, 1), dialog_buttons(self), on=self)
        self.resize(QSize(760, 690).boundedTo(self.screen().availableSize() * 0.92))
        self.tabs.setFocus()  # so that Ctrl+Tab works at once, and an arrow key changes no setting
        self._show_layer()

    def accept(self) -> None:
        try:
            self._keep_layer()
            for path, stored, layer in zip(self._paths, self._stored, self._layers, strict=True):
                if layer != stored:
                    _save(path, stored, layer)
        except SuikouError as error:
            prompts.show_error(self, str(error))
        else:
            super().accept()

    def _switch_scope(self, index: int) -> None:
        if index == self._shown:
            return
        try:
            self._keep_layer()
        except SuikouError as error:
            self.scope.setCurrentIndex(self._shown)
            prompts.show_error(self, str(error))
        else:
            self._shown = index
            self._show_layer()

    def _show_layer(self) -> None:
        layer = self._layers[self._shown]
        self.rules.show_layer(layer, self._layers[: self._shown])
        for page in (self.terms, self.dictionary, self.phrases):
            page.show_layer(layer)
        self._where.setText(
            tr(
                "For every document in “{folder}” and below. It wins over each person's settings.",
                folder=self._paths[1].parent.name,
            )
            if self._shown
            else tr("For every document, unless a team's suikou.toml says otherwise.")
        )

    def _keep_layer(self) -> None:
        layer = self._layers[self._shown]
        for page in (self.rules, self.terms, self.dictionary, self.phrases):
            layer = page.changed(layer)
        known = dict(entry_problems(self._stored[self._shown]))
        if problems := [f"{e}: {why}" for e, why in entry_problems(layer) if e not in known]:
            self.tabs.setCurrentWidget(self.dictionary)
            raise SuikouError("\n".join(problems))
        self._layers[self._shown] = layer


def _scrolling(page: QWidget) -> QScrollArea:
    """So that the dialog's buttons stay on a low screen."""
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(page)
    for widget in (page, area.viewport()):
        widget.setAutoFillBackground(False)
    return area


def _save(path: Path, stored: Layer, edited: Layer) -> None:
    """Write only the keys that were edited, in case the file has changed meanwhile."""
    changes = {
        key: getattr(edited, key)
        for key in Layer.__slots__
        if getattr(edited, key) != getattr(stored, key)
    }
    update_file(path, lambda current: replace(current, **changes))
