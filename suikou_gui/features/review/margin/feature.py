"""Plugging comments and changes into a tab."""

from functools import partial

from PySide6.QtWidgets import QMenu

from suikou.i18n import tr
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.excerpts import one_line
from suikou_gui.features.review.margin.attention import Attention
from suikou_gui.features.review.margin.changes import Changes
from suikou_gui.features.review.margin.commands import MarginCommands
from suikou_gui.features.review.margin.view import Margin
from suikou_gui.shell.host import Host
from suikou_gui.widgets.actions import add_action

_SHOWN = "review.changes"


class Annotating:
    def __init__(self, host: Host, review: ReviewController) -> None:
        self._host = host
        self.changes = Changes(review)
        self.attention = Attention(review, self.changes, host.tab.editor)
        self.commands = MarginCommands(host, review, self.attention, self.changes)
        self.margin = Margin(host, self.attention, self.changes)
        self.margin.commanded.connect(self.commands.run)

    def add_actions(self) -> None:
        host, commands = self._host, self.commands
        menu = QMenu(host.owner)
        host.add_separator("proofread")
        host.add_action("proofread", tr("&Comments and Changes"), lambda: None).setMenu(menu)
        for group in (
            (
                (tr("&Comment on the Selection…"), commands.comment_here, "Ctrl+Alt+M"),
                (
                    tr("Comment on the &Whole Document…"),
                    commands.comment_on_all,
                    "Ctrl+Alt+Shift+M",
                ),
                (tr("&Next Comment"), partial(commands.go_to_comment, 1), "Ctrl+Alt+N"),
                (tr("&Previous Comment"), partial(commands.go_to_comment, -1), "Ctrl+Alt+P"),
            ),
            (
                (tr("&Reply…"), partial(commands.run, "reply"), "Ctrl+Alt+R"),
                (tr("Re&solve or Unresolve"), partial(commands.run, "resolve"), "Ctrl+Alt+K"),
                (tr("&Edit My Comment…"), partial(commands.run, "edit"), None),
                (tr("&Delete the Comment"), partial(commands.run, "delete"), None),
            ),
        ):
            for label, slot, shortcut in group:
                add_action(menu, label, slot, shortcut)
            menu.addSeparator()
        self.switch = add_action(menu, tr("S&how the Changes"), self._show, "Ctrl+Shift+D", False)
        add_action(menu, tr("Ne&xt Change"), partial(self._go_to_change, 1), "F7")
        add_action(menu, tr("Pre&vious Change"), partial(self._go_to_change, -1), "Shift+F7")
        add_action(
            menu, tr("Take &Back This Change"), partial(commands.run, "take_back"), "Ctrl+Alt+B"
        )
        host.add_context_entries(self._add_context_entries)
        host.tab.activated.connect(self._recall_switch)
        self._recall_switch()

    def _recall_switch(self) -> None:
        self.switch.setChecked(self._host.preferences.get(_SHOWN, False))

    def _show(self, shown: bool) -> None:
        self._host.preferences.set(_SHOWN, shown)
        self.changes.show(shown)
        if shown and not self.changes.spans and self._host.tab.document.text:
            self._host.show_status(tr("Nothing has changed since the review began."))

    def _go_to_change(self, by: int) -> None:
        self.switch.setChecked(True)
        self.commands.go_to_change(by)

    def _add_context_entries(self, menu: QMenu, offset: int) -> None:
        start, end = self._host.tab.editor.selection()
        label = tr("Comment on the Selection…") if start < end else tr("Comment on the Sentence…")
        menu.addAction(label, self.commands.comment_here)
        if record := self.attention.comment:
            title = f"{tr('Comment')}: {one_line(record.entry.comment, 20)}".replace("&", "&&")
            self.commands.add_entries(menu.addMenu(title), record)
        if change := self.attention.change:
            self.commands.add_entries(menu, change)
