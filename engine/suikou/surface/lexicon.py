"""The dictionary of compound expressions, compiled for matching."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from suikou.datafiles import Table
from suikou.surface.conjugation import POTENTIAL_CLASS, classes, potential_of
from suikou.surface.following import States
from suikou.surface.lookalikes import Lookalikes, read_lookalikes
from suikou.surface.senses import sense_rules
from suikou.surface.tables import Trie, build_trie
from suikou.surface.units import Opening, SetExpression, State, Verb, Word

_HOMOGRAPH_MARK = "゛"
_VOICED_TE = "で゛"  # 読んでいる is grouped with 書いている


class Lexicon(NamedTuple):
    anchors: re.Pattern[str]  # the last character of an opening, where a verb may follow
    doubts: Callable[[], re.Pattern[str]]  # how an expression with an entry in senses.tsv may begin
    cores: Callable[[str], Trie]  # the verb forms that begin with a character, built when first met
    openings: Trie  # keyed backwards
    before_one_kana: frozenset[str]  # the openings after which し or い alone is a verb
    weak_openings: frozenset[str]  # those that stand before any word at all
    negatives: frozenset[str]
    voices: frozenset[str]
    expressions: dict[str, SetExpression]
    lookalikes: Lookalikes


@cache
def load_lexicon() -> Lexicon:
    states = States()
    table = Table("surface/verbs.tsv", 3, optional=1)
    cores = list(_cores(table, states))
    states.link()
    by_initial: dict[str, list[Word]] = {}
    for core in cores:
        by_initial.setdefault(core.text[0], []).append(core)
    verbs = {core.verb for core in cores}
    names = {name for verb in verbs for name in verb.openings}
    openings = list(_openings(sorted(names)))
    expressions = dict(_expressions())
    return Lexicon(
        _anchors(cores),
        cache(lambda: _doubts(cores, {opening.text for opening in openings}, expressions)),
        cache(lambda first: build_trie((w.text, w) for w in by_initial.get(first, ()))),
        build_trie((opening.text[::-1], opening) for opening in openings),
        frozenset(table.named("one-kana")),
        frozenset(table.named("weak")),
        frozenset(states.table.named("negative")),
        frozenset(states.table.named("voice")),
        expressions,
        read_lookalikes(),
    )


def _expressions() -> Iterator[tuple[str, SetExpression]]:
    table = Table("surface/expressions.tsv", 2, optional=1)
    for row in table:
        forms = table.words(row[0], row)
        expression = SetExpression(forms[0], row[1], row[2] and row.one_of(row[2], sense_rules()))
        yield from ((form, expression) for form in forms)


def _cores(table: Table, states: States) -> Iterator[Word]:
    for row in table:
        spellings, conjugation = table.words(row[0], row), row.one_of(row[1], classes())
        openings = frozenset(table.words(row[2], row))
        flags = row.all_of(row[3].split(), ("set", "main", "aspect"))
        verb = Verb(openings, "set" in flags, "main" in flags, "aspect" in flags)
        potentials = [potential_of(spelling, conjugation) for spelling in spellings]
        # The potential goes first, so that とはいえない is tried before とはいえ.
        if all(potentials) and not verb.set_forms_only:
            yield from states.conjugated(potentials, POTENTIAL_CLASS, verb)
        yield from states.conjugated(spellings, conjugation, verb)


def _openings(names: list[str]) -> Iterator[Opening]:
    preceding: dict[str, frozenset[str]] = {}
    firsts = {name.partition("+")[0] for name in names}
    for row in (table := Table("surface/preceding.tsv", 2)):
        words_before = frozenset(table.words(row[1], row))
        preceding |= dict.fromkeys(row.all_of(table.words(row[0], row), firsts), words_before)
    inside = State()
    for name in names:
        parts = name.replace(_HOMOGRAPH_MARK, "").split("+")
        standards = name.replace(_VOICED_TE, "て").replace(_HOMOGRAPH_MARK, "").split("+")
        words = tuple(Word(*pair, inside) for pair in zip(parts, standards, strict=True))
        preceded_by = preceding.get(name.partition("+")[0], frozenset())
        yield Opening(name, "".join(parts), words, preceded_by)


def _anchors(cores: list[Word]) -> re.Pattern[str]:
    initials: dict[str, set[str]] = {}
    for verb, initial in {(core.verb, core.text[0]) for core in cores}:
        for name in verb.openings:
            initials.setdefault(name.rstrip(_HOMOGRAPH_MARK)[-1], set()).add(initial)
    branches = (f"{last}(?=[{''.join(sorted(each))}])" for last, each in sorted(initials.items()))
    return re.compile("|".join(branches))


def _doubts(
    cores: list[Word], openings: set[str], expressions: dict[str, SetExpression]
) -> re.Pattern[str]:
    """The particle before the verb and the verb's first two characters, in every spelling."""
    spellings: dict[str, set[str]] = {}
    for core in cores:
        spellings.setdefault(core.standard, set()).add(core.text[:2])
    beginnings = {
        form[at - 1] + spelling
        for form, expression in expressions.items()
        if expression.sense
        for at in range(1, len(form))
        if form[:at] in openings
        for end in range(at + 1, len(form) + 1)
        for spelling in spellings.get(form[at:end], ())
    }
    groups = groupby(sorted(beginnings), itemgetter(0))  # by particle, which is quicker to compile
    return re.compile("|".join(f"{k}(?:{'|'.join(b[1:] for b in group)})" for k, group in groups))
