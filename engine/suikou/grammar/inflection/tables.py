"""The conjugation tables, loaded on first use."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import cast

from suikou.grammar.inflection.forms import Ending, Form, Lexeme
from suikou_resources import read_rows


@dataclass(frozen=True, slots=True)
class Paradigm:
    kind: str
    cut: str
    tags: tuple[str, ...]
    bases: Mapping[str, str]  # what follows the stem


@cache
def paradigms() -> Mapping[str, Paradigm]:
    header, *rows = read_rows("inflection/paradigms.tsv")
    return {
        name: Paradigm(kind, cut, tuple(tags.split("|")), _bases(cut, header[4:], cells))
        for name, kind, cut, tags, *cells in rows
    }


def _bases(cut: str, names: list[str], cells: list[str]) -> dict[str, str]:
    listed = zip(names, cells, strict=True)
    return {"stem": "", "dictionary": cut} | {n: c.strip("-") for n, c in listed if c != "x"}


@cache
def paradigm_by_tag() -> Mapping[str, str]:
    return {tag: name for name, paradigm in paradigms().items() for tag in paradigm.tags}


@cache
def irregular_words() -> Mapping[tuple[str, str], str]:
    """(JUMAN conjugation type, lemma) → paradigm."""
    rows = read_rows("inflection/irregular.tsv")
    return {(tag, word): paradigm for tag, paradigm, words in rows for word in words.split()}


@cache
def homographs() -> Mapping[str, list[tuple[Lexeme, list[str]]]]:
    """A shared spelling → each of its words, with what that word stands after."""
    table: dict[str, list[tuple[Lexeme, list[str]]]] = {}
    for spelling, lemma, paradigm, cues in read_rows("inflection/homographs.tsv"):
        table.setdefault(spelling, []).append((Lexeme(lemma, paradigm), cues.split()))
    return table


@cache
def verbs_without_potential() -> frozenset[str]:
    return frozenset(
        w for (line,) in read_rows("inflection/no-potential.txt") for w in line.split()
    )


@cache
def _templates() -> list[tuple[str, Ending, list[str]]]:
    return [
        (kind, _ending(form, features), spellings.split("|"))
        for kind, form, features, spellings in read_rows("inflection/endings.tsv")
    ]


def _ending(form: str, features: str) -> Ending:
    return Ending(cast(Form, form), **{name: True for name in features.split(",") if name != "-"})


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
