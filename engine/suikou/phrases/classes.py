"""The tables of phrases/classes.toml."""

from dataclasses import dataclass
from functools import cache

import regex

from suikou_resources import read_toml

_ANY = "*"


@dataclass(frozen=True, slots=True)
class Classes:
    combinations: dict[str, dict[str, str]]
    endings: dict[str, tuple[str, float]]
    spelling: dict[str, list[tuple[regex.Pattern[str], list[str]]]]

    def combine(self, left: str, right: str) -> str:
        row = self.combinations.get(left, self.combinations[_ANY])
        return row.get(right) or row[_ANY]

    def suggested_by(self, text: str, side: str) -> list[str]:
        return next(names for pattern, names in self.spelling[side] if pattern.search(text))


@cache
def classes() -> Classes:
    data = read_toml("phrases/classes.toml")
    return Classes(
        data["combinations"],
        {name: (row["characters"], row["share"]) for name, row in data["endings"].items()},
        {
            side: [(regex.compile(row["pattern"]), row["classes"]) for row in rows]
            for side, rows in data["spelling"].items()
        },
    )
