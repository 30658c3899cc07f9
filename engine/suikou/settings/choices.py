"""What a user or a team has chosen. `settings_files` loads it."""

from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, slots=True)
class Thresholds:
    """Each is the highest value that passes without advice."""

    sentence_characters: int = 100
    sentence_clauses: int = 7
    continuative_stops: int = 2
    conjunctive_ga: int = 1
    chained_no: int = 2


class Term(NamedTuple):
    preferred: str
    avoid: tuple[str, ...]


class Word(NamedTuple):
    """A user's word: one morpheme, with no compound or continuative mark inside it."""

    text: str
    pos: str = "名詞"  # a name as `suikou phrases` gives it: 名詞, 動詞(サ変), 副詞 …


@dataclass(frozen=True, slots=True)
class Settings:
    profile: str = "general"  # general, technical, official or fiction
    disabled_rules: frozenset[str] = frozenset()
    thresholds: Thresholds = Thresholds()
    style: str = "auto"  # auto (the document's majority), polite or plain
    skip_dialogue: bool = False
    terms: tuple[Term, ...] = ()
    ignored: frozenset[tuple[str, str]] = frozenset()  # (rule, expression) never to flag
    watched: tuple[str, ...] = ()
    words: tuple[Word, ...] = ()
    collocations: tuple[str, ...] = ()  # entries in the syntax of the shipped dictionary
    warnings: tuple[str, ...] = ()  # about dictionary entries that were left out
    entry_places: tuple[tuple[str, str], ...] = ()  # each collocation, and its path:line
