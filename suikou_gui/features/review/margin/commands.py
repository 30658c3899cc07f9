"""What a reviewer can do with comments and changes."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QMenu

from suikou.i18n import tr
from suikou.review.drift import sentence_at
from suikou.review.entries import Span
from suikou.review.records import Record
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.excerpts import one_line, runs_html, sentence_runs
from suikou_gui.features.review.margin.attention import Attention, Subject
from suikou_gui.features.review.margin.cards import thread_html
from suikou_gui.features.review.margin.changes import Changed, Changes
from suikou_gui.shell.host import Host


class MarginCommands:
    def __init__(
        self, host: Host, review: ReviewController, attention: Attention, changes: Changes
    ) -> None:
        self._host, self._editor, self._document = host, host.tab.editor, review.document
        self._review, self._attention, self._changes = review, attention, changes

    def comment_here(self) -> None:
        """On the selection, or else on the sentence at the cursor."""
        self._editor.finish_composing()
        start, end = self._editor.selection()
        self._comment((start, end) if start < end else sentence_at(self._document.text, start))

    def comment_on_all(self) -> None:
        self._comment(None)

    def run(self, command: str, subject: Subject | None = None) -> None:
        """On the comment or the change at the cursor, unless another is given."""
        self._editor.finish_composing()
        subject = subject or (
            self._attention.change if command == "take_back" else self._attention.comment
        )
        if subject is None:
            no_change, no_comment = (
                tr("There is no change at the cursor."),
                tr("There is no comment at the cursor."),
            )
            self._host.show_status(no_change if command == "take_back" else no_comment)
        elif command == "more":
            menu = QMenu(self._host.owner)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            self.add_entries(menu, subject)
            menu.popup(QCursor.pos())
        elif isinstance(subject, Changed):
            self._take_back(subject)
        else:
            actions = {
                "reply": self._reply,
                "resolve": self._resolve,
                "edit": self._edit,
                "delete": self._delete,
            }
            actions[command](subject)

    def add_entries(self, menu: QMenu, subject: Subject) -> None:
        labels = {"take_back": tr("Take Back This Change")}
        if isinstance(subject, Record):
            resolve = tr("Unresolve") if subject.entry.resolved else tr("Resolve")
            labels = {"reply": tr("Reply…"), "resolve": resolve}
            labels |= {"edit": tr("Edit My Comment…"), "delete": tr("Delete the Comment")}
        for command, label in labels.items():
            menu.addAction(label, partial(self.run, command, subject))

    def go_to_comment(self, by: int) -> None:
        record = self._attention.step(list(self._attention.commented), by)
        if not isinstance(record, Record):
            self._host.show_status(tr("There are no comments."))
            return
        entry = record.entry
        said = [(entry.commenter, entry.comment), *((r.author, r.text) for r in entry.replies)]
        self._host.announce(" / ".join(one_line(f"{name}: {text}", 400) for name, text in said))

    def go_to_change(self, by: int) -> None:
        change = self._attention.step(list(self._changes.spans), by)
        if not isinstance(change, Changed):
            self._host.show_status(tr("Nothing has changed since the review began."))
            return
        sides = {tr("Deleted"): change.was, tr("Inserted"): self._words(change)}
        self._host.announce(
            " / ".join(f"{k}: {one_line(text)}" for k, text in sides.items() if text)
        )

    def _comment(self, span: Span | None) -> None:
        revision, text = self._document.revision, self._document.text
        about = runs_html(sentence_runs(text, span)) if span else tr("Whole document")
        if comment := self._ask(tr("Comment"), about):
            # Should the text have been reloaded meanwhile, the words are still worth keeping.
            span = span if revision == self._document.revision else None
            self._attention.choose(self._review.triage.comment_on(span, comment), move_cursor=False)

    def _reply(self, record: Record) -> None:
        if text := self._ask(tr("Reply"), thread_html(record.entry, self._words(record))):
            self._review.triage.reply(record, text)

    def _resolve(self, record: Record) -> None:
        self._review.triage.resolve(record, not record.entry.resolved)
        self._host.announce(tr("Resolved") if record.entry.resolved else tr("Reopened"))

    def _edit(self, record: Record) -> None:
        """The reviewer's own last words in the thread. Those of others are not to be reworded."""
        entry, own = record.entry, ("", self._review.preferences.reviewer)
        reply = next((each for each in reversed(entry.replies) if each.author in own), None)
        if reply is None and entry.commenter not in own:
            self._host.show_status(tr("Someone else wrote this comment. You can reply to it."))
            return
        about = thread_html(entry, self._words(record))
        text = self._ask(tr("Comment"), about, reply.text if reply else entry.comment)
        if reply and text is not None:
            self._review.triage.reword_reply(record, reply.key, text)
        elif text:
            self._review.triage.comment([record], text)

    def _delete(self, record: Record) -> None:
        self._review.triage.comment([record], "")
        self._host.show_status(tr("The comment was deleted. Undo Decision brings it back."))

    def _take_back(self, change: Changed) -> None:
        start, end = change.start, change.start + len(change.was)
        if change.alive and self._changes.take_back(change):
            self._editor.select(start, end)
            self._host.show_status(tr("The change was taken back."))

    def _words(self, subject: Subject) -> str | None:
        span = self._attention.span_of(subject)
        return self._document.text[span[0] : span[1]] if span else None

    def _ask(self, title: str, about: str, draft: str = "") -> str | None:
        from suikou_gui.features.review.dialogs.text_entry import CommentDialog

        return CommentDialog(self._host.owner, title, about, draft, self._review).answer()
