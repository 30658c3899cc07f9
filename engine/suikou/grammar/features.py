"""A bunsetsu as a set of features, gathered from the marks that word-marks.tsv gives its words."""

from collections.abc import Sequence
from functools import cache

from suikou.grammar.tables import feature_names, rule_table

_PREDICATE_KINDS = frozenset({"verb", "adjective", "copula"})
_PARTICLE_KINDS = frozenset({"case", "conjunctive", "focus", "final"})


class Role:
    """What a word contributes to its bunsetsu. Equal roles are one object, so they hash quickly."""

    __slots__ = ("as_head", "as_last", "as_tail", "is_continuative", "kind", "lemma", "marks")

    def __init__(self, kind: str, lemma: str, marks: frozenset[str]) -> None:
        self.kind = kind
        self.lemma = lemma
        self.marks = marks - feature_names()["last-marks"]
        self.as_last = set(marks - self.marks)
        self.as_head = {"formal-noun"} & self.as_last
        self.as_last -= self.as_head
        self.as_tail = (f"particle:{lemma}", f"{kind}:{lemma}")
        self.is_continuative = kind == "verb" and "form:continuative" in self.as_last
        # Features that no rule reads would only multiply the distinct bunsetsu to work out.
        mentioned = rule_table("clauses").vocabulary
        self.as_head |= mentioned & {f"head:{lemma}"}
        self.as_last |= mentioned & {f"last:{lemma}"}


_role = cache(Role)


def role_of(marks: Sequence[str], lemma: str) -> Role:
    """A lemma is kept only for a particle, or where a clause rule mentions it."""
    kinds = feature_names()["kinds"]
    kind = next(filter(kinds.__contains__, marks))
    known = rule_table("clauses").vocabulary
    is_named = kind in _PARTICLE_KINDS or f"head:{lemma}" in known or f"last:{lemma}" in known
    return _role(kind, lemma if is_named else "", frozenset(marks) - kinds)


def features_of(roles: Sequence[Role]) -> frozenset[str]:
    features: set[str] = set()
    words: list[Role] = []
    tail: list[Role] = []
    for role in roles:
        features |= role.marks
        if role.kind == "sign" or role.kind == "prefix":
            continue
        if words and not tail and words[-1].is_continuative and _follows_nouns(role):
            # The dictionary has 香り and 見込み only as verbs.
            words[-1] = _role("noun", words[-1].lemma, frozenset())
        if role.kind in _PARTICLE_KINDS:
            tail.append(role)
        else:
            words.append(role)
            tail = []
    joined = "tail:"
    for particle in tail:
        joined += particle.lemma
        features.update(particle.as_tail)
    features.add(joined)
    if words:
        _describe_words(words, features)
    return frozenset(features)


def _follows_nouns(role: Role) -> bool:
    return role.kind == "copula" or "after-noun" in role.as_last


def _describe_words(words: list[Role], features: set[str]) -> None:
    if len(words) > 1 and words[-1].kind == "nominalizer":
        features.add("nominalized")
        words = words[:-1]
    last = words[-1]
    features |= last.as_last
    if last.kind in _PREDICATE_KINDS or last.kind == "auxiliary":
        kinds = [word.kind for word in words if word.kind in _PREDICATE_KINDS] or ["copula"]
        features.add("verb" if "verb" in kinds and kinds[0] != "copula" else kinds[0])
        features.add("predicate")
    else:
        features.add("noun" if last.kind == "nominalizer" else last.kind)
    if len(words) == 1 or words[1].kind != "noun":
        features |= words[0].as_head
