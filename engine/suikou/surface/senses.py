"""Settle from nearby characters whether に従って and its like are one expression or a verb."""

import re
from collections.abc import Iterable, Mapping, Set
from functools import cache
from typing import NamedTuple

from suikou.datafiles import Row, Table
from suikou.surface.characters import is_foreign, is_kanji

SURE, ASK, VERB, IGNORE = "sure", "ask", "verb", "ignore"
_PLACES = ("before", "after", "earlier", "ahead", "written")
_REACH = 12  # how many characters on either side count as nearby
_CLAUSE_BREAK = "[、。！？]"
_SINO, _FOREIGN = "漢語", "外来語"


class Condition(NamedTuple):
    place: str
    negated: bool
    words: tuple[str, ...]
    sino: bool
    foreign: bool


Verdicts = list[tuple[str, list[Condition]]]
# What a caller knows beyond the characters, under place names of its own.
Facts = Mapping[str, Set[str]]


def settle(sense: str, text: str, start: int, end: int) -> str:
    """Return the verdict of senses.tsv for the expression at text[start:end]."""
    for verdict, conditions in sense_rules()[sense]:
        if all_hold(conditions, text, start, end, {}):
            return verdict
    return ASK


def all_hold(conditions: list[Condition], text: str, start: int, end: int, facts: Facts) -> bool:
    return all(_holds(each, text, start, end, facts) != each.negated for each in conditions)


def _holds(condition: Condition, text: str, start: int, end: int, facts: Facts) -> bool:
    place, words = condition.place, condition.words
    if place in facts:
        return not facts[place].isdisjoint(words)
    if place == "before":
        return text.endswith(words, 0, start) or _is_of_kind(
            condition, text[max(0, start - 2) : start][::-1]
        )
    if place == "after":
        return text.startswith(words, end) or _is_of_kind(condition, text[end : end + 2])
    if place == "earlier":
        window = re.split(_CLAUSE_BREAK, text[max(0, start - _REACH) : start])[-1]
    elif place == "ahead":
        window = text[end : end + _REACH].partition("。")[0]
    else:
        window = text[start:end]
    return any(map(window.__contains__, words))


def _is_of_kind(condition: Condition, neighbours: str) -> bool:
    """`neighbours` are two characters, the nearer one first."""
    return (condition.sino and is_kanji(neighbours[:1]) and is_kanji(neighbours[1:])) or (
        condition.foreign and is_foreign(neighbours[:1])
    )


@cache
def sense_rules() -> dict[str, Verdicts]:
    rules: dict[str, Verdicts] = {}
    for row in (table := Table("surface/senses.tsv", 2, optional=3)):
        verdict = row.one_of(row[1], (SURE, ASK, VERB, IGNORE))
        rules.setdefault(row[0], []).append((verdict, read_conditions(table, row, 2)))
    return rules


def read_conditions(
    table: Table, row: Row, first: int, facts: Iterable[str] = ()
) -> list[Condition]:
    """The row's cells from `first` on, each `place:words`."""
    conditions = []
    for cell in filter(None, row[first:]):
        place, _, listed = cell.removeprefix("!").partition(":")
        words = tuple(table.words(listed, row))
        row.one_of(place, (*_PLACES, *facts))
        conditions.append(
            Condition(place, cell[0] == "!", words, _SINO in words, _FOREIGN in words)
        )
    return conditions
