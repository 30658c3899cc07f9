"""A date that does not exist, or that disagrees with its weekday or its era."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date

from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._dates import (
    WEEKDAYS,
    Written,
    dates_in_figures,
    dates_in_words,
    eras,
)
from suikou.rules.mistakes._restraint import replacing, restrained, sentence_around

WORDS = WordLists("rules/calendar/words.tsv")
say = messages_of("calendar")
# Before this year Japan's months were lunar, and any of them might have 30 days.
_FIRST_SOLAR_YEAR = 1873
_A_LEAP_YEAR = 2000


def check(context: Context) -> Iterable[Remark]:
    text = context.text
    dates = [*_with_ranges(text, dates_in_words(text))] if WORDS["site"].regex.search(text) else []
    if WORDS["site-in-figures"].regex.search(text):
        dates += dates_in_figures(text)
    if not dates:
        return ()
    return restrained(context, [remark for each in dates if (remark := _fault(text, each))])


def _with_ranges(text: str, dates: Iterable[Written]) -> Iterator[Written]:
    """The end of a range takes what it leaves out from the start."""
    last = None
    for written in dates:
        each = written
        is_linked = last and WORDS["until"].regex.fullmatch(
            text, last.match.end(), each.match.start()
        )
        if last and is_linked and last.day and each.day and not each.match["year"]:
            if each.month and last.year:
                wraps = (each.month, each.day) < (last.month, last.day)
                each = each._replace(year=last.year + wraps)
            elif not each.month and each.day > last.day and each.match["weekday"]:
                each = each._replace(year=last.year, month=last.month)
        yield (last := each)


def _fault(text: str, written: Written) -> Remark | None:
    if 0 < written.year < _FIRST_SOLAR_YEAR or WORDS["rough"].regex.search(written.match[0]):
        return None
    remark = _no_such_day(text, written) or _other_year(written) or _other_era(written)
    if not (remark := remark or _other_weekday(written)):
        return None
    around = " ".join(sentence_around(text, *written.match.span()))
    return None if WORDS["excuse"].regex.search(around) else remark


def _day_of(written: Written) -> date | None:
    with suppress(ValueError):
        return date(written.year or _A_LEAP_YEAR, written.month, written.day)
    return None


def _no_such_day(text: str, written: Written) -> Remark | None:
    match = written.match
    if not (written.month and written.day) or _day_of(written):
        return None
    if WORDS["length-of-time"].begins(text, match.end()):
        return None
    may_be_lunar = not written.year and written.day <= 30
    if may_be_lunar and (match["year"] or WORDS["lunar"].regex.search(text)):
        return None
    start, end = match.start(), match.end("day") + text.startswith("日", match.end("day"))
    days = [day for day in range(28, 32) if _day_of(written._replace(day=day))]
    if not days:
        return Remark(start, end, say("no-month", month=written.month))
    if written.month == 2 and written.day == 29:
        return Remark(start, end, say("no-leap-day", year=written.year))
    return Remark(start, end, say("no-day", month=written.month, days=days[-1]))


def _other_weekday(written: Written) -> Remark | None:
    match, day = written.match, _day_of(written)
    if not (written.year and day and match["weekday"]):
        return None
    right = WEEKDAYS[day.weekday()]
    if right == match["weekday"]:
        return None
    message = say("weekday", year=day.year, month=day.month, day=day.day, right=right)
    return Remark(match.start(), _end_of(match), message, replacing(*match.span("weekday"), right))


def _end_of(match: re.Match[str]) -> int:
    """The match stops at the weekday's first character. Take its 曜日 and closing bracket too."""
    is_bracketed = re.search(r"[(（]\s?.$", match[0])
    rest = re.compile(r"[^()（）。]{0,6}[)）]" if is_bracketed else "曜日?")
    return (rest.match(match.string, match.end()) or match).end()


def _other_year(written: Written) -> Remark | None:
    """2026年（令和7年）"""
    match = written.match
    gloss = match.groupdict().get("gloss") or match.groupdict().get("inner") or ""
    gloss = gloss.removeprefix("西暦").removesuffix("年") + "年"
    other = next(dates_in_words(gloss), None)
    if not other or other.match[0] != gloss or bool(other.era) == bool(written.era):
        return None
    if not (other.year and written.year) or other.year == written.year:
        return None
    dated = written if written.era else other
    name = dated.match["era"] + dated.match["year"]
    end = match.end("gloss" if match["gloss"] else "inner") + 1
    return Remark(match.start(), end, say("other-year", name=name, year=dated.year))


def _other_era(written: Written) -> Remark | None:
    match, era = written.match, written.era
    if era is None:
        return None
    if day := _day_of(written):
        is_outside = not era.first <= day <= era.last
    else:  # Plans went on counting in an era after its end, and so do anniversaries.
        is_outside = written.year > era.last.year and not WORDS["counted-on"].regex.match(match[0])
    when = day or date(min(written.year, date.max.year), 12, 31)
    right = next((each for each in eras().values() if each.first <= when <= each.last), None)
    if not is_outside or right is None or right == era:
        return None
    year = when.year - right.first.year + 1
    name = f"{right.name}{year if year > 1 else '元'}"
    is_plain = match["era"] == era.name and (
        year == 1 or match["year"].isascii() or match["year"] == "元"
    )
    suggestions = replacing(match.start(), match.end("year"), name) if is_plain else ()
    return Remark(*match.span(), say("other-era", era=era.name, name=name), suggestions)
