"""The panel: it keeps the list, the explanation and the text's cursor on the same finding."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice

from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QSplitter, QWidget

from suikou.findings import LEVELS, Tone
from suikou.i18n import tr
from suikou.review.records import Record
from suikou_gui.features.review.commands import Commands
from suikou_gui.features.review.listing import Filter, Listing, start_of
from suikou_gui.features.review.panel.detail import Detail
from suikou_gui.features.review.panel.filters import FilterBar
from suikou_gui.features.review.panel.model import FindingsModel, Group, Line
from suikou_gui.features.review.panel.progress import ProgressLine
from suikou_gui.features.review.panel.view import FindingsList
from suikou_gui.features.review.rows import Row
from suikou_gui.shell.host import Host
from suikou_gui.widgets.controls import delayed, vbox

_FOLLOW_MS = 80
_SUCCESSORS = 20  # a rewrite can take the next few findings with it


class FindingsPanel(QWidget):
    def __init__(self, host: Host, listing: Listing, commands: Commands) -> None:
        super().__init__()
        self._preferences, self._analysis = host.preferences, host.tab.analysis
        self._document, self._editor = host.tab.document, host.tab.editor
        self._listing, self._commands = listing, commands
        self._aside: Row | None = None  # under the cursor, though not listed
        self._jumped_to: tuple[int, int] | None = None
        self._following = delayed(self, _FOLLOW_MS, self._follow_cursor)

        shown = host.preferences.get("findings.levels", sorted(Filter().levels))
        levels: frozenset[Tone] = frozenset(level for level in LEVELS if level in shown)
        mistakes = host.preferences.get("findings.mistakes", True)
        levels |= {"mistake"} if mistakes else set()
        grouped = host.preferences.get("findings.grouped", False)
        self.filters = FilterBar(levels, grouped, host.preferences.get("findings.notes", True))
        self._document.set_tones_hidden(self.filters.switched_off)
        self._show_status = host.show_status
        self.model = FindingsModel(self._document, listing)
        self.model.grouped = self.filters.grouped.isChecked()
        self.list = FindingsList(self.model)
        self.progress = ProgressLine()
        self.detail = Detail(self._document)
        self._lay_out()
        self._connect()
        listing.set_filter(self.filters.filter)

    def chosen(self) -> list[Row]:
        return self.list.selected_rows() or ([self._aside] if self._aside else [])

    def run(self, command: str) -> None:
        self._listing.catch_up()
        if self._following.isActive():
            self._follow_cursor()
        commands = self._commands
        moves: dict[str, Callable[[], object]] = {
            "undo": lambda: self.reveal(commands.undo()),
            "redo": lambda: self.reveal(commands.redo()),
            "group": self.filters.grouped.toggle,
            "search": self.filters.words.setFocus,
            "edit": self._go_to_text,
        }
        if command in moves:
            moves[command]()
        elif command == "comment" and not self._is_about_findings():
            commands.comment_here()
        elif (rows := self.chosen()) and not self._shows_first(command, rows):
            self._decide(command, rows)

    def reveal(self, records: Sequence[Record]) -> None:
        """Go to what an undo or a redo has changed."""
        self._listing.catch_up()
        placed = [record for record in records if record.span]
        if record := min(placed, key=lambda each: each.start, default=None):
            row = self._listing.rows.of_record(record)
            if row and self.list.choose(row):
                self._take_pick()
            else:
                self._jumped_to = None
                self._editor.select(record.start, record.start + record.length)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()
        self._following.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._document.set_highlights("findings", ())

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._show_detail()

    def _lay_out(self) -> None:
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.list)
        splitter.addWidget(self.detail)
        splitter.setSizes([5000, 5000])
        vbox(self.filters, self.progress, (splitter, 1), on=self, margin=8, gap=6)
        self.setFocusProxy(self.list)

    def _connect(self) -> None:
        self._listing.rebuilt.connect(self._refresh)
        self._editor.cursor_moved.connect(lambda _: self._following.start())
        self._document.opened.connect(self._start_over)
        self._analysis.finished.connect(self._show_placeholder)
        self.filters.changed.connect(self._take_filter)
        self.filters.grouped.toggled.connect(self._take_grouping)
        self.filters.words.left.connect(self.list.setFocus)
        self.progress.state_chosen.connect(self._show_state)
        self.list.picked.connect(self._take_pick)
        self.list.commanded.connect(self.run)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.customContextMenuRequested.connect(self._pop_up_menu)
        self.detail.commanded.connect(self.run)

    def _shows_first(self, command: str, rows: list[Row]) -> bool:
        """Bring a rewrite that is out of sight into view instead of making it."""
        row, rewrites = rows[0], command == "accept" or command.isdecimal()
        if not (rewrites and len(rows) == 1 and row.suggestions and row.span):
            return False
        if self._editor.shows(*row.span):
            return False
        self._editor.select(*row.span)
        self._jumped_to = self._editor.selection()
        self._show_status(tr("This is the place. Do it again to apply the suggestion."))
        return True

    def _is_about_findings(self) -> bool:
        """Not when the reviewer has selected other words, whatever finding is nearest to them."""
        start, end = selection = self._editor.selection()
        rows = self.chosen()
        is_own = start < end and selection != self._jumped_to
        return any(row.span == selection for row in rows) if is_own else bool(rows)

    def _decide(self, command: str, rows: list[Row]) -> None:
        commands = self._commands
        actions: dict[str, Callable[[list[Row]], bool]] = {
            "accept": commands.accept,
            "reject": partial(commands.decide, status="rejected"),
            "defer": partial(commands.decide, status="deferred"),
            "comment": commands.comment,
            "reword": commands.reword,
            "reopen": commands.reopen,
            "never": commands.never_flag,
            "learn": commands.add_to_dictionary,
            "forget": commands.forget,
        }
        successors = self._successors(rows) if self.list.selected_lines() else []
        if command in actions:
            done = actions[command](rows)
        else:
            done = len(rows) == 1 and commands.apply(rows[0], int(command) - 1)
        self._listing.catch_up()
        stays = command in ("comment", "reopen") and self.list.selected_lines()
        if done and not stays and any(map(self.list.choose, successors)):
            self._take_pick()
        elif done and not successors and self._aside is None:
            self._following.stop()  # the cursor moved with a rewrite, not by the reviewer's wish
            self._refresh()

    def _successors(self, rows: list[Row]) -> list[Line]:
        """Where to go once these are decided: onward, or else back."""
        lines, acted = self.model.lines, {*rows, *self.list.selected_lines()}
        at = max(0, self.list.currentIndex().row())
        onward = islice((line for line in lines[at:] if line not in acted), _SUCCESSORS)
        back = islice((line for line in reversed(lines[:at]) if line not in acted), _SUCCESSORS)
        return [*onward, *back]

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        self.filters.show_counts(self._listing.level_counts)
        self.progress.show_progress(self._listing.progress)
        was_leading = self.list.hasFocus() and self._editor.selection() == self._jumped_to
        self.list.refresh()
        self._show_placeholder()
        if self._aside and not self._listing.rows.holds(self._aside):
            self._aside = None
        in_text = self._editor.hasFocus() and self._editor.selection() != self._jumped_to
        if (in_text or not self.list.selected_lines()) and not self._following.isActive():
            self._choose_at_cursor(or_unlisted=in_text or self._aside is not None)
            if was_leading and self.list.selected_lines():
                self._take_pick()  # or the next key would decide a finding that is out of sight
        self._show_detail()

    def _show_placeholder(self) -> None:
        chosen, hidden = self._listing.filter, self._listing.level_counts
        if self._analysis.is_busy and not self._listing.rows.by_mark:
            text = tr("Checking…") if self._document.text else ""
        elif chosen.state != "open" or chosen.rule or chosen.words:
            text = tr("Nothing matches the filter.")
        elif hidden["mistake"] or hidden["advice"] or hidden["question"]:
            text = ""
        else:
            text = tr("Nothing is left to decide.")
        if hidden.total():
            text += "\n" + tr("The buttons above hide {count:,}.", count=hidden.total())
        self.list.placeholder = text.strip()
        if not self.model.lines:
            self.list.viewport().update()

    def _show_detail(self) -> None:
        self.detail.show_rows([row for row in self.chosen() if row.is_current])

    def _follow_cursor(self) -> None:
        self._following.stop()
        if self.isVisible() and self._editor.selection() != self._jumped_to:
            self._choose_at_cursor(or_unlisted=True)

    def _choose_at_cursor(self, or_unlisted: bool) -> None:
        self._jumped_to = self._aside = None
        self._document.set_highlights("findings", ())
        here = self._listing.rows.near(*self._editor.selection())
        if not any(map(self.list.choose, here)):
            unlisted = (row for row in here if or_unlisted and row.state != "rejected")
            self._aside = next(unlisted, None)
            if self._aside:
                self.list.choose_nothing()
            else:
                self._choose_nearest()
        self._show_detail()

    def _choose_nearest(self) -> None:
        placed = self._listing.placed
        if self.model.grouped or not placed:
            if self.model.lines and not self.list.selected_lines():
                self.list.choose(self.model.lines[0])
        else:
            after = bisect_left(placed, self._editor.selection()[0], key=start_of)
            self.list.choose(placed[min(after, len(placed) - 1)])

    def _take_pick(self) -> None:
        self._aside, current = None, self.list.current
        members = current.rows if isinstance(current, Group) else []
        self._document.set_highlights("findings", (row.span for row in members if row.span))
        row = current.rows[0] if isinstance(current, Group) else current
        if row and row.span and row.is_current:
            self._editor.select(*row.span)
        self._jumped_to = self._editor.selection()
        self._following.stop()
        self._show_detail()

    def _go_to_text(self) -> None:
        if self.list.selected_lines():
            self._take_pick()
        self._editor.setFocus()

    def _take_filter(self) -> None:
        chosen = self.filters.filter
        if chosen.levels != self._listing.filter.levels:
            self._preferences.set("findings.levels", sorted(chosen.levels - {"mistake"}))
            self._preferences.set("findings.mistakes", "mistake" in chosen.levels)
        if (off := self.filters.switched_off) != self._document.decorations.hidden_tones:
            self._preferences.set("findings.notes", "note" not in off)
            self._document.set_tones_hidden(off)
        self._aside = None
        self._listing.set_filter(chosen)

    def _take_grouping(self, grouped: bool) -> None:
        self._preferences.set("findings.grouped", grouped)
        rows = self.list.selected_rows()
        self.model.grouped = grouped
        self.model.forget_groups()
        self.list.refresh()
        if rows and self.list.choose(self.model.group_of(rows[0]) or rows[0]):
            self._take_pick()
        self._refresh()

    def _show_state(self, state: str) -> None:
        self.filters.show_only(state)
        for level in self._listing.level_counts:
            self.filters.levels[level].setChecked(True)
        self.list.setFocus()

    def _start_over(self) -> None:
        self._aside = self._jumped_to = None
        self.model.forget_groups()
        self.filters.show_only("open")
        self._listing.rebuild()

    def _pop_up_menu(self, point: QPoint) -> None:
        self.detail.menu.popup(self.list.viewport().mapToGlobal(point))
