"""Families of expressions, and the patterns that they are written in."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product

from suikou.datafiles import Value
from suikou.errors import DataError
from suikou.grammar.inflection import Lexeme, lexeme_named, stem_of
from suikou.grammar.inflection.tables import paradigms, readings
from suikou.i18n import tr

_CHOICE = re.compile(r"\((.*?)\)")
_SHAPE = re.compile(r"([^{}〈〉()|→]*)(?:\{([a-z-]+)\})?([^{}〈〉()|→]*)(?:〈(\w+)(?:=(\w+))?〉)?")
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
    unsafe_when: tuple[str, ...] = ()  # conditions, any of which takes `safe` away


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


def index_of(patterns: Iterable[Pattern]) -> Index:
    by_trigger: dict[str, list[Pattern]] = {}
    for pattern in patterns:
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
    if shape.word.lemma == "ある":
        openings += ["無" + opening[1:] for opening in openings if opening.startswith("な")]
    return {(shape.head + opening)[:_TRIGGER_LENGTH] for opening in openings}


def read_rewrite(family: Family, line: Value, expression: str) -> Iterator[Pattern]:
    wordy, arrow, short = (side.strip() for side in line.of(str).partition("→"))
    if not (wordy and arrow):
        raise _not_a_rewrite(line)
    spellings = spell_out(wordy)
    expression = expression or re.sub(r"\{.+?\}", "〜", re.sub(r"[〈〉]|=\w+", "", spellings[0]))
    target = read_shape(short, line)
    return (Pattern(family, read_shape(each, line), target, expression) for each in spellings)


def spell_out(text: str) -> list[str]:
    """こと(は|も) → ことは, ことも."""
    pieces = _CHOICE.split(text)
    options = [piece.split("|") if n % 2 else [piece] for n, piece in enumerate(pieces)]
    return ["".join(choice) for choice in product(*options)]


def read_shape(text: str, line: Value) -> Shape:
    parts = _SHAPE.fullmatch(text)
    if parts is None:
        raise _not_a_rewrite(line)
    head, slot, tail, word, model = parts.groups("")
    if model:  # 〈得る=見る〉, where the spelling misleads
        if not word.endswith(paradigms()[line.one_of(model, paradigms())].cut):
            raise _not_a_rewrite(line)
        return Shape(head, slot, tail, Lexeme(word, model))
    try:
        return Shape(head, slot, tail, lexeme_named(word) if word else None)
    except StopIteration:  # no word conjugates like it
        raise _not_a_rewrite(line) from None


def _not_a_rewrite(line: Value) -> DataError:
    return line.error(
        tr("Write a rewrite like this: {example}", example="(A|B)〈ある〉 → C〈ある〉")
    )
