"""The kanji of the 常用漢字表."""

from functools import cache

from suikou.datafiles import Table
from suikou.surface.characters import is_kanji


def outside_joyo(text: str) -> list[str]:
    joyo = _joyo()
    return [each for each in dict.fromkeys(text) if each not in joyo and is_kanji(each)]


@cache
def _joyo() -> frozenset[str]:
    return frozenset("".join(row[0] for row in Table("rules/joyo-kanji/kanji.tsv", 1)))
