"""From prose to a list of phrases."""

from collections.abc import Callable

from suikou.phrases.characters import EDGE, HIRAGANA, STOP, encode
from suikou.phrases.classes import classes
from suikou.phrases.counting import Repeat, repeats_by_length
from suikou.phrases.phrase import LEAST_TO_TELL, UNKNOWN_POS, Kind, Phrase
from suikou.phrases.ranking import rank_left, rank_right
from suikou.phrases.selection import select
from suikou.phrases.wording import wording

_NOUN_LIKE = ("ms", "sh", "kd")
_COUNTING_SHARE = 0.7  # of the work


def find_phrases(prose: str, progress: Callable[[float], None] = lambda _: None) -> list[Phrase]:
    """List the phrases of a `Corpus.prose`, or of several joined, the commonest first."""
    repeats: list[Repeat] = []
    for found, done in repeats_by_length(encode(prose)):
        repeats += found
        progress(_COUNTING_SHARE * done)
    phrases = [_describe(repeat) for repeat in select(repeats)]
    progress(1)
    return phrases


def _describe(repeat: Repeat) -> Phrase:
    lefts, rights = rank_left(repeat), rank_right(repeat)
    left, right = lefts[0][0], rights[0][0]
    kind = _kind(repeat, left, right)
    too_rare = repeat.count < LEAST_TO_TELL
    # Spelling alone says much about a term, and little about a string of several words.
    pos = UNKNOWN_POS if too_rare and right not in _NOUN_LIKE else classes().combine(left, right)
    return Phrase(repeat.text, repeat.count, kind, pos, lefts, rights, too_rare)


def _kind(repeat: Repeat, left: str, right: str) -> Kind:
    if left == "jr" and right in _NOUN_LIKE and not wording().not_a_term.search(repeat.text):
        return "term"
    if right == "gb":  # a predicate ends its sentence in a list too, with no full stop
        ends_sentences = repeat.after[STOP] + repeat.after[EDGE] >= 0.4
    else:
        ends_sentences = repeat.text[-1] in HIRAGANA and repeat.after[STOP] >= 0.6
    return "ending" if ends_sentences else "habit"
