"""A reviewer's decisions on a ledger, each of which can be undone."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import NamedTuple, Protocol

from suikou.documents.base import Reply, comment_key
from suikou.findings import Finding
from suikou.review.entries import COMMENT, Anchor, Entry, Span, Status
from suikou.review.ledger import Ledger
from suikou.review.records import Record, growths
from suikou.review.threads import with_thread, without_thread
from suikou.text.edits import Edit

Target = Finding | Record
Rewrite = tuple[Finding, Sequence[Edit]]

_SHORT_FINDING = 24  # in a longer one, the record of a change keeps to the words around it
_AROUND = 4


class Editor(Protocol):
    """The owner of the text. It tells the ledger of every edit before these return."""

    def apply_edits(self, edits: Iterable[Edit]) -> bool: ...
    def undo(self) -> None: ...
    def redo(self) -> None: ...


@dataclass(eq=False, slots=True)
class _Decision:
    before: dict[Record, Entry]
    after: dict[Record, Entry]
    edits_text: bool = False
    outside: tuple[Callable[[], None], Callable[[], None]] | None = None  # to do, to take back


class _Change(NamedTuple):
    """A stretch of text that some edits rewrite, and the entry that it will carry."""

    span: Span
    edits: Sequence[Edit]
    record: Record
    entry: Entry
    supersedes: Record | None = None


class Triage:
    def __init__(self, ledger: Ledger, editor: Editor, reviewer: Callable[[], str]) -> None:
        self.ledger = ledger
        self._reviewer = reviewer
        self._editor = editor
        self._done: list[_Decision] = []
        self._undone: list[_Decision] = []

    def decide(self, targets: Iterable[Target], status: Status) -> None:
        self._commit(self._decided(targets, status))

    def comment(self, targets: Iterable[Target], text: str) -> None:
        """Write or reword the comment on each. With no text, it goes with its replies."""

        def commented(entry: Entry) -> Entry:
            entry = replace(entry, comment_id=entry.thread_key, time=_now())
            if not text:
                return without_thread(entry)
            return replace(entry, comment=text, commenter=self._reviewer())

        records = self._records(targets)
        self._commit({r: commented(r.entry) for r in records if r.entry.comment != text})

    def comment_on(self, span: Span | None, text: str) -> Record:
        """Add a comment on any stretch of the text, or with None on the whole document."""
        record = Record(Entry(_new_id(), COMMENT, "note", Anchor("", "", "")))
        self.ledger.update({}, {record: span})
        self.comment([record], text)
        return record

    def reply(self, record: Record, text: str) -> None:
        reply = Reply(comment_key(_new_id()), text, self._reviewer(), _now())
        self._commit({record: replace(record.entry, replies=(*record.entry.replies, reply))})

    def reword_reply(self, record: Record, key: str, text: str) -> None:
        """With no text, the reply goes."""
        replies = (replace(r, text=text) if r.key == key else r for r in record.entry.replies)
        self._commit({record: replace(record.entry, replies=tuple(r for r in replies if r.text))})

    def resolve(self, record: Record, resolved: bool = True) -> None:
        self._commit({record: replace(record.entry, resolved=resolved)})

    def forget(self, records: Iterable[Record]) -> None:
        self._commit({record: _blank(record.entry) for record in records})

    def forget_decisions(self, records: Iterable[Record]) -> None:
        """A comment stays, as one that is about no finding."""
        self._commit({record: _undecided(record.entry) for record in records})

    def carry_out(self, action: Callable[[], None], take_back: Callable[[], None]) -> None:
        """Do something outside the review that is undone in turn with the decisions."""
        action()
        self._remember(_Decision({}, {}, outside=(action, take_back)))

    def apply(self, rewrites: Iterable[Rewrite], accepted: Iterable[Target] = ()) -> int:
        """Make the rewrites and accept `accepted`, in one step. Returns how many took effect."""
        reviewer, time = self._reviewer(), _now()
        changes, others = [], self._decided(accepted, "accepted")
        for finding, edits in rewrites:
            start, end = _changed_stretch(finding, edits, self.ledger.text)
            record, was = _new_record(finding), self.ledger.text[start:end]
            entry = replace(record.entry, status="applied", was=was, reviewer=reviewer, time=time)
            earlier = self.ledger.record_for(finding)
            if earlier:
                entry = with_thread(entry, earlier.entry)
            changes.append(_Change((start, end), edits, record, entry, earlier))
        return self._rewrite(changes, others)

    def reopen(self, targets: Iterable[Target]) -> int:
        """Take decisions back, and put back the wording that applied changes replaced."""
        changes, others = [], {}
        for record in self._records(targets):
            entry = replace(record.entry, status="open", was="")
            if record.entry.status == "applied":
                if span := record.span:
                    edit = Edit(*span, record.entry.was).trimmed(self.ledger.text)
                    changes.append(_Change(span, [edit], record, entry))
            elif record.entry.status != "open":
                others[record] = entry
        return self._rewrite(changes, others)

    @property
    def can_undo(self) -> bool:
        return any(map(_in_effect, reversed(self._done)))

    @property
    def can_redo(self) -> bool:
        return any(map(self._can_repeat, reversed(self._undone)))

    def undo(self) -> list[Record]:
        """Undo the latest decision that still stands, and return the records that it was about."""
        while self._done:
            decision = self._done.pop()
            if not _in_effect(decision):
                continue
            steps = self.ledger.undo_steps
            if decision.outside:
                decision.outside[1]()
            elif not decision.edits_text:
                self.ledger.rewind(decision.before, decision.after)
            elif steps and steps[-1].token is decision:
                self._editor.undo()
            else:
                return self._undo_buried(decision)
            self._undone.append(decision)
            return list(decision.after)
        return []

    def _undo_buried(self, decision: _Decision) -> list[Record]:
        """The text was edited afterwards, so the editor's own undo would take that instead."""
        applied = [record for record in decision.after if record.entry.status == "applied"]
        count = len(self._done)
        self.reopen(applied)
        del self._done[count:]
        accepted = {r: e for r, e in decision.before.items() if r.entry.status == "accepted"}
        self.ledger.rewind(accepted, decision.after)
        return list(decision.after)

    def redo(self) -> list[Record]:
        while self._undone:
            decision = self._undone.pop()
            if not self._can_repeat(decision):
                continue
            if decision.outside:
                decision.outside[0]()
            elif decision.edits_text:
                self._editor.redo()
            else:
                self.ledger.rewind(decision.after, decision.before)
            self._done.append(decision)
            return list(decision.after)
        return []

    def _can_repeat(self, decision: _Decision) -> bool:
        steps = self.ledger.redo_steps
        return not decision.edits_text or (bool(steps) and steps[-1].token is decision)

    def _decided(self, targets: Iterable[Target], status: Status) -> dict[Record, Entry]:
        """An applied change keeps its status until it is reverted."""
        reviewer, time = self._reviewer(), _now()
        return {
            record: replace(record.entry, status=status, reviewer=reviewer, time=time)
            for record in self._records(targets)
            if record.entry.status not in (status, "applied")
        }

    def _records(self, targets: Iterable[Target]) -> list[Record]:
        records, new = [], {}
        for target in targets:
            if isinstance(target, Record):
                records.append(target)
            elif record := self.ledger.record_for(target):
                records.append(record)
            else:
                new[_new_record(target)] = (target.start, target.end)
        self.ledger.update({}, new)
        return [*records, *new]

    def _commit(self, entries: dict[Record, Entry]) -> None:
        if entries:
            self._remember(_Decision({record: record.entry for record in entries}, entries))
            self.ledger.update(entries)

    def _rewrite(self, changes: list[_Change], others: dict[Record, Entry]) -> int:
        if not changes:
            self._commit(others)
            return len(others)
        spans: dict[Record, Span | None] = {}
        entries, edits = dict(others), list[Edit]()
        by = taken = 0
        for change in sorted(changes, key=lambda each: each.span):
            start, end = change.span
            if start < taken:
                continue  # it was worked out for wording that the one before replaces
            growth = growths(change.edits)[-1]
            spans[change.record] = (start + by, end + by + growth)
            entries[change.record] = change.entry
            if change.supersedes:
                entries[change.supersedes] = _blank(change.supersedes.entry)
            edits += change.edits
            by, taken = by + growth, end
        decision = _Decision({record: record.entry for record in entries}, entries, True)
        text = self.ledger.text
        if not self._editor.apply_edits(edits) or self.ledger.text is text:
            return 0
        self._remember(decision)
        self.ledger.amend(entries, spans, decision)
        return len(spans) + len(others)

    def _remember(self, decision: _Decision) -> None:
        self._done.append(decision)
        self._undone.clear()


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def _in_effect(decision: _Decision) -> bool:
    """False once the editor's own undo has taken a change back."""
    return not decision.edits_text or any(
        record.entry.status == entry.status != decision.before[record].status
        for record, entry in decision.after.items()
    )


def _blank(entry: Entry) -> Entry:
    return replace(without_thread(entry), status="open", was="")


def _undecided(entry: Entry) -> Entry:
    return replace(entry, status="open", was="", rule=COMMENT if entry.comment else entry.rule)


def _new_id() -> str:
    return os.urandom(6).hex()


def _new_record(finding: Finding) -> Record:
    anchor = Anchor("", finding.text, "")
    expression = finding.expression or finding.text
    return Record(
        Entry(_new_id(), finding.rule, finding.level, anchor, "open", expression, finding.message)
    )


def _changed_stretch(finding: Finding, edits: Sequence[Edit], text: str) -> Span:
    first, last = min(edit.start for edit in edits), max(edit.end for edit in edits)
    start, end = min(first, finding.start), max(last, finding.end)
    if finding.end - finding.start > _SHORT_FINDING:
        start, end = max(start, first - _AROUND), min(end, last + _AROUND)
    if end - start + growths(edits)[-1] == 0:  # a deletion leaves nothing to point at
        return (start, end + 1) if end < len(text) else (max(0, start - 1), end)
    return start, end
