"""The [[entry]] tables of a rule's file, in the syntax of the families' rewrites."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from suikou.datafiles import Value, read_lists
from suikou.errors import DataError
from suikou.findings import Level
from suikou.grammar.inflection import passive, stem_of
from suikou.i18n import tr
from suikou.rewriting.expressions.conditions import CONDITIONS
from suikou.rewriting.expressions.families import (
    Family,
    Index,
    Pattern,
    Shape,
    index_of,
    read_shape,
    spell_out,
)
from suikou.rules.catalogue import all_rules
from suikou.rules.declaration import Rule, blanks, profiles, read_message
from suikou.rules.examples import one_or_more

_NEIGHBOURS = ("after", "not_after", "before", "not_before")
_KEYS = ("wrong", "right", "message", "example", "safe", "level", "whole_words", "kept_in")
_CONDITIONS = (*_NEIGHBOURS, "near", "not_near", "when")
_WRONG = re.compile(r"\nwrong *= *(.*)")
_ODD_LINE = re.compile(rf"\n(?!(?:{'|'.join(_KEYS + _CONDITIONS)})\b|[#\s\]]|\Z)")


class Entry(NamedTuple):
    patterns: Index
    rights: Mapping[Shape, list[Shape]]  # by the wrong shape
    named: str  # the first right, for the message where no rewrite fits
    near: list[str]
    not_near: list[str]
    level: Level
    whole_words: bool


@cache
def openings_of(name: str) -> Mapping[str, list[tuple[str, int]]]:
    """The text that each wrong opens with and its entry's number, by the first two characters."""
    rule = all_rules()[name]
    if rule.layer != "grammar":
        raise rule.head["layer"].error(tr("This needs {setting}.", setting='layer = "grammar"'))
    openings: dict[str, list[tuple[str, int]]] = {}
    for number in rule.parts_named("entry"):
        for shape in _skimmed(rule, number) or entry_of(name, number).rights:
            text = shape.head + (stem_of(shape.word) if shape.word else "")
            openings.setdefault(text[:2], []).append((text, number))
    return openings


def _skimmed(rule: Rule, number: int) -> list[Shape] | None:
    """An entry's wrongs. tomllib is ten times slower, and is left until the text meets one."""
    part = rule.parts[number]
    if (found := _WRONG.search(part)) and not _ODD_LINE.search(part):
        with suppress(ValueError, DataError):  # reading it in full will say what is wrong
            return _shapes(rule.head.get("wrong", json.loads(found[1])))
    return None


@cache
def entry_of(name: str, number: int) -> Entry:
    rule = all_rules()[name]
    (entry,) = rule.read_part(number).only("entry")["entry"]
    entry.only(*_KEYS, *_CONDITIONS)
    wrongs, rights = _shapes(entry["wrong"]), _shapes(entry.get("right", []))
    if not wrongs or not all(each.head or each.word for each in wrongs):
        raise entry["wrong"].error(tr("This must not be empty."))
    if rights and len({bool(each.word) for each in wrongs + rights}) > 1:
        raise entry["right"].error(tr("Either both sides end in a 〈word〉, or neither does."))
    family = _family(rule, entry)
    patterns, rights_of = [], {}
    for wrong in wrongs:
        # Matching knows the potential and the causative by itself.
        voices = [(wrong, rights), *((each, _passives(rights)) for each in _passives([wrong]))]
        for shape, its_rights in voices:
            patterns.append(Pattern(family, shape, shape, _plain(wrong)))
            rights_of[shape] = its_rights
    return Entry(
        index_of(patterns),
        rights_of,
        _plain(rights[0]) if rights else "",
        _words(entry, "near"),
        _words(entry, "not_near"),
        entry.get("level", None).one_of(entry.data.get("level", rule.levels[0]), rule.levels),
        entry.get("whole_words", True).of(bool),
    )


def _family(rule: Rule, entry: Value) -> Family:
    shared = "message" not in entry.data and "entry" in rule.messages
    message = rule.head["messages"]["entry"] if shared else entry["message"]
    texts = read_message(message)
    for blank in blanks(message["en"]):
        message.one_of(blank, ("wrong", "right") if entry.data.get("right") else ("wrong",))
    when, kept_in = _words(entry, "when"), _words(entry, "kept_in")
    for condition in when:
        entry["when"].one_of(condition.removeprefix("not-"), CONDITIONS)
    for profile in kept_in:
        entry["kept_in"].one_of(profile, profiles())
    after, not_after, before, not_before = (tuple(_words(entry, key)) for key in _NEIGHBOURS)
    example, safe = str(entry["example"].data), entry.get("safe", False).of(bool)
    return Family(
        rule.name, texts, example, safe, (*when,), after, not_after, before, not_before, (*kept_in,)
    )


def _shapes(value: Value) -> list[Shape]:
    shapes = [read_shape(t, each) for each in one_or_more(value) for t in spell_out(each.of(str))]
    if any(shape.slot for shape in shapes):
        raise value.error(tr("Write text, with at most one 〈word〉 at its end."))
    return shapes


def _passives(shapes: list[Shape]) -> list[Shape]:
    return [
        replace(each, word=word) for each in shapes if each.word and (word := passive(each.word))
    ]


def _plain(shape: Shape) -> str:
    return shape.head + (shape.word.lemma if shape.word else "")


def _words(entry: Value, key: str) -> list[str]:
    """Words set apart by spaces. @name stands for that list in the rule's words.tsv."""
    text = entry.get(key, "").of(str)
    if "@" not in text:
        return text.split()
    return _lists(str(Path(entry.file).with_suffix("") / "words.tsv")).words(text, entry[key])


_lists = cache(read_lists)
