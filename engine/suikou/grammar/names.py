"""Clause labels and parts of speech, in the user's language."""

from functools import cache

from suikou.grammar.units import Morpheme
from suikou.i18n import language
from suikou_resources import read_rows

_SELF_EVIDENT = ("連体節", "その他")  # as a finer kind, these add nothing to the class


def clause_name(label: str) -> str:
    """副詞節/時/後 as “副詞節 · 時 · 後”, or as “Adverbial · time · after”."""
    first, *finer = label.split("/")
    levels = [first, *(level for level in finer if not level.endswith(_SELF_EVIDENT))]
    if len(levels) > 2 and levels[2] in levels[1].split("・"):  # 条件 says more than 条件・譲歩
        del levels[1]
    return " · ".join(_translated("clause-names", level) for level in levels)


def pos_name(word: Morpheme) -> str:
    """The part of speech, then JUMAN's finer tags, which have no English names."""
    finer = (tag for tag in (word.subpos, word.form) if tag != "*")
    return " · ".join([_translated("parts-of-speech", word.pos), *finer])


def _translated(table: str, name: str) -> str:
    return name if language() == "ja" else _english(table).get(name, name)


@cache
def _english(table: str) -> dict[str, str]:
    return {row[0]: row[1] for row in read_rows(f"grammar/{table}.tsv")}
