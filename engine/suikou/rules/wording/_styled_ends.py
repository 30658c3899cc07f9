"""Whether a sentence ends in the polite style or the plain one."""

from typing import NamedTuple

from suikou.grammar.units import Morpheme, Sentence
from suikou.rewriting.sentences.sentence_end import (
    FULL_STOPS,
    bunsetsu_of,
    ends_politely,
    last_word,
)
from suikou.rewriting.word_lists import WordLists

WORDS = WordLists("rules/style-mix/words.tsv")
_LONGEST_END = 8  # morphemes


class StyledEnd(NamedTuple):
    start: int
    text: str
    polite: bool
    tail: tuple[Morpheme, ...]  # empty when no rewrite can be offered


def styled_end(text: str, sentence: Sentence) -> StyledEnd | None:
    """None for an end that suits either style: a noun, 〜のか, 〜こと."""
    last = final = last_word(sentence)
    if last is None:
        return None
    words = sentence.morphemes
    if FULL_STOPS.isdisjoint(text[words[last].end : sentence.end]):
        return None
    if text.startswith((" !", " ?"), words[last].end):
        return None  # Set apart by a space, the mark is being named: 予約語である ! がある.
    while last and words[last].text in WORDS["particle"]:
        last -= 1
    word = words[last]
    is_old_polite = WORDS["old-polite"].ends(text, word.end)
    polite = (is_old_polite or ends_politely(text, word.end)) and not _is_plain_verb(word)
    if polite and WORDS["greeting"].ends(text, word.end):
        return None
    if WORDS["quoting"].begins(text, sentence.end):
        return None
    if not polite and (
        last != final or not _is_plain(word.form) or _is_musing(text, sentence, word)
    ):
        return None
    unit_start, first = bunsetsu_of(sentence, word).start, last
    while words[first].start > unit_start and first > last - _LONGEST_END:
        first -= 1
    start = words[first].start
    # The word before tells 会議を行った from 駅へ行った.
    tail = words[first and first - 1 : last + 1] if last == final else ()
    return StyledEnd(start, text[start : word.end], polite, tail)


def _is_plain_verb(word: Morpheme) -> bool:
    """励ます and 済ました only look polite."""
    is_polite = word.lemma in WORDS["polite-verb"]
    return word.pos == "動詞" and word.lemma.endswith("ます") and not is_polite


def _is_musing(text: str, sentence: Sentence, word: Morpheme) -> bool:
    """A wish, a cry or a question said to oneself is plain even in a polite text."""
    if word.text in WORDS["wish"] or text.startswith(tuple("？?！!…"), word.end):
        return True
    is_guess = WORDS["guess"].ends(text, word.end)
    return is_guess and any("question-word" in unit.features for unit in sentence.bunsetsu)


def _is_plain(form: str) -> bool:
    finite = WORDS["finite-forms"].ends(form)
    return finite and not WORDS["not-plain-forms"].begins(form)
