"""Give a run of words its class, its gloss, and the name that it is grouped by."""

from functools import lru_cache
from operator import attrgetter
from typing import Literal, NamedTuple

from suikou.surface.lexicon import load_lexicon
from suikou.surface.units import NO_VERB, SetExpression, Word

CompoundKind = Literal["particle", "predicate", "aspect"]
Words = tuple[Word, ...]

_TEXT, _STANDARD = attrgetter("text"), attrgetter("standard")
_LONGEST_EXPRESSION = 6  # in words
_LONGEST_CACHED = 32  # an endless run of expressions would otherwise stay in memory


class Description(NamedTuple):
    kind: CompoundKind
    parts: tuple[str, ...]
    expression: str
    gloss: str


@lru_cache(maxsize=4096)
def set_expression(words: Words) -> tuple[SetExpression | None, int]:
    """The longest listed expression that the words start with, and its length in characters."""
    expressions = load_lexicon().expressions
    for count in range(min(len(words), _LONGEST_EXPRESSION), 1, -1):
        found = expressions.get(_spelled(words[:count]))
        if found and (count == len(words) or _is_complete(words[count - 1], words[count])):
            return found, _length(words[:count])
    return None, 0


def _is_complete(last: Word, following: Word) -> bool:
    """に関して is complete before は and に関する before こと; に関し before ます is not."""
    if last.state.is_finite:
        return following.state.is_noun and not last.verb.set_forms_only
    return last.state.ends_anywhere or not last.state.forms


def describe(words: Words, ends_sentence: bool) -> Description:
    return (_describe_once if len(words) <= _LONGEST_CACHED else _describe)(words, ends_sentence)


def _describe(words: Words, ends_sentence: bool) -> Description:
    parts = tuple(map(_TEXT, words))
    cores = [index for index, word in enumerate(words) if word.verb is not NO_VERB]
    if particle := _particle(words, cores[-1], ends_sentence):
        return Description("particle", parts, particle.name, particle.gloss)
    only_auxiliaries = all(words[index].verb.adds_aspect for index in cores)
    is_aspect = only_auxiliaries and not any(word.state.is_noun for word in words)
    kind: CompoundKind = "aspect" if is_aspect else "predicate"
    return Description(kind, parts, _plain_form(words, cores[-1]), "")


_describe_once = lru_cache(maxsize=4096)(_describe)


def _particle(words: Words, last_core: int, ends_sentence: bool) -> SetExpression | None:
    """The particle-like expression that holds the last verb, unless it ends as a predicate."""
    is_finite = words[-1].state.is_finite
    if is_finite and ends_sentence:
        return None
    for start in range(max(0, last_core - _LONGEST_EXPRESSION), last_core):
        expression, length = set_expression(words[start:])
        holds_the_verb = length > _length(words[start:last_core])
        if holds_the_verb and (not is_finite or length == _length(words[start:])):
            return expression
    return None


def _plain_form(words: Words, last_core: int) -> str:
    """Drop tense, politeness and particles: ていました → ている, かもしれません → かもしれない."""
    nouns = [index for index in range(last_core, len(words)) if words[index].state.is_noun]
    if nouns:
        return _spelled(words[: nouns[-1] + 1])
    head, (core, *tail) = _spelled(words[:last_core]), words[last_core:]
    lexicon = load_lexicon()
    if tail and tail[0].lemma in lexicon.voices:
        head, core, tail = head + core.standard, tail[0], tail[1:]
    return head + (core.negative if tail and tail[0].lemma in lexicon.negatives else core.lemma)


def _spelled(words: Words) -> str:
    return "".join(map(_STANDARD, words))


def _length(words: Words) -> int:
    return len("".join(map(_TEXT, words)))
