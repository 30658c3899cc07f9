"""Work that version 1 stored for a Word file, whose text it read differently."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace

from suikou.documents.base import Document
from suikou.review.entries import Review
from suikou.review.ledger import Ledger
from suikou.review.records import inverse_edits
from suikou.text.changes import find_edits
from suikou.text.edits import Edit, apply_edits


def upgraded_review(review: Review, document: Document) -> Review:
    """The review as of today's text. Its original text shows which reading it was made on."""
    old, forward = version_1_reading(document)
    original = review.original
    if not forward or original is None or original == document.text:
        return review
    if _distance(original, old) >= _distance(original, document.text):
        return review
    ledger = Ledger(review, old)
    ledger.follow(forward)
    original = apply_edits(original, moved_edits(forward, old, original))
    return replace(ledger.snapshot(review.reviewer), original=original)


def version_1_reading(document: Document) -> tuple[str, Sequence[Edit]]:
    """Its text, and the edits that lead from there to today's."""
    back = document.edits_to_version_1()
    return apply_edits(document.text, back), inverse_edits(document.text, back)


def _distance(one: str, other: str) -> int:
    return sum(edit.end - edit.start + len(edit.text) for edit in find_edits(one, other))


def moved_edits(edits: Sequence[Edit], text: str, revision: str) -> list[Edit]:
    """Edits to `text` as they apply to a revision of it, but for those whose words it changed."""
    changes = find_edits(text, revision)
    starts, shifts = [change.start for change in changes], [0]
    for change in changes:
        shifts.append(shifts[-1] + len(change.text) - (change.end - change.start))
    moved = []
    for edit in edits:
        before = bisect_left(starts, edit.end + (edit.start == edit.end))
        if not before or changes[before - 1].end <= edit.start:
            moved.append(edit.shifted(shifts[before]))
    return moved
