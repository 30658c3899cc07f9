"""The text of a Word file, as it reads with its tracked changes accepted, and where it lies."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from suikou.documents.word.markup import (
    DELETIONS,
    INSERTIONS,
    PARAGRAPH,
    RUN,
    TEXT,
    Element,
    find,
    following_paragraph,
    mark_is_deleted,
    value,
    w,
)
from suikou.documents.word.package import Package
from suikou.documents.word.styles import Styles
from suikou.text.paragraphs import Kind

OBJECT = "\ufffc"

_MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_EQUATIONS = (f"{_MATH}oMath", f"{_MATH}oMathPara")
_COMPATIBILITY = "{http://schemas.openxmlformats.org/markup-compatibility/2006}"
_ALTERNATIVES = f"{_COMPATIBILITY}AlternateContent"
_WRAPPERS = frozenset(map(w, ("sdt", "sdtContent", "customXml")))
_BLOCK_WRAPPERS = _WRAPPERS | {w("body"), w("tbl"), *INSERTIONS}
_INLINE_WRAPPERS = _WRAPPERS | {
    *INSERTIONS,
    *map(w, ("hyperlink", "fldSimple", "smartTag", "dir", "bdo")),
}
_CHARACTERS = {
    w("tab"): "\t",
    w("ptab"): "\t",
    w("cr"): "\n",
    w("noBreakHyphen"): "\u2011",
    w("sym"): OBJECT,
}
NOTES = (w("footnote"), w("endnote"))
_NOTE_MARKS = {f"{note}Reference": note for note in NOTES}
_FIGURES = (w("drawing"), w("pict"), w("object"), w("br"))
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
    """Body, footnotes and endnotes, a line to a paragraph.

    `walls` are the offsets of characters that no tracked change can remove: equations, and the
    line ends that close a cell, a note, a section or a figure. The last piece is the mark of the
    last paragraph, which lies just past the end of `text`.
    """

    def __init__(self, package: Package) -> None:
        self.parts = [package.main, *package.related("footnotes", "endnotes")]
        self.pieces: list[Piece] = []
        self.walls: list[int] = []
        self.kinds: list[Kind] = []
        self.fields: list[Field] = []
        self.comment_ends: dict[str, int] = {}
        self.note_marks: dict[tuple[str, str | None], tuple[int, Element]] = {}
        self._styles = Styles([package.tree(part) for part in package.related("styles")])
        self._open_fields: list[Field] = []
        self._length = 0
        for part in self.parts:
            for paragraph, kind in _paragraphs(package.tree(part), None):
                self._read_paragraph(paragraph, kind)
        self.text = "".join(piece.text for piece in self.pieces)[:-1]
        self.walls = sorted({wall for wall in self.walls if 0 <= wall < len(self.text)})

    def _read_paragraph(self, paragraph: Element, kind: Kind | None) -> None:
        first = len(self.pieces)
        self._read_inline(paragraph, paragraph)
        while self._in_field_code():  # an unclosed field must not hide the rest of the document
            self._open_fields.pop()
        joinable = following_paragraph(paragraph) is not None
        if not (joinable and mark_is_deleted(paragraph)):
            if len(self.pieces) == first and next(paragraph.iter(*_FIGURES), None) is not None:
                self.walls += (self._length - 1, self._length)  # it only looks like a blank line
            elif not joinable or find(paragraph, "pPr", "sectPr") is not None:
                self.walls.append(self._length)
            self._add("\n", (), paragraph)
        lines = sum(piece.text == "\n" for piece in self.pieces[first:])
        self.kinds += [kind or self._styles.kind_of(paragraph)] * lines

    def _read_inline(self, holder: Element, paragraph: Element) -> None:
        for child in holder:
            if child.tag == RUN:
                for node in child:
                    self._read_node(node, paragraph)
            elif child.tag in _INLINE_WRAPPERS:
                self._read_inline(child, paragraph)
            elif child.tag in _EQUATIONS:
                self.walls.append(self._length)
                self._add(OBJECT, (child,), paragraph)

    def _read_node(self, node: Element, paragraph: Element) -> None:
        if node.tag == w("fldChar"):
            self._read_field_delimiter(node, paragraph)
        elif self._in_field_code():
            if node.tag != w("rPr"):
                self._open_fields[-1].nodes.append(node)
        elif node.tag == w("commentReference"):
            self.comment_ends[node.get(w("id"), "")] = self._length
        elif node.tag in _NOTE_MARKS:
            self.note_marks[_NOTE_MARKS[node.tag], node.get(w("id"))] = (self._length, node)
        elif text := _text_of(node):
            self._add(text, (node,), paragraph)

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
            self._add(_SHOWN_AS_SPACE.sub(" ", ruby[1]), tuple(closed.nodes), paragraph)

    def _in_field_code(self) -> bool:
        return bool(self._open_fields) and self._open_fields[-1].in_code

    def _add(self, text: str, nodes: tuple[Element, ...], paragraph: Element) -> None:
        self.pieces.append(Piece(self._length, text, nodes, paragraph))
        self._length += len(text)


def _paragraphs(holder: Element, kind: Kind | None) -> Iterator[tuple[Element, Kind | None]]:
    for child in holder:
        if child.tag == PARAGRAPH:
            yield child, kind
        elif child.tag in _BLOCK_WRAPPERS:
            yield from _paragraphs(child, kind)
        elif child.tag == w("tr") and find(child, "trPr", "del") is None:
            yield from _paragraphs(child, "table")
        elif child.tag == w("tc") and _is_visible_cell(child):
            yield from _paragraphs(child, kind)
        elif child.tag in NOTES and child.get(w("type"), "normal") == "normal":
            yield from _paragraphs(child, "list")  # notes, like lists, have their own style


def _is_visible_cell(cell: Element) -> bool:
    merged = value(cell, "tcPr", "vMerge") in ("", "continue")
    empty = next(cell.iter(TEXT), None) is None
    return not (merged and empty) and find(cell, "tcPr", "cellDel") is None


def _text_of(node: Element) -> str:
    if node.tag == TEXT:
        return _SHOWN_AS_SPACE.sub(" ", node.text or "")
    if node.tag == w("br"):
        return "\n" if node.get(w("type"), "textWrapping") == "textWrapping" else ""
    if node.tag == w("ruby"):
        base = find(node, "rubyBase")
        texts = () if base is None else base.iter(TEXT)
        return "".join(_text_of(each) for each in texts if not _is_deleted(each))
    if node.tag == _ALTERNATIVES:  # how Word stores emoji
        return "".join(map(_text_of, node.iterfind(f"{_COMPATIBILITY}Fallback/{TEXT}")))
    return _CHARACTERS.get(node.tag, "")


def _is_deleted(node: Element) -> bool:
    return next(node.iterancestors(*DELETIONS), None) is not None
