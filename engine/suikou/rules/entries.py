"""The [[entry]] tables of a rule's file, in the syntax of the families' rewrites."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from suikou.datafiles import Table, Value, read_lists
from suikou.findings import Level
from suikou.grammar.inflection import passive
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
from suikou.rules.declaration import Rule, Texts, blanks, profiles, read_message
from suikou.rules.examples import one_or_more
from suikou.text.prose import OPAQUE

_NEIGHBOURS = ("after", "not_after", "before", "not_before")
_KEYS = ("wrong", "right", "message", "reason", "example", "safe", "level", "whole_words")
_CONDITIONS = (*_NEIGHBOURS, "beside", "not_beside", "near", "not_near", "when", "kept_in")
KEYS = (*_KEYS, *_CONDITIONS, "expression")
_LIST = re.compile(r"@[a-z-]+")


Cue = tuple[tuple[str, ...], tuple[str, ...]]  # what may end just before, and begin just after


class Entry(NamedTuple):
    patterns: Index
    rights: Mapping[Shape, list[Shape]]  # by the wrong shape
    named: str  # the first right, for the message where no rewrite fits
    beside: list[Cue]
    not_beside: list[Cue]
    near: list[str]
    not_near: list[str]
    level: Level
    whole_words: bool


@cache
def entry_of(name: str, number: int) -> Entry:
    rule = all_rules()[name]
    (entry,) = rule.read_part(number).only("entry")["entry"]
    entry.only(*KEYS)
    wrongs, rights = read_shapes(entry["wrong"]), read_shapes(entry.get("right", []))
    if not wrongs or not all(each.head or each.word for each in wrongs):
        raise entry["wrong"].error(tr("This must not be empty."))
    if rights and len({bool(each.word) for each in wrongs + rights}) > 1:
        raise entry["right"].error(tr("Either both sides end in a 〈word〉, or neither does."))
    family = _family(rule, entry)
    expression = entry.get("expression", "").of(str)
    patterns, rights_of = [], {}
    for wrong in wrongs:
        # Matching knows the potential and the causative by itself.
        voices = [(wrong, rights), *((each, _passives(rights)) for each in _passives([wrong]))]
        for shape, its_rights in voices:
            patterns.append(Pattern(family, shape, shape, expression or _plain(wrong)))
            rights_of[shape] = its_rights
    return Entry(
        index_of(patterns),
        rights_of,
        _plain(rights[0]) if rights else "",
        read_cues(entry, "beside"),
        read_cues(entry, "not_beside"),
        _words(entry, "near"),
        _words(entry, "not_near"),
        entry.get("level", None).one_of(entry.data.get("level", rule.levels[0]), rule.levels),
        entry.get("whole_words", True).of(bool),
    )


def _family(rule: Rule, entry: Value) -> Family:
    texts = _message(rule, entry)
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


def _message(rule: Rule, entry: Value) -> Texts:
    """Its own message or a named one, and then its reason."""
    message = entry.get("message", "entry") if "entry" in rule.messages else entry["message"]
    if isinstance(message.data, str):
        message = rule.head["messages"][message.one_of(message.data, rule.messages)]
    parts = [message, entry["reason"]] if "reason" in entry.data else [message]
    texts = [read_message(part) for part in parts]
    for part in parts:
        for blank in blanks(part["en"]):
            part.one_of(blank, ("wrong", "right") if entry.data.get("right") else ("wrong",))
    return {"ja": "".join(t["ja"] for t in texts), "en": " ".join(t["en"] for t in texts)}


def read_cues(entry: Value, key: str) -> list[Cue]:
    """関係者_ and を_(に|と): _ stands for the match."""

    def choices(name: re.Match[str]) -> str:
        return "|".join(_lists_of(entry).words(name[0], entry[key]))

    cues = []
    for cue in _LIST.sub(choices, entry.get(key, "").of(str)).split():
        before, match, after = cue.partition("_")
        if not match:
            raise entry[key].error(tr("This needs {setting}.", setting="“_”"))
        befores = spell_out(before)
        # Many writers set a space between Latin text and Japanese.
        befores += [f"{each} " for each in befores if "" < each[-1:] <= "z" or each[-1:] == OPAQUE]
        cues.append((tuple(befores), tuple(spell_out(after))))
    return cues


def read_shapes(value: Value) -> list[Shape]:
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
    return _lists_of(entry).words(text, entry[key])


def _lists_of(entry: Value) -> Table:
    return _lists_beside(entry.file)


@cache
def _lists_beside(file: str) -> Table:
    return read_lists(str(Path(file).with_suffix("") / "words.tsv"))
