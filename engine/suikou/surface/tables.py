"""Read the surface analyzer's data files."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from suikou_resources import read_rows

# A character leads to the next node, and FOUND to the list of values whose key ends there.
Trie = dict[str, Any]
FOUND = ""


def rows(name: str) -> list[list[str]]:
    return read_rows(f"surface/{name}")


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(next(source for key, source in rows("patterns.tsv") if key == name))


def word_list(name: str) -> list[str]:
    return [word for (line,) in rows(name) for word in line.split()]


def rows_and_lists(name: str) -> tuple[list[list[str]], dict[str, list[str]]]:
    """Separate a table's rows from the lists that it names with @."""
    table = rows(name)
    lists = {row[0]: row[1].split() for row in table if row[0].startswith("@")}
    return [row for row in table if row[0] not in lists], lists


def expand(cell: str, lists: Mapping[str, list[str]]) -> Iterator[str]:
    """The words of a cell, with each @name replaced by its list."""
    for word in cell.split():
        yield from lists[word] if word.startswith("@") else (word,)


def build_trie(entries: Iterable[tuple[str, object]]) -> Trie:
    root: Trie = {}
    for key, value in entries:
        node = root
        for character in key:
            node = node.setdefault(character, {})
        node.setdefault(FOUND, []).append(value)
    return root
