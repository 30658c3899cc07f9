"""A comment with its replies, and joining two versions of one."""

from collections.abc import Sequence
from dataclasses import replace

from suikou.documents.base import Reply
from suikou.review.entries import Entry


def with_thread(entry: Entry, source: Entry) -> Entry:
    return replace(
        entry,
        comment=source.comment,
        commenter=source.commenter,
        comment_id=source.thread_key if source.comment else entry.comment_id,
        replies=source.replies,
        resolved=source.resolved,
    )


def without_thread(entry: Entry) -> Entry:
    return replace(entry, comment="", commenter="", replies=(), resolved=False)


def merged_thread(old: Entry, ours: Entry, theirs: Entry) -> Entry:
    """`ours`, with what `theirs` has changed in the thread since `old`. No new words are lost."""
    if theirs.thread == old.thread:
        return ours
    if ours.thread == old.thread:
        return with_thread(ours, theirs)
    for deleted, kept in ((ours, theirs), (theirs, ours)):
        if not deleted.comment:
            says_more = kept.comment != old.comment or not set(kept.replies) <= set(old.replies)
            return with_thread(ours, kept if says_more else deleted)
    merged = replace(
        ours,
        replies=_merged_replies(old.replies, ours.replies, theirs.replies),
        resolved=theirs.resolved if ours.resolved == old.resolved else ours.resolved,
    )
    if ours.comment == old.comment != theirs.comment:
        return replace(merged, comment=theirs.comment, commenter=theirs.commenter)
    if theirs.comment == old.comment or theirs.comment in ours.comment:
        return merged
    signed = f"{theirs.commenter}: {theirs.comment}" if theirs.commenter else theirs.comment
    return replace(merged, comment=f"{ours.comment}\n{signed}")


def _merged_replies(
    old: Sequence[Reply], ours: Sequence[Reply], theirs: Sequence[Reply]
) -> tuple[Reply, ...]:
    """A reply goes only if one side removed or reworded it and the other left it alone."""
    merged: dict[str, Reply] = {}
    for reply in (*ours, *theirs):
        if reply in old and not (reply in ours and reply in theirs):
            continue
        same = merged.setdefault(reply.key, reply)
        if reply.text not in same.text:
            merged[reply.key] = replace(same, text=f"{same.text}\n{reply.text}")
    return tuple(sorted(merged.values(), key=lambda reply: reply.time))
