"""Kanji and readings that are not in the 常用漢字表, outside names."""

import re
from collections.abc import Iterator

from suikou.grammar.units import Morpheme
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.notation._house_spellings import house_spellings, is_in_name, words_of
from suikou.rules.notation._joyo import outside_joyo
from suikou.rules.own_words import in_own_words, rewrite
from suikou.surface.characters import is_kanji
from suikou.text.spans import covers

WORDS = WordLists("rules/joyo-kanji/words.tsv")
say = messages_of("joyo-kanji")


def check(context: Context) -> list[Remark]:
    listed = list(house_spellings("joyo-kanji", context, say))
    spans = [(each.start, each.end) for each in listed]
    others = (each for each in _unlisted(context) if not covers(spans, each.start, each.start + 1))
    return in_own_words(context, [r for r in (*listed, *others) if not _has_reading(context, r)])


def _has_reading(context: Context, remark: Remark) -> bool:
    """In brackets after it, or as ruby, which locks its base."""
    prose = context.prose
    has_ruby = prose is not None and prose.starts[remark.start] in prose.locked
    return has_ruby or bool(WORDS["reading"].regex.match(context.text, remark.end))


def _unlisted(context: Context) -> Iterator[Remark]:
    if not (outside := set(outside_joyo(context.text))):
        return
    words, done = words_of(context), 0
    for index, word in enumerate(words):
        if index < done or outside.isdisjoint(word.text):
            continue
        done = index + 1
        # The analyser cuts a word that it does not know into its kanji.
        while done < len(words) and len(words[done - 1].text) == 1 and words[done].text in outside:
            done += 1
        start, end = word.start, words[done - 1].end
        if not _is_name(context.text, words, index) and not is_in_name(context.text, start, end):
            kanji = "」「".join(outside_joyo(context.text[start:end]))
            is_known = end == word.end and _reads_well_in_kana(word)
            fixes = rewrite(start, end, word.reading) if is_known else ()
            yield Remark(start, end, say("outside", kanji=kanji), fixes)


def _is_name(text: str, words: list[Morpheme], index: int) -> bool:
    """A name, or the odd kanji of one that the analyser has cut."""
    word = words[index]
    beside = words[max(0, index - 1) : index + 2]
    if word.subpos in WORDS["name-tags"] or any(w.text[0] in WORDS["name-forms"] for w in beside):
        return True
    is_piece = word.pos in ("名詞", "未定義語") and (len(word.text) == 1 or not word.standard)
    return is_piece and (
        any(each.subpos in WORDS["name-tags"] for each in beside)
        or is_in_name(
            text, word.start, beside[-1].end if is_kanji(beside[-1].text[0]) else word.end
        )
    )


def _reads_well_in_kana(word: Morpheme) -> bool:
    """A native word does, and a plant's name. A compound of Chinese readings wants rewording."""
    kanji = sum(map(is_kanji, word.lemma))
    is_native = kanji == 1 and (len(word.lemma) > 1 or "動物" in word.notes)
    fits = is_native or WORDS["in-kana"].regex.search(word.notes)
    return bool(fits and word.standard and re.fullmatch("[ぁ-ん]+", word.reading))
