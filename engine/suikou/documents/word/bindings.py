"""Data-bound controls. Word fills them from a stored value on opening (ECMA-376 §17.5.2.6)."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from suikou.documents.errors import UnsupportedEditError
from suikou.documents.word.controls import CONTROL, binding_of, has_plain_binding
from suikou.documents.word.markup import TEXT, Element, is_deleted, w
from suikou.documents.word.package import Package
from suikou.documents.word.reading import Content
from suikou.i18n import tr
from suikou.text.edits import Edit

_PREFIX = re.compile(r"""xmlns:([\w.-]+)\s*=\s*['"]([^'"]+)['"]""")
_ITEM = "{http://schemas.openxmlformats.org/officeDocument/2006/customXml}itemID"
_PROPERTIES = {
    "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}": "core-properties",
    "{6668398D-A668-4E3E-A5EB-62B293D839F1}": "extended-properties",
}
_CHARACTERS = {w("br"): "\n", w("cr"): "\n", w("tab"): "\t"}


class _Slot(NamedTuple):
    """Where a value is stored."""

    element: Element
    attribute: str | None

    def store(self, text: str) -> None:
        if self.attribute:
            self.element.set(self.attribute, text)
        else:
            self.element.text = text


class Bindings:
    """The bound controls as they stand before an edit."""

    def __init__(self, package: Package, content: Content) -> None:
        self._package, self._stories = package, content.stories
        controls = (each for story in content.stories for each in story.root.iter(CONTROL))
        self._texts = {each: _text_in(each) for each in controls if has_plain_binding(each)}

    def store_changes(self) -> list[Edit]:
        """Store what was edited. Returns the edits to other controls that show the same values."""
        changed = {c: now for c, was in self._texts.items() if (now := _text_in(c)) != was}
        if not changed:
            return []
        stores = dict(_stores(self._package))
        slots = {control: _slot_of(control, stores) for control in self._texts}
        values: dict[_Slot | None, str] = {}
        for control, text in changed.items():
            if slot := slots[control]:
                if values.setdefault(slot, text) != text:
                    raise _disagreement(values[slot], text)
                slot.store(text)
        behind = {c: values[s] for c, s in slots.items() if s in values and c not in changed}
        return list(_retyped(Content(self._package, self._stories), behind)) if behind else []


def _retyped(content: Content, values: dict[Element, str]) -> Iterator[Edit]:
    spans: dict[Element, tuple[int, int]] = {}
    for piece in content.pieces:
        control = None if piece.is_mark else next(piece.nodes[0].iterancestors(CONTROL), None)
        if control is not None and control in values:
            spans[control] = (spans.get(control, (piece.start,))[0], piece.end)
    for control, (start, end) in spans.items():
        if content.text[start:end] != values[control]:
            yield Edit(start, end, values[control])


def _text_in(control: Element) -> str:
    nodes = (n for run in control.iter(w("r")) for n in run.iterchildren(TEXT, *_CHARACTERS))
    return "".join(_CHARACTERS.get(n.tag, n.text or "") for n in nodes if not is_deleted(n))


def _stores(package: Package) -> Iterator[tuple[str, Element]]:
    for identifier, kind in _PROPERTIES.items():
        yield from ((identifier, package.tree(part)) for part in package.linked("", kind))
    for part in package.related("customXml"):
        settings = (package.tree(each) for each in package.linked(part, "customXmlProps"))
        yield next((each.get(_ITEM, "").upper() for each in settings), part), package.tree(part)


def _slot_of(control: Element, stores: dict[str, Element]) -> _Slot | None:
    """None where the binding leads nowhere, and Word keeps the control's own text."""
    binding = binding_of(control)
    assert binding is not None
    named = stores.get(binding.get(w("storeItemID"), "").upper())
    prefixes = dict(_PREFIX.findall(binding.get(w("prefixMappings"), "")))
    path, _, attribute = binding.get(w("xpath"), "").partition("/@")
    prefix, _, name = attribute.partition("[")[0].rpartition(":")
    key = f"{{{prefixes.get(prefix)}}}{name}" if prefix else name
    for store in stores.values() if named is None else [named]:
        try:
            found = store.xpath(path, namespaces=prefixes)
        except etree.XPathError:
            return None
        for element in found if isinstance(found, list) else ():
            if isinstance(element, Element) and (not key or key in element.attrib):
                return _Slot(element, key or None)
    return None


def _disagreement(one: str, other: str) -> UnsupportedEditError:
    return UnsupportedEditError(
        tr(
            "“{one}” and “{other}” are one linked value in Word. Make them the same.",
            one=one,
            other=other,
        )
    )
