"""The family files, read into patterns. docs/rewrites.md describes their format."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Any

from suikou.grammar.inflection import Lexeme, lexeme_named, stem_of
from suikou.grammar.inflection.tables import readings
from suikou.rewriting.word_lists import word_lists
from suikou_resources import ROOT, read_toml

_CHOICE = re.compile(r"\((.*?)\)")
_SHAPE = re.compile(r"([^{〈]*)(?:\{(.+?)\})?([^〈]*)(?:〈(.+)〉)?")
_TRIGGER_LENGTH = 3


@dataclass(frozen=True, slots=True)
class Family:
    name: str
    message: Mapping[str, str]
    example: str
    safe: bool
    when: tuple[str, ...]  # names in conditions.py
    after: tuple[str, ...]
    not_after: tuple[str, ...]
    before: tuple[str, ...]
    not_before: tuple[str, ...]
    kept_in: tuple[str, ...]  # profiles where the expression is proper usage


@dataclass(frozen=True, slots=True)
class Shape:
    """One side of a rewrite: head{slot}tail〈word〉. Every part may be empty."""

    head: str
    slot: str  # a gap on the left side; that gap or a method on the right
    tail: str
    word: Lexeme | None


@dataclass(frozen=True, slots=True)
class Pattern:
    family: Family
    wordy: Shape
    short: Shape
    expression: str  # what findings are grouped and ignored by


@dataclass(frozen=True, slots=True)
class Index:
    """Patterns by their first characters, so that one scan finds them all."""

    triggers: re.Pattern[str]
    patterns: Mapping[str, list[Pattern]]


@cache
def patterns_of(folder: str) -> tuple[Pattern, ...]:
    names = sorted(path.name for path in (ROOT / folder).glob("*.toml"))
    return tuple(p for name in names for p in _read_file(read_toml(f"{folder}/{name}")))


@cache
def index_of(folder: str) -> Index:
    by_trigger: dict[str, list[Pattern]] = {}
    for pattern in patterns_of(folder):
        for trigger in _triggers(pattern.wordy):
            by_trigger.setdefault(trigger, []).append(pattern)
    rests: dict[str, list[str]] = {}
    for trigger in sorted(by_trigger, key=len, reverse=True):
        rests.setdefault(trigger[0], []).append(re.escape(trigger[1:]))
    scan = "|".join(f"{re.escape(first)}(?:{'|'.join(rest)})" for first, rest in rests.items())
    # The scan reports the longest trigger at a place, which then answers for the shorter ones.
    with_shorter = {
        trigger: [p for n in range(len(trigger), 0, -1) for p in by_trigger.get(trigger[:n], ())]
        for trigger in by_trigger
    }
    return Index(re.compile(scan), with_shorter)


def _triggers(shape: Shape) -> set[str]:
    if shape.word is None or shape.slot or len(shape.head) >= _TRIGGER_LENGTH:
        return {shape.head[:_TRIGGER_LENGTH]}
    stem = stem_of(shape.word)
    # ある and だ have no stem, and は or もの alone would be met everywhere.
    openings = [stem] if stem else [form[:2] for form in readings(shape.word.paradigm)]
    return {(shape.head + opening)[:_TRIGGER_LENGTH] for opening in openings}


def word_list(name: str) -> frozenset[str]:
    return word_lists("rewriting/expressions")[name]


def _read_file(data: dict[str, Any]) -> Iterator[Pattern]:
    message = data.pop("message")
    for name, entry in data.items():
        lists = ("when", "after", "not_after", "before", "not_before", "kept_in")
        family = Family(
            name,
            entry.get("message", message),
            entry["example"],
            entry.get("safe", False),
            *(_listed(entry.get(key, "")) for key in lists),
        )
        for line in entry["rewrites"]:
            yield from _read_line(family, line, entry.get("expression"))


def _listed(value: str) -> tuple[str, ...]:
    """Words set apart by spaces. @name stands for that list in rewriting/expressions.tsv."""
    groups = (word_list(item[1:]) if item[0] == "@" else [item] for item in value.split())
    return tuple(word for group in groups for word in group)


def _read_line(family: Family, line: str, expression: str | None) -> Iterator[Pattern]:
    wordy, _, short = (side.strip() for side in line.partition("→"))
    spellings = _spell_out(wordy)
    expression = expression or re.sub(r"\{.+?\}", "〜", re.sub(r"[〈〉]", "", spellings[0]))
    target = _shape(short)
    return (Pattern(family, _shape(each), target, expression) for each in spellings)


def _spell_out(text: str) -> list[str]:
    """こと(は|も) → ことは, ことも."""
    pieces = _CHOICE.split(text)
    options = [piece.split("|") if n % 2 else [piece] for n, piece in enumerate(pieces)]
    return ["".join(choice) for choice in product(*options)]


def _shape(text: str) -> Shape:
    parts = _SHAPE.fullmatch(text)
    if parts is None:
        raise ValueError(f"not a rewrite: {text}")
    head, slot, tail, word = parts.groups("")
    return Shape(head, slot, tail, lexeme_named(word) if word else None)
