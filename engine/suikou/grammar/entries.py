"""The syntax of collocations and of users' words. Checking one needs no dictionary."""

import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

from suikou.choices import Word
from suikou.datafiles import Place, Row, Table
from suikou.errors import SuikouError
from suikou.grammar.names import english_names
from suikou.i18n import tr

DEFAULT_ALPHA = 0.5
LONGEST_ENTRY = 60
FREE = "*"
SENTENCE_START = "文頭"
_SPELLING_VARIANTS = str.maketrans("／＊＝｜", "/*=|")


class EntryError(SuikouError):
    """A collocation or a word cannot be used."""


class Part(NamedTuple):
    text: str
    tags: frozenset[str]  # each is the part of speech, its subclass, the form or the lemma


class Collocation(NamedTuple):
    parts: tuple[Part, ...]
    conjugates: bool  # whether the last part stands for all its forms
    alpha: float
    after: tuple[str, ...]  # the word on the left has one of these tags, or this text


@contextmanager
def blaming(place: Place) -> Iterator[None]:
    """A user's bad entry is only left out, but one of our own is an error."""
    try:
        yield
    except EntryError as error:
        raise place.error(str(error)) from None


def collocation_problem(entry: str) -> str | None:
    try:
        read_collocation(entry)
    except EntryError as error:
        return str(error)
    return None


def word_problem(word: Word) -> str | None:
    if not word.text.strip():
        return tr("The word is empty.")
    if len(word.text) > LONGEST_ENTRY:
        return tr("It is longer than {limit} characters.", limit=LONGEST_ENTRY)
    if word.text != word.text.strip():
        return tr("A word cannot begin or end with a space.")
    if any(map(_is_blank, word.text.replace(" ", ""))) or "。" in word.text[:-1]:
        return tr("A word cannot hold a wide space, a control character or a full stop.")
    if word.pos not in word_models():
        return _unknown_pos(word.pos, word_models())
    return None


def _unknown_pos(pos: str, known: Iterable[str]) -> str:
    return tr(
        "“{pos}” is not one of these parts of speech: {known}", pos=pos, known=" ".join(known)
    )


def word_classes() -> tuple[str, ...]:
    """The parts of speech that a user's word may have."""
    return tuple(word_models())


@cache
def word_models() -> dict[str, Row]:
    """For each part of speech, the dictionary word that a new word behaves like."""
    return Table("grammar/word-classes.tsv", 2).keyed()


def read_collocation(entry: str) -> Collocation:
    fields = unicodedata.normalize("NFC", entry).translate(_SPELLING_VARIANTS).split()
    options = dict(field.split("=", 1) for field in fields if "=" in field)
    morphemes = [field for field in fields if "=" not in field]
    if unknown := sorted(options.keys() - {"α", "alpha", "after"}):
        raise EntryError(tr("“{name}” is no option. Use α= or after=.", name=unknown[0]))
    if len(morphemes) < 2:
        raise EntryError(tr("A collocation needs two morphemes or more, with spaces between them."))
    conjugates = morphemes[-1].endswith(f"/{FREE}")
    morphemes[-1] = morphemes[-1].removesuffix(f"/{FREE}")
    parts = tuple(map(read_part, morphemes))
    if sum(len(part.text) for part in parts) > LONGEST_ENTRY:
        raise EntryError(tr("It is longer than {limit} characters.", limit=LONGEST_ENTRY))
    after = tuple(options["after"].split("|")) if "after" in options else ()
    if not all(after) or any(map(_is_blank, "".join(after))):
        raise EntryError(tr("after= needs a part of speech, a form or a word."))
    return Collocation(parts, conjugates, _alpha(options.get("α", options.get("alpha"))), after)


def read_part(field: str) -> Part:
    text, *tags = field.split("/")
    if not (text and tags and all(tags)) or any(map(_is_blank, text)):
        raise EntryError(tr("Write “{field}” as text/part of speech, like こと/名詞.", field=field))
    if FREE in tags:
        raise EntryError(tr("Only the last morpheme can conjugate freely, with /* at its end."))
    if tags[0] not in english_names("parts-of-speech"):
        raise EntryError(_unknown_pos(tags[0], english_names("parts-of-speech")))
    return Part(text, frozenset(tags))


def _alpha(written: str | None) -> float:
    try:
        alpha = DEFAULT_ALPHA if written is None else float(written)
    except ValueError:
        alpha = 0
    if not 0 < alpha <= 1:
        raise EntryError(tr("α must be above 0 and at most 1, not “{value}”.", value=written))
    return alpha


def _is_blank(character: str) -> bool:
    return unicodedata.category(character) in ("Zs", "Zl", "Zp", "Cc", "Cf", "Cs")
