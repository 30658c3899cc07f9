"""Tell the copula で from the particle で, by weighing the characters around it."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

from suikou.datafiles import Table
from suikou.surface.characters import is_foreign, is_hiragana, is_kanji
from suikou.surface.tables import pattern

# Log-odds of the copula from which で is asked about, and from which it is taken as sure.
ASK_ODDS, SURE_ODDS = -3.0, 2.0
# The learned table knows only encyclopedia prose, so it never rules out a stop on its own.
_LOWEST_LEARNED_ODDS = -2.0
_REACH = 60  # characters on either side
_LONGEST_WORD = 6


def copula_odds(text: str, at: int) -> float:
    """The log-odds that the で at an offset, before a comma, is the copula."""
    return grammar_odds(text, at) + learned_odds(facts(text, at), _learned_weights())


def learned_odds(names: Iterable[str], weights: Mapping[str, float]) -> float:
    return max(_LOWEST_LEARNED_ODDS, sum([weights.get(name, 0.0) for name in names]))


def grammar_odds(text: str, at: int) -> float:
    weights = _grammar_weights()
    for start in range(max(0, at - _LONGEST_WORD), at):
        if text[start:at] in weights:
            return weights[text[start:at]]
    return 0.0


def facts(text: str, at: int) -> list[str]:
    """What holds of this で, by the names that the learned table uses."""
    before = text[max(0, at - _REACH) : at]
    after = text[at + 2 : at + _REACH].partition("。")[0]
    earlier = pattern("earlier clauses").match(before)
    clause = before[earlier.end() :] if earlier else before
    places = {"clause": clause, "next": after.partition("、")[0], "end": after[-4:]}
    modifier = pattern("modifier").match(clause[::-1])
    return [
        "always",
        f"ends in {before[-1:]}",
        f"ends in {_script(before[-1:])}",
        f"noun follows {(modifier and modifier[1]) or 'nothing'}",
        *[name for name, place, test in _tests() if test.search(places[place])],
    ]


def _script(character: str) -> str:
    if is_kanji(character):
        return "kanji"
    if is_hiragana(character):
        return "hiragana"
    return "a foreign word" if is_foreign(character) else "a sign"


@cache
def _tests() -> list[tuple[str, str, re.Pattern[str]]]:
    return [
        (row[0], row.one_of(row[1], ("clause", "next", "end")), row.regex(row[2]))
        for row in Table("surface/copula-facts.tsv", 3)
    ]


@cache
def _grammar_weights() -> dict[str, float]:
    weights: dict[str, float] = {}
    for row in (table := Table("surface/copula.tsv", 2)):
        weights |= dict.fromkeys(table.words(row[1], row), row.number(row[0]))
    return weights


@cache
def _learned_weights() -> dict[str, float]:
    table, tested = Table("surface/copula-weights.tsv", 2), [name for name, _, _ in _tests()]
    for row in table:
        if not row[1].startswith(("always", "ends in ", "noun follows ")):
            row.one_of(row[1], tested)
    return {row[1]: row.number(row[0]) for row in table}
