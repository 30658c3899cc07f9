"""A bunsetsu as a set of features, gathered from the marks that word-marks.tsv gives its words."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from suikou.grammar.patterns import rule_table

_PREDICATE_KINDS = frozenset({"verb", "adjective", "copula"})
_WORD_KINDS = _PREDICATE_KINDS | {"noun", "adverb", "adnominal", "conjunction", "interjection"}
_PARTICLE_KINDS = frozenset({"case", "conjunctive", "focus", "final"})
_KINDS = _WORD_KINDS | _PARTICLE_KINDS | {"auxiliary", "nominalizer", "prefix", "sign"}
_OF_THE_LAST_WORD = (
    "form:",
    "past",
    "person",
    "human",
    "attribute",
    "verbal-noun",
    "time",
    "after-noun",
    "de",
)


class Role(NamedTuple):
    """What a word contributes to its bunsetsu."""

    kind: str
    lemma: str  # empty unless it is a particle, or a clause rule mentions it
    marks: frozenset[str]  # count wherever the word stands
    last_marks: frozenset[str]  # count only when nothing but particles and signs follow


def role_of(marks: Iterable[str], lemma: str) -> Role:
    kind = next(mark for mark in marks if mark in _KINDS)
    others = set(marks) - _KINDS
    last_marks = frozenset(mark for mark in others if mark.startswith(_OF_THE_LAST_WORD))
    known = rule_table("clauses").vocabulary
    is_named = kind in _PARTICLE_KINDS or f"head:{lemma}" in known or f"last:{lemma}" in known
    return Role(kind, lemma if is_named else "", frozenset(others - last_marks), last_marks)


def features_of(roles: Sequence[Role]) -> frozenset[str]:
    features: set[str] = set()
    words: list[Role] = []
    tail: list[Role] = []
    for role in roles:
        features |= role.marks
        if role.kind in _PARTICLE_KINDS:
            tail.append(role)
        elif role.kind not in ("sign", "prefix"):
            words.append(role)
            tail = []
    features.add("tail:" + "".join([particle.lemma for particle in tail]))
    for particle in tail:
        features.update((f"particle:{particle.lemma}", f"{particle.kind}:{particle.lemma}"))
    if words:
        _describe_words(_with_deverbal_nouns(words, tail), features)
    return frozenset(features)


def _with_deverbal_nouns(words: list[Role], tail: list[Role]) -> list[Role]:
    """The dictionary has 香り and 見込み only as verbs. What follows shows them to be nouns."""
    following = [*words[1:], *tail[:1]]
    return [
        word._replace(kind="noun", last_marks=frozenset())
        if word.kind == "verb" and "form:continuative" in word.last_marks and _needs_noun(after)
        else word
        for word, after in zip(words, following, strict=False)
    ] + words[len(following) :]


def _needs_noun(role: Role) -> bool:
    return role.kind == "copula" or "after-noun" in role.last_marks


def _describe_words(words: list[Role], features: set[str]) -> None:
    if len(words) > 1 and words[-1].kind == "nominalizer":
        features.add("nominalized")
        words = words[:-1]
    head, last = words[0], words[-1]
    features |= last.last_marks
    if last.kind in _PREDICATE_KINDS or last.kind == "auxiliary":
        kinds = [word.kind for word in words if word.kind in _PREDICATE_KINDS]
        kind = "verb" if "verb" in kinds[1:] and kinds[0] != "copula" else [*kinds, "copula"][0]
        features.update(("predicate", kind))
    else:
        features.add("noun" if last.kind == "nominalizer" else last.kind)
    if len(words) > 1 and words[1].kind == "noun":
        features.discard("formal-noun")
    elif head.lemma:
        features.add(f"head:{head.lemma}")
    if "formal-noun" not in head.marks:
        features.discard("formal-noun")
    if last.lemma:
        features.add(f"last:{last.lemma}")
