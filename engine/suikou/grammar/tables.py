"""The grammar's rule tables, and the names that they may use."""

from functools import cache

from suikou.datafiles import NONE, Table, read_lists
from suikou.grammar.entries import blaming, read_part
from suikou.grammar.names import english_names
from suikou.grammar.patterns import RuleTable

_TAGS = ("subclasses", "conjugations", "forms", "rare-forms")
_MARKS = ("kinds", "last-marks", "marks")


@cache
def feature_names() -> dict[str, frozenset[str]]:
    table = read_lists("grammar/features.tsv", (*_TAGS, *_MARKS, "of-word", "of-bunsetsu"))
    return {name: frozenset(words) for name, words in table.lists.items()}


@cache
def rule_table(name: str) -> RuleTable:
    table, names = Table(f"grammar/{name}.tsv", 2), feature_names()
    marks = {mark for group in _MARKS for mark in names[group]}
    for row in {row[0]: row for row in reversed(table)}.values():
        if name == "repairs":
            with blaming(row):
                list(map(read_part, row[0].split()))
        elif name != "clauses":
            row.one_of(row[0], marks if name == "word-marks" else ("split", "join"))
        elif row[0] != NONE:
            row.all_of(row[0].split("/"), english_names("clause-names"))
    if name == "clauses":
        return RuleTable(table, names["of-bunsetsu"])
    tags = {*english_names("parts-of-speech"), *names["of-word"]}
    return RuleTable(table, tags if name == "word-marks" else tags | marks)
