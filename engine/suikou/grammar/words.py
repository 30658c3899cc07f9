"""A word as the rules see it. Each distinct word is worked out once and then shared."""

from sys import intern
from typing import Any, NamedTuple

from suikou.grammar.features import Role, role_of
from suikou.grammar.memo import Memo
from suikou.grammar.tables import rule_table

_STANDARD = "代表表記:"
_NO_NOTES = ("*", "連語", "NIL")
_TABLES = ("repairs", "bunsetsu", "word-marks", "clauses")

Tags = tuple[str, str, str, str, str, str, str, str, str]  # a Morpheme without its offsets
_Kind = tuple[str, str, str, str, str, frozenset[str]]  # pos, subpos, form, lemma, text, notes

from_tuple: Any = tuple.__new__  # makes a named tuple without its slow Python constructor


class Entry(NamedTuple):
    span: int  # its length with the spaces before it
    length: int
    tags: Tags
    repair_mask: int
    bunsetsu_mask: int
    role: Role


class EntryReader:
    """Makes entries from MeCab's output. Words that no rule tells apart share their masks."""

    def __init__(self) -> None:
        mentioned = {feature for name in _TABLES for feature in rule_table(name).vocabulary}
        self._lemmas = _values(mentioned, "lemma:", "head:", "last:")
        self._texts = _values(mentioned, "text:")
        self._notes = _values(mentioned, "note:")
        self._note_features = Memo(self._notes_in)
        self._kinds = Memo(_masks_and_role)

    def read(self, spaced_text: str, tags: str) -> Entry:
        text = spaced_text.lstrip(" ")
        *classes, lemma, reading, notes = tags.split(",", 6)
        pos, subpos, conjugation, form = map(intern, classes)
        if lemma == "*":
            lemma = text
        if notes in _NO_NOTES:
            notes = ""
        before, _, rest = notes.partition(_STANDARD)
        standard, _, after = rest.partition(" ")
        kind = self._kinds[
            pos,
            subpos,
            form,
            lemma if lemma in self._lemmas or pos == "助詞" else "",
            text if text in self._texts else "",
            self._note_features[before + after],
        ]
        all_tags = (text, lemma, pos, subpos, conjugation, form, reading, standard, notes)
        entry: Entry = from_tuple(Entry, (len(spaced_text), len(text), all_tags, *kind))
        return entry

    def _notes_in(self, notes: str) -> frozenset[str]:
        return frozenset([f"note:{note}" for note in self._notes if note in notes])


def _masks_and_role(kind: _Kind) -> tuple[int, int, Role]:
    pos, subpos, form, lemma, text, notes = kind
    features = {pos, subpos, form, f"lemma:{lemma}", f"text:{text}", *notes}
    marks = rule_table("word-marks").results(features)
    features.update(marks)
    masks = rule_table("repairs").mask(features), rule_table("bunsetsu").mask(features)
    return *masks, role_of(marks, lemma)


def _values(features: set[str], *prefixes: str) -> set[str]:
    return {feature.partition(":")[2] for feature in features if feature.startswith(prefixes)}
