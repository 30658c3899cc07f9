"""Clause labels and parts of speech, in the user's language."""

from collections.abc import Mapping
from functools import cache

from suikou.datafiles import NONE, Row, Table
from suikou.grammar.units import Morpheme
from suikou.i18n import language


def clause_name(label: str) -> str:
    """副詞節/時/後 as “副詞節 · 時 · 後”, or as “Adverbial · time · after”."""
    first, *finer = label.split("/")
    english = english_names("clause-names")
    levels = [first, *(level for level in finer if level != first and english.get(level) != NONE)]
    if len(levels) > 2 and levels[2] in levels[1].split("・"):  # 条件 says more than 条件・譲歩
        del levels[1]
    return " · ".join(_translated("clause-names", level) for level in levels)


def everyday_name(label: str) -> str:
    """副詞節/時/後 as “いつ”, or as “When”."""
    rows = _everyday_rows()
    while label not in rows and "/" in label:
        label = label.rpartition("/")[0]
    return rows[label][1 if language() == "ja" else 2]


@cache
def _everyday_rows() -> Mapping[str, Row]:
    return Table("grammar/clause-words.tsv", 3).keyed()


def pos_name(word: Morpheme) -> str:
    """The part of speech, then JUMAN's finer tags, which have no English names."""
    finer = (tag for tag in (word.subpos, word.form) if tag != "*")
    return " · ".join([_translated("parts-of-speech", word.pos), *finer])


def _translated(table: str, name: str) -> str:
    return name if language() == "ja" else english_names(table).get(name, name)


@cache
def english_names(table: str) -> dict[str, str]:
    return {name: row[1] for name, row in Table(f"grammar/{table}.tsv", 2).keyed().items()}
