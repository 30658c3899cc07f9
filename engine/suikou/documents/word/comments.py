"""Writing a review's comments into a Word file, among those that it has."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from suikou.documents.base import Comment, Reply, comment_key
from suikou.documents.pairing import pair_comments, says_the_same
from suikou.documents.word.cutting import Cutter
from suikou.documents.word.markup import (
    FORBIDDEN,
    PARAGRAPH,
    RUN_FORMAT,
    Element,
    make,
    make_run,
    parent,
    remove,
    w,
)
from suikou.documents.word.package import Package
from suikou.documents.word.reading import Content
from suikou.documents.word.stories import story_roots
from suikou.documents.word.threads import (
    PARAGRAPH_ID,
    Extensions,
    Thread,
    declare_paragraph_ids,
    read_threads,
)
from suikou.documents.word.tracking import Signature

_QUOTED = 30
_START, _END, _REFERENCE = map(w, ("commentRangeStart", "commentRangeEnd", "commentReference"))


def write_comments(
    package: Package, content: Content, comments: Iterable[Comment], signature: Signature
) -> None:
    """Add the new ones and bring the others up to date. Those not mentioned stay as they are."""
    tidy = (_tidied(each, len(content.text)) for each in comments)
    wanted = sorted(tidy, key=lambda each: (each.start, each.end))
    if not wanted:
        return
    threads = read_threads(package, content)
    writer = _Writer(package, content, signature, threads)
    pairs = pair_comments(wanted, [thread.comment for thread in threads])
    paired = set(pairs)
    loose = [each for index, each in enumerate(threads) if index not in paired and not each.replies]
    for comment, index in zip(wanted, pairs, strict=True):
        if index is not None:
            writer.update(_rejoined(threads[index], comment, loose), comment)
        elif comment.text:
            writer.add(comment)
    writer.anchor()


def _rejoined(thread: Thread, comment: Comment, loose: list[Thread]) -> Thread:
    """With the replies that LibreOffice saved as comments of their own, taken out of `loose`."""
    if not (loose and comment.replies):
        return thread
    pairs = pair_comments(comment.replies, [each.comment for each in loose])
    found = [loose[index] for index in pairs if index is not None]
    for each in found:
        loose.remove(each)
    replies = (*thread.comment.replies, *(each.comment.messages[0] for each in found))
    elements = [*thread.replies, *(each.element for each in found)]
    return Thread(replace(thread.comment, replies=replies), thread.element, elements)


def _tidied(comment: Comment, length: int) -> Comment:
    end = min(max(comment.end, 0), length)
    return replace(
        comment,
        start=min(max(comment.start, 0), end),
        end=end,
        text=FORBIDDEN.sub("", comment.text).strip(),
        author=FORBIDDEN.sub("", comment.author),
    )


class _Writer:
    def __init__(
        self, package: Package, content: Content, signature: Signature, threads: Sequence[Thread]
    ) -> None:
        self._package, self._content, self._signature = package, content, signature
        self._extensions = Extensions(package)
        self._body_end = (*content.story_starts, len(content.text) + 1)[1] - 1
        self._keys = {each.key for t in threads for each in t.comment.messages}
        self._markers: defaultdict[str, list[Element]] = defaultdict(list)
        for root in story_roots(package):
            for marker in root.iter(_START, _END, _REFERENCE):
                self._markers[_id_of(marker)].append(marker)
        # A thread's comments, its span, and the mark of the note or drawing that it is about.
        self._unanchored: list[tuple[list[Element], int, int, Element | None]] = []

    def add(self, comment: Comment) -> None:
        start, end, mark, text = self._in_the_body(comment)
        key = self._free_key(comment)
        elements = [self._create(replace(comment, text=text), key, "", comment.resolved)]
        elements += (
            self._create(reply, self._free_key(reply), key, comment.resolved)
            for reply in comment.replies
        )
        self._unanchored.append((elements, start, end, mark))

    def update(self, thread: Thread, comment: Comment) -> None:
        old = thread.comment
        if not comment.key:
            return  # it knows nothing of the thread, which therefore stands
        if not comment.text:
            for each, element in zip(old.messages, (thread.element, *thread.replies), strict=True):
                self._delete(element, each.key)
            return
        if not says_the_same(comment.text, old.text):
            _fill(thread.element, self._in_the_body(comment)[3])
            self._name(thread.element, old.key)
        kept, added = self._update_replies(thread, comment)
        is_apart = any(self._extensions.parent_of(key) != old.key for key in kept)
        if added or is_apart or comment.resolved != old.resolved:
            for key, element in {old.key: thread.element, **kept}.items():
                self._name(element, key)
                self._extensions.note(key, "" if key == old.key else old.key, comment.resolved)
        elements = [thread.element, *kept.values()]
        markers = [marker for each in elements for marker in self._markers[_id_of(each)]]
        is_in_body = comment.start < comment.end <= self._body_end
        has_moved = is_in_body and (old.end < comment.start or old.start > comment.end)
        if has_moved or (added and not markers):
            for element in elements:
                self._unanchor(element)
            self._unanchored.append(([*elements, *added], *self._in_the_body(comment)[:3]))
        else:
            for element in reversed(added):
                _anchor_beside(markers, _id_of(element))

    def anchor(self) -> None:
        offsets = [offset for _, start, end, _ in self._unanchored for offset in (start, end)]
        cutter = Cutter(self._content.pieces, offsets, self._signature.identifiers)
        for (first, *replies), start, end, mark in self._unanchored:
            markers = _anchor(cutter, start, end, mark, _id_of(first))
            for reply in reversed(replies):
                _anchor_beside(markers, _id_of(reply))

    def _update_replies(
        self, thread: Thread, comment: Comment
    ) -> tuple[dict[str, Element], list[Element]]:
        """Returns the earlier replies that stay, by their keys, and the new ones."""
        old, kept, added = thread.comment, {}, []
        pairs = pair_comments(comment.replies, old.replies)
        for reply, index in zip(comment.replies, pairs, strict=True):
            if index is None:
                added.append(self._create(reply, self._free_key(reply), old.key, comment.resolved))
                continue
            element = kept[old.replies[index].key] = thread.replies[index]
            if not says_the_same(reply.text, old.replies[index].text):
                _fill(element, reply.text)
                self._name(element, old.replies[index].key)
        for reply, element in zip(old.replies, thread.replies, strict=True):
            if reply.key not in kept:
                self._delete(element, reply.key)
        return kept, added

    def _in_the_body(self, comment: Comment) -> tuple[int, int, Element | None, str]:
        """Word takes no comment in a margin or a text box, nor LibreOffice in a note.

        Such a comment quotes its words, and goes on the anchor or else at the start of the body.
        So does one whose words are gone without a trace.
        """
        content = self._content
        start, end, mark = comment.start, min(comment.end, self._body_end), None
        quoted = "" if comment.is_placed else FORBIDDEN.sub("", comment.quote)
        if start > self._body_end:
            anchor = content.anchor_of(content.story_at(start))
            quoted = content.text[start : comment.end]
            start, mark = anchor if anchor and anchor[0] <= self._body_end else (0, None)
            end = start
        return start, end, mark, (quoted and f"「{quoted[:_QUOTED]}」") + comment.text

    def _free_key(self, comment: Comment | Reply) -> str:
        key = comment.key or comment_key(comment.text)
        while key in self._keys:
            key = comment_key(f"{key} {len(self._keys)}")
        self._keys.add(key)
        return key

    def _create(self, said: Comment | Reply, key: str, answers: str, done: bool) -> Element:
        author = FORBIDDEN.sub("", said.author).strip() or self._signature.author
        time = self._signature.time
        with suppress(ValueError, OverflowError, OSError):
            time = datetime.fromisoformat(said.time).astimezone()
        element = replace(self._signature, author=author, time=time).make("comment")
        element.set(w("initials"), author[:1])
        _fill(element, said.text)
        parts = self._package.related("comments") or [
            self._package.add("comments", make("comments"))
        ]
        self._package.tree(parts[0]).append(element)
        self._name(element, key)
        self._extensions.note(key, answers, done)
        return element

    def _name(self, element: Element, key: str) -> None:
        declare_paragraph_ids(parent(element))
        next(element.iterchildren(PARAGRAPH, reversed=True), element).set(PARAGRAPH_ID, key)

    def _delete(self, element: Element, key: str) -> None:
        self._unanchor(element)
        self._extensions.drop(key)
        remove(element)

    def _unanchor(self, element: Element) -> None:
        for marker in self._markers.pop(_id_of(element), ()):
            holder = parent(marker)
            remove(marker)
            if marker.tag == _REFERENCE and all(each.tag == RUN_FORMAT for each in holder):
                remove(holder)


def _id_of(element: Element) -> str:
    return element.get(w("id"), "")


def _fill(element: Element, text: str) -> None:
    element[:] = []
    for line in FORBIDDEN.sub("", text).split("\n"):
        element.append(paragraph := make("p"))
        paragraph.append(make_run(line))
    label = make("r")
    label.append(make("annotationRef"))
    element[0].insert(0, label)


def _reference(identifier: str) -> Element:
    run = make("r")
    run.append(make("commentReference", id=identifier))
    return run


def _anchor_beside(markers: Sequence[Element], identifier: str) -> None:
    """A reply has the same range as the comment, and its mark comes after the thread's last."""
    last = {marker.tag: marker for marker in markers}
    if _REFERENCE in last:
        parent(last[_REFERENCE]).addnext(_reference(identifier))
    if _START in last and _END in last:
        last[_START].addnext(make("commentRangeStart", id=identifier))
        after = parent(last[_REFERENCE]) if _REFERENCE in last else last[_END]
        after.addnext(make("commentRangeEnd", id=identifier))


def _anchor(
    cutter: Cutter, first_offset: int, last_offset: int, note_mark: Element | None, identifier: str
) -> list[Element]:
    start, end = make("commentRangeStart", id=identifier), make("commentRangeEnd", id=identifier)
    first = cutter.pieces[cutter.index_at(first_offset)]
    if note_mark is not None:
        cutter.outer(note_mark).addprevious(start)
    elif first.is_mark:
        first.paragraph.append(start)
    else:
        cutter.outer(first.nodes[0]).addprevious(start)
    last = cutter.pieces[cutter.index_at(last_offset - 1)]
    if note_mark is not None:
        cutter.outer(note_mark).addnext(end)
    elif first_offset == last_offset:
        start.addnext(end)
    elif last.is_mark:
        last.paragraph.append(end)
    else:
        cutter.outer(last.nodes[-1]).addnext(end)
    # Take in the wording that was replaced, so the comment keeps its place if that is restored.
    while (previous := start.getprevious()) is not None and previous.tag == w("del"):
        previous.addprevious(start)
    end.addnext(reference := _reference(identifier))
    return [start, end, reference[0]]
