"""A word as the rules see it. Each distinct word is worked out once and then shared."""

from typing import NamedTuple

from suikou.grammar.features import Role, role_of
from suikou.grammar.memo import Memo
from suikou.grammar.patterns import rule_table

_STANDARD = "代表表記:"
_NO_NOTES = ("*", "連語", "NIL")
_TABLES = ("repairs", "bunsetsu", "word-marks", "clauses")
_SCRIPTS = {
    chr(code): script
    for script, first, last in (("katakana", "ァ", "ヺ"), ("latin", "Ａ", "ｚ"))
    for code in range(ord(first), ord(last) + 1)
}

Tags = tuple[str, str, str, str, str, str, str, str, str]  # a Morpheme without its offsets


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
        self._notes = tuple(_values(mentioned, "note:"))
        self._kinds = Memo(_kind)

    def read(self, spaced_text: str, tags: str) -> Entry:
        text = spaced_text.lstrip(" ")
        pos, subpos, conjugation, form, lemma, reading, notes = tags.split(",", 6)
        lemma = text if lemma == "*" else lemma
        notes = "" if notes in _NO_NOTES else notes
        standard = notes.partition(_STANDARD)[2].partition(" ")[0]
        kind = self._kinds[
            pos,
            subpos,
            form,
            lemma if lemma in self._lemmas or pos == "助詞" else "",
            text if text in self._texts else "",
            _SCRIPTS.get(text[0], ""),
            *[note for note in self._notes if note in notes],
        ]
        all_tags = (text, lemma, pos, subpos, conjugation, form, reading, standard, notes)
        return Entry(len(spaced_text), len(text), all_tags, *kind)


def _kind(key: tuple[str, ...]) -> tuple[int, int, Role]:
    pos, subpos, form, lemma, text, script, *notes = key
    features = {pos, subpos, form, script, f"lemma:{lemma}", f"text:{text}"}
    features.update(f"note:{note}" for note in notes)
    marks = rule_table("word-marks").results(features)
    features.update(marks)
    masks = rule_table("repairs").mask(features), rule_table("bunsetsu").mask(features)
    return *masks, role_of(marks, lemma)


def _values(features: set[str], *prefixes: str) -> set[str]:
    return {feature.partition(":")[2] for feature in features if feature.startswith(prefixes)}
