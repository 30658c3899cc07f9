"""The settings dialog's page of preferred terms and prh dictionaries."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QWidget

from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.settings.files import read_prh
from suikou.settings.layer import Layer
from suikou.settings.term_tables import Terms, add_terms, read_terms, spellings_in, write_terms
from suikou_gui.features.settings.entry_table import Column, EntryTable
from suikou_gui.widgets import file_choosers, prompts
from suikou_gui.widgets.controls import hbox, plain_label, push_button, vbox

_MOST_WARNINGS = 10


class TermsPage(QWidget):
    def __init__(self, folder: Callable[[], Path]) -> None:
        """`folder` gives the folder of the settings file that is being edited."""
        super().__init__()
        self._folder = folder
        self._terms: Terms = {}
        self.table = EntryTable(
            tr("Each spelling to avoid is flagged, and the preferred one is offered."),
            Column(tr("Preferred")),
            Column(tr("Avoid (separate with commas)")),
        )
        self.dictionaries = EntryTable(
            tr("These prh dictionaries are read as they are, from the settings file's folder."),
            Column(tr("prh dictionary")),
        )
        self.import_csv = push_button(tr("&Import CSV…"), lambda: self._try(self._import_csv))
        self.export_csv = push_button(tr("E&xport CSV…"), lambda: self._try(self._export_csv))
        self.import_prh = push_button(tr("Import &prh…"), lambda: self._try(self._import_prh))
        self.outcome = plain_label(wrap=True)
        buttons = hbox(self.import_csv, self.export_csv, self.import_prh, None)
        self.dictionaries.view.setMaximumHeight(5 * self.fontMetrics().lineSpacing())
        vbox((self.table, 1), self.dictionaries, buttons, self.outcome, on=self)

    def show_layer(self, layer: Layer) -> None:
        self._show_terms(layer.terms)
        self.dictionaries.set_rows([name] for name in layer.prh)
        self.outcome.clear()

    def changed(self, layer: Layer) -> Layer:
        return replace(layer, terms=self._edited(), prh=[n for (n,) in self.dictionaries.rows()])

    def _show_terms(self, terms: Terms) -> None:
        self._terms = terms
        self.table.set_rows([good, "、".join(bad)] for good, bad in terms.items())

    def _edited(self) -> Terms:
        terms: Terms = {}
        for good, bad in self.table.rows():
            if good in self._terms and bad == "、".join(self._terms[good]):
                avoid = self._terms[good]  # as stored, even if a spelling holds a comma
            elif not good or not (avoid := spellings_in(bad)):
                raise SuikouError(tr("The term “{text}” needs both columns.", text=good or bad))
            add_terms(terms, [(good, avoid)])
        return terms

    def _try(self, work: Callable[[], str | None]) -> None:
        try:
            self.outcome.setText(work() or "")
        except SuikouError as error:
            prompts.show_error(self, str(error))

    def _import_csv(self) -> str | None:
        if not (path := file_choosers.file_to_import(self, "CSV (*.csv *.tsv *.txt)")):
            return None
        terms = read_terms(path)
        self._show_terms(add_terms(self._edited(), terms.items()))
        return tr("Terms imported: {count:,}", count=len(terms))

    def _export_csv(self) -> str | None:
        terms = self._edited()
        if not (path := file_choosers.file_to_export(self, Path.home() / "terms.csv", "CSV")):
            return None
        write_terms(path, terms)
        return tr("Terms exported: {count:,}", count=len(terms))

    def _import_prh(self) -> str | None:
        if not (path := file_choosers.file_to_import(self, "prh (*.yml *.yaml)")):
            return None
        patterns, warnings = read_prh([path])
        if warnings and not patterns:
            raise SuikouError("\n".join(warnings[:_MOST_WARNINGS]))
        # A path inside the team's folder works on every member's machine.
        name = path.relative_to(self._folder()) if path.is_relative_to(self._folder()) else path
        names = [*(row[0] for row in self.dictionaries.rows()), name.as_posix()]
        self.dictionaries.set_rows([each] for each in dict.fromkeys(names))
        count = tr("Terms imported: {count:,}", count=len(patterns))
        return "\n".join([count, *warnings[:_MOST_WARNINGS]])
