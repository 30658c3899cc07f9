"""Naming the text in a Word file that Suikou does not read."""

from collections.abc import Iterator
from typing import Literal

from suikou.documents.word.markup import ALTERNATIVES, RUN, TEXT, Element, is_deleted, parent, w
from suikou.i18n import tr

Unchecked = Literal["hidden", "prompt", "smartart", "chart", "wordart", "object", "imported", "alt"]

_DRAWING = "{http://schemas.openxmlformats.org/drawingml/2006/"
_WORDART = "{urn:schemas-microsoft-com:vml}textpath"
_DESCRIPTION = _DRAWING + "wordprocessingDrawing}docPr"
_BY_TAG: dict[str, Unchecked] = {
    _DRAWING + "diagram}relIds": "smartart",
    _DRAWING + "chart}chart": "chart",
    "{http://schemas.microsoft.com/office/drawing/2014/chartex}chart": "chart",
    _DRAWING + "main}t": "wordart",
    _WORDART: "wordart",
    w("object"): "object",
    w("altChunk"): "imported",
    w("subDoc"): "imported",
    ALTERNATIVES: "imported",
    _DESCRIPTION: "alt",
}


def find_unchecked(roots: list[Element]) -> Iterator[Unchecked]:
    found = (element for root in roots for element in root.iter(*_BY_TAG))
    return (_BY_TAG[each.tag] for each in found if _holds_text(each) and not is_deleted(each))


def _holds_text(element: Element) -> bool:
    if element.tag == ALTERNATIVES:  # inside a run, it is a drawing or an emoji, and is read
        return parent(element).tag != RUN and next(element.iter(TEXT), None) is not None
    attribute = {_WORDART: "string", _DESCRIPTION: "descr"}.get(element.tag)
    return attribute is None or not element.get(attribute, "").isascii()


def names_of(unchecked: frozenset[Unchecked]) -> list[str]:
    names: dict[Unchecked, str] = {
        "smartart": "SmartArt",
        "chart": tr("charts"),
        "wordart": tr("WordArt"),
        "object": tr("embedded objects"),
        "imported": tr("content from other files or programs"),
        "alt": tr("alternative text"),
        "hidden": tr("hidden text"),
        "prompt": tr("placeholder text"),
    }
    return [name for kind, name in names.items() if kind in unchecked]
