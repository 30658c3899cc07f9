"""Taking in what another window or a colleague has written to the review file meanwhile."""

from dataclasses import dataclass, field, replace

from suikou.review.anchoring.placing import find_places
from suikou.review.entries import COMMENT, Entry, Review, Span
from suikou.review.ledger import Ledger
from suikou.review.records import Record
from suikou.review.threads import merged_thread, without_thread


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
    places = find_places(ledger.text, [(entry.claim, entry.anchor) for entry in new])
    matched = set()
    for entry, span in zip(new, places, strict=True):
        is_verdict = entry.status != "applied" and entry.rule != COMMENT
        ours = ledger.record_at(entry.rule, *span) if span and is_verdict else None
        if ours:
            matched.add(ours)
            _combine(merge, ours, known.get(ours.entry.id), entry)
        else:
            merge.spans[Record(entry)] = None if entry.is_general else span

    present = {entry.id: entry for entry in theirs.entries}
    for identifier, record in ledger.records.items():
        old = known.get(identifier)
        if identifier in present:
            _combine(merge, record, old, present[identifier])
        elif old and theirs and record not in matched:
            # They took it back. A file that is simply missing takes nothing back.
            _combine(merge, record, old, replace(without_thread(old), status="open"))
    return merge


def _combine(merge: Merge, record: Record, old: Entry | None, theirs: Entry) -> None:
    old_status = old.status if old else "open"
    ours = merged_thread(old or without_thread(theirs), record.entry, theirs)
    if theirs.status not in (old_status, ours.status):
        their_way = replace(
            ours, status=theirs.status, was=theirs.was, reviewer=theirs.reviewer, time=theirs.time
        )
        if ours.status == old_status:
            ours = their_way
        else:
            merge.disputed[record] = their_way
    if ours != record.entry:
        merge.entries[record] = ours
