"""Which word a spelling stands for, so that two spellings of one word can be told from two words.

A spelling is kept as the string "word<TAB>lemma": a book has some 200,000 of them to count after
each edit, and strings are the quickest to count.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache

from suikou.grammar.units import Morpheme
from suikou.rules.support.word_lists import word_lists
from suikou_resources import read_rows

# Shorter words in kana are too often another word, or a piece of one.
SHORTEST_KANA_WORD = 3

_RULE = "spelling-variant"
_CONTENT = frozenset(("名詞", "動詞", "形容詞", "副詞", "接続詞"))
_NAMES = frozenset(("人名", "地名", "組織名", "固有名詞"))
_KATAKANA = re.compile("[ァ-ヶー]+")
_KANA = re.compile("[ぁ-んァ-ヶー]")
_KANJI = re.compile("[一-鿿]")
_IN_COMPOUND = re.compile("(?<=[一-鿿])[一-鿿]|(?<=[(（［\\[])[ぁ-ん]+[)）］\\]、]")  # or a reading
_TO_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
_LISTED = "="


def spellings_in(text: str, words: Sequence[Morpheme]) -> Iterator[tuple[int, int, str]]:
    """The start, end and spelling of each word that can be spelled in another way."""
    beginnings, done = _beginnings(), 0
    for index, word in enumerate(words):
        if word.start < done:
            continue
        if word.text in beginnings and (listed := _listed_at(text, words, index)):
            done = listed[0]
            yield word.start, done, _use(text, words, index, listed[1]) + listed[1]
        elif word.pos in _CONTENT or word.conjugation != "*":
            # Entries gathered from Wikipedia tie a word to any redirect, even its opposite.
            standard = "" if "自動獲得" in word.notes else word.standard
            spelling = _spelling(word.lemma, word.pos, word.subpos in _NAMES, standard)
            if spelling and _stands_alone(text, words, index):
                yield word.start, word.end, _use(text, words, index, spelling) + spelling


def are_one_word(word: str, lemma: str, other: str) -> bool:
    """Different kanji (会う, 逢う) are a choice of meaning, unless the table says otherwise."""
    ours, theirs = set(_kanji(lemma)), set(_kanji(other))
    return _LISTED in word or ours <= theirs or theirs <= ours


def differ_only_in_form(lemma: str, other: str) -> bool:
    """Whether only okurigana or the writing of a loanword differs, so no reading is guessed."""
    if kanji := _kanji(lemma):
        return kanji == _kanji(other)
    return bool(_KATAKANA.fullmatch(lemma + other))


def _kanji(lemma: str) -> str:
    return _KANA.sub("", lemma)


@lru_cache(maxsize=65536)
def _spelling(lemma: str, pos: str, is_name: bool, standard: str) -> str:
    apart = word_lists(_RULE)["apart"]
    if lemma in apart:
        return ""
    if word := _listed("inflected").get(lemma):
        return f"{word}\t{lemma}"
    written, _, reading = standard.partition("/")
    if _KATAKANA.fullmatch(lemma + written):
        return f"{_loanword(written or lemma)}\t{lemma}"
    if is_name or not standard or pos not in _CONTENT:
        return ""
    if not _kanji(lemma) and (
        lemma.translate(_TO_HIRAGANA) != reading
        or len(reading) - (pos == "形容詞" and reading.endswith("だ")) < SHORTEST_KANA_WORD
        or reading in word_lists(_RULE, "homophones").get(pos, ())
    ):
        return ""
    return f"{pos}{standard}\t{lemma}"


def _loanword(word: str) -> str:
    for pattern, replacement in _loanword_folds():
        word = pattern.sub(replacement, word)
    return word


def _stands_alone(text: str, words: Sequence[Morpheme], index: int) -> bool:
    """False for a piece of a word, and where the spelling does not tell which word it is."""
    word = words[index]
    following = text[word.end : word.end + 1]
    if "ァ" <= word.text[-1] <= "ー":
        return not following or following not in "ーァィゥェォャュョッン"
    if word.conjugation == "*":
        return not _IN_COMPOUND.match(text, word.start) and not (
            _KANJI.match(word.text[-1]) and _KANJI.match(following)
        )
    if word.text.startswith(("行っ", "通っ")):
        return text[word.start - 1 : word.start] == "を" and word.lemma == "行う"
    if word.form == "語幹" and word.pos == "動詞":
        return False
    # Compounds drop okurigana by custom: 申込書, 取扱説明書.
    return not ("連用形" in word.form and index + 1 < len(words) and words[index + 1].pos == "名詞")


def _use(text: str, words: Sequence[Morpheme], index: int, spelling: str) -> str:
    """Style guides spell some uses of a word differently, so those are counted apart."""
    word = words[index]
    if before := _uses().get(spelling.partition("\t")[2]):
        return "別" if text.endswith(before, 0, word.start) else ""
    if word.pos != "動詞" or _LISTED in spelling:
        return ""
    if index and words[index - 1].form == "基本連用形" and words[index - 1].pos == "動詞":
        return "複"  # 書きはじめる
    as_noun = word.form in ("基本連用形", "命令形") and index + 1 < len(words)
    return "名" if as_noun and words[index + 1].pos == "助詞" else ""  # 申込みを


def _listed_at(text: str, words: Sequence[Morpheme], index: int) -> tuple[int, str] | None:
    """The longest listed spelling from here on, however the analyser has cut it."""
    found, start = None, words[index].start
    for last in range(index, len(words)):
        lemma = text[start : words[last].end]
        if lemma not in _beginnings():
            break
        following = words[last + 1] if last + 1 < len(words) else None
        if word := _listed("fixed").get(lemma):
            if _is_whole(words[last], following):
                found = words[last].end, f"{word}\t{lemma}"
        elif (word := _listed("noun").get(lemma)) and _ends_noun(following):
            found = words[last].end, f"{word}\t{lemma}"
    return found


def _is_whole(last: Morpheme, following: Morpheme | None) -> bool:
    """Not the stem of a verb: 及び, but 及びます."""
    return following is None or following.pos != "接尾辞" or last.pos != "動詞"


def _ends_noun(following: Morpheme | None) -> bool:
    if following is None or following.subpos in ("句点", "括弧始", "括弧終"):
        return True
    return following.pos in ("助詞", "判定詞") and following.text not in ("ながら", "つつ")


@cache
def _uses() -> Mapping[str, tuple[str, ...]]:
    rows = read_rows(f"rules/{_RULE}/uses.tsv")
    return {word: tuple(before.split()) for words, before in rows for word in words.split()}


@cache
def _listed(kind: str) -> Mapping[str, str]:
    """Spelling → the word that it stands for."""
    rows = read_rows(f"rules/{_RULE}/variants.tsv")
    groups = [group.split("/") for name, line in rows if name == kind for group in line.split()]
    return {spelling: _LISTED + group[0] for group in groups for spelling in group}


@cache
def _beginnings() -> frozenset[str]:
    listed = [*_listed("fixed"), *_listed("noun")]
    return frozenset(each[:size] for each in listed for size in range(1, len(each) + 1))


@cache
def _loanword_folds() -> list[tuple[re.Pattern[str], str]]:
    rows = read_rows(f"rules/{_RULE}/loanwords.tsv")
    return [(re.compile(pattern), replacement.strip("-")) for pattern, replacement in rows]
