"""Rules over sequences of feature sets, as written in the grammar's data files.

A rule is a result, a tab and a pattern such as `(before) [this !comma] [head:せい|おかげ] (after)`.
docs/data-files.md has the syntax. All rules of a table run at once, by the Shift-And method: each
unit of each pattern is one bit, and a bit is set while its pattern matches up to that unit.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from functools import reduce
from itertools import count, product
from operator import or_
from typing import NamedTuple

from suikou.datafiles import Place, Row, Table
from suikou.grammar.memo import Memo
from suikou.i18n import tr

_UNIT = re.compile(r"(\((?=[^\]]*?\))|\[(?=[^)]*?\]))([^()\[\]]*)[)\]]([*+?]?) *")
_REPEATS: dict[str, list[tuple[bool, ...]]] = {
    "": [(False,)],
    "+": [(True,)],
    "?": [(False,), ()],
    "*": [(True,), ()],
}
_START, _END = "start", "end"


class Rule(NamedTuple):
    result: str
    length: int  # how many units stand in square brackets


class _Term(NamedTuple):
    negated: bool
    features: tuple[str, ...]  # any one of them will do


class _Unit(NamedTuple):
    terms: tuple[_Term, ...]  # all must hold
    repeats: bool = False


class _Pattern(NamedTuple):
    rule: Rule
    before: tuple[_Unit, ...]
    rest: tuple[_Unit, ...]  # from the first square bracket on


class RuleTable:
    def __init__(self, table: Table, features: Collection[str]) -> None:
        """Of the `features` that a rule may name, one that ends in a colon takes any text."""
        patterns = list(_Reader(table, features).patterns())
        self._reach = max(len(pattern.rest) for pattern in patterns)
        self._rules: dict[int, Rule] = {}
        self._starts = self._finals = 0
        units: list[_Unit] = []
        for rule, before, rest in patterns:
            self._starts |= 1 << len(units)
            # With equal lengths, rules for one place end together, and the lowest bit wins.
            units += [*before, *rest, *[_Unit(())] * (self._reach - len(rest))]
            self._finals |= 1 << (len(units) - 1)
            self._rules[len(units)] = rule
        self._loops = sum(unit.repeats << bit for bit, unit in enumerate(units))
        self._index_terms(units)
        self._opening = self._starts & self.mask({_START})
        self._closing = [self.mask({_END})] * (self._reach - 1)
        self._first = Memo(self._first_rule)
        self._all = Memo(self._all_results)

    def _index_terms(self, units: list[_Unit]) -> None:
        """Lay the terms out in one wide number, a layer for each, with one bit for each unit.

        The nth wanted term of a unit is in the nth layer. All negated terms share the top layer.
        """
        width = self._width = len(units)
        self._layers = max(sum(not term.negated for term in unit.terms) for unit in units)
        self._hold_unless_met = (1 << width * (self._layers + 1)) - 1
        self._terms_met: dict[str, int] = defaultdict(int)
        for place, unit in enumerate(units):
            layers = count()
            for term in unit.terms:
                bit = 1 << ((self._layers if term.negated else next(layers)) * width + place)
                if not term.negated:
                    self._hold_unless_met ^= bit
                for feature in term.features:
                    self._terms_met[feature] |= bit

    @property
    def vocabulary(self) -> Set[str]:
        """The features that some rule mentions."""
        return self._terms_met.keys()

    def mask(self, features: Iterable[str]) -> int:
        """The pattern units that something with these features fits."""
        met = reduce(or_, filter(None, map(self._terms_met.get, features)), 0)
        fits = holding = met ^ self._hold_unless_met
        for _ in range(self._layers):
            holding >>= self._width
            fits &= holding
        return fits

    def match(self, masks: Iterable[int]) -> list[Rule | None]:
        """For each item, the first rule whose square brackets begin there."""
        state, starts, loops, finals = self._opening, self._starts, self._loops, self._finals
        first = self._first
        masks = (*masks, *self._closing)
        if loops:
            found = [
                first[finals & (state := (state << 1 | starts | state & loops) & mask)]
                for mask in masks
            ]
        else:
            found = [first[finals & (state := (state << 1 | starts) & mask)] for mask in masks]
        return found[self._reach - 1 :]

    def _first_rule(self, hits: int) -> Rule | None:
        return self._rules.get((hits & -hits).bit_length())

    def results(self, features: Iterable[str]) -> Sequence[str]:
        """The results of all rules that fit, in a table whose patterns have one unit each."""
        return self._all[self.mask(features)]

    def _all_results(self, hits: int) -> Sequence[str]:
        return [rule.result for end, rule in self._rules.items() if hits >> (end - 1) & 1]


class _Reader:
    def __init__(self, table: Table, features: Collection[str]) -> None:
        self._table = table
        self._known = {*features, _START, _END}
        self._terms: dict[str, tuple[_Term, ...]] = {}
        self._lists: dict[str, tuple[str, ...]] = {}
        for name, row in table.list_rows.items():
            self._lists[name] = sum((self._choices(word, row) for word in table.lists[name]), ())

    def patterns(self) -> Iterator[_Pattern]:
        for row in self._table:
            result, pattern = row
            units = _UNIT.findall(pattern)
            brackets = "".join(bracket for bracket, _, _ in units)
            anchor, length = brackets.find("["), brackets.count("[")
            is_sound = length and "[" * length in brackets and not _UNIT.sub("", pattern)
            if not is_sound or any(repeat for _, _, repeat in units[anchor:]):
                raise row.error(tr("Write a pattern as (before) [this] (after)."))
            rest = tuple(self._unit(text, row) for _, text, _ in units[anchor:])
            choices = [
                [tuple(self._unit(text, row, loop) for loop in way) for way in _REPEATS[repeat]]
                for _, text, repeat in units[:anchor]
            ]
            for choice in product(*choices):
                yield _Pattern(Rule(result, length), sum(choice, ()), rest)

    def _unit(self, text: str, row: Row, repeats: bool = False) -> _Unit:
        if text not in self._terms:
            self._terms[text] = tuple(
                _Term(term.startswith("!"), self._choices(term.removeprefix("!"), row))
                for term in text.split()
            )
        return _Unit(self._terms[text], repeats)

    def _choices(self, text: str, place: Place) -> tuple[str, ...]:
        """In `noun|head:せい|ため|@list`, a prefix holds until the next prefix or list."""
        features: list[str] = []
        prefix = ""
        for choice in text.split("|"):
            if choice.startswith("@"):
                features += self._lists[place.one_of(choice[1:], self._lists)]
                prefix = ""
                continue
            if ":" in choice:
                prefix = choice[: choice.index(":") + 1]
            elif prefix and choice in self._known:
                problem = tr(
                    "“{name}” would take {prefix}. Put it first.", name=choice, prefix=prefix
                )
                raise place.error(problem)
            else:
                choice = prefix + choice
            features.append(choice if prefix in self._known else place.one_of(choice, self._known))
        return tuple(features)
