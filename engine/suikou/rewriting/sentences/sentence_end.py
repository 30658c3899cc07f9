"""The predicate that a sentence ends on."""

from typing import NamedTuple

from suikou.grammar.inflection import Ending, Predicate, read_predicate
from suikou.grammar.units import Bunsetsu, Morpheme, Sentence
from suikou.rewriting.sentences import WORDS
from suikou.text.paragraphs import Kind

FULL_STOPS = frozenset("。！？!?")
_TRAILING = "。！？!?…‥ \u3000"
_OPENERS, _CLOSERS = "（(［[", "）)］]"
_DEARU_REACH = 300  # characters either way


class End(NamedTuple):
    """How a sentence ends, for the clauses before it to end alike."""

    predicate: Predicate | None
    ending: Ending | None  # None where no clause can copy it: a noun, a question
    words: tuple[Morpheme, ...]  # of the last bunsetsu
    polite: bool
    dearu: bool
    is_nominal: bool  # it says what something is, as a definition does


def read_end(text: str, sentence: Sentence, kind: Kind) -> End | None:
    """None for a heading, a line that may go on, and a sentence that ends in a quotation."""
    last = last_word(sentence)
    if last is None or kind == "heading":
        return None
    words, mark = sentence.morphemes, text[sentence.end - 1]
    final = words[last]
    while last and words[last].text in WORDS["final-particles"]:
        last -= 1
    spoken = text[max(sentence.start, final.end - 8) : final.end].rstrip(
        "か" + "".join(WORDS["final-particles"])
    )
    polite = ends_politely(spoken)
    if mark not in FULL_STOPS and not polite and kind == "body":
        return None
    predicate = read_predicate(words, last)
    ending = predicate.ending if predicate else None
    if WORDS["gozaimasu"].ends(spoken) and words[last].text != "か":
        ending = Ending(polite=True)
    is_formula = not WORDS["formula"].isdisjoint(
        [word.lemma for word in words[max(0, last - 5) : last + 1]]
    )
    dearu = (
        text.find("であ", max(0, sentence.start - _DEARU_REACH), sentence.end + _DEARU_REACH) >= 0
    )
    return end_at(
        bunsetsu_of(sentence, final),
        final.end,
        predicate,
        None if is_formula or mark in "？?" else ending,
        polite or bool(ending and ending.polite),
        dearu and not WORDS["plain-copula"].ends(spoken),
    )


def ends_politely(text: str, end: int | None = None) -> bool:
    return WORDS["polite"].ends(text, end)


def end_at(
    unit: Bunsetsu,
    offset: int,
    predicate: Predicate | None,
    ending: Ending | None,
    polite: bool,
    dearu: bool,
) -> End:
    words = tuple([word for word in unit.morphemes if word.end <= offset])
    is_nominal = (
        unit.features.isdisjoint(("verb", "adjective")) or words[0].lemma in WORDS["defining"]
    )
    return End(predicate, ending, words, polite, dearu, is_nominal)


def last_word(sentence: Sentence) -> int | None:
    """The index of the last morpheme before the closing punctuation and any aside in parentheses.

    None when the sentence ends inside a quotation, or is an aside as a whole.
    """
    words, depth = sentence.morphemes, 0
    if len(words) > 1 and words[-1].text == "。" and words[-2].text.isalpha():
        return len(words) - 2
    for index in range(len(words) - 1, -1, -1):
        word = words[index]
        if word.text[-1] in _CLOSERS or word.text[0] in _OPENERS:
            depth += sum((char in _CLOSERS) - (char in _OPENERS) for char in word.text)
        elif depth <= 0 and word.text.strip(_TRAILING):
            return None if word.pos == "特殊" else index
    return None


def bunsetsu_of(sentence: Sentence, word: Morpheme) -> Bunsetsu:
    """The bunsetsu of a word near the sentence's end."""
    for unit in reversed(sentence.bunsetsu):
        if unit.start <= word.start:
            return unit
    return sentence.bunsetsu[0]
