"""The part of an export that takes time. It may run in another process, so it needs no Qt."""

from collections.abc import Callable
from dataclasses import replace

from suikou.documents.base import Comment
from suikou.exports.book import render_book
from suikou.exports.manuscript import Manuscript
from suikou.exports.targets import Export
from suikou.review.outcome import Item

Chapter = tuple[Manuscript, Callable[[], list[Item]]]


def render(
    export: Export,
    manuscript: Manuscript,
    list_items: Callable[[], list[Item]],
    known_as: str,
    destination: str,
) -> bytes:
    return export.render(_with_items(manuscript, list_items, known_as), destination)


def render_chapters(
    export: Export, name: str, chapters: dict[str, Chapter], known_as: str
) -> bytes:
    whole = {title: _with_items(*chapter, known_as) for title, chapter in chapters.items()}
    return render_book(export, name, whole)


def _with_items(
    manuscript: Manuscript, list_items: Callable[[], list[Item]], known_as: str
) -> Manuscript:
    items = list_items()
    if manuscript.reviewer != known_as:
        items = [_signed_anew(item, known_as, manuscript.reviewer) for item in items]
        comments = [_renamed(each, known_as, manuscript.reviewer) for each in manuscript.comments]
        manuscript = manuscript._replace(comments=comments)
    return manuscript._replace(items=items)


def _renamed(comment: Comment, old: str, new: str) -> Comment:
    replies = tuple(replace(r, author=new) if r.author == old else r for r in comment.replies)
    return replace(
        comment, author=new if comment.author == old else comment.author, replies=replies
    )


def _signed_anew(item: Item, old: str, new: str) -> Item:
    """A reviewer who corrects their name here means it for their earlier remarks too."""
    if (entry := item.entry) is None:
        return item
    commenter = new if entry.commenter == old else entry.commenter
    reviewer = new if entry.reviewer == old else entry.reviewer
    return replace(item, entry=replace(entry, commenter=commenter, reviewer=reviewer))
