"""Taking in what another window or a colleague has written to the review file meanwhile."""

from dataclasses import dataclass, field, replace

from suikou.review.anchoring.placing import find_places
from suikou.review.entries import Entry, Review, Span
from suikou.review.ledger import Ledger
from suikou.review.records import Record


@dataclass(slots=True)
class Merge:
    entries: dict[Record, Entry] = field(default_factory=dict)
    spans: dict[Record, Span | None] = field(default_factory=dict)
    disputed: dict[Record, Entry] = field(default_factory=dict)  # as their status would make it

    def carry_out(self, ledger: Ledger, prefer_theirs: bool = False) -> None:
        ledger.update(self.entries | (self.disputed if prefer_theirs else {}), self.spans)


def plan_merge(ledger: Ledger, base: Review, theirs: Review) -> Merge:
    """Compare both sides with `base`, the file as this side last saw it."""
    merge = Merge()
    known = {entry.id: entry for entry in base.entries}
    new = [entry for entry in theirs.entries if entry.id not in ledger.records]
    places = find_places(ledger.text, [(entry.rule, entry.anchor) for entry in new])
    matched = set()
    for entry, span in zip(new, places, strict=True):
        ours = ledger.record_at(entry.rule, *span) if span and entry.status != "applied" else None
        if ours:
            matched.add(ours)
            _combine(merge, ours, known.get(ours.entry.id), entry)
        else:
            merge.spans[Record(entry)] = span

    present = {entry.id: entry for entry in theirs.entries}
    for identifier, record in ledger.records.items():
        old = known.get(identifier)
        if identifier in present:
            _combine(merge, record, old, present[identifier])
        elif old and theirs and record not in matched:
            # They took it back. A file that is simply missing takes nothing back.
            _combine(merge, record, old, replace(old, status="open", comment="", commenter=""))
    return merge


def _combine(merge: Merge, record: Record, old: Entry | None, theirs: Entry) -> None:
    ours = record.entry
    old_status, old_comment = (old.status, old.comment) if old else ("open", "")
    if theirs.comment not in (old_comment, ours.comment):
        ours = _with_comment(ours, theirs, replaces=ours.comment == old_comment)
    if theirs.status not in (old_status, ours.status):
        their_way = replace(
            ours, status=theirs.status, was=theirs.was, reviewer=theirs.reviewer, time=theirs.time
        )
        if ours.status == old_status:
            ours = their_way
        else:
            merge.disputed[record] = their_way
    if ours is not record.entry:
        merge.entries[record] = ours


def _with_comment(ours: Entry, theirs: Entry, replaces: bool) -> Entry:
    if replaces or not ours.comment:
        return replace(ours, comment=theirs.comment, commenter=theirs.commenter)
    if theirs.comment in ours.comment:
        return ours
    signed = f"{theirs.commenter}: {theirs.comment}" if theirs.commenter else theirs.comment
    return replace(ours, comment=f"{ours.comment}\n{signed}")
