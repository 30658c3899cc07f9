"""What an export is made from, and the wording that the exports share."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from suikou.documents.base import Document
from suikou.findings import Level
from suikou.i18n import tr
from suikou.review.outcome import Item
from suikou.rules.catalogue import all_rules
from suikou.text.edits import apply_edits

_CONTEXT = 20


class Manuscript(NamedTuple):
    """A document under review. The items' spans count in `text`."""

    document: Document
    text: str
    original: str  # the text as the review began
    items: Sequence[Item] = ()
    reviewer: str = ""

    @property
    def name(self) -> str:
        return Path(self.document.name).name or tr("Untitled")

    def context_of(self, item: Item) -> tuple[str, str]:
        """A little of the item's line on either side."""
        if item.span:
            start, end = item.span
            before = self.text[max(start - _CONTEXT, 0) : start]
            after = self.text[end : end + _CONTEXT]
        elif item.entry:
            before = item.entry.anchor.before[-_CONTEXT:]
            after = item.entry.anchor.after[:_CONTEXT]
        else:
            return "", ""
        return before.rpartition("\n")[2].lstrip(), after.partition("\n")[0].rstrip()

    def rewrites_of(self, item: Item) -> list[tuple[str, str]]:
        """Before and after: the change that was applied, or else each suggestion."""
        if item.entry and item.status == "applied":
            return [(item.entry.was, item.entry.anchor.text)]
        if item.finding is None:
            return []
        rewrites = []
        for suggestion in item.finding.suggestions:
            start = min([item.finding.start, *(edit.start for edit in suggestion.edits)])
            end = max([item.finding.end, *(edit.end for edit in suggestion.edits)])
            was = self.text[start:end]
            rewrites.append((was, apply_edits(was, (e.shifted(-start) for e in suggestion.edits))))
        return rewrites


def rule_title(name: str) -> str:
    """A review may name a rule that this version does not have."""
    rule = all_rules().get(name)
    return rule.title if rule else name


def level_name(level: Level) -> str:
    return {"advice": tr("Advice"), "question": tr("Question"), "note": tr("Note")}[level]
