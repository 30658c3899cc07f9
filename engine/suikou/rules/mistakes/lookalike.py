"""A character that only looks right, and a letter that the IME left behind."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from unicodedata import normalize

from suikou.datafiles import Table
from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions.words import words_at
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._restraint import is_old_style, replacing, restrained
from suikou.rules.mistakes._trials import words_with

WORDS = WordLists("rules/lookalike/words.tsv")
say = messages_of("lookalike")
_AGAIN = re.compile(r"(.)(?:[ァ-ヶ]{1,6}\1(?=[ァ-ヶをがのにはでとへも]))+")
_KATAKANA = re.compile("[ァ-ヶー]+")


def check(context: Context) -> Iterable[Remark]:
    text = context.text
    sites = (site.start() for site in WORDS["site"].regex.finditer(text))
    remarks = [remark for at in sites if (remark := _twin(context, at))]
    sites = (site.start() for site in WORDS["letter"].regex.finditer(text))
    remarks += (remark for at in sites if (remark := _stray_letter(context, at)))
    return restrained(context, remarks) if remarks and not is_old_style(text) else ()


@cache
def _twins() -> dict[str, tuple[str, str]]:
    """What a character may stand for, and the message that says so."""
    table = Table("rules/lookalike/twins.tsv", 3)
    return {wrong: (row[1], row[2]) for row in table for wrong in table.words(row[0], row)}


@cache
def _kana_typed_with() -> dict[str, list[str]]:
    table = Table("rules/lookalike/keys.tsv", 2)
    return {row[0]: table.words(row[1], row) for row in table}


def _twin(context: Context, at: int) -> Remark | None:
    """It is no part of a word as it stands, and its twin completes one."""
    text, words = context.text, words_at(context.sentences, at)
    index = words.index_from(at + 1) - 1
    word, (twin, kind) = words[index], _twins()[text[at]]
    is_sure = WORDS["sure"].regex.match(text, at)
    if not is_sure and (_is_word(word) or WORDS["meant"].regex.match(text, at)):
        return None
    if not is_sure and word.subpos == "数詞" and "助数辞" in words[index + 1].subpos:
        return None
    # サ一バ一: one who types it once in a word types it throughout.
    run = _AGAIN.match(text, at)
    repair = run[0].replace(text[at], twin) if run and twin == "ー" else twin
    repaired = words_with(context, at, repair, len(repair))
    mended = next((each for each in repaired if each.start <= at < each.end), None)
    if mended is None:
        return None
    if not is_sure:
        pieces = (each for each in repaired if each.start < word.end and word.start < each.end)
        if not all(map(_is_word, pieces)) or _stands_as_written(words.all, index, mended):
            return None
    start, end = mended.start, mended.end
    message = say(kind, wrong=text[at], right=twin)
    return Remark(start, end, message, replacing(start, end, mended.text))


def _is_word(word: Morpheme) -> bool:
    return len(word.text) > 1 and bool(word.standard or word.notes or word.form != "*")


def _stands_as_written(words: Sequence[Morpheme], index: int, mended: Morpheme) -> bool:
    """ブランド力: the katakana beside the character is a word already, and a longer one."""
    beside = (each for each in words[max(0, index - 1) : index + 2] if each is not words[index])
    joined = [each for each in beside if each.start < mended.end and mended.start < each.end]
    is_cut = any(each.start < mended.start or mended.end < each.end for each in joined)
    is_short = len(mended.text) < 3 and _KATAKANA.fullmatch(mended.text)
    return bool(is_short) or (is_cut and all(map(_is_word, joined)))


def _stray_letter(context: Context, at: int) -> Remark | None:
    text = context.text
    is_sure = WORDS["sure-letter"].regex.match(text, at)
    if not is_sure and WORDS["variable"].regex.match(text, at):
        return None
    repairs = [] if WORDS["after-end"].regex.match(text, at) else [*_repairs(context, at)]
    if not repairs and not is_sure:
        return None
    right = text[at - 1] + min(repairs, key=lambda each: each[0], default=(0, ""))[1]
    return Remark(at - 1, at + 1, say("letter", wrong=text[at]), replacing(at - 1, at + 1, right))


def _repairs(context: Context, at: int) -> Iterator[tuple[tuple[int, int], str]]:
    """What could stand for the letter inside a word, the fewer words the better."""
    for repair in ("", *_kana_typed_with().get(normalize("NFKC", context.text[at]), ())):
        words = words_with(context, at, repair)
        for word in words:
            if word.start < at < word.end and (_is_word(word) or word.text == repair):
                is_ending = word.pos in WORDS["ending-pos"]
                yield (len(words), not is_ending), repair
            elif word.start == at and word.text == repair == "ん" and word.pos == "助動詞":
                yield (0, 0), repair
