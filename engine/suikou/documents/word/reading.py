"""The text of a Word file, as it reads with its tracked changes accepted, and where it lies."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from suikou.documents.word.controls import CONTROL, is_locked, prompt_around
from suikou.documents.word.markup import (
    ALTERNATIVES,
    COMPATIBILITY,
    DELETIONS,
    INSERTIONS,
    RUN,
    TEXT,
    TEXT_BOX,
    Element,
    find,
    following_paragraph,
    is_deleted,
    mark_is_deleted,
    w,
)
from suikou.documents.word.package import Package
from suikou.documents.word.stories import Story, find_stories
from suikou.documents.word.styles import Styles
from suikou.documents.word.unchecked import Unchecked
from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind

OBJECT = "\ufffc"

_MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_EQUATIONS = (f"{_MATH}oMath", f"{_MATH}oMathPara")
_INLINE_WRAPPERS = {
    *INSERTIONS,
    *map(w, ("sdt", "sdtContent", "customXml", "hyperlink", "fldSimple", "smartTag", "dir", "bdo")),
}
_CHARACTERS = {
    w("tab"): "\t",
    w("ptab"): "\t",
    w("cr"): "\n",
    w("noBreakHyphen"): "\u2011",
    w("sym"): OBJECT,
}
_NOTE_MARKS = {w(f"{note}Reference"): w(note) for note in ("footnote", "endnote")}
_FIGURES = (w("drawing"), w("pict"), w("object"), w("br"))
_COMMENT_MARKS = tuple(w(f"comment{name}") for name in ("RangeStart", "RangeEnd", "Reference"))
_SHOWN_AS_SPACE = re.compile("[\r\n\u2029]")
# Word often stores ruby as a field: EQ \* jc2 … \o\ad(\s\up 9(すいこう),推敲)
_RUBY_FIELD = re.compile(r"\s*EQ [^(]*\(\\s\\(?:up|do) ?\d+\([^()]*\)[,;]([^()]+)\)\s*")


class Piece(NamedTuple):
    """A stretch of the text and the children of runs that hold it. A paragraph mark has none."""

    start: int
    text: str
    nodes: tuple[Element, ...]
    paragraph: Element

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def is_mark(self) -> bool:
        return not self.nodes

    @property
    def is_divisible(self) -> bool:
        return not self.is_mark and self.nodes[0].tag == TEXT


@dataclass(slots=True)
class Field:
    """A field that is spread over runs. `nodes` are its delimiters and its code."""

    start: int
    end: int = 0
    nodes: list[Element] = field(default_factory=list)
    in_code: bool = True


class Content:
    """The stories in turn, a line to a paragraph.

    `walls` are the offsets of characters that no tracked change can remove: equations, the ends of
    locked text, and the line ends that close a cell, a story, a section or a figure. `locks` are
    the pairs of walls between which nothing may change. The last piece is the mark of the last
    paragraph, which lies just past the end of `text`.

    To read a package again after editing it, pass the `stories` that it had.
    """

    def __init__(self, package: Package, stories: list[Story] | None = None) -> None:
        self.styles = Styles([package.tree(part) for part in package.related("styles")])
        self.stories = stories or find_stories(package, self.styles)
        self.story_starts: list[int] = []
        self.pieces: list[Piece] = []
        self.walls: list[int] = []
        self.locks: list[tuple[int, int]] = []
        self.kinds: list[Kind] = []
        self.fields: list[Field] = []
        self.tracked: list[tuple[int, int, str, Element]] = []  # a span, what it was, the change
        self._comment_marks: dict[tuple[object, str], int] = {}
        self.concealed: list[Edit] = []  # would bring hidden text and prompts into `text`
        self.unchecked: set[Unchecked] = set()
        self._anchors: dict[object, tuple[int, Element]] = {}
        self._open_fields: list[Field] = []
        self._prompt: tuple[Element, Element] | None = None  # the latest, with its paragraph
        self._has_controls = self._may_hide = False  # in the story being read
        self._length = 0
        for story in self.stories:
            self._read_story(story)
        self.text = "".join(piece.text for piece in self.pieces)[:-1]
        self.walls = sorted({wall for wall in self.walls if 0 <= wall < len(self.text)})

    def story_at(self, offset: int) -> Story:
        return self.stories[bisect_right(self.story_starts, offset) - 1]

    def comment_span(self, identifier: str) -> tuple[int, int]:
        """Empty at the start for a comment that is anchored nowhere in the text."""
        start, end, mark = (self._comment_marks.get((tag, identifier)) for tag in _COMMENT_MARKS)
        end = (mark or start or 0) if end is None else end
        return end if start is None else min(start, end), end

    def anchor_of(self, story: Story) -> tuple[int, Element] | None:
        """The offset and the node of a note's mark, or of the drawing that holds a text box."""
        root = story.root
        return self._anchors.get(root if root.tag == TEXT_BOX else (root.tag, root.get(w("id"))))

    def _read_story(self, story: Story) -> None:
        first = len(self.pieces)
        self.story_starts.append(self._length)
        self._open_fields.clear()
        boxed = story.part == "text-box"
        self._has_controls = boxed or next(story.root.iter(CONTROL), None) is not None
        self._may_hide = self.styles.may_hide(story.root)
        # Notes and margins, like lists, have their own style.
        own: Kind | None = None if boxed or story.part == "body" else "list"
        for paragraph, in_table in story.paragraphs():
            self._read_paragraph(paragraph, "table" if in_table else own, story)
        if self._has_controls:
            self.locks += (locks := list(_locks(self.pieces[first:])))
            self.walls += (wall for lock in locks for wall in lock)

    def _read_paragraph(self, paragraph: Element, kind: Kind | None, story: Story) -> None:
        first, concealed = len(self.pieces), len(self.concealed)
        self._read_inline(paragraph, paragraph)
        while self._in_field_code():  # an unclosed field must not hide the rest of the document
            self._open_fields.pop()
        joinable = following_paragraph(paragraph) is not None
        if joinable and mark_is_deleted(paragraph):
            self._note_mark(paragraph, self._length)
        elif paragraph in story.vanished and len(self.pieces) == first:
            self.concealed.append(Edit(self._length, self._length, "\n"))
            if self.pieces and self.pieces[-1].is_mark:
                self.walls.append(self._length - 1)
        else:
            if len(self.pieces) == first and (
                len(self.concealed) > concealed or next(paragraph.iter(*_FIGURES), None) is not None
            ):
                self.walls += (self._length - 1, self._length)  # it only looks like a blank line
            elif not joinable or find(paragraph, "pPr", "sectPr") is not None:
                self.walls.append(self._length)
            if joinable:
                self._note_mark(paragraph, self._length + 1)
            self._add("\n", (), paragraph)
        lines = sum(piece.text == "\n" for piece in self.pieces[first:])
        self.kinds += [kind or self.styles.kind_of(paragraph)] * lines

    def _read_inline(self, holder: Element, paragraph: Element) -> None:
        for child in holder:
            if child.tag == RUN:
                for node in child:
                    self._read_node(node, paragraph)
            elif child.tag in _INLINE_WRAPPERS:
                start = self._length
                self._read_inline(child, paragraph)
                if child.tag in INSERTIONS and start < self._length:
                    self.tracked.append((start, self._length, "", child))
            elif child.tag in DELETIONS or child.tag in _COMMENT_MARKS:
                self._note_comment_marks(child)
                if was := _deleted_text(child):
                    self.tracked.append((self._length, self._length, was, child))
            elif child.tag in _EQUATIONS:
                self.walls.append(self._length)
                self._add(OBJECT, (child,), paragraph)

    def _note_mark(self, paragraph: Element, end: int) -> None:
        """A paragraph mark that was inserted or deleted. One that was both never counted."""
        mark = find(paragraph, "pPr", "rPr")
        changes = [] if mark is None else list(mark.iterchildren(*INSERTIONS, *DELETIONS))
        if len(changes) == 1:
            self.tracked.append((self._length, end, "\n" * (end == self._length), changes[0]))

    def _note_comment_marks(self, element: Element) -> None:
        for mark in element.iter(*_COMMENT_MARKS):
            self._comment_marks[mark.tag, mark.get(w("id"), "")] = self._length

    def _read_node(self, node: Element, paragraph: Element) -> None:
        if node.tag == w("fldChar"):
            self._read_field_delimiter(node, paragraph)
        elif self._in_field_code():
            if node.tag != w("rPr"):
                self._open_fields[-1].nodes.append(node)
        elif node.tag == w("commentReference"):
            self._note_comment_marks(node)
        elif node.tag in _NOTE_MARKS:
            self._anchors[_NOTE_MARKS[node.tag], node.get(w("id"))] = (self._length, node)
        elif text := text_of(node):
            self._add_shown(text, (node,), paragraph)
        elif node.tag != w("rPr"):
            self._anchors.update(dict.fromkeys(node.iter(TEXT_BOX), (self._length, node)))

    def _add_shown(self, text: str, nodes: tuple[Element, ...], paragraph: Element) -> None:
        """Hidden text is left out, and a prompt is one character that stands for a noun."""
        start = self._length
        if self._may_hide and self.styles.hides(find(nodes[0].getparent(), "rPr"), paragraph):
            self.unchecked.add("hidden")
        elif self._has_controls and (control := prompt_around(nodes[0])) is not None:
            self.unchecked.add("prompt")
            if self._prompt != (control, paragraph):
                self._prompt = (control, paragraph)
                self._add(OBJECT, nodes, paragraph)
        else:
            self._add(text, nodes, paragraph)
            return
        self.concealed.append(Edit(start, self._length, text))

    def _read_field_delimiter(self, node: Element, paragraph: Element) -> None:
        role = node.get(w("fldCharType"))
        if role == "begin":
            self._open_fields.append(Field(self._length, nodes=[node]))
        elif self._open_fields:
            current = self._open_fields[-1]
            current.nodes.append(node)
            if role == "end":
                self._close_field(self._open_fields.pop(), paragraph)
            elif all(not outer.in_code for outer in self._open_fields[-2:-1]):
                current.in_code = False

    def _close_field(self, closed: Field, paragraph: Element) -> None:
        closed.end = self._length
        if self._in_field_code():
            self._open_fields[-1].nodes += closed.nodes
        elif closed.end > closed.start:
            self.fields.append(closed)
        elif ruby := _RUBY_FIELD.fullmatch("".join(node.text or "" for node in closed.nodes)):
            self._add_shown(_SHOWN_AS_SPACE.sub(" ", ruby[1]), tuple(closed.nodes), paragraph)

    def _in_field_code(self) -> bool:
        return bool(self._open_fields) and self._open_fields[-1].in_code

    def _add(self, text: str, nodes: tuple[Element, ...], paragraph: Element) -> None:
        self.pieces.append(Piece(self._length, text, nodes, paragraph))
        self._length += len(text)


def _locks(pieces: list[Piece]) -> Iterator[tuple[int, int]]:
    """Locked paragraphs reach from line end to line end; locked words are their own walls."""
    opens_line = True
    for locked, group in groupby(pieces, lambda p: is_locked((*p.nodes, p.paragraph)[0])):
        span = list(group)
        if locked:
            yield span[0].start - (opens_line and is_locked(span[0].paragraph)), span[-1].end - 1
        opens_line = span[-1].is_mark


def _deleted_text(deletion: Element) -> str:
    """Nothing for words that were themselves a tracked insertion. Of ruby, only the base."""
    if next(deletion.iterancestors(*INSERTIONS), None) is not None:
        return ""
    return "".join(
        _CHARACTERS.get(node.tag) or _SHOWN_AS_SPACE.sub(" ", node.text or "")
        for node in deletion.iter(w("delText"), TEXT, w("tab"))
        if next(node.iterancestors(w("rt")), None) is None
        and all(deletion not in box.iterancestors() for box in node.iterancestors(TEXT_BOX))
    )


def text_of(node: Element) -> str:
    if node.tag == TEXT:
        return _SHOWN_AS_SPACE.sub(" ", node.text or "")
    if node.tag == w("br"):
        return "\n" if node.get(w("type"), "textWrapping") == "textWrapping" else ""
    if node.tag == w("ruby"):
        base = find(node, "rubyBase")
        texts = () if base is None else base.iter(TEXT)
        return "".join(text_of(each) for each in texts if not is_deleted(each))
    if node.tag == ALTERNATIVES:  # how Word stores emoji
        return "".join(map(text_of, node.iterfind(f"{COMPATIBILITY}Fallback/{TEXT}")))
    return _CHARACTERS.get(node.tag, "")
