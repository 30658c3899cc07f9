"""The stories of a Word file: its body, and each note, text box, header and footer."""

import re
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass

from suikou.documents.base import Part
from suikou.documents.word.markup import (
    ALTERNATIVES,
    DELETIONS,
    INSERTIONS,
    PARAGRAPH,
    RUN,
    TEXT,
    TEXT_BOX,
    Element,
    find,
    following_paragraph,
    is_deleted,
    parent,
    value,
    w,
)
from suikou.documents.word.package import Package
from suikou.documents.word.styles import Styles

_BLOCK_WRAPPERS = {*map(w, ("sdt", "sdtContent", "customXml", "body", "tbl")), *INSERTIONS}
_PAGE_NUMBER = re.compile(r"\W*+(\d{1,4}\W*+){0,2}")
_NOTES: tuple[Part, ...] = ("footnote", "endnote")
_MARGINS: tuple[Part, ...] = ("header", "footer")


@dataclass(frozen=True, slots=True)
class Story:
    """A flow of paragraphs. It keeps its identity while the tree is edited."""

    part: Part
    root: Element
    vanished: frozenset[Element]  # paragraphs that are hidden, mark and all
    copies: tuple[Element, ...] = ()  # of a text box, stored for older programs

    def paragraphs(self) -> Iterator[tuple[Element, bool]]:
        """Each paragraph, and whether it is in a table."""
        return _paragraphs(self.root, False)

    def update_copies(self, identifiers: Iterator[str]) -> None:
        for copy in self.copies:
            copy[:] = [deepcopy(child) for child in self.root]
            for change in copy.iter(*INSERTIONS, *DELETIONS, w("rPrChange"), w("pPrChange")):
                change.set(w("id"), next(identifiers))


def story_roots(package: Package) -> list[Element]:
    """The trees that hold stories."""
    names = package.related("footnotes", "endnotes", *_MARGINS)
    return [package.tree(name) for name in (package.main, *names)]


def find_stories(package: Package, styles: Styles) -> list[Story]:
    """In the order of the text. Blank boxes and margins, and bare page numbers, are left out."""

    def story(part: Part, root: Element, copies: tuple[Element, ...] = ()) -> Story:
        return Story(part, root, frozenset(_vanished(root, styles)), copies)

    stories = [story("body", package.tree(package.main))]
    stories += (
        story(part, note)
        for part in _NOTES
        for name in package.related(f"{part}s")
        for note in package.tree(name).iterchildren(w(part))
        if note.get(w("type"), "normal") == "normal"
    )
    for root in story_roots(package):
        boxes = (each for each in _text_boxes(root) if _is_shown(each[0], styles))
        stories += (story("text-box", box, copies) for box, copies in boxes)
    stories += (
        story(part, package.tree(name))
        for part in _MARGINS
        for name in package.related(part)
        if not _PAGE_NUMBER.fullmatch(_own_text(package.tree(name)))
    )
    return [each for each in stories if next(each.paragraphs(), None)]


def _paragraphs(holder: Element, in_table: bool) -> Iterator[tuple[Element, bool]]:
    for child in holder:
        if child.tag == PARAGRAPH:
            yield child, in_table
        elif child.tag in _BLOCK_WRAPPERS:
            yield from _paragraphs(child, in_table)
        elif child.tag in (w("tr"), w("tc")) and _is_visible(child):
            yield from _paragraphs(child, True)


def _is_visible(row_or_cell: Element) -> bool:
    if row_or_cell.tag == w("tr"):
        return find(row_or_cell, "trPr", "del") is None
    merged = value(row_or_cell, "tcPr", "vMerge") in ("", "continue")
    empty = next(row_or_cell.iter(TEXT), None) is None
    return not (merged and empty) and find(row_or_cell, "tcPr", "cellDel") is None


def _vanished(root: Element, styles: Styles) -> Iterator[Element]:
    for paragraph, _ in _paragraphs(root, False) if styles.may_hide(root) else ():
        if (
            styles.hides(find(paragraph, "pPr", "rPr"), paragraph)
            and following_paragraph(paragraph) is not None
            and all(styles.hides(find(run, "rPr"), paragraph) for run in paragraph.iter(RUN))
        ):
            yield paragraph


def _text_boxes(root: Element) -> Iterator[tuple[Element, tuple[Element, ...]]]:
    """Each box with its copies: Word stores a drawing twice, as a choice and as a fallback."""
    copies: dict[Element, list[Element]] = {}
    spare: set[Element] = set()
    for alternatives in root.iter(ALTERNATIVES):
        branches = [boxes for branch in alternatives if (boxes := list(branch.iter(TEXT_BOX)))]
        for others in branches[1:]:
            spare.update(others)
            for box, copy in _paired(branches[0], others):
                copies.setdefault(box, []).append(copy)
    return ((box, tuple(copies.get(box, ()))) for box in root.iter(TEXT_BOX) if box not in spare)


def _paired(boxes: list[Element], others: list[Element]) -> Iterator[tuple[Element, Element]]:
    """By their text, and in order where a program has left the copies out of date."""
    waiting: dict[str, list[Element]] = {}
    for other in reversed(others):
        waiting.setdefault(_own_text(other), []).append(other)
    unpaired = []
    for box in boxes:
        if equal := waiting.get(_own_text(box)):
            yield box, equal.pop()
        else:
            unpaired.append(box)
    if len(boxes) == len(others):
        left = {other for equal in waiting.values() for other in equal}
        yield from zip(unpaired, (other for other in others if other in left), strict=True)


def _is_shown(box: Element, styles: Styles) -> bool:
    if is_deleted(box) or not _own_text(box).strip():
        return False
    return all(map(_is_visible, box.iterancestors(w("tr"), w("tc")))) and not any(
        styles.hides(find(run, "rPr"), next(run.iterancestors(PARAGRAPH), parent(run)))
        for run in box.iterancestors(RUN)
    )


def _own_text(root: Element) -> str:
    """Without the boxes in it. Deleted text counts, so a story that was emptied is still listed."""
    own = root if root.tag == TEXT_BOX else None
    texts = root.iter(TEXT, w("delText"))
    return "".join(t.text or "" for t in texts if next(t.iterancestors(TEXT_BOX), None) is own)
