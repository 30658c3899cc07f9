"""The dictionary of compound expressions, compiled for matching."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from suikou.surface.conjugation import Forms, conjugate, negative_of
from suikou.surface.tables import Trie, build_trie, expand, rows, rows_and_lists, word_list

_HOMOGRAPH_MARK = "゛"


@dataclass(frozen=True, slots=True, eq=False)
class State:
    """The form that an expression has reached, and what may come next."""

    forms: Forms = frozenset()
    ends_anywhere: bool = False
    ends_at_pause: bool = False
    is_finite: bool = False
    is_noun: bool = False
    # By first character, longest first. Filled in once every state exists.
    followers: dict[str, list["Word"]] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, eq=False)
class Verb:
    openings: frozenset[str] = frozenset()
    set_forms_only: bool = False
    often_main_verb: bool = False
    adds_aspect: bool = False


NO_VERB = Verb()


@dataclass(slots=True, eq=False)  # not frozen, which would triple the time to load
class Word:
    text: str
    standard: str  # the same form in the standard spelling
    state: State
    lemma: str = ""
    negative: str = ""  # the plain negative of the lemma
    verb: Verb = NO_VERB


@dataclass(frozen=True, slots=True)
class Opening:
    """The one or more words before a verb: に, と+は, こと+が."""

    name: str
    text: str
    words: tuple[Word, ...]
    preceded_by: frozenset[str]  # its row of preceding.tsv, if it has one


@dataclass(frozen=True, slots=True)
class SetExpression:
    name: str
    gloss: str
    sense: str = ""


@dataclass(frozen=True, slots=True)
class Lexicon:
    anchors: re.Pattern[str]  # the last character of an opening, where a verb may follow
    cores: Trie  # every form of every verb, to its Words
    openings: Trie  # keyed backwards
    expressions: dict[str, SetExpression]
    lookalikes: dict[str, list[tuple[str, int]]]


@cache
def load_lexicon() -> Lexicon:
    states = _States()
    cores = list(_cores(states))
    states.link()
    verbs = {core.verb for core in cores}
    names = {name for verb in verbs for name in verb.openings}
    return Lexicon(
        _anchors(cores),
        build_trie((core.text, core) for core in cores),
        build_trie((opening.text[::-1], opening) for opening in _openings(sorted(names))),
        {
            form: SetExpression(forms.split()[0], *rest)
            for forms, *rest in rows("expressions.tsv")
            for form in forms.split()
        },
        _lookalikes(),
    )


class _States:
    """Makes one State for each set of forms, and links them by following.tsv."""

    def __init__(self) -> None:
        self._rows, self._lists = rows_and_lists("following.tsv")
        self._states: dict[Forms, State] = {}

    def of(self, forms: Forms) -> State:
        if forms not in self._states:
            anywhere = not forms.isdisjoint(self._lists["@anywhere"])
            at_pause = anywhere or not forms.isdisjoint(self._lists["@at-a-pause"])
            finite = not forms.isdisjoint(self._lists["@finite"])
            noun = not forms.isdisjoint(self._lists["@noun"])
            self._states[forms] = State(forms, anywhere, at_pause, finite, noun)
        return self._states[forms]

    def link(self) -> None:
        followers = [
            (word, frozenset(after.split()))
            for texts, after, leaves in self._rows
            for text in texts.split()
            for word in self._words(text, leaves)
        ]
        for word, after in sorted(followers, key=lambda pair: -len(pair[0].text)):
            for forms, state in self._states.items():
                if not after.isdisjoint(forms):
                    state.followers.setdefault(word.text[0], []).append(word)

    def _words(self, text: str, leaves: str) -> list[Word]:
        if not leaves.startswith("="):
            return [Word(text, text, self.of(frozenset(leaves.split())), text, text)]
        stem, endings = conjugate(text, leaves[1:])
        negative = negative_of(text, leaves[1:])
        return [
            Word(stem + ending, stem + ending, self.of(forms), text, negative)
            for ending, forms in endings.items()
        ]


def _cores(states: _States) -> Iterator[Word]:
    table, lists = rows_and_lists("verbs.tsv")
    for spellings, conjugation, before, *rest in table:
        flags = " ".join(rest).split()
        lemma = spellings.split()[0]
        standard, endings = conjugate(lemma, conjugation)
        negative = negative_of(lemma, conjugation)
        openings = frozenset(expand(before, lists))
        verb = Verb(openings, "set" in flags, "main" in flags, "aspect" in flags)
        stems = [conjugate(spelling, conjugation)[0] for spelling in spellings.split()]
        for ending, forms in endings.items():
            state = states.of(forms)
            for stem in stems:
                yield Word(stem + ending, standard + ending, state, lemma, negative, verb)


def _openings(names: list[str]) -> Iterator[Opening]:
    preceding = dict((word, characters) for word, characters in rows("preceding.tsv"))
    inside = State()
    for name in names:
        parts = name.replace(_HOMOGRAPH_MARK, "").split("+")
        words = tuple(Word(part, part, inside) for part in parts)
        yield Opening(
            name, "".join(parts), words, frozenset(preceding.get(name.partition("+")[0], ""))
        )


def _anchors(cores: list[Word]) -> re.Pattern[str]:
    initials: dict[str, set[str]] = {}
    for verb, initial in {(core.verb, core.text[0]) for core in cores}:
        for name in verb.openings:
            initials.setdefault(name.rstrip(_HOMOGRAPH_MARK)[-1], set()).add(initial)
    branches = (f"{last}(?=[{''.join(sorted(each))}])" for last, each in sorted(initials.items()))
    return re.compile("|".join(branches))


def _lookalikes() -> dict[str, list[tuple[str, int]]]:
    """Index each word by every pair of its characters, with the offset between the two."""
    index: dict[str, list[tuple[str, int]]] = {}
    for word in word_list("lookalikes.txt"):
        for offset in range(1, len(word)):
            index.setdefault(word[offset - 1 : offset + 1], []).append((word, offset))
    return index
