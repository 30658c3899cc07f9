"""What a compound expression is built from."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from suikou.surface.conjugation import Forms

from_tuple: Any = tuple.__new__  # makes a named tuple without its slow Python constructor


# These are never changed. Freezing them would triple the time to load.
@dataclass(slots=True, eq=False, repr=False)
class State:
    """The form that an expression has reached, and what may come next."""

    forms: Forms = frozenset()
    ends_anywhere: bool = False
    ends_at_pause: bool = False
    is_finite: bool = False
    is_noun: bool = False
    # By first character, longest first. Filled in once every state exists.
    followers: dict[str, list["Word"]] = field(default_factory=dict)


@dataclass(slots=True, eq=False, repr=False)
class Verb:
    openings: frozenset[str] = frozenset()
    set_forms_only: bool = False
    often_main_verb: bool = False
    adds_aspect: bool = False


NO_VERB = Verb()


@dataclass(slots=True, eq=False, repr=False)
class Word:
    text: str
    standard: str  # the same form in the standard spelling
    state: State
    lemma: str = ""
    negative: str = ""  # the plain negative of the lemma
    verb: Verb = NO_VERB


class Opening(NamedTuple):
    """The one or more words before a verb: に, と+は, こと+が."""

    name: str
    text: str
    words: tuple[Word, ...]
    preceded_by: frozenset[str]  # its row of preceding.tsv, if it has one


class SetExpression(NamedTuple):
    name: str
    gloss: str
    sense: str = ""
