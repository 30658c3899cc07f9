"""The tables of phrases/classes.toml."""

from functools import cache
from typing import NamedTuple

import regex

from suikou.datafiles import Value, read_toml
from suikou.phrases.wording import compiled

_ANY = "*"
_SIDES = ("left", "right")


class Classes(NamedTuple):
    names: dict[str, tuple[str, ...]]  # by side
    combinations: dict[str, dict[str, str]]
    endings: dict[str, tuple[str, float]]
    spelling: dict[str, list[tuple[regex.Pattern[str], list[str]]]]

    def combine(self, left: str, right: str) -> str:
        return self.combinations[left][right]

    def suggested_by(self, text: str, side: str) -> list[str]:
        return next(names for pattern, names in self.spelling[side] if pattern.search(text))


@cache
def classes() -> Classes:
    top = read_toml("phrases/classes.toml").only(*_SIDES, "combinations", "endings", "spelling")
    names = {side: top[side].strings() for side in _SIDES}
    combinations = top["combinations"].only(*names["left"], _ANY)
    endings = top["endings"].only(*names["right"])
    spelling = top["spelling"].only(*_SIDES)
    return Classes(
        names,
        {left: _by_right(_or_any(combinations, left), names["right"]) for left in names["left"]},
        {
            name: (row["characters"].of(str), row["share"].of(float))
            for name, row in endings.items()
        },
        {side: [_spelling(row, names[side]) for row in spelling[side]] for side in _SIDES},
    )


def _or_any(table: Value, key: str) -> Value:
    return table[key if key in table.data else _ANY]


def _by_right(row: Value, rights: tuple[str, ...]) -> dict[str, str]:
    row.only(*rights, _ANY)
    return {right: _or_any(row, right).of(str) for right in rights}


def _spelling(row: Value, known: tuple[str, ...]) -> tuple[regex.Pattern[str], list[str]]:
    return compiled(row["pattern"].of(str), row), row["classes"].choices(known)
