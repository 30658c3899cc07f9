"""The patterns of phrases/wording.toml, and the lists of kana.tsv."""

from functools import cache
from typing import NamedTuple

import regex

from suikou.datafiles import Value, read_lists, read_toml
from suikou.i18n import tr
from suikou.phrases.characters import HIRAGANA

_KANA_LISTS = ("particles", "case-particles", "after-noun", "grammar-ends", "continuative")


class Wording(NamedTuple):
    bad_start: regex.Pattern[str]
    bad_end: regex.Pattern[str]
    leaning: regex.Pattern[str]
    plain: regex.Pattern[str]
    lone_predicate: regex.Pattern[str]
    glue_before: regex.Pattern[str]
    glue_after: regex.Pattern[str]
    set_phrases: regex.Pattern[str]
    not_a_term: regex.Pattern[str]


@cache
def wording() -> Wording:
    top = read_toml("phrases/wording.toml").only(*Wording._fields)
    sources = {name: "|".join(top[name].strings()) for name in Wording._fields}
    sources["bad_end"] = f"(?:{sources['bad_end']})$"
    return Wording(*(compiled(source, top[name]) for name, source in sources.items()))


def compiled(source: str, place: Value) -> regex.Pattern[str]:
    try:
        return regex.compile(source)
    except regex.error as error:
        raise place.error(tr("Bad regular expression: {cause}", cause=error)) from None


@cache
def kana(name: str) -> str:
    table = read_lists("phrases/kana.tsv", _KANA_LISTS)
    return "".join(table.list_rows[name].all_of(table.lists[name], set(HIRAGANA)))
