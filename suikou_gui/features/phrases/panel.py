"""The よく使う表現 panel: a writer's terms, habits of phrasing and sentence endings."""

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QHideEvent, QKeyEvent, QPalette, QShowEvent
from PySide6.QtWidgets import QCheckBox, QProgressBar, QSplitter, QTabBar, QWidget

from suikou.i18n import tr
from suikou.phrases.labels import kind_label, pos_label, rarity_note
from suikou.phrases.phrase import KINDS, Phrase
from suikou_gui.features.phrases.actions import PhraseActions, badge_of
from suikou_gui.features.phrases.bars import PhraseBars, Row
from suikou_gui.features.phrases.occurrences import OccurrenceList, Places
from suikou_gui.features.phrases.search import PhraseSearch
from suikou_gui.shell.host import Host
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets.controls import delayed, hbox, plain_label, push_button, vbox
from suikou_gui.worker.phrases import MOST_ROWS, Snapshot, Survey

_HIGHLIGHTS = "phrases"
PAUSE_MS = 2000  # of typing, before the text is searched again


def install_phrases(host: Host) -> None:
    panel = PhrasesPanel(host.tab)
    panel.actions_row.done.connect(host.show_status)
    host.add_panel("phrases", panel, tr("Phrases"))


class PhrasesPanel(QWidget):
    """Works only while it is in view. After Cancel or a failure, it waits to be asked."""

    def __init__(self, tab: Tab) -> None:
        super().__init__()
        self._tab = tab
        self._surveyed = ""
        self.survey: Survey | None = None
        self._halted = ""  # why, if it is
        self.search = PhraseSearch(self)
        self._pause = delayed(self, PAUSE_MS, self._refresh_if_stale)
        self._build()
        self._connect()
        self._show_rows()

    def _build(self) -> None:
        self.views = QTabBar()
        self.views.setAccessibleName(tr("Kind of phrase"))
        self.views.setDrawBase(False)
        for kind in KINDS:
            self.views.addTab(kind_label(kind))
        self.only_unknown = QCheckBox(tr("Only terms that the dictionary lacks"))
        self.bars, self.occurrences = PhraseBars(), OccurrenceList()
        self.actions_row = PhraseActions(self._tab)
        self.detail, self.status = plain_label(wrap=True), plain_label(wrap=True)
        self.status.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setAccessibleName(tr("Searching…"))
        self.progress.setFixedHeight(8)
        self.button = push_button("", self._press_button)

        lower = QWidget()
        vbox(self.detail, self.actions_row, (self.occurrences, 1), on=lower, margin=0)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.bars)
        splitter.addWidget(lower)
        splitter.setSizes([600, 400])
        footer = hbox((self.status, 1), (self.progress, 2), self.button)
        vbox(self.views, self.only_unknown, (splitter, 1), footer, on=self, margin=8)
        self.setFocusProxy(self.bars)

    def _connect(self) -> None:
        self.views.currentChanged.connect(self._change_view)
        self.only_unknown.toggled.connect(self._change_view)
        self.bars.itemSelectionChanged.connect(self._show_choice)
        self.occurrences.selectionModel().currentChanged.connect(self._visit)
        self.occurrences.clicked.connect(self._visit)
        self.occurrences.activated.connect(lambda index: self._visit(index, focus=True))
        self.search.progressed.connect(self.progress.setValue)
        self.search.found.connect(self._take_survey)
        self.search.failed.connect(self._take_failure)
        self._tab.document.edited.connect(self._note_edit)
        self._tab.document.closing.connect(self._stop)
        self._tab.document.opened.connect(self._start_afresh)
        self._tab.settings_changed.connect(self._show_rows)

    # Searching

    @property
    def _is_stale(self) -> bool:
        return self.survey is None or self._surveyed != self._tab.document.text

    def _refresh_if_stale(self) -> None:
        if self.isVisible() and self._is_stale and not self._halted and not self.search.is_running:
            self._refresh()
        self._show_status()

    def _refresh(self) -> None:
        document = self._tab.document
        snapshot = Snapshot(document.text, document.syntax, document.line_kinds())
        self._halted = ""
        self.progress.setValue(0)
        if snapshot.text:
            self.search.start(snapshot)
        else:
            self._take_survey(snapshot, Survey([], frozenset(), "", {}))

    def _press_button(self) -> None:
        if self.search.is_running:
            self._halted = tr("Cancelled.")
            self._stop()
        else:
            self._refresh()
        self._show_status()

    def _stop(self) -> None:
        self._pause.stop()
        self.search.cancel()

    def _start_afresh(self) -> None:
        self._stop()
        self.survey, self._surveyed, self._halted = None, "", ""
        self._show_rows()
        self._refresh_if_stale()

    def _note_edit(self) -> None:
        if self.isVisible():
            self._pause.start()

    def _take_survey(self, snapshot: Snapshot, survey: Survey) -> None:
        self._surveyed, self.survey = snapshot.text, survey
        self._show_rows()
        if self._is_stale:
            self._pause.start()

    def _take_failure(self, cause: str) -> None:
        self._halted = tr("The search failed: {cause}", cause=cause)
        self._show_status()

    # Showing

    @property
    def _shows_terms(self) -> bool:
        return KINDS[self.views.currentIndex()] == "term"

    def _listed(self) -> list[Phrase]:
        if not self.survey:
            return []
        kind, unknown = KINDS[self.views.currentIndex()], self.survey.unknown
        listed = [phrase for phrase in self.survey.phrases if phrase.kind == kind]
        if self._shows_terms and self.only_unknown.isChecked() and unknown is not None:
            listed = [phrase for phrase in listed if phrase.text in unknown]
        return listed[:MOST_ROWS]

    def _change_view(self) -> None:
        self._show_rows()
        self.bars.scrollToTop()

    def _show_rows(self) -> None:
        self.only_unknown.setVisible(self._shows_terms)
        self.only_unknown.setEnabled(not self.survey or self.survey.unknown is not None)
        settings = self._tab.settings
        self.bars.show_rows([Row(phrase, badge_of(phrase, settings)) for phrase in self._listed()])
        self._show_choice()
        self._show_status()

    def _show_choice(self) -> None:
        phrase, places = self.bars.chosen, None
        if phrase and self.survey:
            places = Places(self._tab.document, self._surveyed, self.survey, phrase.text)
        self.occurrences.show_places(places)
        self.actions_row.offer(phrase, self._shows_terms)
        self.detail.setText(self._describe(phrase))
        self.detail.setToolTip(rarity_note() if phrase and phrase.too_rare else "")
        self._highlight()

    def _describe(self, phrase: Phrase | None) -> str:
        if phrase:
            facts = [phrase.text, tr("{count} times", count=phrase.count), pos_label(phrase)]
            return "  ·  ".join(facts)
        if self.survey and not self.bars.rows:
            return tr("Nothing of this kind recurs in the text yet.")
        return tr("Choose a phrase to see where it occurs.")

    def _show_status(self) -> None:
        running = self.search.is_running
        self.progress.setVisible(running)
        self.button.setText(tr("Cancel") if running else tr("Refresh"))
        summary = tr("{count} listed", count=len(self.bars.rows)) if self.survey else ""
        self.status.setText(tr("Searching…") if running else self._halted or summary)

    def _highlight(self) -> None:
        places = self.occurrences.places
        self._tab.document.set_highlights(
            _HIGHLIGHTS, places.spans() if places and self.isVisible() else ()
        )

    def _visit(self, index: QModelIndex, _: object = None, focus: bool = False) -> None:
        places = self.occurrences.places
        if places and index.isValid() and (span := places.span(index.row())):
            self._tab.editor.select(*span, focus=focus)

    # Qt's events

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._highlight()
        self._refresh_if_stale()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self._highlight()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.bars.chosen:
            self.bars.clearSelection()
        else:
            super().keyPressEvent(event)
