"""Accepting every tracked change, for a clean copy."""

from suikou.documents.word.markup import (
    DELETIONS,
    INSERTIONS,
    PARAGRAPH,
    PARAGRAPH_FORMAT,
    TEXT,
    Element,
    find,
    following_paragraph,
    make,
    mark_is_deleted,
    parent,
    remove,
    w,
)

_FORMAT_CHANGES = (
    "rPr",
    "pPr",
    "sectPr",
    "tblPr",
    "tblPrEx",
    "tblGrid",
    "trPr",
    "tcPr",
    "numbering",
)
_HISTORY = (
    *(w(f"{name}Change") for name in _FORMAT_CHANGES),
    *(w(f"move{side}Range{edge}") for side in ("From", "To") for edge in ("Start", "End")),
    w("cellIns"),
    w("cellMerge"),
)
_RANGE_EDGES = tuple(
    w(f"{name}{edge}") for name in ("bookmark", "commentRange") for edge in ("Start", "End")
)


def accept_changes(root: Element) -> None:
    # Which paragraphs join is settled first, while deleted tables still keep some apart.
    joins = [
        (each, following_paragraph(each)) for each in root.iter(PARAGRAPH) if mark_is_deleted(each)
    ]
    _remove_rows_and_cells(root)
    for element in list(root.iter(*DELETIONS, *_HISTORY)):
        holder = parent(element)
        for edge in list(element.iter(*_RANGE_EDGES)):
            element.addprevious(edge)
        remove(element)
        if holder.tag in (w("hyperlink"), w("fldSimple")) and next(iter(holder), None) is None:
            remove(holder)
    for insertion in list(root.iter(*INSERTIONS)):
        for child in list(insertion):
            insertion.addprevious(child)
        remove(insertion)
    _join(joins)


def _remove_rows_and_cells(root: Element) -> None:
    for cell in list(root.iter(w("tc"))):
        if find(cell, "tcPr", "cellDel") is not None:
            remove(cell)
    for row in list(root.iter(w("tr"))):
        if find(row, "trPr", "del") is not None:
            table = parent(row)
            remove(row)
            if table.tag == w("tbl") and next(table.iter(w("tr")), None) is None:
                remove(table)


def _join(joins: list[tuple[Element, Element | None]]) -> None:
    """The first paragraph with any text gives the joined one its style, as it does in Word."""
    survivors: dict[Element, Element] = {}
    for paragraph, following in joins:
        if following is None:
            continue
        survivor = survivors[following] = survivors.get(paragraph, paragraph)
        if next(survivor.iter(TEXT), None) is None:
            _take_formatting(survivor, following)
        else:
            _take_section(survivor, following)
        survivor.extend([child for child in following if child.tag != PARAGRAPH_FORMAT])
        remove(following)


def _take_formatting(survivor: Element, following: Element) -> None:
    if (own := find(survivor, "pPr")) is not None:
        remove(own)
    if (formatting := find(following, "pPr")) is not None:
        survivor.insert(0, formatting)


def _take_section(survivor: Element, following: Element) -> None:
    if (own := find(survivor, "pPr", "sectPr")) is not None:
        remove(own)
    if (section := find(following, "pPr", "sectPr")) is not None:
        if (formatting := find(survivor, "pPr")) is None:
            survivor.insert(0, formatting := make("pPr"))
        formatting.append(section)
