"""The comments as the plain-text exports list them."""

from collections.abc import Iterator

from suikou.documents.base import Comment
from suikou.exports.manuscript import Manuscript
from suikou.i18n import tr
from suikou.text.lines import LineIndex

_DIVIDER = "=" * 40
_LONGEST_QUOTE = 60


def place_label(comment: Comment) -> str:
    """For a comment that stands on no words."""
    return tr("Text gone") if comment.quote else tr("Whole document")


def comment_lines(manuscript: Manuscript) -> Iterator[str]:
    lines = LineIndex(manuscript.text)
    for comment in manuscript.threads:
        words = manuscript.text[comment.start : comment.end]
        line = tr("Line {line}", line=lines.position(comment.start)[0])
        facts = [line if comment.is_placed else place_label(comment), _quoted(words)]
        if comment.quote:
            facts.append(tr("Written about: {text}", text=_quoted(comment.quote)))
        if comment.resolved:
            facts.append(f"({tr('Resolved')})")
        yield " ".join(filter(None, facts))
        for said in comment.messages:
            signed = f"{said.author}: {said.text}" if said.author else said.text
            yield from (f"    {each}" for each in signed.splitlines())


def comment_appendix(manuscript: Manuscript) -> str:
    """What follows a text that ends in a line end. Empty if there are no comments."""
    lines = "".join(f"{line}\n" for line in comment_lines(manuscript))
    return lines and f"\n{_DIVIDER}\n{tr('Comments')}\n{lines}"


def _quoted(words: str) -> str:
    words = " ".join(words.split())
    return words and f"「{words[:_LONGEST_QUOTE]}{'…' * (len(words) > _LONGEST_QUOTE)}」"
