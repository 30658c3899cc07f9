"""A review laid over a text's findings, for the command line and the exports."""

from collections.abc import Iterable
from dataclasses import dataclass

from suikou.findings import Finding, Level, Tone
from suikou.review.entries import COMMENT, Entry, Span, Status
from suikou.review.ledger import Ledger, Standing
from suikou.rules.catalogue import tone_of


@dataclass(frozen=True, slots=True)
class Item:
    """A finding, what the review says about it, or both."""

    rule: str
    level: Level
    text: str
    message: str
    span: Span | None  # None when the text is gone
    finding: Finding | None
    entry: Entry | None

    @property
    def tone(self) -> Tone:
        return tone_of(self.rule, self.level)

    @property
    def status(self) -> Status:
        return self.entry.status if self.entry else "open"

    @property
    def comment(self) -> str:
        return self.entry.comment if self.entry else ""

    @property
    def gone(self) -> bool:
        return self.span is None


def standing_items(standing: Standing, findings: Iterable[Finding]) -> list[Item]:
    return ledger_items(standing.ledger(), findings)


def ledger_items(ledger: Ledger, findings: Iterable[Finding]) -> list[Item]:
    """Every finding and every entry about one, in text order with the gone ones last."""
    items = []
    entries = dict(zip(ledger.kept(), ledger.snapshot().entries, strict=True))
    unmatched = dict(entries)
    for each in findings:
        record = ledger.record_for(each)
        entry = entries.get(record) if record else None
        if record:
            unmatched.pop(record, None)
        span = (each.start, each.end)
        items.append(Item(each.rule, each.level, each.text, each.message, span, each, entry))
    items += (
        Item(entry.rule, entry.level, entry.anchor.text, entry.message, record.span, None, entry)
        for record, entry in unmatched.items()
        if entry.rule != COMMENT
    )
    return sorted(items, key=lambda item: (item.gone, item.span[0] if item.span else 0))
