"""Finding the words of a sentence whose spelling can be compared.

The neighbours decide. A piece of a compound is not compared at all, and a use that style guides
spell in a way of its own (申込みを, 書きはじめる) gets a mark, so that it is counted apart.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from itertools import compress, count
from operator import attrgetter

from suikou.datafiles import Table
from suikou.grammar.memo import Memo
from suikou.grammar.units import Morpheme
from suikou.rules.notation._house_spellings import is_in_name
from suikou.rules.notation._spellings import RULE, WORDS, listed, spelling_of

# The mark of a word's use, or None where it is not to be compared.
Use = Callable[[str, Sequence[Morpheme], int], str | None]

_CODE = frozenset("-_./\\(=<>$0123456789")
_READING = re.compile(r"[ぁ-ん]+[)）］\]、]")
_TEXT, _POS = attrgetter("text"), attrgetter("pos")
_TAGS = attrgetter("lemma", "pos", "subpos", "standard", "notes")


def spellings_in(text: str, words: Sequence[Morpheme]) -> list[tuple[int, int, str]]:
    """The start, end and spelling of each word that could be spelled in another way.

    Most words cannot, and `compress` passes over them without a Python statement for each.
    """
    found: list[tuple[int, int, str]] = []
    taken: set[int] = set()
    for first, last, spelling in _listed_words(text, words):
        found.append((words[first].start, words[last].end, spelling))
        taken.update(range(first, last + 1))
    indices = list(compress(count(), map(WORDS["compared-pos"].__contains__, map(_POS, words))))
    entries = list(map(_ENTRIES.__getitem__, map(_TAGS, map(words.__getitem__, indices))))
    for index, (spelling, use) in zip(
        compress(indices, entries), filter(None, entries), strict=True
    ):
        if index not in taken and (mark := use(text, words, index) if use else "") is not None:
            word = words[index]
            found.append((word.start, word.end, mark + spelling))
    return found


def _entry(tags: tuple[str, str, str, str, str]) -> tuple[str, Use | None] | None:
    """A word's spelling, and what looks at its neighbours if anything has to."""
    spelling = spelling_of(*tags)
    if not spelling:
        return None
    lemma, pos = tags[:2]
    if use := _special_uses().get(lemma):
        return spelling, use
    if "ァ" <= spelling[0] <= "ヶ":
        return spelling, _loanword_use
    if "a" <= spelling[0] <= "z":
        return spelling, _latin_use
    return spelling, _verb_use if pos == "動詞" else _noun_use if pos == "名詞" else None


_ENTRIES = Memo(_entry)


@cache
def _special_uses() -> Mapping[str, Use]:
    formal: dict[str, Use] = dict.fromkeys(WORDS["formal"], _formal_use)
    adverbs: dict[str, Use] = dict.fromkeys(WORDS["adverb-only"], _adverb_use)
    return formal | adverbs | dict.fromkeys(_auxiliaries(), _auxiliary_use)


def _adverb_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    word = words[index]
    return "" if word.pos == "副詞" and not WORDS["after-noun"].begins(text, word.end) else None


def _loanword_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    end = words[index].end
    is_cut = text[end : end + 1] in WORDS["small-kana"]
    return None if is_cut or is_in_name(text, words[index].start, end) else ""


def _latin_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    start, end = words[index][:2]
    return None if text[start - 1 : start] in _CODE or text[end : end + 1] in _CODE else ""


def _formal_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    word = words[index]
    is_modified = index and WORDS["attributive-forms"].ends(words[index - 1].form)
    is_full = word.reading != "こと" and WORDS["after-full-noun"].regex.match(text, word.end)
    if not is_modified or is_full:
        return None
    return "点" if word.lemma in ("時", "とき") and text.startswith("に", word.end) else ""


def _noun_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    start = words[index].start
    if _joins_kanji(text, start) or _joins_kanji(text, words[index].end):
        return None
    return None if start and text[start - 1] in "(（［[" and _READING.match(text, start) else ""


def _joins_kanji(text: str, at: int) -> bool:
    return 0 < at < len(text) and "一" <= text[at] <= "鿿" and "一" <= text[at - 1] <= "鿿"


def _verb_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    word = words[index]
    form = word.form
    if form == "語幹" or (form == "未然形" and _joins_kanji(text, word.start)):
        return None  # a piece of a noun; 分から in 部分から
    if len(word.text) > 1 and min(word.text) >= "一" and word.lemma not in WORDS["dekiru"]:
        return None  # 申出 is a noun
    if word.text in WORDS["no-verb"]:
        return None
    if word.text[:2] in WORDS["two-readings"]:  # いった or おこなった
        return "" if word.lemma == "行う" and text.endswith("を", 0, word.start) else None
    if index and words[index - 1].form == "基本連用形" and words[index - 1].pos == "動詞":
        return "複"
    if form in WORDS["noun-forms"] and index + 1 < len(words):
        # Compounds drop okurigana by custom: 申込書, 取扱説明書.
        following = words[index + 1].pos
        if word.lemma in WORDS["dekiru"] and following == "動詞":
            return None  # 出来上がる keeps its kanji beside できる.
        return None if following == "名詞" else "名" if following == "助詞" else ""
    return ""


def _auxiliary_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    word = words[index]
    return None if word.text == "よく" else _auxiliary_mark(text, word.start, word.lemma)


def _auxiliary_mark(text: str, start: int, lemma: str) -> str:
    return "別" if text.endswith(_auxiliaries().get(lemma, ()), 0, start) else ""


def _listed_words(text: str, words: Sequence[Morpheme]) -> Iterator[tuple[int, int, str]]:
    """The first and last morpheme of each longest listed word, however the analyser cut it."""
    beginnings, fixed, nouns = _beginnings(), listed("fixed"), listed("noun")
    done = 0
    for first in compress(count(), map(beginnings.__contains__, map(_TEXT, words))):
        if first < done:
            continue
        start, spelling = words[first].start, ""
        for last in range(first, len(words)):
            if (piece := text[start : words[last].end]) not in beginnings:
                break
            following = words[last + 1] if last + 1 < len(words) else None
            if piece in fixed and not _is_verb_stem(words[last], following):
                done, spelling = last + 1, _auxiliary_mark(text, start, piece) + fixed[piece]
            elif piece in nouns and _ends_noun(following):
                done, spelling = last + 1, nouns[piece]
        if spelling:
            yield first, done - 1, spelling


def _is_verb_stem(word: Morpheme, following: Morpheme | None) -> bool:
    """及び in 及びます."""
    return word.pos == "動詞" and following is not None and following.pos == "接尾辞"


def _ends_noun(following: Morpheme | None) -> bool:
    if following is None or following.subpos in WORDS["after-noun-tags"]:
        return True
    return following.pos in WORDS["after-noun-pos"] and following.text not in WORDS["after-stem"]


@cache
def _auxiliaries() -> Mapping[str, tuple[str, ...]]:
    rows = Table(f"rules/{RULE}/uses.tsv", 2)
    return {word: tuple(before.split()) for words, before in rows for word in words.split()}


@cache
def _beginnings() -> frozenset[str]:
    """How a listed word may begin. A lone kana is a particle, except in か所 and its like."""
    words = [*listed("fixed"), *listed("noun")]
    pieces = {word[:size] for word in words for size in range(1, len(word) + 1)}
    return frozenset(
        piece for piece in pieces if len(piece) > 1 or piece >= "ァ" or piece in WORDS["lone-kana"]
    )
