"""The comments of a Word file, with what commentsExtended adds: replies, and what is resolved."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, datetime
from typing import NamedTuple

from lxml import etree

from suikou.documents.base import KEY_FORM, Comment, Reply, comment_key
from suikou.documents.word.markup import COMPATIBILITY, PARAGRAPH, RUN, Element, is_deleted, w
from suikou.documents.word.package import Package
from suikou.documents.word.reading import Content, text_of

_W14 = "http://schemas.microsoft.com/office/word/2010/wordml"
_W15 = "http://schemas.microsoft.com/office/word/2012/wordml"
_EXTENDED = "commentsExtended"
_EXTENDED_KINDS = "http://schemas.microsoft.com/office/2011/relationships"
PARAGRAPH_ID = f"{{{_W14}}}paraId"
_ID, _PARENT, _DONE = (f"{{{_W15}}}{name}" for name in ("paraId", "paraIdParent", "done"))
_TIME_FORMAT = "%Y-%m-%dT%H:%M:%SZ"


class Thread(NamedTuple):
    comment: Comment
    element: Element
    replies: list[Element]  # of `comment.replies`, in turn


def read_threads(package: Package, content: Content) -> list[Thread]:
    extensions = Extensions(package)
    elements: dict[str, Element] = {}
    for part in package.related("comments"):
        for element in package.tree(part).iterchildren(w("comment")):
            key = _key_of(element)
            while key in elements:
                key = comment_key(key)
            elements[key] = element
    texts = {key: _text(element) for key, element in elements.items()}
    answers: dict[str, list[str]] = {}
    for key in filter(texts.get, elements):
        parent = extensions.parent_of(key)
        if texts.get(parent) and not extensions.parent_of(parent):
            answers.setdefault(parent, []).append(key)
        else:
            answers.setdefault(key, [])
    threads = []
    for key, keys in answers.items():
        first, *replies = (_reply(each, texts[each], elements[each]) for each in (key, *keys))
        span = content.comment_span(elements[key].get(w("id"), ""))
        comment = Comment(*span, first.text, first.author, key, first.time, tuple(replies))
        comment = replace(comment, resolved=extensions.is_done(key))
        threads.append(Thread(comment, elements[key], [elements[each] for each in keys]))
    return threads


def _key_of(element: Element) -> str:
    """The id of its last paragraph. One that has none gets the same key at every reading."""
    last = next(element.iterchildren(PARAGRAPH, reversed=True), element)
    known = last.get(PARAGRAPH_ID, "").upper()
    if KEY_FORM.fullmatch(known):
        return known
    return comment_key(f"{element.get(w('id'))} {element.get(w('author'))} {_text(element)}")


def _text(element: Element) -> str:
    def pieces() -> Iterator[str]:
        for paragraph in element.iter(PARAGRAPH):
            runs = (run for run in paragraph.iter(RUN) if not is_deleted(run))
            yield from (text_of(node) for run in runs for node in run if node.tag != w("ruby"))
            yield "\n"

    return "".join(pieces()).strip()


def _reply(key: str, text: str, element: Element) -> Reply:
    try:  # Word writes local time, and marks it Z all the same
        local = datetime.fromisoformat(element.get(w("date"), "").removesuffix("Z"))
        time = local.astimezone(UTC).strftime(_TIME_FORMAT)
    except (ValueError, OverflowError, OSError):
        time = ""
    return Reply(key, text, element.get(w("author"), "").strip(), time)


class Extensions:
    """The commentsExtended part, which is made when it is first needed."""

    def __init__(self, package: Package) -> None:
        self._package = package
        roots = map(package.tree, package.related(_EXTENDED))
        self._entries = {each.get(_ID, "").upper(): each for root in roots for each in root}

    def parent_of(self, key: str) -> str:
        return self._get(key, _PARENT).upper()

    def is_done(self, key: str) -> bool:
        return self._get(key, _DONE) in ("1", "true", "on")

    def note(self, key: str, parent: str, done: bool) -> None:
        if key not in self._entries:
            self._entries[key] = etree.SubElement(self._root(), f"{{{_W15}}}commentEx", {_ID: key})
        if parent:
            self._entries[key].set(_PARENT, parent)
        self._entries[key].set(_DONE, str(int(done)))

    def drop(self, key: str) -> None:
        entry = self._entries.pop(key, None)
        if entry is not None and (root := entry.getparent()) is not None:
            root.remove(entry)

    def _get(self, key: str, name: str) -> str:
        return self._entries[key].get(name, "") if key in self._entries else ""

    def _root(self) -> Element:
        package = self._package
        if not package.related(_EXTENDED):
            root = etree.Element(f"{{{_W15}}}commentsEx", nsmap={"w15": _W15})
            package.add(_EXTENDED, root, _EXTENDED_KINDS)
        return package.tree(package.related(_EXTENDED)[0])


def declare_paragraph_ids(root: Element) -> None:
    """Word 2007 opens the part only if it is told that it may ignore them."""
    ignorable = root.get(f"{COMPATIBILITY}Ignorable", "").split()
    if "w14" not in ignorable:
        declared = {"w14": _W14, "mc": COMPATIBILITY.strip("{}")}
        kept = [prefix for prefix in (*root.nsmap, *declared) if prefix]
        etree.cleanup_namespaces(root, top_nsmap=declared, keep_ns_prefixes=kept)
        root.set(f"{COMPATIBILITY}Ignorable", " ".join([*ignorable, "w14"]))
