"""What structure says about に従って and its like, and wording that leaves no doubt."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from suikou.datafiles import Table
from suikou.rules.context import Context
from suikou.surface import Compound
from suikou.surface.senses import (
    ASK,
    SURE,
    VERB,
    Condition,
    Facts,
    Verdicts,
    all_hold,
    read_conditions,
    sense_rules,
)

LITERAL = "literal"  # one expression, but in the sense that rejecting it stands for
READINGS = ("accept", "reject")
_ANY = "*"
_FACTS = ("noun", "takes", "role", "head", "profile")
_TAG_BREAK = re.compile("[ :;-]")
_LIKELY = 0.5


def facts_about(compound: Compound, context: Context) -> Facts:
    from suikou.grammar.dependencies import tree_of

    sentence = next(each for each in context.sentences if each.end > compound.start)
    tree = tree_of(sentence)
    before = [word for word in sentence.morphemes if word.end <= compound.start][-1:]
    verb = tree.at(compound.start + 1)
    arguments = [node for node in verb.arguments() if node.end <= compound.start]
    words = verb.morphemes
    roles = {
        "helped": any(
            one.form.endswith("テ形") and other.conjugation != "*" and other.pos != "判定詞"
            for one, other in pairwise(words)
        ),
        "last": verb.head is None,
    }
    return {
        "noun": {t for w in before for t in _TAG_BREAK.split(f"{w.pos} {w.subpos} {w.notes}")},
        "takes": {node.case for node in arguments if node.confidence > _LIKELY},
        "role": {name for name, holds in roles.items() if holds},
        "head": {word.lemma for word in verb.head.morphemes} if verb.head else set(),
        "profile": {context.settings.profile},
    }


def verdict_on(compound: Compound, text: str, facts: Facts) -> str:
    if text[compound.start] != compound.doubt[0]:
        return SURE  # It ends a longer expression, whose neighbours say nothing about it.
    for verdict, conditions in (*_verdicts()[_ANY], *_verdicts()[compound.doubt]):
        if all_hold(conditions, text, compound.start, compound.end, facts):
            return verdict
    return ASK


def has_wordings(text: str, compound: Compound) -> bool:
    return text[compound.start : compound.end] in _wordings()


def wordings(compound: Compound, text: str, facts: Facts) -> Iterator[tuple[str, str]]:
    """Each reading, `accept` or `reject`, with a wording that says only that."""
    for reading, wording, conditions in _wordings().get(text[compound.start : compound.end], ()):
        if all_hold(conditions, text, compound.start, compound.end, facts):
            yield reading, wording


@cache
def _verdicts() -> dict[str, Verdicts]:
    rules: dict[str, Verdicts] = {name: [] for name in (_ANY, *sense_rules())}
    for row in (table := Table("rules/compound/settling.tsv", 2, optional=3)):
        verdict = row.one_of(row[1], (SURE, LITERAL, ASK, VERB))
        rules[row.one_of(row[0], rules)].append((verdict, read_conditions(table, row, 2, _FACTS)))
    return rules


@cache
def _wordings() -> dict[str, list[tuple[str, str, list[Condition]]]]:
    by_form: dict[str, list[tuple[str, str, list[Condition]]]] = {}
    for row in (table := Table("rules/compound/wordings.tsv", 3, optional=3)):
        reading = row.one_of(row[0], READINGS)
        conditions = read_conditions(table, row, 3, _FACTS)
        for form in table.words(row[1], row):
            by_form.setdefault(form, []).append((reading, row[2], conditions))
    return by_form
