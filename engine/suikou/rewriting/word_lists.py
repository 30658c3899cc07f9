"""Named lists of words."""

from collections.abc import Mapping
from functools import cache

from suikou_resources import read_rows


@cache
def word_lists(table: str) -> Mapping[str, frozenset[str]]:
    """Read a table whose rows are a name and some words. Rows of one name add up."""
    lists: dict[str, list[str]] = {}
    for name, words in read_rows(f"{table}.tsv"):
        lists.setdefault(name, []).extend(words.split())
    return {name: frozenset(words) for name, words in lists.items()}
