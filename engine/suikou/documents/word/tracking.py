"""Writing edits into a Word file's tree as tracked changes."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import takewhile

from suikou.documents.word.controls import holds_one_paragraph
from suikou.documents.word.cutting import Cutter
from suikou.documents.word.markup import (
    INSERTIONS,
    PARAGRAPH,
    PARAGRAPH_FORMAT,
    RUN,
    TEXT,
    Element,
    find,
    make,
    make_run,
    parent,
    remove,
    untracked_copy,
    w,
)
from suikou.documents.word.reading import Content, Piece
from suikou.documents.word.styles import Styles
from suikou.text.edits import Edit

_DELETED_TAGS = {TEXT: w("delText"), w("instrText"): w("delInstrText")}
_INVISIBLE = frozenset(map(w, ("proofErr", "bookmarkStart", "bookmarkEnd")))


@dataclass(frozen=True, slots=True)
class Signature:
    """Who makes the changes and when, with a supply of numbers for them."""

    author: str
    time: datetime
    identifiers: Iterator[str]

    def make(self, name: str) -> Element:
        # Word writes local time here, and marks it Z all the same.
        date = self.time.strftime("%Y-%m-%dT%H:%M:%SZ")
        return make(name, id=next(self.identifiers), author=self.author, date=date)


def track_edits(content: Content, edits: Sequence[Edit], signature: Signature) -> None:
    offsets = [offset for edit in edits for offset in (edit.start, edit.end)]
    cutter = Cutter(content.pieces, offsets, signature.identifiers)
    writer = _Writer(cutter, signature, content.styles)
    # Every place is found before anything is wrapped or moved.
    places = [writer.hold_place(edit) for edit in edits if edit.text]
    for node in _codes_of_deleted_fields(content, edits):
        writer.delete_node(node)
    for edit in edits:
        writer.delete(edit)
    for place in places:
        writer.insert(place)


def _codes_of_deleted_fields(content: Content, edits: Sequence[Edit]) -> Iterator[Element]:
    """A field whose text is deleted goes too, or Word would bring the text back on updating."""
    starts = [edit.start for edit in edits]
    for field in content.fields:
        edit = edits[max(bisect_right(starts, field.start) - 1, 0)]
        reworded = edit.text and edit.start == field.start
        if edit.start <= field.start and field.end <= edit.end and not reworded:
            yield from field.nodes


@dataclass(frozen=True, slots=True)
class _Place:
    holder: Element  # stands in the tree where the text will go
    text: str
    formatting: Element | None


class _Writer:
    def __init__(self, cutter: Cutter, signature: Signature, styles: Styles) -> None:
        self._cutter = cutter
        self._styles = styles
        self._signature = signature
        self._latest_deletion: Element | None = None

    def delete(self, edit: Edit) -> None:
        for piece in self._pieces_in(edit):
            if piece.is_mark:
                self._track_mark(piece.paragraph, "del")
            for node in piece.nodes:
                self.delete_node(node)

    def delete_node(self, node: Element) -> None:
        run = self._cutter.own_run(node)
        if self._latest_deletion is None or run.getprevious() is not self._latest_deletion:
            self._latest_deletion = self._signature.make("del")
            run.addprevious(self._latest_deletion)
        self._latest_deletion.append(run)
        for inner in list(run.iterdescendants(RUN)):  # those of ruby
            if parent(inner).tag != w("del"):
                deletion = self._signature.make("del")
                inner.addprevious(deletion)
                deletion.append(inner)
        for text in list(run.iter(*_DELETED_TAGS)):
            text.tag = _DELETED_TAGS[text.tag]

    def hold_place(self, edit: Edit) -> _Place:
        holder = make("ins")
        replaced = list(takewhile(lambda piece: not piece.is_mark, self._pieces_in(edit)))
        if replaced:
            self._last_adjoining(replaced).addnext(holder)
            return _Place(holder, edit.text, _formatting_of(replaced[0]))
        return _Place(holder, edit.text, self._hold_between(edit.start, holder))

    def insert(self, place: _Place) -> None:
        holder = place.holder
        # Inside a link or a content control, a line break stands in for a new paragraph.
        splits = parent(holder).tag == PARAGRAPH and not holds_one_paragraph(holder)
        lines = place.text.split("\n") if splits else [place.text]
        for index, line in enumerate(lines):
            if index:
                self._split_paragraph(holder)
            if line:
                insertion = self._signature.make("ins")
                insertion.append(run := make_run(line, place.formatting))
                self._styles.reveal(run, next(holder.iterancestors(PARAGRAPH)))
                holder.addprevious(insertion)
        remove(holder)

    def _pieces_in(self, edit: Edit) -> list[Piece]:
        cutter = self._cutter
        return cutter.pieces[cutter.index_at(edit.start) : cutter.index_at(edit.end)]

    def _last_adjoining(self, replaced: list[Piece]) -> Element:
        """New wording follows the old, but stays before a footnote mark or the end of a link."""
        last = self._cutter.outer(replaced[0].nodes[-1])
        for piece in replaced[1:]:
            first = self._cutter.outer(piece.nodes[0])
            visible = (each for each in last.itersiblings() if each.tag not in _INVISIBLE)
            if next(visible, None) is not first:
                break
            last = self._cutter.outer(piece.nodes[-1])
        return last

    def _hold_between(self, offset: int, holder: Element) -> Element | None:
        """Go after footnote marks and outside links and fields. Returns the formatting to use."""
        index = self._cutter.index_at(offset)
        after = self._cutter.pieces[index]
        before = self._cutter.pieces[index - 1] if index else None
        if before and (before.is_mark or before.paragraph is not after.paragraph):
            before = None
        left = self._cutter.outer(before.nodes[-1]) if before else None
        right = None if after.is_mark else self._cutter.outer(after.nodes[0])
        if right is None:
            after.paragraph.append(holder)
        else:
            shared = {after.paragraph, *(() if left is None else left.iterancestors())}
            top = next(each for each in (right, *right.iterancestors()) if parent(each) in shared)
            _start_of_fields(top, left).addprevious(holder)
        if before and _adjoins(holder.itersiblings(preceding=True), left):
            return _formatting_of(before)
        if _adjoins(holder.itersiblings(), right):
            return _formatting_of(after)
        return find(after.paragraph, "pPr", "rPr")

    def _split_paragraph(self, at: Element) -> None:
        """What precedes `at` becomes a paragraph with an inserted mark. The old mark stays last."""
        old, new = parent(at), make("p")
        first = next(iter(old))  # a search would read all of a long paragraph at every split
        if first.tag == PARAGRAPH_FORMAT:
            new.append(untracked_copy(first))
        old.addprevious(new)
        earlier = [each for each in at.itersiblings(preceding=True) if each.tag != PARAGRAPH_FORMAT]
        new.extend(reversed(earlier))
        self._track_mark(new, "ins")

    def _track_mark(self, paragraph: Element, change: str) -> None:
        formatting = find(paragraph, "pPr")
        if formatting is None:
            paragraph.insert(0, formatting := make("pPr"))
        mark = find(formatting, "rPr")
        if mark is None:
            # The schema fixes the order of these children, and Word enforces it.
            later = sum(child.tag in (w("sectPr"), w("pPrChange")) for child in formatting)
            formatting.insert(len(formatting) - later, mark := make("rPr"))
        mark.insert(0 if find(mark, "ins") is None else 1, self._signature.make(change))


def _formatting_of(piece: Piece) -> Element | None:
    node = piece.nodes[0]
    if node.tag == w("ruby"):
        return find(node, "rubyBase", "r", "rPr")
    return find(parent(node), "rPr")


def _field_roles(unit: Element) -> list[str | None]:
    if unit.tag != RUN and unit.tag not in INSERTIONS:
        return []
    return [each.get(w("fldCharType")) for each in unit.iter(w("fldChar"))]


def _start_of_fields(unit: Element, left: Element | None) -> Element:
    """Step back from `unit` over the openings of the fields that begin since `left`."""
    start, closed = unit, 0
    for sibling in unit.itersiblings(preceding=True):
        if sibling is left or (left is not None and sibling in left.iterancestors()):
            break
        for role in reversed(_field_roles(sibling)):
            closed += (role == "end") - (role == "begin")
            if closed < 0:
                start, closed = sibling, 0
    return start


def _adjoins(siblings: Iterator[Element], unit: Element | None) -> bool:
    """Whether `unit` comes before the edge of any link or field does."""
    for sibling in siblings:
        if sibling is unit:
            return True
        if _field_roles(sibling) or sibling.tag == w("hyperlink"):
            break
    return False
