"""The review's comments as a document or an export takes them, and a Word file's own."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from suikou.documents.base import Comment, Document, Reply
from suikou.documents.pairing import pair_comments, says_the_same
from suikou.review.drift import sentence_at
from suikou.review.entries import COMMENT, Anchor, Entry, Review, Span
from suikou.review.ledger import Ledger
from suikou.review.records import Record
from suikou.review.threads import merged_thread, without_thread

_FROM_FILE = "word-"  # begins the id of an entry that a Word file brought


def comment_of(ledger: Ledger, record: Record) -> Comment:
    entry, span = record.entry, ledger.comment_span(record)
    start, end = span or (0, 0)
    is_reworded = ledger.text[start:end] != entry.anchor.text
    return Comment(
        start,
        end,
        entry.comment,
        entry.commenter,
        entry.thread_key,
        entry.time,
        entry.replies,
        entry.resolved,
        quote=entry.anchor.text if is_reworded else "",
        rule="" if entry.rule == COMMENT else entry.rule,
    )


def comments_of(ledger: Ledger) -> list[Comment]:
    """In text order. Those without text were deleted, and a Word file must drop them too."""
    records = (r for r in ledger.records.values() if r.entry.comment or r.entry.comment_id)
    return sorted((comment_of(ledger, r) for r in records), key=lambda each: each.start)


def ledger_of(document: Document, review: Review) -> Ledger:
    ledger = Ledger(review, document.text)
    take_in_comments(ledger, document)
    return ledger


def take_in_comments(ledger: Ledger, document: Document) -> None:
    """Bring in what was written, answered, resolved or deleted in Word. Call it before any edit."""
    if not document.is_word:
        return
    records = [record for record in ledger.records.values() if record.entry.comment]
    pairs = pair_comments([comment_of(ledger, each) for each in records], document.comments)
    entries: dict[Record, Entry] = {}
    spans: dict[Record, Span | None] = {}
    stand_ins: dict[Record, Span] = {}
    for record, index in zip(records, pairs, strict=True):
        entry = record.entry
        if index is not None:
            found = document.comments[index]
            entries[record] = _as_in_file(entry, found)
            if not record.span and found.start < found.end:
                stand_ins[record] = (found.start, found.end)
        elif entry.id.startswith(_FROM_FILE) and not entry.replies:
            entries[record] = without_thread(entry)
    paired = set(pairs)
    # LibreOffice may save a reply as a comment of its own.
    loose = [i for i, each in enumerate(document.comments) if i not in paired and not each.replies]
    replies = [reply for record in records for reply in record.entry.replies]
    answers = pair_comments(replies, [document.comments[index] for index in loose])
    paired.update(loose[index] for index in answers if index is not None)
    for index, found in enumerate(document.comments):
        if index not in paired:
            entry = Entry(_FROM_FILE + found.key, COMMENT, "note", Anchor("", "", ""))
            record = Record(_as_in_file(replace(entry, time=found.time), found))
            spans[record] = _span_of(found, ledger.text)
    ledger.update(entries, spans, stand_ins)


def drop_twins(ledger: Ledger) -> None:
    """After a merge: a comment that came with the Word file may be one of the other review's."""
    entries: dict[Record, Entry] = {}
    for record in ledger.records.values():
        own = record.entry
        twin = ledger.records.get(_FROM_FILE + own.thread_key) if own.comment else None
        if twin and twin is not record and twin.entry.comment:
            entries[record] = merged_thread(without_thread(own), own, twin.entry)
            entries[twin] = without_thread(twin.entry)
    ledger.update(entries)


def _span_of(comment: Comment, text: str) -> Span | None:
    if comment.start < comment.end:
        return comment.start, comment.end
    return sentence_at(text, comment.start) if comment.start else None


def _as_in_file(entry: Entry, found: Comment) -> Entry:
    is_same = entry.comment and says_the_same(entry.comment, found.text)
    return replace(
        entry,
        comment=entry.comment if is_same else found.text,
        commenter=entry.commenter or found.author,
        comment_id=found.key,
        resolved=found.resolved,
        replies=(*found.replies, *_missing(entry.replies, found.replies)),
    )


def _missing(replies: Sequence[Reply], present: Sequence[Reply]) -> Iterable[Reply]:
    pairs = zip(replies, pair_comments(replies, present), strict=True)
    return (reply for reply, index in pairs if index is None)
