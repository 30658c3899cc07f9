"""Which word a spelling stands for, so that two spellings of one word can be told from two words.

A spelling is kept as the string "word<TAB>lemma": a book has some 100,000 of them to count after
each edit, and strings are the quickest to count.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from unicodedata import normalize

from suikou.datafiles import Table, read_lists
from suikou.rewriting.word_lists import WordLists
from suikou.rules.notation._joyo import outside_joyo

WORDS = WordLists("rules/spelling-variant/words.tsv")
# Shorter words in kana are too often another word, or a piece of one.
SHORTEST_KANA_WORD = 3
# From this length, inner long vowels do not tell words apart. Below it, パス is not パース.
_LONG_LOANWORD = 6
RULE = "spelling-variant"
_KATAKANA = re.compile("[ァ-ヶー]+")
# Words that begin in lower case are left out: string and String are often two things.
_LATIN = re.compile("[A-ZＡ-Ｚ][A-Za-zＡ-Ｚａ-ｚ]+")

NAME = "名"  # ends the word of a name, which is compared with names alone
_LISTED = "="
_ALL_KANA = re.compile("[ぁ-んァ-ヶー]+")
_TO_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}


def spelling_of(lemma: str, pos: str, subpos: str, standard: str, notes: str) -> str:
    """Empty for a word that is not compared: a name, a homophone in kana, a suffix."""
    if (spelling := _settled().get(lemma)) is not None:
        return spelling
    # Entries gathered from Wikipedia tie a word to any redirect, even to its opposite.
    written, _, reading = ("" if "自動獲得" in notes else standard).partition("/")
    if "一" <= lemma[0] <= "鿿":
        if (
            pos == "名詞"
            and len(lemma) > 1
            and min(lemma) >= "一"
            and not WORDS["often-in-kana"].regex.search(notes)
        ):
            return ""  # Most nouns in kanji have one spelling, and they are most of the words.
    elif not "ぁ" <= lemma[0] <= "ん":
        if "ｦ" <= lemma[0] <= "ﾟ":
            return ""  # half-width kana are a fault of their own
        plain = normalize("NFKC", lemma)
        if _KATAKANA.fullmatch(plain + written):
            is_name = subpos in WORDS["name-tags"]
            return f"{_loanword(written or plain)}{NAME * is_name}\t{lemma}"
        if _LATIN.fullmatch(lemma):
            return f"{plain.lower()}\t{lemma}"
    if not written or pos not in WORDS["content-pos"] or subpos in WORDS["name-tags"]:
        return ""
    if _ALL_KANA.fullmatch(lemma) and not _is_unmistakable(lemma, pos, reading):
        return ""
    return f"{pos}{standard}\t{lemma}"


def are_one_word(word: str, lemma: str, other: str) -> bool:
    """Different kanji (会う, 逢う) are a choice of meaning, unless the table says otherwise."""
    if _LATIN.fullmatch(lemma):
        # PATH and Path, or DELETE and Delete, are often two things. GitHub and Github are not.
        plain = {normalize("NFKC", each) for each in (lemma, other)}
        is_camel = any(not each.isupper() and not each.istitle() for each in plain)
        return is_camel or len(plain) == 1 or not plain.isdisjoint(WORDS["capitals"])
    ours, theirs = set(_kanji(lemma)), set(_kanji(other))
    return _LISTED in word or ours <= theirs or theirs <= ours


def oddness(word: str, lemma: str) -> tuple[bool, ...]:
    """Sorts the spellings of one word with the standard one first."""
    if _LISTED in word:
        return (lemma != word.partition(_LISTED)[2],)
    if _KATAKANA.fullmatch(lemma):
        is_long = lemma.endswith("ー") and not WORDS["never-spread"].ends(lemma)
        return lemma not in WORDS["standard"], "ヴ" in lemma, not is_long, lemma.endswith("ー")
    if _LATIN.fullmatch(lemma):
        return not lemma.isascii(), lemma.isupper() or lemma.istitle()
    is_grammatical = word.startswith(("副詞", "接続詞"))
    is_headword = word.partition("/")[0].endswith(lemma)
    return bool(outside_joyo(lemma)), is_grammatical and bool(_kanji(lemma)), not is_headword


def differ_only_in_form(lemma: str, other: str) -> bool:
    """Whether only okurigana or the writing of a loanword differs, so no reading is guessed."""
    if kanji := _kanji(lemma):
        return kanji == _kanji(other)
    if WORDS["never-spread"].ends(other):
        return False
    # ヴ is mostly in names, and a name's spelling is not the writer's to choose.
    return bool(_KATAKANA.fullmatch(lemma + other)) and "ヴ" not in lemma + other


def heads_of_compounds(spellings: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Pair each katakana compound with the spelling of its last word: ウェブサーバ with サーバ.

    The analyser leaves such a run whole, so its last word is one that stands alone somewhere. A
    compound that is itself spelled two ways is compared whole.
    """
    loanwords = [each.split("\t") for each in spellings if "ァ" <= each[0] <= "ヶ"]
    ways = Counter([word for word, _ in loanwords])
    stems = {lemma.rstrip("ー"): word for word, lemma in loanwords}
    for stem in WORDS["no-head"]:
        stems.pop(stem, None)
    for word, lemma in loanwords:
        stem = lemma.rstrip("ー")
        for cut in range(SHORTEST_KANA_WORD, len(stem) - SHORTEST_KANA_WORD + 1):
            if stem[cut:] in stems and ways[word] == 1:
                yield f"{word}\t{lemma}", f"{stems[stem[cut:]]}\t{lemma[cut:]}"
                break


@cache
def listed(kind: str) -> Mapping[str, str]:
    """The spellings of one kind in variants.tsv, by their text."""
    table = read_lists(f"rules/{RULE}/variants.tsv", ("lemma", "fixed", "noun"))
    groups = [group.split("/") for group in table.named(kind)]
    return {text: f"{_LISTED}{group[0]}\t{text}" for group in groups for text in group}


@cache
def _settled() -> Mapping[str, str]:
    """The lemmas whose spelling the tables give, or rule out."""
    return {**dict.fromkeys(WORDS["apart"], ""), **listed("lemma")}


def _is_unmistakable(kana: str, pos: str, reading: str) -> bool:
    return (
        len(reading.removesuffix("だ")) >= SHORTEST_KANA_WORD
        and kana.translate(_TO_HIRAGANA) == reading
        and reading not in _homophones().get(pos, ())
    )


@cache
def _homophones() -> Mapping[str, set[str]]:
    table = read_lists(f"rules/{RULE}/homophones.tsv")
    for pos, row in table.list_rows.items():
        row.one_of(pos, WORDS["content-pos"])
    return {pos: set(readings) for pos, readings in table.lists.items()}


def _kanji(lemma: str) -> str:
    return _ALL_KANA.sub("", lemma)


def _loanword(word: str) -> str:
    for letter, pattern, replacement in _loanword_folds():
        if letter in word:
            word = pattern.sub(replacement, word)
    return word.replace("ー", "") if len(word) - word.count("ー") >= _LONG_LOANWORD else word


@cache
def _loanword_folds() -> list[tuple[str, re.Pattern[str], str]]:
    rows = Table(f"rules/{RULE}/loanwords.tsv", 3)
    return [(row[0], row.regex(row[1]), row[2].strip("-")) for row in rows]
