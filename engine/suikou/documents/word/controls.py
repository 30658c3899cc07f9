"""Content controls: which are prompts, which are locked, and which hold one paragraph."""

import re

from suikou.documents.word.markup import TEXT_BOX, Element, find, is_on, value, w

CONTROL = w("sdt")
_WORD_2010 = "{http://schemas.microsoft.com/office/word/2010/wordml}"
_WORD_2013 = "{http://schemas.microsoft.com/office/word/2012/wordml}"
# Word makes their text from a value that it keeps elsewhere.
_CHOSEN = (w("dropDownList"), w("date"), f"{_WORD_2010}checkbox")
# All that Word writes. Other XPath could take any time to evaluate.
_PLAIN_PATH = re.compile(r"(/@?[\w:.-]++(\[\d++\])?)++")


def prompt_around(node: Element) -> Element | None:
    """The empty control whose prompt `node` is a part of."""
    control = _nearest(node)
    return control if is_on(find(control, "sdtPr", "showingPlcHdr")) else None


def holds_one_paragraph(node: Element) -> bool:
    control = _nearest(node)
    return any(find(control, "sdtPr", kind) is not None for kind in ("text", "comboBox"))


def is_locked(node: Element) -> bool:
    """Whether Word would not let the text be typed over, or would not keep what was typed."""
    nearest = _nearest(node)
    if nearest is not None and (_is_group(nearest) or _is_generated(nearest)):
        return True
    return any(
        value(control, "sdtPr", "lock") in ("contentLocked", "sdtContentLocked")
        or (binding_of(control) is not None and not has_plain_binding(control))
        for control in node.iterancestors(CONTROL)
        if not _is_group(control)  # a group leaves the controls inside it open
    )


def binding_of(control: Element) -> Element | None:
    if _setting(control, f"{_WORD_2013}repeatingSection") is not None:
        return None  # it binds the number of its rows, and not their text
    return _setting(control, w("dataBinding"), f"{_WORD_2013}dataBinding")


def has_plain_binding(control: Element) -> bool:
    binding = binding_of(control)
    plain = binding is not None and _PLAIN_PATH.fullmatch(binding.get(w("xpath"), ""))
    return bool(plain) and _setting(control, w("text")) is not None


def _is_group(control: Element) -> bool:
    return _setting(control, w("group")) is not None


def _is_generated(control: Element) -> bool:
    return is_on(_setting(control, w("showingPlcHdr"))) or _setting(control, *_CHOSEN) is not None


def _setting(control: Element, *tags: str) -> Element | None:
    settings = find(control, "sdtPr")
    return None if settings is None else next(settings.iterchildren(*tags), None)


def _nearest(node: Element) -> Element | None:
    found = next(node.iterancestors(CONTROL, TEXT_BOX), None)
    return found if found is not None and found.tag == CONTROL else None
