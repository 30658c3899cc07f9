"""The bullets and numbers that Word puts before paragraphs."""

import re
from typing import NamedTuple

from suikou.documents.word.markup import Element, value, w

_BULLETS = "•◦▪"
_LETTERS = "abcdefghijklmnopqrstuvwxyz"
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_AIUEO = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホ"
_IROHA = "イロハニホヘトチリヌルヲワカヨタレソツネナラム"
_SERIES = {
    "lowerLetter": _LETTERS,
    "upperLetter": _LETTERS.upper(),
    "lowerRoman": _ROMAN,
    "upperRoman": [each.upper() for each in _ROMAN],
    "decimalEnclosedCircle": "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳",
    "decimalFullWidth": "１２３４５６７８９",
    "japaneseCounting": "一二三四五六七八九十",
    "ideographDigital": "一二三四五六七八九",
    "aiueo": _AIUEO,
    "aiueoFullWidth": _AIUEO,
    "iroha": _IROHA,
    "irohaFullWidth": _IROHA,
}
DEPTHS = 9


class Level(NamedTuple):
    series: str = "bullet"
    pattern: str = ""  # 第%1章
    start: int = 1


class Item(NamedTuple):
    """A paragraph's place in a list."""

    list_name: str
    depth: int  # from 0
    levels: tuple[Level, ...]


class Counters:
    """Gives the items of a document their markers, in order."""

    def __init__(self) -> None:
        self._counts: dict[str, list[int]] = {}

    def marker_of(self, item: Item) -> str:
        level = item.levels[item.depth]
        counts = self._counts.setdefault(item.list_name, [0] * DEPTHS)
        counts[item.depth :] = [counts[item.depth] + 1] + [0] * (DEPTHS - item.depth - 1)
        if level.series == "bullet":
            return _BULLETS[item.depth % len(_BULLETS)]

        def number(place: re.Match[str]) -> str:
            depth = int(place[1]) - 1
            series, _, start = item.levels[depth]
            count, signs = start + max(0, counts[depth] - 1), _SERIES.get(series, ())
            return signs[count - 1] if 0 < count <= len(signs) else str(count)

        return re.sub("%([1-9])", number, level.pattern)


def read_lists(roots: list[Element]) -> dict[str, tuple[Level, ...]]:
    """Each list's levels, by the name that paragraphs give it."""
    designs = {
        design.get(w("abstractNumId")): _levels(design)
        for root in roots
        for design in root.iterchildren(w("abstractNum"))
    }
    return {
        each.get(w("numId"), ""): designs.get(value(each, "abstractNumId"), (Level(),) * DEPTHS)
        for root in roots
        for each in root.iterchildren(w("num"))
    }


def whole_number(text: str | None, default: int = 0) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 10 else default


def _levels(design: Element) -> tuple[Level, ...]:
    found = {
        whole_number(each.get(w("ilvl"))): Level(
            value(each, "numFmt") or "decimal",
            (value(each, "lvlText") or "")[:20],
            whole_number(value(each, "start"), 1),
        )
        for each in design.iterchildren(w("lvl"))
    }
    return tuple(found.get(depth, Level()) for depth in range(DEPTHS))
