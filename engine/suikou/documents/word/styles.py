"""Telling headings, lists, quotations and code by their Word styles, and hidden text too."""

import re
from collections.abc import Iterator

from suikou.documents.word.markup import Element, find, is_on, make, value, w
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
_LONGEST_LINEAGE = 20
_BODY_OUTLINE_LEVEL = "9"
# The schema fixes the order of a run's formatting.
_BEFORE_VANISH = re.compile(
    r".*\}(ins|del|rStyle|rFonts|[bi](Cs)?|caps|smallCaps|d?strike|outline|shadow|emboss|imprint"
    r"|noProof|snapToGrid)"
)


class Styles:
    def __init__(self, roots: list[Element]) -> None:
        styles = (style for root in roots for style in root.iterchildren(w("style")))
        self._styles = {style.get(w("styleId")): style for style in styles}
        self._kinds: dict[str, Kind] = {}
        self._hiding = self._hiding_styles()

    def may_hide(self, root: Element) -> bool:
        """A quick look, which spares most stories the question for each run."""
        marks = root.iter(w("vanish"), w("pStyle"), w("rStyle"))
        return any(each.tag == w("vanish") or each.get(w("val")) in self._hiding for each in marks)

    def hides(self, formatting: Element | None, paragraph: Element) -> bool:
        """Whether text with this run formatting is hidden. Two hiding styles cancel out."""
        if (own := find(formatting, "vanish")) is not None:
            return is_on(own)
        return bool(self._hiding) and (value(formatting, "rStyle") in self._hiding) != (
            value(paragraph, "pPr", "pStyle") in self._hiding
        )

    def reveal(self, run: Element, paragraph: Element) -> None:
        """Keep a new run from taking on the hiding of its surroundings."""
        formatting = find(run, "rPr")
        if not self.hides(formatting, paragraph):
            return
        if formatting is None:
            run.insert(0, formatting := make("rPr"))
        formatting[:] = [each for each in formatting if each.tag != w("vanish")]
        earlier = sum(bool(_BEFORE_VANISH.fullmatch(each.tag)) for each in formatting)
        formatting.insert(earlier, make("vanish", val="0"))

    def _hiding_styles(self) -> set[str | None]:
        hiding: set[str | None] = set()
        heirs: dict[str | None, list[str | None]] = {}
        waiting = []
        for identifier, style in self._styles.items():
            if (own := find(style, "rPr", "vanish")) is None:
                heirs.setdefault(value(style, "basedOn"), []).append(identifier)
            elif identifier and is_on(own):
                waiting.append(identifier)
        while waiting:
            hiding.add(identifier := waiting.pop())
            waiting += filter(None, heirs.pop(identifier, ()))
        return hiding

    def kind_of(self, paragraph: Element) -> Kind:
        formatting = find(paragraph, "pPr")
        if formatting is None:
            return "body"
        styled = self._kind_of_style(value(formatting, "pStyle") or "")
        return (
            styled if styled in ("heading", "code") else _kind_of_formatting(formatting) or styled
        )

    def heading_level(self, paragraph: Element) -> int:
        """From 1, or 0 for a caption or a line of a table of contents."""
        level = value(self.setting(paragraph, "outlineLvl")) or ""
        if level in tuple("012345678"):
            return int(level) + 1
        identifier = value(paragraph, "pPr", "pStyle") or ""
        name = (value(self._styles.get(identifier), "name") or identifier).lower()
        named = re.fullmatch(r"heading ?(\d)", name)
        return int(named[1]) if named else {"title": 1, "subtitle": 3}.get(name, 0)

    def setting(self, paragraph: Element, *names: str) -> Element | None:
        """A paragraph's own setting, or else its style's."""
        holders = (paragraph, *self._lineage(value(paragraph, "pPr", "pStyle")))
        return _first_found(holders, "pPr", *names)

    def run_setting(self, run: Element, paragraph: Element, name: str) -> Element | None:
        own = self._lineage(value(run, "rPr", "rStyle"))
        holders = (run, *own, *self._lineage(value(paragraph, "pPr", "pStyle")))
        return _first_found(holders, "rPr", name)

    def _lineage(self, identifier: str | None) -> Iterator[Element]:
        for _ in range(_LONGEST_LINEAGE):  # styles may be based on each other in a ring
            if identifier is None or (style := self._styles.get(identifier)) is None:
                return
            yield style
            identifier = value(style, "basedOn")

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


def _first_found(holders: tuple[Element, ...], *names: str) -> Element | None:
    return next((found for each in holders if (found := find(each, *names)) is not None), None)


def _kind_of_formatting(formatting: Element | None) -> Kind | None:
    if value(formatting, "outlineLvl") not in (None, _BODY_OUTLINE_LEVEL):
        return "heading"
    numbering = value(formatting, "numPr", "numId")
    return None if numbering is None else "body" if numbering == "0" else "list"
