"""Telling headings, lists, quotations and code by their Word styles."""

import re

from suikou.documents.word.markup import Element, find, value, w
from suikou.text.paragraphs import Kind

# Word stores the English names of its built-in styles, whatever language it shows them in.
_KIND_BY_NAME: dict[Kind, re.Pattern[str]] = {
    "heading": re.compile(r"heading ?\d|(sub)?title|caption|toc ?(\d|heading)"),
    "list": re.compile(r"list( bullet| number| continue)?( \d)?"),
    "code": re.compile(
        r"(source )?code( block)?|html preformatted|preformatted text|(ソース)?コード"
    ),
    "quote": re.compile(r"(intense )?quote|quotations|block text"),
}
_BODY_OUTLINE_LEVEL = "9"


class Styles:
    def __init__(self, roots: list[Element]) -> None:
        styles = (style for root in roots for style in root.iterchildren(w("style")))
        self._styles = {style.get(w("styleId")): style for style in styles}
        self._kinds: dict[str, Kind] = {}

    def kind_of(self, paragraph: Element) -> Kind:
        formatting = find(paragraph, "pPr")
        if formatting is None:
            return "body"
        styled = self._kind_of_style(value(formatting, "pStyle") or "")
        return (
            styled if styled in ("heading", "code") else _kind_of_formatting(formatting) or styled
        )

    def _kind_of_style(self, identifier: str) -> Kind:
        chain: list[str] = []
        while identifier not in self._kinds:
            chain.append(identifier)
            style = self._styles.get(identifier)
            name = (value(style, "name") or identifier).lower()
            named = (kind for kind, pattern in _KIND_BY_NAME.items() if pattern.fullmatch(name))
            own = next(named, None) or _kind_of_formatting(find(style, "pPr"))
            self._kinds[identifier] = own or "body"
            identifier = identifier if own else value(style, "basedOn") or identifier
        self._kinds.update(dict.fromkeys(chain, self._kinds[identifier]))
        return self._kinds[identifier]


def _kind_of_formatting(formatting: Element | None) -> Kind | None:
    if value(formatting, "outlineLvl") not in (None, _BODY_OUTLINE_LEVEL):
        return "heading"
    numbering = value(formatting, "numPr", "numId")
    return None if numbering is None else "body" if numbering == "0" else "list"
