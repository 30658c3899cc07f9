"""A review held against a text that is being edited."""

from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from suikou.findings import Finding
from suikou.review.anchoring.anchors import describe
from suikou.review.anchoring.nearest import nearest_places
from suikou.review.anchoring.placing import find_places
from suikou.review.drift import Drift, sentence_at
from suikou.review.entries import Anchor, Entry, Review, Span
from suikou.review.records import Record, RecordTable, growths, inverse_edits
from suikou.review.rescue import Rescue
from suikou.review.threads import merged_thread
from suikou.review.verdicts import with_verdict
from suikou.rules.catalogue import rules_yielding_to
from suikou.text.edits import Edit, apply_edits

_REMEMBERED_STEPS = 100_000
_LONGEST_RUN = 5_000  # of keystrokes that one undo may take back
_LONGEST_SENTENCE = 400


@dataclass(slots=True)
class Step:
    """A way to a neighbouring state of the text, with what the edits alone would not restore."""

    edits: tuple[Edit, ...]
    spans: dict[Record, Span | None] = field(default_factory=dict)
    entries: dict[Record, Entry] = field(default_factory=dict)
    replaced: dict[Record, Entry] = field(default_factory=dict)  # by `entries`, as they were then
    stand_ins: dict[Record, Span] = field(default_factory=dict)
    token: object = None  # the same for a step and its inverse


class Standing(NamedTuple):
    """A ledger at one moment. It is quick to take, since its anchors are not brought up to date."""

    review: Review
    text: str
    spans: Sequence[Span | None]
    stand_ins: Mapping[str, Span] | None = None

    def ledger(self) -> "Ledger":
        return Ledger(*self)


class Ledger:
    """Edits that it is told of move decisions exactly; only the first placing needs a search."""

    def __init__(
        self,
        review: Review,
        text: str,
        spans: Sequence[Span | None] | None = None,
        stand_ins: Mapping[str, Span] | None = None,
    ) -> None:
        """Pass the entries' `spans` and `stand_ins` if they are known for this very text."""
        self.text = text
        self.original = text if review.original is None else review.original
        self.records = {entry.id: Record(entry) for entry in review.entries}
        self.on_change: Callable[[list[Record]], None] = lambda records: None
        self.undo_steps: deque[Step] = deque(maxlen=_REMEMBERED_STEPS)
        self.redo_steps: deque[Step] = deque()
        self._table = RecordTable()
        self._rescue = Rescue()
        self._drift = Drift()
        if spans is None:
            spans = find_places(text, [(entry.claim, entry.anchor) for entry in review.entries])
        placed = zip(self.records.values(), spans, strict=True)
        self._table.move({r: None if r.entry.is_general else span for r, span in placed})
        if stand_ins is None:
            self._find_stand_ins(self.records.values())
        else:
            self._drift.spans = {self.records[key]: span for key, span in stand_ins.items()}

    def record_at(self, rule: str, start: int, end: int) -> Record | None:
        """The record for a finding. An applied change is no verdict on its new wording."""
        found = [
            record
            for record in self._table.starting_at(start)
            if record.length == end - start
            and record.entry.rule == rule
            and record.entry.status != "applied"
        ]
        return min(found, key=lambda record: record.entry.is_blank, default=None)

    def record_for(self, finding: Finding) -> Record | None:
        """Its own record, or the one made when a rule that yields to it reported the expression."""
        if own := self.record_at(finding.rule, finding.start, finding.end):
            return own
        inherited = (
            record
            for record in self._table.starting_in(finding.start, finding.end)
            if record.entry.expression == finding.expression
            or record.entry.anchor.text in (finding.expression, finding.text)
            if record.entry.status != "applied"
            and record.entry.rule in rules_yielding_to(finding.rule)
        )
        return min(inherited, key=lambda record: record.entry.is_blank, default=None)

    def kept(self) -> list[Record]:
        """The records worth keeping, in text order with the gone ones last."""
        kept = [record for record in self.records.values() if not record.entry.is_blank]
        return sorted(kept, key=lambda record: (record.start < 0, record.start))

    def comment_span(self, record: Record) -> Span | None:
        """Its own words, those that replaced them, or the sentence that they left."""
        span = record.span or self._drift.spans.get(record)
        return sentence_at(self.text, span[0]) if span and span[0] == span[1] else span

    def commented_in(self, start: int, end: int) -> list[Record]:
        """The records whose comments may show in a stretch."""
        drifted = (
            record
            for record, (first, last) in self._drift.spans.items()
            if first <= end + _LONGEST_SENTENCE and last >= start - _LONGEST_SENTENCE
        )
        return [r for r in (*self._table.cut_by(Edit(start, end, "")), *drifted) if r.entry.comment]

    def stand_ins(self) -> dict[str, Span]:
        """By the entry's id, the places of the comments whose own words are gone."""
        return {r.entry.id: span for r, span in self._drift.spans.items() if r.entry.comment}

    def honour(self, findings: Iterable[Finding]) -> list[Finding]:
        records = ((each, self.record_for(each)) for each in findings)
        judged = (with_verdict(each, record.entry) if record else each for each, record in records)
        return [finding for finding in judged if finding]

    def standing(self, reviewer: str = "") -> Standing:
        kept = self.kept()
        review = Review(tuple(record.entry for record in kept), self.original, reviewer)
        return Standing(review, self.text, [record.span for record in kept], self.stand_ins())

    def snapshot(self, reviewer: str = "") -> Review:
        """The review with fresh anchors, ready to be written."""
        kept = self.kept()
        spans = [span for record in kept if (span := record.span)]
        gone = [record.entry.anchor for record in kept[len(spans) :]]
        drifted = {
            record: span
            for record in kept[len(spans) :]
            if record.entry.comment and (span := self.comment_span(record))
        }
        anchors = describe(self.text, [*drifted.values(), *spans], gone) if kept else []
        stand_ins = dict(zip(drifted, anchors, strict=False))
        entries = (
            replace(record.entry, anchor=anchor, stand_in=_stand_in(record, stand_ins))
            for record, anchor in zip(kept, anchors[len(drifted) :], strict=True)
        )
        return Review(tuple(entries), self.original, reviewer)

    def update(
        self,
        entries: Mapping[Record, Entry],
        spans: Mapping[Record, Span | None] | None = None,
        stand_ins: Mapping[Record, Span] | None = None,
    ) -> None:
        """Change or add records."""
        spans = spans or {}
        self._drift.spans.update(stand_ins or {})
        for record, entry in entries.items():
            # The anchor belongs to the record's place, which an older entry knows nothing of.
            anchor = record.entry.anchor
            record.entry = entry if entry.anchor is anchor else replace(entry, anchor=anchor)
        self._table.move(spans)
        for record, span in spans.items():
            anchor = record.entry.anchor
            if span:
                self._drift.spans.pop(record, None)
            if span and (text := self.text[span[0] : span[1]]) != anchor.text:
                record.entry = replace(record.entry, anchor=replace(anchor, text=text))
        changed = list({**entries, **spans})
        self.records.update((record.entry.id, record) for record in changed)
        self._find_stand_ins(changed)
        if changed:
            self.on_change(changed)

    def rewind(self, entries: Mapping[Record, Entry], replaced: Mapping[Record, Entry]) -> None:
        """Put `entries` back in place of `replaced`, keeping what has been said since."""
        self.update(_rewound(entries, replaced))

    def restore(
        self,
        placed: Iterable[tuple[Entry, Span | None]],
        stand_ins: Mapping[str, Span] | None = None,
    ) -> None:
        """Put back records as they stood against this very text."""
        spans = {}
        for entry, span in placed:
            record = self.records.get(entry.id) or Record(entry)
            record.entry, spans[record] = entry, span
        records = self.records | {record.entry.id: record for record in spans}
        known = {records[key]: span for key, span in (stand_ins or {}).items() if key in records}
        self.update({}, spans, {r: span for r, span in known.items() if not spans.get(r, r.span)})

    def follow(self, edits: Iterable[Edit], result: str | None = None) -> None:
        """Take in new edits, all counted from `text`. Pass their result if it is at hand."""
        self.redo_steps.clear()
        self.undo_steps.append(self._take(Step(tuple(sorted(edits))), result, rescue=True))

    def amend(
        self, entries: Mapping[Record, Entry], spans: Mapping[Record, Span | None], token: object
    ) -> None:
        """Make changes that belong to the edits just followed, and are undone with them."""
        back = self.undo_steps[-1]
        back.token = token
        back.entries.update((record, record.entry) for record in entries)
        back.replaced.update(entries)
        for record in spans:
            back.spans.setdefault(record, None)
        self.update(entries, spans)

    def follow_undo(self, edits: Iterable[Edit], result: str) -> None:
        if not self._retrace(self.undo_steps, self.redo_steps, result):
            self.follow(edits, result)

    def follow_redo(self, edits: Iterable[Edit], result: str) -> None:
        if not self._retrace(self.redo_steps, self.undo_steps, result):
            self.follow(edits, result)

    def _retrace(self, steps: deque[Step], opposite: deque[Step], goal: str) -> bool:
        """An editor undoes a run of keystrokes at once, so take steps until the text is reached."""
        text = self.text
        for count, step in zip(range(1, _LONGEST_RUN), reversed(steps), strict=False):
            text = apply_edits(text, step.edits)
            if text == goal:
                opposite.extend([self._take(steps.pop()) for _ in range(count)])
                return True
        return False

    def _take(self, step: Step, result: str | None = None, rescue: bool = False) -> Step:
        """Take a step and return its inverse."""
        before, edits = self.text, step.edits
        after = apply_edits(before, edits) if result is None else result
        back = Step(inverse_edits(before, edits), token=step.token)
        back.spans = {record: record.span for record in step.spans}
        back.entries = {record: record.entry for record in step.entries}
        back.replaced = _rewound(step.entries, step.replaced)

        cuts = [self._cut(edit) for edit in edits]
        self._table.shift(edits)
        self.text = after
        earlier = self._drift.spans
        commented = {r: span for cut in cuts for r, span in cut.items() if _may_speak(r.entry)}
        drifted = self._drift.follow(commented, before, edits)
        found: dict[Record, Span | None] = {}
        for edit, cut, by in zip(edits, cuts, growths(edits), strict=False):
            back.spans.update(cut)
            if rescue:
                found.update(self._rescue.recover(cut, after, edit, by))
        for record in found:
            back.spans.setdefault(record, None)
        moved = (*drifted, *back.spans, *step.stand_ins)
        back.stand_ins = {record: earlier[record] for record in moved if record in earlier}
        spans = {record: record.span for record in moved} | found | step.spans
        self.update(back.replaced, spans, step.stand_ins)
        return back

    def _find_stand_ins(self, records: Iterable[Record]) -> None:
        """Search for the comments that have no place: by their last stand-in, then by context."""
        lost = [
            record
            for record in records
            if record.entry.comment and not (record.span or record.entry.is_general)
            if record not in self._drift.spans
        ]
        if not lost:
            return
        stored = {r: replace(r.entry.stand_in or r.entry.anchor, gone=False) for r in lost}
        keys = [(record.entry.id, anchor) for record, anchor in stored.items()]
        found = dict(zip(lost, find_places(self.text, keys), strict=True))
        if rest := [record for record in lost if not found[record]]:
            found.update(
                zip(rest, nearest_places(self.text, [stored[r] for r in rest]), strict=True)
            )
        self._drift.spans.update((record, span) for record, span in found.items() if span)

    def _cut(self, edit: Edit) -> dict[Record, Span]:
        """Take out the records that an edit is about to cut into."""
        cut = {record: span for record in self._table.cut_by(edit) if (span := record.span)}
        self._rescue.lose(cut, self.text, edit)
        self._table.move(dict.fromkeys(cut))
        return cut


def _may_speak(entry: Entry) -> bool:
    """Whether it has a comment, or had one that undo may bring back."""
    return bool(entry.comment or entry.comment_id)


def _stand_in(record: Record, fresh: Mapping[Record, Anchor]) -> Anchor | None:
    """With no place at all, a comment keeps the last one that it had, which may come back."""
    return fresh.get(record) or (None if record.span else record.entry.stand_in)


def _rewound(
    entries: Mapping[Record, Entry], replaced: Mapping[Record, Entry]
) -> dict[Record, Entry]:
    return {r: merged_thread(replaced[r], entry, r.entry) for r, entry in entries.items()}
