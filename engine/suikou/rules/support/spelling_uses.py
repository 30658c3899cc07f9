"""Finding the words of a sentence whose spelling can be compared.

The neighbours decide. A piece of a compound is not compared at all, and a use that style guides
spell in a way of its own (申込みを, 書きはじめる) gets a mark, so that it is counted apart.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache

from suikou.grammar.units import Morpheme
from suikou.rules.support.spellings import KATAKANA, LATIN, RULE, listed, spelling_of
from suikou.rules.support.word_lists import word_lists
from suikou_resources import read_rows

# The mark of a word's use, or None where it is not to be compared.
Use = Callable[[str, Sequence[Morpheme], int], str | None]

_FUNCTION_WORDS = frozenset(("助詞", "特殊", "助動詞", "判定詞"))
_SMALL_KANA = frozenset("ーァィゥェォャュョッン")
_CODE = frozenset("-_./\\(=<>$0123456789")
_KANJI_NOUN = re.compile("[一-鿿]{2,}").fullmatch
_OFTEN_IN_KANA = re.compile("動物|植物|食べ物").search
_TWO_KANJI = re.compile("[一-鿿]{2}")
_READING = re.compile(r"(?<=[(（［\[])[ぁ-ん]+[)）］\]、]")


def spellings_in(text: str, words: Sequence[Morpheme]) -> Iterator[tuple[int, int, str]]:
    """The start, end and spelling of each word that could be spelled in another way."""
    beginnings, done = _beginnings(), 0
    for index, word in enumerate(words):
        start, end, written, lemma, pos, subpos, conjugation, _, _, standard, notes = word
        if written in beginnings and start >= done and (found := _listed(text, words, index)):
            done = found[0]
            yield start, *found
        elif pos in _FUNCTION_WORDS or start < done:
            continue
        elif pos == "名詞" and _KANJI_NOUN(written) and not _OFTEN_IN_KANA(notes):
            continue  # Most nouns in kanji have one spelling, and they are most of the words.
        elif entry := _entry(lemma, pos, subpos, standard, notes, conjugation != "*"):
            use = entry[1](text, words, index)
            if use is not None:
                yield start, end, use + entry[0]


@lru_cache(maxsize=65536)
def _entry(
    lemma: str, pos: str, subpos: str, standard: str, notes: str, conjugates: bool
) -> tuple[str, Use] | None:
    spelling = spelling_of(lemma, pos, subpos, standard, notes)
    if not spelling:
        return None
    if conjugates:
        return spelling, _inflected_use
    if KATAKANA.fullmatch(lemma):
        return spelling, _loanword_use
    if LATIN.fullmatch(lemma):
        return spelling, _latin_use
    return spelling, _formal_use if lemma in word_lists(RULE)["formal"] else _noun_use


def _loanword_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    end = words[index].end
    return None if text[end : end + 1] in _SMALL_KANA else ""


def _latin_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    start, end = words[index][:2]
    return None if text[start - 1 : start] in _CODE or text[end : end + 1] in _CODE else ""


def _formal_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    word = words[index]
    is_modified = index and words[index - 1].form.endswith(("基本形", "タ形", "連体形"))
    is_object = text.startswith("を", word.end) and word.reading != "こと"  # 楽しい時を過ごす
    return "" if is_modified and not is_object else None


def _noun_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    start, end = words[index][:2]
    in_compound = (start and _TWO_KANJI.match(text, start - 1)) or _TWO_KANJI.match(text, end - 1)
    if words[index].pos == "名詞" and (in_compound or _READING.match(text, start)):
        return None
    return ""


def _inflected_use(text: str, words: Sequence[Morpheme], index: int) -> str | None:
    word = words[index]
    if word.form == "未然形" and word.start and _TWO_KANJI.match(text, word.start - 1):
        return None  # 分から in 部分から
    if word.text == "よく" or (word.form == "語幹" and word.pos == "動詞"):
        return None  # an adverb; a piece of a noun
    if word.lemma in _auxiliaries():
        return _auxiliary_use(text, word.start, word.lemma)
    if word.pos != "動詞":
        return ""
    if word.text.startswith(("行っ", "通っ")):  # いった or おこなった
        return "" if word.lemma == "行う" and text.endswith("を", 0, word.start) else None
    if index and words[index - 1].form == "基本連用形" and words[index - 1].pos == "動詞":
        return "複"
    if word.form in ("基本連用形", "命令形") and index + 1 < len(words):
        # Compounds drop okurigana by custom: 申込書, 取扱説明書.
        return {"名詞": None, "助詞": "名"}.get(words[index + 1].pos, "")
    return ""


def _auxiliary_use(text: str, start: int, lemma: str) -> str:
    return "別" if text.endswith(_auxiliaries().get(lemma, ()), 0, start) else ""


def _listed(text: str, words: Sequence[Morpheme], index: int) -> tuple[int, str] | None:
    """The end and spelling of the longest listed word from here, however the analyser cut it."""
    found, start = None, words[index].start
    for last in range(index, len(words)):
        end = words[last].end
        if (piece := text[start:end]) not in _beginnings():
            break
        following = words[last + 1] if last + 1 < len(words) else None
        if piece in listed("fixed") and not _is_verb_stem(words[last], following):
            found = end, _auxiliary_use(text, start, piece) + listed("fixed")[piece]
        elif piece in listed("noun") and _ends_noun(following):
            found = end, listed("noun")[piece]
    return found


def _is_verb_stem(word: Morpheme, following: Morpheme | None) -> bool:
    """及び in 及びます."""
    return word.pos == "動詞" and following is not None and following.pos == "接尾辞"


def _ends_noun(following: Morpheme | None) -> bool:
    if following is None or following.subpos in ("句点", "括弧始", "括弧終"):
        return True
    return following.pos in ("助詞", "判定詞") and following.text not in ("ながら", "つつ")


@cache
def _auxiliaries() -> Mapping[str, tuple[str, ...]]:
    rows = read_rows(f"rules/{RULE}/uses.tsv")
    return {word: tuple(before.split()) for words, before in rows for word in words.split()}


@cache
def _beginnings() -> frozenset[str]:
    """How a listed word may begin. A lone kana is a particle, except in か所 and its like."""
    words = [*listed("fixed"), *listed("noun")]
    pieces = {word[:size] for word in words for size in range(1, len(word) + 1)}
    return frozenset(
        piece for piece in pieces if len(piece) > 1 or piece >= "ァ" or piece in "かお"
    )
