"""The 文の構造 panel, and clause boundaries in the text."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QPlainTextEdit, QWidget

from suikou.checking.live.structure import Structure, boundaries_in, structure_at
from suikou.i18n import tr
from suikou.text.edits import Edit
from suikou_gui.features.structure.view import StructureView, describe
from suikou_gui.shell.host import Host
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets.controls import plain_label, push_button, vbox

_PREFERENCE = "structure.boundaries"
_PAUSE_MS = 60
_BEYOND_THE_VIEW = 1500
_DETAIL_LINES = 3


def install_structure(host: Host) -> None:
    panel = StructurePanel(host.tab)
    host.add_panel("structure", panel, tr("Structure"))
    boundaries = Boundaries(host.tab)
    action = host.add_action("view", tr("Show Clause Boundaries"), panel.switch.toggle)
    action.setCheckable(True)
    panel.switch.toggled.connect(action.setChecked)
    panel.switch.toggled.connect(boundaries.set_shown)
    host.tab.activated.connect(
        lambda: panel.switch.setChecked(host.preferences.get(_PREFERENCE, False))
    )
    panel.switch.toggled.connect(lambda shown: host.preferences.set(_PREFERENCE, shown))


def _after_a_pause(parent: QObject, work: Callable[[], None]) -> Callable[..., None]:
    """A slot for any signal, which does the work once when a burst of them is over."""
    timer = QTimer(parent, singleShot=True, interval=_PAUSE_MS)
    timer.timeout.connect(work)
    return lambda *_: timer.start()


class StructurePanel(QWidget):
    def __init__(self, tab: Tab) -> None:
        super().__init__()
        self._tab = tab
        self._revision = -1  # of the text that the drawn sentence came from
        self._splits: dict[int, tuple[Edit, ...]] = {}
        self.message = plain_label(wrap=True)
        self.message.setContentsMargins(8, 4, 8, 4)
        self.view = StructureView()
        self.view.setAccessibleName(tr("Clauses and bunsetsu of the current sentence"))
        self.view.setAccessibleDescription(
            tr("Arrow keys move. Enter selects the bunsetsu, and Shift+Enter its clause.")
        )
        self.details = QPlainTextEdit(readOnly=True)
        self.details.setFrameShape(QFrame.Shape.NoFrame)
        self.details.setAccessibleName(tr("Morphemes of the current bunsetsu"))
        self.details.setFixedHeight(self.fontMetrics().lineSpacing() * _DETAIL_LINES + 12)
        self.switch = QCheckBox(tr("Show clause boundaries in the text"))
        self.split = push_button(tr("Split the Sentence After This &Clause"), self._split)
        parts = (self.message, (self.view, 1), self.split, self.details, self.switch)
        vbox(*parts, on=self, margin=6)
        self.setFocusProxy(self.view)
        self.view.chosen.connect(self._select)
        self.view.current_changed.connect(self._show_details)
        refresh = _after_a_pause(self, self._refresh)
        for signal in (tab.editor.cursor_moved, tab.document.edited, tab.settings_changed):
            signal.connect(refresh)
        tab.document.opened.connect(lambda: self._show(None))
        tab.document.opened.connect(refresh)
        self._show(None)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if self.isVisible():
            self._tab.analysis.request(
                "structure",
                structure_at,
                self._place(),
                on_result=self._show,
                on_error=self._show_error,
            )

    def _place(self) -> int:
        """A selection that reaches the end of a sentence still belongs to that sentence."""
        start, end = self._tab.editor.selection()
        return end - 1 if start < end else self._tab.editor.cursor_offset

    def _show(self, structure: Structure | None) -> None:
        self._revision = self._tab.document.revision
        self._splits = structure.splits if structure else {}
        self.view.show_sentence(structure, self._tab.editor.cursor_offset)
        if not structure:
            self._say(tr("Put the cursor in a sentence to see how it is built."))
        elif structure.is_whole:
            self._say("")
        else:
            self._say(tr("This sentence is very long. Only the part around the cursor is shown."))

    def _show_error(self, message: str) -> None:
        self._show(None)
        self._say(message)

    def _say(self, text: str) -> None:
        self.message.setText(text)
        self.message.setVisible(bool(text))

    def _show_details(self) -> None:
        words = self.view.current.morphemes if self.view.current else ()
        self.details.setPlainText("\n".join(map(describe, words)))
        self.details.setVisible(bool(words))
        self.split.setEnabled(bool(self._split_edits()))

    def _split_edits(self) -> tuple[Edit, ...]:
        unit = self.view.current
        return self._splits.get(self.view.clause_of(unit).end, ()) if unit else ()

    def _split(self) -> None:
        if self._revision == self._tab.document.revision:
            self._tab.editor.apply_edits(self._split_edits())

    def _select(self, start: int, end: int) -> None:
        if self._revision == self._tab.document.revision:
            self._tab.editor.select(start, end)


class Boundaries(QObject):
    """Keeps a bar after each clause in and around the view."""

    def __init__(self, tab: Tab) -> None:
        super().__init__(tab)
        self._tab = tab
        self._is_shown = False
        refresh = _after_a_pause(self, self._refresh)
        bar = tab.editor.verticalScrollBar()
        for signal in (tab.document.edited, tab.document.opened, tab.settings_changed):
            signal.connect(refresh)
        bar.valueChanged.connect(refresh)
        bar.rangeChanged.connect(refresh)

    def set_shown(self, shown: bool) -> None:
        self._is_shown = shown
        self._draw([])
        self._refresh()

    def _refresh(self) -> None:
        if self._is_shown:
            start, end = self._tab.editor.visible_span()
            span = max(0, start - _BEYOND_THE_VIEW), end + _BEYOND_THE_VIEW
            self._tab.analysis.request("boundaries", boundaries_in, *span, on_result=self._draw)

    def _draw(self, spans: list[tuple[int, int]]) -> None:
        self._tab.document.set_highlights("clauses", spans if self._is_shown else (), "boundary")
