"""The conjugation tables, loaded on first use."""

import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple, cast, get_args

from suikou.datafiles import EMPTY, NONE, Row, Table
from suikou.grammar.inflection.forms import Ending, Form, Lexeme
from suikou.grammar.tables import feature_names

_KINDS = ("verb", "adjective", "absence", "guess", "copula")
_FEATURES = ("past", "negative", "polite", "dearu")
_BASE = re.compile(r"\{(\w+)\}|[{}]")


class Paradigm(NamedTuple):
    kind: str
    cut: str
    tags: tuple[str, ...]
    bases: Mapping[str, str]  # what follows the stem


@cache
def paradigms() -> Mapping[str, Paradigm]:
    table = Table("inflection/paradigms.tsv")
    header, *rows = table.keyed().values()
    return {row[0]: _paradigm(row, header, table) for row in rows}


def _paradigm(row: Row, header: Row, table: Table) -> Paradigm:
    _, kind, cut, tags, *cells = row
    listed = zip(header[4:], cells, strict=True)
    bases = {name: cell.removeprefix(EMPTY) for name, cell in listed if cell != NONE}
    bases |= {"stem": "", "dictionary": cut}
    return Paradigm(row.one_of(kind, _KINDS), cut, _conjugations(tags, row, table), bases)


def _conjugations(cell: str, row: Row, table: Table) -> tuple[str, ...]:
    return tuple(row.all_of(table.words(cell, row), feature_names()["conjugations"]))


@cache
def paradigm_by_tag() -> Mapping[str, str]:
    return {tag: name for name, paradigm in paradigms().items() for tag in paradigm.tags}


@cache
def irregular_words() -> Mapping[tuple[str, str], str]:
    """(JUMAN conjugation type, lemma) → paradigm."""
    table = Table("inflection/irregular.tsv", 3)
    return {
        (tag, word): row.one_of(row[1], paradigms())
        for row in table
        for tag in _conjugations(row[0], row, table)
        for word in table.words(row[2], row)
    }


@cache
def telling_ends() -> list[tuple[tuple[str, ...], str]]:
    """The ends of dictionary forms, with the paradigm that they show."""
    table = Table("inflection/telling-ends.tsv", 2)
    return [(tuple(table.words(row[1], row)), row.one_of(row[0], paradigms())) for row in table]


@cache
def homographs() -> Mapping[str, list[tuple[Lexeme, list[str]]]]:
    """A shared spelling → each of its words, with what that word stands after."""
    words: dict[str, list[tuple[Lexeme, list[str]]]] = {}
    for row in (table := Table("inflection/homographs.tsv", 4)):
        word = Lexeme(row[1], row.one_of(row[2], paradigms()))
        words.setdefault(row[0], []).append((word, table.words(row[3], row)))
    return words


@cache
def verbs_without_potential() -> frozenset[str]:
    table = Table("inflection/no-potential.tsv", 1)
    return frozenset(word for row in table for word in table.words(row[0], row))


@cache
def _templates() -> list[tuple[str, Ending, list[str]]]:
    forms, bases = get_args(Form), {base for model in paradigms().values() for base in model.bases}
    templates = []
    for row in (table := Table("inflection/endings.tsv", 4)):
        row.all_of(_BASE.findall(row[3]), bases)
        features = dict.fromkeys(row.all_of(table.words(row[2], row), _FEATURES), True)
        ending = Ending(cast(Form, row.one_of(row[1], forms)), **features)
        templates.append((row.one_of(row[0], _KINDS), ending, table.words(row[3], row)))
    return templates


@cache
def spellings(paradigm: str) -> Mapping[Ending, tuple[str, ...]]:
    """What follows the stem, for each ending that the paradigm has."""
    model = paradigms()[paradigm]
    table = {}
    for kind, ending, templates in _templates():
        if kind == model.kind:
            try:
                table[ending] = tuple(template.format_map(model.bases) for template in templates)
            except KeyError:
                continue  # The paradigm lacks this base.
    return table


@cache
def readings(paradigm: str) -> Mapping[str, Ending]:
    """The reverse of `spellings`, longest spelling first."""
    table: dict[str, Ending] = {}
    for ending, texts in spellings(paradigm).items():
        for text in texts:
            table.setdefault(text, ending)
    return dict(sorted(table.items(), key=lambda item: -len(item[0])))
