"""From text to a lexeme and an ending.

Endings are read from the characters, with the table that writes them. The analyser only has to
name the word, so its slips inside an ending do no harm.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from suikou.grammar.inflection.forms import Ending, Lexeme
from suikou.grammar.inflection.tables import (
    homographs,
    irregular_words,
    paradigm_by_tag,
    paradigms,
    readings,
    telling_ends,
)
from suikou.grammar.inflection.writing import stem_of
from suikou.grammar.units import Morpheme

# 静かで・は・あり・ませ・ん・でした
_LONGEST_ENDING = 6
# The analyser takes it for a form of いう, which only follows と.
_GOOD = Lexeme("いい", "いい")


@dataclass(frozen=True, slots=True)
class Predicate:
    """An inflected word with its auxiliaries of tense, negation and politeness."""

    start: int
    end: int
    lexeme: Lexeme
    ending: Ending
    certain: bool = True  # False for 行った when nothing tells 行く from 行う


def lexeme_of(morpheme: Morpheme) -> Lexeme | None:
    """None for a word that does not conjugate, and for ます, ぬ and だろう, which are endings."""
    lemma, tag = morpheme.lemma, morpheme.conjugation
    paradigm = irregular_words().get((tag, lemma))
    if paradigm is None:
        paradigm = paradigm_by_tag().get(tag)
        if paradigm == "する":
            return suru_verb(lemma) if lemma.endswith("する") else None
    if paradigm is None or not lemma.endswith(paradigms()[paradigm].cut):
        return None
    return Lexeme(lemma, paradigm)


def suru_verb(lemma: str) -> Lexeme:
    """A verb of one kanji and する does not conjugate like する."""
    regular = "察する" if len(lemma) == len("察する") else "する"
    return Lexeme(lemma, irregular_words().get(("サ変動詞", lemma), regular))


@cache
def lexeme_named(lemma: str) -> Lexeme:
    """The lexeme for a dictionary form in one of our own tables, judged by its spelling."""
    if lemma in paradigms():
        return Lexeme(lemma, lemma)
    if lemma.endswith("する"):
        return suru_verb(lemma)
    for ends, paradigm in telling_ends():
        if lemma.endswith(ends):
            return Lexeme(lemma, paradigm)
    return Lexeme(lemma, next(n for n, model in paradigms().items() if model.cut == lemma[-1]))


def read_endings(word: Lexeme, text: str, start: int) -> Iterator[Predicate]:
    """Each way to read `word` at `start` in `text`, longest first."""
    stem = stem_of(word)
    if text.startswith(stem, start):
        after = start + len(stem)
        for spelling, ending in _readings_from(word.paradigm, text[after : after + 1]):
            if text.startswith(spelling, after):
                yield Predicate(start, after + len(spelling), word, ending)


@lru_cache(maxsize=4096)
def _readings_from(paradigm: str, first: str) -> list[tuple[str, Ending]]:
    return [each for each in readings(paradigm).items() if each[0][:1] in (first, "")]


def read_predicate(morphemes: Sequence[Morpheme], last: int) -> Predicate | None:
    """The predicate that ends with `morphemes[last]`.

    Its lexeme is the last word that is more than an ending: いる in 読んでいませんでした.
    """
    for first in range(max(0, last - _LONGEST_ENDING + 1), last + 1):
        if morphemes[first].conjugation == "*":
            continue
        start, end = morphemes[first].start, morphemes[last].end
        text = "".join(morpheme.text for morpheme in morphemes[first : last + 1])
        if len(text) != end - start:
            continue
        for word, certain in _candidates(morphemes, first):
            stem = stem_of(word)
            ending = readings(word.paradigm).get(text[len(stem) :])
            if ending is not None and text.startswith(stem):
                return Predicate(start, end, word, ending, certain)
    return None


def _candidates(morphemes: Sequence[Morpheme], index: int) -> Iterator[tuple[Lexeme, bool]]:
    morpheme = morphemes[index]
    word = lexeme_of(morpheme)
    if word is None:
        return
    before = morphemes[index - 1].text if index else ""
    rivals = homographs().get(morpheme.text[:2], ())
    for rival, stands_after in rivals:
        if any(before == cue or (cue in "てで" and before.endswith(cue)) for cue in stands_after):
            yield rival, True
    if morpheme.text == _GOOD.lemma and before != "と":
        yield _GOOD, True
    yield word, not rivals
