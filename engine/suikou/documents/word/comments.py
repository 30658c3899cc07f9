"""A reviewer's remarks as Word comments."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from suikou.documents.base import Comment
from suikou.documents.word.cutting import Cutter
from suikou.documents.word.markup import (
    FORBIDDEN,
    PARAGRAPH,
    TEXT,
    Element,
    make,
    make_run,
    w,
)
from suikou.documents.word.package import Package
from suikou.documents.word.reading import Content
from suikou.documents.word.tracking import Signature

_QUOTED = 30

# A comment, and the mark of the note or the drawing that it is about, if any.
_Placed = tuple[Comment, Element | None]


def add_comments(
    package: Package, content: Content, comments: Iterable[Comment], signature: Signature
) -> None:
    """Add those that the file does not have from an earlier save."""
    parts = package.related("comments")
    tidy = (_tidied(each, len(content.text), signature.author) for each in comments)
    wanted = sorted((each for each in tidy if each.text), key=lambda each: (each.start, each.end))
    placed = _in_the_body(wanted, content)
    new = list(_unwritten(placed, [package.tree(part) for part in parts], content))
    if not new:
        return
    part = parts[0] if parts else package.add("comments", make("comments"))
    offsets = [offset for comment, _ in new for offset in (comment.start, comment.end)]
    cutter = Cutter(content.pieces, offsets, signature.identifiers)
    for comment, note_mark in new:
        entry = _entry(comment.text, replace(signature, author=comment.author))
        package.tree(part).append(entry)
        _anchor(cutter, comment, note_mark, entry.get(w("id"), ""))


def _in_the_body(comments: Iterable[Comment], content: Content) -> Iterator[_Placed]:
    """Word takes no comment in a margin or a text box, nor LibreOffice in a note.

    Such a comment quotes its words, and goes on the anchor or else at the start of the body.
    """
    body_end = (*content.story_starts, len(content.text) + 1)[1] - 1
    for comment in comments:
        if comment.start <= body_end:
            yield replace(comment, end=min(comment.end, body_end)), None
            continue
        anchor = content.anchor_of(content.story_at(comment.start))
        at, mark = anchor if anchor and anchor[0] <= body_end else (0, None)
        quoted = content.text[comment.start : comment.end][:_QUOTED]
        text = f"「{quoted}」{comment.text}" if quoted else comment.text
        yield Comment(at, at, text, comment.author), mark


def _tidied(comment: Comment, length: int, author: str) -> Comment:
    end = min(max(comment.end, 0), length)
    text = FORBIDDEN.sub("", comment.text).strip()
    return Comment(
        min(max(comment.start, 0), end), end, text, FORBIDDEN.sub("", comment.author) or author
    )


def _unwritten(
    placed: Iterable[_Placed], roots: list[Element], content: Content
) -> Iterator[_Placed]:
    marks = [piece.start for piece in content.pieces if piece.is_mark]
    written = Counter(
        (bisect_left(marks, end), _words_of(entry))
        for root in roots
        for entry in root.iterchildren(w("comment"))
        if (end := content.comment_ends.get(entry.get(w("id"), ""))) is not None
    )
    for comment, note_mark in placed:
        key = (bisect_left(marks, comment.end), "".join(comment.text.split()))
        written[key] -= 1
        if written[key] < 0:
            yield comment, note_mark


def _words_of(entry: Element) -> str:
    return "".join("".join(text.text or "" for text in entry.iter(TEXT)).split())


def _entry(text: str, signature: Signature) -> Element:
    entry = signature.make("comment")
    entry.set(w("initials"), signature.author[:1])
    for line in text.split("\n"):
        entry.append(paragraph := make("p"))
        paragraph.append(make_run(line))
    label = make("r")
    label.append(make("annotationRef"))
    next(entry.iterchildren(PARAGRAPH)).insert(0, label)
    return entry


def _anchor(cutter: Cutter, comment: Comment, note_mark: Element | None, identifier: str) -> None:
    start, end = make("commentRangeStart", id=identifier), make("commentRangeEnd", id=identifier)
    first = cutter.pieces[cutter.index_at(comment.start)]
    if note_mark is not None:
        cutter.outer(note_mark).addprevious(start)
    elif first.is_mark:
        first.paragraph.append(start)
    else:
        cutter.outer(first.nodes[0]).addprevious(start)
    last = cutter.pieces[cutter.index_at(comment.end - 1)]
    if note_mark is not None:
        cutter.outer(note_mark).addnext(end)
    elif comment.start == comment.end:
        start.addnext(end)
    elif last.is_mark:
        last.paragraph.append(end)
    else:
        cutter.outer(last.nodes[-1]).addnext(end)
    # Take in the wording that was replaced, so the comment keeps its place if that is restored.
    while (previous := start.getprevious()) is not None and previous.tag == w("del"):
        previous.addprevious(start)
    reference = make("r")
    reference.append(make("commentReference", id=identifier))
    end.addnext(reference)
