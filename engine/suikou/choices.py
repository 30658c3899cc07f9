"""What a user or a team has chosen, as plain types. `settings` loads and saves them."""

from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from suikou.text.patterns import TermPattern


@dataclass(frozen=True, slots=True)
class Thresholds:
    """The options that the public API names. The others are in `Settings.options`."""

    sentence_characters: int = 100
    sentence_clauses: int = 7
    continuative_stops: int = 2
    conjunctive_ga: int = 1
    chained_no: int = 2


THRESHOLD_FIELDS = tuple(each.name for each in fields(Thresholds))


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
    enabled_rules: frozenset[str] = frozenset()  # on, although the profile has them off
    options: tuple[tuple[str, int], ...] = ()  # thresholds that were set, and have no field above
    typo_sensitivity: str = "normal"  # or high
    patterns: tuple["TermPattern", ...] = ()  # the entries of the prh dictionaries
