"""What an export is made from, and the wording that the exports share."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from suikou.documents.base import Comment, Document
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
    comments: Sequence[Comment] = ()  # with the deleted ones, which have no text

    @property
    def threads(self) -> list[Comment]:
        return [comment for comment in self.comments if comment.text]

    @property
    def name(self) -> str:
        return Path(self.document.name).name or tr("Untitled")

    def context_of(self, item: Item) -> tuple[str, str]:
        """A little of the item's line on either side."""
        if item.span:
            return self.context_at(*item.span)
        anchor = item.entry.anchor if item.entry else None
        return _in_line(anchor.before[-_CONTEXT:], anchor.after[:_CONTEXT]) if anchor else ("", "")

    def context_at(self, start: int, end: int) -> tuple[str, str]:
        return _in_line(
            self.text[max(start - _CONTEXT, 0) : start], self.text[end : end + _CONTEXT]
        )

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


def _in_line(before: str, after: str) -> tuple[str, str]:
    return before.rpartition("\n")[2].lstrip(), after.partition("\n")[0].rstrip()


def rule_title(name: str) -> str:
    """A review may name a rule that this version does not have."""
    rule = all_rules().get(name)
    return rule.title if rule else name


def level_name(level: Level) -> str:
    return {"advice": tr("Advice"), "question": tr("Question"), "note": tr("Note")}[level]
