"""Plugging the review into a tab."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QLabel, QMenu

from suikou.i18n import tr
from suikou_gui.features.review.commands import Commands
from suikou_gui.features.review.context_menu import add_entries
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.listing import Listing
from suikou_gui.features.review.margin.feature import Annotating
from suikou_gui.features.review.panel.panel import FindingsPanel
from suikou_gui.features.review.panel.strip import Strip
from suikou_gui.features.review.panel.view import described_keys
from suikou_gui.features.review.rows import Rows
from suikou_gui.features.review.storage.recorder import Recorder
from suikou_gui.features.review.storage.recovery import Recovery
from suikou_gui.features.review.storage.saving import ReviewKeeper
from suikou_gui.shell.host import Host


class Reviewing(QObject):
    """Owned by its tab, and the owner of the review's parts."""

    def __init__(self, host: Host, edit_never_flagged: Callable[[], None]) -> None:
        super().__init__(host.tab)
        self._host, self._tab = host, host.tab
        self.review = review = ReviewController(host.tab, host.preferences)
        self.rows = Rows(review)
        self.keeper = ReviewKeeper(host, review)
        self.recorder = Recorder(host, review)
        self.recovery = Recovery(host, review, self.recorder)
        self.annotating = Annotating(host, review)
        self.listing = Listing(review.document, self.rows)
        self.commands = Commands(
            host, review, self.rows, edit_never_flagged, self.annotating.commands.comment_here
        )
        self.panel = FindingsPanel(host, self.listing, self.commands)
        self.strip = Strip(host.tab, self.listing)
        self.open_count = QLabel()
        host.add_panel("findings", self.panel, tr("Findings"))
        host.add_key_list(tr("Keys in the list of findings"), described_keys())
        host.add_editor_strip(self.strip)
        host.add_status_widget(self.open_count)
        host.add_context_entries(self._add_context_entries)
        self._add_actions()
        self.annotating.add_actions()
        self.listing.rebuilt.connect(self._show_count)
        self.listing.rebuilt.connect(host.tab.findings_changed)
        host.tab.open_findings = self._open_findings

    def _add_actions(self) -> None:
        commands, reveal = self.commands, self.panel.reveal
        for group in (
            (
                (tr("Answer the &Questions…"), self.ask_questions, "F4"),
                (tr("Correct the &Mistake"), commands.mend, "F2"),
                (tr("&Suggestions at the Cursor"), self._pop_up_suggestions, "Ctrl+."),
                (tr("&Apply All Safe Suggestions…"), commands.apply_all_safe, "Ctrl+Shift+A"),
            ),
            (
                (tr("&Undo Decision"), lambda: reveal(commands.undo()), "Ctrl+Alt+Z"),
                (tr("Re&do Decision"), lambda: reveal(commands.redo()), "Ctrl+Alt+Y"),
            ),
            (
                (tr("&Expressions Never Flagged…"), commands.edit_never_flagged, None),
                (tr("&Reviewer's Name…"), self._ask_name, None),
            ),
        ):
            self._host.add_separator("proofread")
            for label, slot, shortcut in group:
                self._host.add_action("proofread", label, slot, shortcut)

    def ask_questions(self) -> None:
        from suikou_gui.features.review.dialogs.questions import QuestionDialog

        dialog = QuestionDialog(self._host.owner, self._tab, self.review, self.rows)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setModal(True)
        dialog.show()

    def _ask_name(self) -> None:
        from suikou_gui.features.review.dialogs.text_entry import ask_reviewer_name

        ask_reviewer_name(self._host.owner, self.review)

    def _add_context_entries(self, menu: QMenu, offset: int) -> None:
        start, end = self._tab.editor.selection()
        rows = (
            self.rows.near(start, end) if start <= offset <= end else self.rows.near(offset, offset)
        )
        add_entries(menu, rows, self._tab.document.text, self.commands)

    def _pop_up_suggestions(self) -> None:
        editor, menu = self._tab.editor, QMenu(self._host.owner)
        self._add_context_entries(menu, self._tab.editor.cursor_offset)
        if menu.isEmpty():
            self._host.show_status(tr("There is no finding at the cursor."))
            menu.deleteLater()
            return
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(editor.viewport().mapToGlobal(editor.cursorRect().bottomLeft()))
        menu.setActiveAction(menu.actions()[1])

    def _open_findings(self) -> list[int]:
        rows = map(self.rows.by_mark.__getitem__, self._tab.document.marks)
        return [row.source.start for row in rows if row.level != "note" and row.state == "open"]

    def _show_count(self) -> None:
        counts = [tr("{count:,} open", count=self.listing.progress.open)]
        if mistakes := self.rows.tally["mistake", "open"]:
            counts.insert(0, tr("Mistakes {count:,}", count=mistakes))
        self.open_count.setText(" · ".join(counts))
