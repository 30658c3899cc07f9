"""The patterns of phrases/wording.toml."""

from dataclasses import dataclass
from functools import cache

import regex

from suikou_resources import read_toml


@dataclass(frozen=True, slots=True)
class Wording:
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
    patterns = {name: "|".join(parts) for name, parts in read_toml("phrases/wording.toml").items()}
    patterns["bad_end"] = f"(?:{patterns['bad_end']})$"
    return Wording(**{name: regex.compile(pattern) for name, pattern in patterns.items()})
