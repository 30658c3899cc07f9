"""The surface analyzer's regular expressions, and tries."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from suikou.datafiles import Row, Table

PATTERNS = ("clause", "sentence", "object", "stem", "first kanji", "earlier clauses", "modifier")
# A character leads to the next node, and FOUND to the list of values whose key ends there.
Trie = dict[str, Any]
FOUND = ""


@cache
def pattern(name: str) -> re.Pattern[str]:
    row = _pattern_rows()[name]
    return row.regex(row[1])


@cache
def _pattern_rows() -> dict[str, Row]:
    return Table("surface/patterns.tsv", 2).keyed(PATTERNS)


def build_trie(entries: Iterable[tuple[str, object]]) -> Trie:
    root: Trie = {}
    for key, value in entries:
        node = root
        for character in key:
            node = node.setdefault(character, {})
        node.setdefault(FOUND, []).append(value)
    return root
