"""What a reviewer can do to findings, from the panel, the menus or the keyboard."""

from collections.abc import Callable, Sequence

from suikou.checking.fixing import safe_edits
from suikou.choices import Word
from suikou.findings import Finding, Suggestion
from suikou.i18n import tr
from suikou.review.entries import Status, status_label
from suikou.review.records import Record
from suikou.review.verdicts import is_held_back
from suikou.text.edits import Edit, apply_edits
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.excerpts import (
    Run,
    before_and_after,
    one_line,
    runs_html,
    sentence_runs,
)
from suikou_gui.features.review.rows import Row, Rows
from suikou_gui.shell.host import Host

Offer = tuple[Finding, Suggestion]
_NEVER_FLAG_BANNER = "never-flag"
_NEW_WORD_BANNER = "new-word"


class Commands:
    """Each command that takes rows says whether it was carried out."""

    def __init__(
        self,
        host: Host,
        review: ReviewController,
        rows: Rows,
        edit_never_flagged: Callable[[], None],
        comment_here: Callable[[], None],
    ) -> None:
        self._host = host
        self._tab, self._document = host.tab, review.document
        self.edit_never_flagged = edit_never_flagged
        self.comment_here = comment_here
        self._review = review
        self._rows = rows

    def accept(self, rows: Sequence[Row]) -> bool:
        """Apply the first suggestion where there is one; answer yes to the rest."""
        rewritten = [row for row in rows if row.level != "question" and row.suggestions]
        if not rewritten:
            return self.decide(rows, "accepted")
        if len(rows) == 1:
            return self.apply(rows[0], 0)
        offers = self._usable([(row, row.suggestions[0]) for row in rewritten])
        if not all(suggestion.safe for _, suggestion in offers):
            offers = self._preview(offers, tr("Some of these may change the meaning. Check them."))
            if not offers:
                return False
        skipped = set(rewritten)
        return self._apply(offers, [row for row in rows if row not in skipped and row.is_current])

    def apply(self, row: Row, choice: int) -> bool:
        if choice >= len(row.suggestions) or not self._is_intact(row):
            return False
        return row.mark is not None and self._apply([(row.mark.finding, row.suggestions[choice])])

    def apply_all_safe(self) -> None:
        candidates = [
            (row, safe)
            for row in self._rows.by_mark.values()
            if not (row.entry and is_held_back(row.entry))
            if (safe := next((each for each in row.suggestions if each.safe), None))
        ]
        offers = safe_edits(finding for finding, _ in self._usable(candidates))
        if not offers:
            self._host.show_status(tr("There are no safe suggestions to apply."))
            return
        note = tr("These do not change the meaning. Clear any that you want to leave out.")
        if self._tab.analysis.is_busy:
            note += "\n" + tr("The document is still being checked, so more may follow.")
        if offers := self._preview(offers, note):
            self._apply(offers)

    def reword(self, rows: Sequence[Row]) -> bool:
        """Put the reviewer's own wording in place of one finding, or of several with one text."""
        from suikou_gui.features.review.dialogs.text_entry import WordingDialog

        rows = [row for row in rows if row.mark]
        if len({row.text for row in rows}) != 1:
            self._host.show_status(tr("Choose one finding, or several with the same text."))
            return False
        findings = [row.mark.finding for row in rows if row.mark]
        text = self._document.text
        draft = _as_suggested(findings[0], text)
        wording = WordingDialog(self._host.owner, text, findings[0], draft, len(rows)).answer()
        if wording in (None, findings[0].text) or not all(map(self._is_intact, rows)):
            return False
        edits = (Edit(each.start, each.end, wording or "").trimmed(text) for each in findings)
        suggestions = (Suggestion("", False, (edit,)) for edit in edits)
        return self._apply(list(zip(findings, suggestions, strict=True)))

    def decide(self, rows: Sequence[Row], status: Status) -> bool:
        rows = [row for row in rows if row.is_current and row.state not in ("applied", "gone")]
        if rows:
            self._review.triage.decide([row.target for row in rows], status)
            self._report(status_label(status), len(rows))
        return bool(rows)

    def reopen(self, rows: Sequence[Row]) -> bool:
        records = [row.record for row in rows if row.record and row.state not in ("open", "gone")]
        if count := self._review.triage.reopen(records):
            self._report(tr("Reopened"), count)
        return bool(count)

    def forget(self, rows: Sequence[Row]) -> bool:
        """Drop the records whose text is gone."""
        records = [row.record for row in rows if row.record and row.state == "gone"]
        if records:
            self._review.triage.forget_decisions(records)
            self._report(tr("Removed"), len(records))
        return bool(records)

    def comment(self, rows: Sequence[Row]) -> bool:
        from suikou_gui.features.review.dialogs.text_entry import CommentDialog, others_html

        earlier = {row.comment for row in rows}
        draft = earlier.pop() if len(earlier) == 1 else ""
        span = rows[0].span
        runs = sentence_runs(self._document.text, span) if span else [Run(rows[0].text, "phrase")]
        about = runs_html(runs) + others_html(len(rows))
        answer = CommentDialog(self._host.owner, tr("Comment"), about, draft, self._review).answer()
        if answer is not None:
            targets = [row.target for row in rows if row.is_current and row.comment == draft]
            self._review.triage.comment(targets, answer)
            for row in rows if answer else ():
                if row.record and row.comment not in ("", answer):  # it was not shown for editing
                    self._review.triage.reply(row.record, answer)
            if answer and not any(row.is_current for row in rows):  # rechecked meanwhile
                self._review.triage.comment_on(span, answer)
        return answer is not None

    def never_flag(self, rows: Sequence[Row]) -> bool:
        from suikou.settings import user_lists

        listed = self._tab.settings.ignored
        keys = sorted({(row.rule, row.expression) for row in rows if row.mark} - listed)
        if len(keys) != 1:
            self._host.show_status(tr("Choose findings of one expression."))
            return False
        ((rule, expression),) = keys

        def add() -> None:
            user_lists.add_ignored(rule, expression)
            self._tab.reload_settings()

        def remove() -> None:
            user_lists.remove_ignored(rule, expression)
            self._tab.reload_settings()
            self._host.dismiss(_NEVER_FLAG_BANNER)

        self._review.triage.carry_out(add, remove)
        self._host.notify(
            _NEVER_FLAG_BANNER,
            tr("“{expression}” will not be flagged again.", expression=one_line(expression, 30)),
            [(tr("Undo"), remove), (tr("Show the List"), self.edit_never_flagged)],
        )
        return True

    def add_to_dictionary(self, rows: Sequence[Row]) -> bool:
        from suikou.settings import user_lists

        if len(rows) != 1 or not rows[0].may_be_a_word:
            self._host.show_status(tr("Choose one word that is marked as a typo."))
            return False
        word = rows[0].expression

        def add() -> None:
            user_lists.add_word(Word(word))
            self._tab.reload_settings()

        def remove() -> None:
            user_lists.remove_word(word)
            self._tab.reload_settings()
            self._host.dismiss(_NEW_WORD_BANNER)

        self._review.triage.carry_out(add, remove)
        text = tr("“{word}” is now in your dictionary.", word=word)
        self._host.notify(_NEW_WORD_BANNER, text, [(tr("Undo"), remove)])
        return True

    def mend(self) -> None:
        """Correct the mistake at the cursor, or else the last one in sight before it."""
        editor = self._tab.editor
        start, end = editor.selection()
        earlier = self._document.marks.overlapping(editor.visible_span()[0], start)
        rows = self._rows.near(start, end) + [self._rows.by_mark[m] for m in [*earlier][::-1]]
        for row in rows:
            if row.tone == "mistake" and row.state in ("open", "deferred") and row.suggestions:
                cursor = editor.textCursor()  # it moves with the text, so typing can go on
                if self.apply(row, 0):
                    editor.setTextCursor(cursor)
                return
        self._host.show_status(tr("There is no mistake to correct at or before the cursor."))

    def undo(self) -> list[Record]:
        possible = self._review.triage.can_undo
        self._host.show_status(tr("Undone.") if possible else tr("No decision to undo."))
        return self._review.triage.undo()

    def redo(self) -> list[Record]:
        possible = self._review.triage.can_redo
        self._host.show_status(tr("Redone.") if possible else tr("No decision to redo."))
        return self._review.triage.redo()

    def _is_intact(self, row: Row) -> bool:
        intact = row.mark is not None and row.mark.is_intact(self._document.text)
        if not intact:
            self._host.show_status(tr("The text has changed, so nothing was applied."))
        return intact

    def _usable(self, choices: Sequence[tuple[Row, Suggestion]]) -> list[Offer]:
        """In text order: those whose text is unchanged, and that a Word file can carry."""
        document = self._document
        offers = [
            (row.mark.finding, suggestion)
            for row, suggestion in choices
            if row.mark
            and row.mark.is_intact(document.text)
            and document.file.allows(document.text, suggestion.edits)
        ]
        return sorted(offers, key=lambda offer: offer[0].start)

    def _preview(self, offers: list[Offer], note: str) -> list[Offer]:
        from suikou_gui.features.review.dialogs.preview import PreviewDialog

        revision = self._document.revision
        chosen = PreviewDialog(self._host.owner, self._document, offers, note).answer()
        return chosen if self._document.revision == revision else []

    def _apply(self, offers: Sequence[Offer], accepted: Sequence[Row] = ()) -> bool:
        rewrites = [(finding, suggestion.edits) for finding, suggestion in offers]
        before = self._document.text
        count = self._review.triage.apply(rewrites, [row.target for row in accepted])
        if count == len(offers) == 1:  # the list may go on to a finding that is far from it
            change = before_and_after(before, offers[0][1])
            self._host.show_status(f"{status_label('applied')}: {change}")
        elif count:
            self._report(status_label("applied"), count)
        return bool(count)

    def _report(self, outcome: str, count: int) -> None:
        self._host.show_status(tr("{outcome}: {count:,}", outcome=outcome, count=count))


def _as_suggested(finding: Finding, text: str) -> str:
    """The finding's text after its first suggestion, to start the reviewer off."""
    for suggestion in finding.suggestions[:1]:
        if all(finding.start <= e.start and e.end <= finding.end for e in suggestion.edits):
            return apply_edits(finding.text, (e.shifted(-finding.start) for e in suggestion.edits))
    return text[finding.start : finding.end]
