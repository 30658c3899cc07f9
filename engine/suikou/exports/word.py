"""The revision as a Word file, with the review's comments."""

from collections.abc import Iterable

from suikou.documents.base import Comment
from suikou.documents.saving import as_word
from suikou.exports.manuscript import Manuscript


def word_file(manuscript: Manuscript, suffix: str, tracked: bool, with_advice: bool) -> bytes:
    document = as_word(manuscript.document, manuscript.original, suffix)
    comments = [
        Comment(*item.span, item.comment, item.entry.commenter)
        for item in manuscript.items
        if item.span and item.entry and item.comment  # one whose text is gone has no place
    ]
    if with_advice:
        comments += _advice_comments(manuscript)
    return document.render(
        manuscript.text, author=manuscript.reviewer, comments=comments, tracked=tracked
    )


def _advice_comments(manuscript: Manuscript) -> Iterable[Comment]:
    for item in manuscript.items:
        if item.span and item.finding and item.level == "advice" and item.status != "rejected":
            rewrites = (f"{was} → {now}" for was, now in manuscript.rewrites_of(item))
            yield Comment(*item.span, "\n".join((item.message, *rewrites)))
