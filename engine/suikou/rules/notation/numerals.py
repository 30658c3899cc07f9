"""Digits for what is counted, and kanji for a number that is part of a word."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache

from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.notation._house_spellings import is_in_name, words_of
from suikou.rules.own_words import in_own_words, rewrite
from suikou.surface.characters import is_kanji
from suikou.text.brackets import Span
from suikou.text.spans import covers, longest

WORDS = WordLists("rules/numerals/words.tsv")
say = messages_of("numerals")

_DIGITS = "〇一二三四五六七八九"
_POWERS = {"千": 1000, "百": 100, "十": 10}
_NUMBER = re.compile(f"[{_DIGITS}十百千][{_DIGITS}十百千万億兆]*+(?:・[{_DIGITS}]++(?![十百千]))?")
_ROUGH = re.compile(r"(?<=[数何])[1１][0０]{1,3}(?![\d,.])")


def check(context: Context) -> list[Remark]:
    return in_own_words(context, [*_counted(context), *_set_phrases(context.text)])


def _counted(context: Context) -> Iterator[Remark]:
    text = context.text
    if not (numbers := [m for m in _NUMBER.finditer(text) if _counts(context, m)]):
        return
    words = words_of(context)
    starts = {word.start for word in words}
    names = [(word.start, word.end) for word in words if word.subpos in WORDS["name-tags"]]
    kept = longest([*names, *_idioms(text)])
    for number in numbers:
        start, end = number.span()
        begins_word = start in starts or text[start - 1] == "第"
        is_year = text.startswith("年", end)
        if begins_word and not covers(kept, start, end) and (new := _in_digits(number[0], is_year)):
            yield Remark(start, end, say("digits", right=new), rewrite(start, end, new))


def _counts(context: Context, number: re.Match[str]) -> bool:
    """Whether it is an exact number of something, which another number could replace."""
    text, (start, end) = context.text, number.span()
    is_single = len(number[0]) == 1
    if WORDS["rough-before"].ends(text, start) or WORDS["rough-after"].regex.match(text, end):
        return False
    if is_single and is_kanji(text[start - 1 : start]) and not WORDS["prefix"].ends(text, start):
        return False
    if text.endswith("分の", 0, start) and text[max(0, start - 3)].isnumeric():
        return not is_kanji(text[end : end + 1]) or text.startswith(("以", "未満"), end)
    if not (counter := _counters().match(text, end)):
        return not is_single and number[0][-1] in "万億兆" and not is_kanji(text[end : end + 1])
    if context.settings.profile == "official" and WORDS["native"].begins(text, start):
        return False
    after = counter.end()
    goes_on = is_kanji(text[after : after + 1]) and is_kanji(counter[0][-1])
    if is_single and goes_on and not WORDS["suffix"].begins(text, after):
        return text[start - 1 : start] == "第"
    return not is_in_name(text, start, after)


@cache
def _counters() -> re.Pattern[str]:
    return re.compile("|".join(sorted(WORDS["counter"], key=len, reverse=True)))


def _idioms(text: str) -> Iterator[Span]:
    return (match.span() for match in WORDS["idiom"].regex.finditer(text))


def _in_digits(number: str, is_year: bool) -> str:
    """三万五千 is 3万5,000. Empty for what is no one number: 二三, 四五十."""
    whole, _, fraction = number.partition("・")
    parts = re.split("([万億兆])", whole)
    for index, part in enumerate(parts[::2]):
        if part and not (digits := _group(part, is_year)):
            return ""
        parts[2 * index] = part and digits
    return "".join(parts) + (f".{_one_by_one(fraction)}" if fraction else "")


def _group(part: str, is_year: bool) -> str:
    if _POWERS.keys().isdisjoint(part):
        is_range = len(part) == 2 and part in _DIGITS[1:]
        return "" if is_range else _one_by_one(part)
    if not re.fullmatch("([^十百千]?千)?([^十百千]?百)?([^十百千]?十)?[^十百千]?", part):
        return ""
    terms = re.findall("([^十百千]?)([十百千]?)", part)
    value = sum(int(_one_by_one(n) or bool(p)) * _POWERS.get(p, 1) for n, p in terms)
    return str(value) if is_year else f"{value:,}"


def _one_by_one(digits: str) -> str:
    return "".join(str(_DIGITS.index(each)) for each in digits)


def _set_phrases(text: str) -> Iterator[Remark]:
    if not re.search(r"\d", text):
        return
    pattern, phrases = _phrases()
    for match in pattern.finditer(text):
        if not WORDS["not-set"].regex.match(text, match.start()):
            yield _in_kanji(match, phrases[unicodedata.normalize("NFKC", match[0])])
    for match in _ROUGH.finditer(text):
        if not is_kanji(text[match.start() - 2 : match.start() - 1]):  # 件数100 is exact
            yield _in_kanji(match, "十百千"[len(match[0]) - 2])


def _in_kanji(match: re.Match[str], right: str) -> Remark:
    return Remark(*match.span(), say("kanji", right=right), rewrite(*match.span(), right))


@cache
def _phrases() -> tuple[re.Pattern[str], Mapping[str, str]]:
    """The set phrases, by how they look in digits."""
    to_digits = str.maketrans(dict(zip(_DIGITS, "0123456789", strict=True)) | {"十": "10"})
    phrases = {phrase.translate(to_digits): phrase for phrase in WORDS["set-phrase"]}
    choices = "|".join(sorted(phrases, key=len, reverse=True))
    either_width = re.sub(r"\d", lambda n: f"[{n[0]}{chr(ord(n[0]) + 0xFEE0)}]", choices)
    return re.compile(rf"(?<![\d.,第A-Za-z])(?:{either_width})(?![\d.,])"), phrases
