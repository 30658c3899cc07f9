"""The WordprocessingML vocabulary, and small tools for its trees."""

import re
from copy import deepcopy
from functools import cache

from lxml import etree

Element = etree._Element

NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
# What XML cannot hold, and the carriage return, which it would not give back.
FORBIDDEN = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


@cache
def w(name: str) -> str:
    return f"{{{NAMESPACE}}}{name}"


PARAGRAPH, RUN, TEXT = w("p"), w("r"), w("t")
PARAGRAPH_FORMAT, RUN_FORMAT = w("pPr"), w("rPr")
INSERTIONS = (w("ins"), w("moveTo"))
DELETIONS = (w("del"), w("moveFrom"))
TEXT_BOX = w("txbxContent")
COMPATIBILITY = "{http://schemas.openxmlformats.org/markup-compatibility/2006}"
ALTERNATIVES = f"{COMPATIBILITY}AlternateContent"


def make(name: str, /, **attributes: str) -> Element:
    values = {w(key): value for key, value in attributes.items()}
    return etree.Element(w(name), values, nsmap={"w": NAMESPACE})


def find(element: Element | None, *names: str) -> Element | None:
    """The first child of each name in turn."""
    for name in names:
        if element is not None:
            element = next(element.iterchildren(w(name)), None)
    return element


def value(element: Element | None, *names: str) -> str | None:
    found = find(element, *names)
    return None if found is None else found.get(w("val"), "")


def is_on(switch: Element | None) -> bool:
    return switch is not None and switch.get(w("val")) not in ("0", "false", "off")


def is_deleted(node: Element) -> bool:
    return next(node.iterancestors(*DELETIONS), None) is not None


def parent(element: Element) -> Element:
    found = element.getparent()
    assert found is not None
    return found


def remove(element: Element) -> None:
    parent(element).remove(element)


def text_element(text: str) -> Element:
    element = make("t")
    element.text = text
    element.set(_XML_SPACE, "preserve")
    return element


def make_run(text: str, formatting: Element | None = None) -> Element:
    run = make("r")
    if formatting is not None:
        run.append(untracked_copy(formatting))
    for piece in filter(None, re.split("([\t\n])", text)):
        run.append(
            make("tab") if piece == "\t" else make("br") if piece == "\n" else text_element(piece)
        )
    return run


def untracked_copy(formatting: Element) -> Element:
    """Formatting for new text, without the revisions and the section that belong to the old."""
    copy = deepcopy(formatting)
    history = (*INSERTIONS, *DELETIONS, w("rPrChange"), w("pPrChange"), w("numberingChange"))
    for element in list(copy.iter(*history, w("sectPr"))):
        remove(element)
    return copy


def following_paragraph(paragraph: Element) -> Element | None:
    """The paragraph that this one would join if its mark were deleted."""
    blocks = (PARAGRAPH, w("tbl"), w("sdt"), w("customXml"), w("altChunk"))
    following = next(paragraph.itersiblings(*blocks), None)
    return following if following is not None and following.tag == PARAGRAPH else None


def mark_is_deleted(paragraph: Element) -> bool:
    mark = find(paragraph, "pPr", "rPr")
    return mark is not None and any(child.tag in DELETIONS for child in mark)
