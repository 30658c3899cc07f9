"""The dictionary of compound expressions, compiled for matching."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from suikou.surface.conjugation import POTENTIAL_CLASS, Forms, conjugate, negative_of, potential_of
from suikou.surface.tables import Trie, build_trie, expand, rows, rows_and_lists, word_list

_HOMOGRAPH_MARK = "゛"
_VOICED_TE = "で゛"  # 読んでいる is grouped with 書いている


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
    before_one_kana: frozenset[str]  # the openings after which し or い alone is a verb
    weak_openings: frozenset[str]  # those that stand before any word at all
    negatives: frozenset[str]
    voices: frozenset[str]
    expressions: dict[str, SetExpression]
    lookalikes: dict[str, list[tuple[str, int, bool]]]


@cache
def load_lexicon() -> Lexicon:
    states = _States()
    table, lists = rows_and_lists("verbs.tsv")
    cores = list(_cores(table, lists, states))
    states.link()
    verbs = {core.verb for core in cores}
    names = {name for verb in verbs for name in verb.openings}
    return Lexicon(
        _anchors(cores),
        build_trie((core.text, core) for core in cores),
        build_trie((opening.text[::-1], opening) for opening in _openings(sorted(names))),
        frozenset(lists["@one-kana"]),
        frozenset(lists["@weak"]),
        frozenset(states.lists["@negative"]),
        frozenset(states.lists["@voice"]),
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
        self._rows, self.lists = rows_and_lists("following.tsv")
        self._states: dict[Forms, State] = {}

    def of(self, forms: Forms) -> State:
        if forms not in self._states:
            anywhere = not forms.isdisjoint(self.lists["@anywhere"])
            at_pause = anywhere or not forms.isdisjoint(self.lists["@at-a-pause"])
            finite = not forms.isdisjoint(self.lists["@finite"])
            noun = not forms.isdisjoint(self.lists["@noun"])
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
        return list(self.conjugated([text], leaves[1:], NO_VERB))

    def conjugated(self, spellings: list[str], conjugation: str, verb: Verb) -> Iterator[Word]:
        """Every form in every spelling, of which the first is the standard one."""
        lemma = spellings[0]
        standard, endings = conjugate(lemma, conjugation)
        negative = negative_of(lemma, conjugation)
        stems = [conjugate(spelling, conjugation)[0] for spelling in spellings]
        for ending, forms in endings.items():
            state = self.of(forms)
            for stem in stems:
                yield Word(stem + ending, standard + ending, state, lemma, negative, verb)


def _cores(table: list[list[str]], lists: dict[str, list[str]], states: _States) -> Iterator[Word]:
    for cell, conjugation, before, *rest in table:
        spellings, flags = cell.split(), " ".join(rest).split()
        openings = frozenset(expand(before, lists))
        verb = Verb(openings, "set" in flags, "main" in flags, "aspect" in flags)
        potentials = [potential_of(spelling, conjugation) for spelling in spellings]
        # The potential goes first, so that とはいえない is tried before とはいえ.
        if all(potentials) and not verb.set_forms_only:
            yield from states.conjugated(potentials, POTENTIAL_CLASS, verb)
        yield from states.conjugated(spellings, conjugation, verb)


def _openings(names: list[str]) -> Iterator[Opening]:
    preceding = {word: frozenset(characters) for word, characters in rows("preceding.tsv")}
    inside = State()
    for name in names:
        parts = name.replace(_HOMOGRAPH_MARK, "").split("+")
        standards = name.replace(_VOICED_TE, "て").replace(_HOMOGRAPH_MARK, "").split("+")
        words = tuple(Word(*pair, inside) for pair in zip(parts, standards, strict=True))
        yield Opening(
            name, "".join(parts), words, preceding.get(name.partition("+")[0], frozenset())
        )


def _anchors(cores: list[Word]) -> re.Pattern[str]:
    initials: dict[str, set[str]] = {}
    for verb, initial in {(core.verb, core.text[0]) for core in cores}:
        for name in verb.openings:
            initials.setdefault(name.rstrip(_HOMOGRAPH_MARK)[-1], set()).add(initial)
    branches = (f"{last}(?=[{''.join(sorted(each))}])" for last, each in sorted(initials.items()))
    return re.compile("|".join(branches))


def _lookalikes() -> dict[str, list[tuple[str, int, bool]]]:
    """By each pair of characters: the word, the offset between the two, and whether it had ^."""
    index: dict[str, list[tuple[str, int, bool]]] = {}
    for entry in word_list("lookalikes.txt"):
        word = entry.removeprefix("^")
        for offset in range(1, len(word)):
            index.setdefault(word[offset - 1 : offset + 1], []).append(
                (word, offset, word != entry)
            )
    return index
