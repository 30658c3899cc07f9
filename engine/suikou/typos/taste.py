"""Edits between two wordings that are both sound."""

import re
from functools import cache

from suikou.datafiles import EMPTY, NONE, Table
from suikou.text.edits import Edit

_CONTEXT = 3


def is_matter_of_taste(text: str, edit: Edit) -> bool:
    before, after = (
        text[max(0, edit.start - _CONTEXT) : edit.start],
        text[edit.end : edit.end + _CONTEXT],
    )
    described = "\t".join((before, text[edit.start : edit.end], edit.text, after + "\n"))
    return any(pattern.search(described) for pattern in _patterns())


@cache
def _patterns() -> list[re.Pattern[str]]:
    special = {EMPTY: "", NONE: "[^\t]*"}
    return [
        row.regex("\t".join(f"(?:{special.get(cell, cell)})" for cell in row))
        for row in Table("typos/matters-of-taste.tsv", 4)
    ]
