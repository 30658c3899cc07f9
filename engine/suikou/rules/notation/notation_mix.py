"""Two conventions in one document. The one with fewer exceptions wins, or else the standard one."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from suikou.choices import Settings
from suikou.findings import Suggestion
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.own_words import OwnText, is_japanese
from suikou.text.edits import Edit, apply_edits
from suikou.text.prose import OPAQUE, Prose

WORDS = WordLists("rules/notation-mix/words.tsv")
say = messages_of("notation-mix")

_WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
_NARROW = {wide: narrow for narrow, wide in _WIDE.items()}
# The standard mark first. One in a number, an abbreviation or a row of dots is no punctuation.
_COMMAS = {"、": "、", "，": r"，(?!(?<=\d，)\d)", ",": r",(?<![\x00-\x7f].)"}
_STOPS = {
    "。": "。",
    "．": r"．(?<![\d．Ａ-ｚA-z].)(?!．|(?<![ぁ-ん].)\d)",
    ".": r"\.(?<![\x00-\x7f].)(?![!-~])",
}
_ALPHANUMERIC = r"[0-9A-Za-z０-９Ａ-Ｚａ-ｚ](?:[0-9A-Za-z０-９Ａ-Ｚａ-ｚ]|[.,．，](?=\d)(?<=\d.))*+"
_ASIDE = r"[(（][^()（）\n]{1,200}+[)）]"
_LATIN_WORDS = r"[A-Za-z][!-'*-Z_a-z]*+(?: [!-'*-Z_a-z]++)*+"

# Each width for (one that is special, any other): whether it is wide.
_ALL_NARROW, _SPECIAL_WIDE, _ALL_WIDE = (False, False), (True, False), (True, True)


class Use(NamedTuple):
    start: int
    text: str
    is_special: bool  # a lone digit or letter; brackets around Japanese


class Odd(NamedTuple):
    """A place that departs from the convention, and what would keep to it."""

    start: int
    end: int
    text: str
    message: str
    safe: bool
    expression: str


def collect(context: Context) -> tuple[Prose, ...]:
    prose = context.prose
    if prose is None or context.kind == "quote":
        return ()
    if context.links:  # their text is often someone else's title
        blanks = (Edit(start, end, OPAQUE * (end - start)) for start, end in context.links)
        prose = prose._replace(text=apply_edits(prose.text, blanks))
    return (prose,)


def compare(facts: Sequence[tuple[int, Prose]], settings: Settings) -> Iterator[tuple[int, Remark]]:
    own = OwnText([(index, prose.text) for index, prose in facts])

    def has_markup(start: int, end: int) -> bool:
        """Emphasis may need its spaces, and a wrapped line shows none whatever the habit."""
        line = own.line_at(start)
        prose, base = facts[line][1], own.starts[line]
        return prose.starts[end - base] - prose.starts[start - base] != end - start

    text, taken = own.text, set[int]()
    for odd in (
        *_punctuation(text, _COMMAS),
        *_punctuation(text, _STOPS),
        *_alphanumerics(text),
        *_brackets(text),
        *_spaces(text, has_markup),
    ):
        if odd.start not in taken:
            taken.add(odd.start)
            paragraph, start, end = own.placed(odd.start, odd.end)
            fix = Suggestion(odd.text, odd.safe, _edits(text[odd.start : odd.end], odd.text, start))
            yield paragraph, Remark(start, end, odd.message, (fix,), expression=odd.expression)


def _edits(old: str, new: str, start: int) -> tuple[Edit, ...]:
    end = start + len(old)
    if "…" in new:  # the two brackets alone
        return Edit(start, start + 1, new[0]), Edit(end - 1, end, new[-1])
    return (Edit(start, end, new),)


def _is_clear(usual: int, odd: int) -> bool:
    """Only a clear majority may be spread unattended."""
    return usual >= 2 * odd


def _punctuation(text: str, patterns: dict[str, str]) -> Iterator[Odd]:
    standard, *others = patterns
    places = {mark: _marks(text, mark, patterns[mark]) for mark in others if mark in text}
    counts = {standard: text.count(standard)} | {mark: len(at) for mark, at in places.items()}
    usual = max(counts, key=counts.__getitem__)
    for mark, count in counts.items():
        if count and mark != usual:
            message = say("marks", usual=usual, usual_count=counts[usual], odd=mark, count=count)
            safe = _is_clear(counts[usual], count) and not (mark.isascii() or usual.isascii())
            for at in places.get(mark) or _marks(text, mark, mark):
                end = at + 1 + (mark.isascii() and text[at + 1] == " ")
                yield Odd(at, end, usual, message, safe, mark)


def _marks(text: str, mark: str, pattern: str) -> list[int]:
    found = [match.start() for match in re.finditer(pattern, text)]
    if not mark.isascii():  # with no kana near, it is Chinese
        return [at for at in found if re.search("[ぁ-ー]", text[max(0, at - 12) : at + 12])]
    # After a noun and before a Latin word or a number, it is a citation's: 山田, 2020.
    return [
        at
        for at in found
        if "ぁ" <= text[at - 1] <= "\u309a"
        or (is_japanese(text[at - 1]) and is_japanese(text[at + 1 : at + 3].lstrip(" ")[:1]))
    ]


def _alphanumerics(text: str) -> Iterator[Odd]:
    if not re.search("[０-９Ａ-Ｚａ-ｚ]", text):
        return
    numbers, words = list[Use](), list[Use]()
    for match in re.finditer(_ALPHANUMERIC, text):
        (start, end), run = match.span(), match[0]
        # A list's number, a formula and an English sentence have conventions of their own.
        if is_japanese(text[end]) or (is_japanese(text[start - 1]) and text[end] not in "-+=/_"):
            (numbers if run[0].isdecimal() else words).append(Use(start, run, len(run) == 1))
    order = (_ALL_NARROW, _SPECIAL_WIDE, _ALL_WIDE)
    # A lone ｋ is a slip of the keyboard.
    words = [use for use in words if not (use.is_special and use.text.islower())]
    for odd in (
        *_widths(numbers, order, say("digits"), "0", _converted),
        *_widths(words, order, say("letters"), "A", _converted),
    ):
        # Those who write ＮＨＫ and １０ still write iPhone, MP3 and 5G.
        new = odd.text
        if new.isascii() or new.lower() == new.upper() or (new.isalpha() and new.isupper()):
            yield odd


def _converted(text: str, wide: bool) -> str:
    return text.translate(_WIDE if wide else _NARROW)


def _brackets(text: str) -> Iterator[Odd]:
    if "(" not in text or "（" not in text:
        return
    uses = []
    for match in re.finditer(_ASIDE, text):
        aside, before = match[0], text[match.start() - 1]
        is_call = before.isascii() and before.isalnum() and aside[0] == "("
        if aside[0] == "(" and re.match(r" ?[/*^×÷=]", text[match.end() : match.end() + 2]):
            continue  # It is part of a formula.
        if aside[0] + aside[-1] in ("()", "（）") and not is_call and before not in "\n]\ufffc":
            has_japanese = any(map(is_japanese, aside))
            is_word = aside[1].isalpha() and len(aside) > 3 and is_japanese(before)  # not (1), (a)
            if (has_japanese or is_word) and aside[1:-1] not in WORDS["signs"]:
                uses.append(Use(match.start(), aside, has_japanese))
    order = (_ALL_WIDE, _SPECIAL_WIDE, _ALL_NARROW)
    yield from _widths(uses, order, say("brackets"), "()", lambda _, wide: _converted("(…)", wide))


def _widths(
    uses: list[Use],
    conventions: tuple[tuple[bool, bool], ...],
    what: str,
    sample: str,
    convert: Callable[[str, bool], str],
) -> Iterator[Odd]:
    counts = Counter([(not use.is_special, use.text[0] > "~") for use in uses])
    exceptions = {
        each: counts[False, not each[0]] + counts[True, not each[1]] for each in conventions
    }
    convention = min(conventions, key=exceptions.__getitem__)
    count, usual = exceptions[convention], len(uses) - exceptions[convention]
    messages = {
        True: say("to-wide", what=what, usual_count=usual, count=count),
        False: say("to-narrow", what=what, usual_count=usual, count=count),
    }
    for start, text, is_special in uses if count else ():
        wide = convention[not is_special]
        if wide != (text[0] > "~"):
            alike = usual if convention != _SPECIAL_WIDE else counts[not is_special, wide]
            new, safe = convert(text, wide), _is_clear(alike, count)
            safe &= not (wide and text.isalnum())  # half width is the standard
            yield Odd(
                start, start + len(text), new, messages[wide], safe, _converted(sample, not wide)
            )


def _spaces(text: str, has_markup: Callable[[int, int], bool]) -> Iterator[Odd]:
    """Only a side next to hiragana tells: Webサイト and Google ドライブ may each be a name."""
    uses = []
    for match in re.finditer(_LATIN_WORDS, text):
        start, end = match.span()
        left, right = start - (text[start - 1] == " "), end + (text[end] == " ")
        if "=" in match[0] or text[start - 1] in "$@#-" or len(match[0]) < 2:
            continue  # code, or a letter
        sides = []
        if "ぁ" <= text[left - 1] <= "\u309a" and not has_markup(left - 1, start):
            sides.append(left < start)
        if "ぁ" <= text[right] <= "\u309a" and not has_markup(end - 1, right):
            sides.append(right > end)
        if sides and text[end - 1].isalnum():
            uses.append((left, right, sides))
    spaced = sum(all(sides) for *_, sides in uses)
    tight = sum(not any(sides) for *_, sides in uses)
    wanted = spaced > tight
    odd = [(left, right) for left, right, sides in uses if (not wanted) in sides]
    counts = {"usual_count": max(spaced, tight), "count": len(odd)}
    message = say("add-spaces", **counts) if wanted else say("drop-spaces", **counts)
    for left, right in odd if spaced or tight else ():
        old, gap = text[left:right], " " * wanted
        if is_japanese(text[left - 1]):
            old = gap + old.lstrip(" ")
        if is_japanese(text[right]):
            old = old.rstrip(" ") + gap
        yield Odd(left, right, old, message, False, "A あ" if not wanted else "Aあ")
