"""Reading the dates in a text, in any digits and with or without an era."""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from functools import cache
from typing import NamedTuple
from unicodedata import numeric

from suikou.datafiles import Table

WEEKDAYS = "月火水木金土日"
_DIGIT = r"[\d〇一二三四五六七八九十百千]"
_NUMBER = r"(?:\d{1,2}|[〇一二三四五六七八九十]{1,3})"
_YEAR = r"\d{1,4}|[〇一二三四五六七八九十百千]{1,7}|元"
_WEEKDAY = (
    rf"(?:\s?[(（]\s?(?=.(?:曜|\s?[)）・、,/／]|祝))|[\s、の]?(?=.曜))(?P<weekday>[{WEEKDAYS}])"
)


class Era(NamedTuple):
    name: str
    first: date
    last: date


class Written(NamedTuple):
    """A date as it was written, which need not exist. 0 stands for a part that is left out."""

    match: re.Match[str]
    era: Era | None
    year: int  # in the Western calendar
    month: int
    day: int


@cache
def eras() -> Mapping[str, Era]:
    """By name and by initial."""
    table = Table("rules/calendar/eras.tsv", 3)
    return {
        name: Era(row[0].split()[0], date.fromisoformat(row[1]), date.fromisoformat(row[2]))
        for row in table
        for name in table.words(row[0], row)
    }


def number(text: str | None) -> int:
    """12, １２, 十二, 一二 or 元."""
    total = digits = 0
    for char in (text or "").replace("元", "1"):
        value = int(numeric(char))
        if value < 10:
            digits = digits * 10 + value
        else:
            total, digits = total + (digits or 1) * value, 0
    return total + digits


@cache
def _patterns() -> tuple[str, str]:
    era = rf"(?<![A-Za-z])(?P<era>{'|'.join(eras())})\s?"
    year = rf"(?:{era})?(?P<year>{_YEAR})\s?(?:[(（](?P<inner>[^()（）]{{2,8}})[)）])?年"
    gloss = r"(?:\s?[(（](?P<gloss>[^()（）]{2,9})[)）])?"
    day = rf"(?:(?P<month>{_NUMBER})\s?月\s?)?(?P<day>{_NUMBER})\s?日(?:{_WEEKDAY})?"
    opening = f"(?={_DIGIT}|{'|'.join(eras())})(?<!{_DIGIT})"
    in_words = rf"{opening}(?:{year}{gloss}\s?)?(?:{day})?"
    in_figures = (
        rf"(?<![\dA-Za-z/／.．\-_=])(?:{era})?(?:(?P<year>\d{{1,4}})(?P<mark>[/／.．-]))?"
        rf"(?P<month>\d\d?)(?(mark)(?P=mark)|[/／])(?P<day>\d\d?)(?![\dA-Za-z]|[/／.．-]\d)(?:{_WEEKDAY})?"
    )
    return in_words, in_figures


def dates_in_words(text: str) -> Iterator[Written]:
    """令和8年12月20日（日）, or any part of it."""
    return (_written(match) for match in re.finditer(_patterns()[0], text) if match[0])


def dates_in_figures(text: str) -> Iterator[Written]:
    """2026/12/20. Without a year or a weekday it may be a fraction or a version."""
    for written in map(_written, re.finditer(_patterns()[1], text)):
        is_plausible = (
            1900 <= written.year < 2200 and 0 < written.month < 13 and 0 < written.day < 32
        )
        if is_plausible or written.match["weekday"]:
            yield written


def _written(match: re.Match[str]) -> Written:
    era, year = eras().get(match["era"]), number(match["year"])
    if era:
        year += era.first.year - 1
    elif not 1000 <= year <= date.max.year:
        year = 0  # 26年 may count in any era, or be a length of time
    return Written(match, era, year, number(match["month"]), number(match["day"]))
