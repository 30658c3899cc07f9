"""The revision as a Word file, with the review's comments."""

from collections.abc import Iterable

from suikou.documents.base import Comment
from suikou.documents.saving import as_word
from suikou.exports.manuscript import Manuscript


def word_file(manuscript: Manuscript, suffix: str, tracked: bool, with_advice: bool) -> bytes:
    comments = list(manuscript.comments)
    if with_advice:
        comments += _advice_comments(manuscript)
    document, text = manuscript.document, manuscript.text
    if document.syntax in ("markdown", "mdx"):
        from suikou.exports.markdown_to_word import Typeset

        typeset = Typeset(manuscript.original if tracked else text, text)
        document, text, comments = typeset.document, typeset.text, [*typeset.placed(comments)]
    return as_word(document, manuscript.original, suffix).render(
        text, author=manuscript.reviewer, comments=comments, tracked=tracked
    )


def _advice_comments(manuscript: Manuscript) -> Iterable[Comment]:
    for item in manuscript.items:
        if item.span and item.finding and item.level == "advice" and item.status != "rejected":
            rewrites = (f"{was} → {now}" for was, now in manuscript.rewrites_of(item))
            yield Comment(*item.span, "\n".join((item.message, *rewrites)))
