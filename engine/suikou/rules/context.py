"""What a rule is given, and what it gives back. All offsets here count in the folded prose."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from suikou.findings import Level, Suggestion
from suikou.settings import Settings
from suikou.text.paragraphs import Kind

if TYPE_CHECKING:
    from suikou.grammar.units import Sentence
    from suikou.surface import Compound, Stop


class Remark(NamedTuple):
    """A finding before it is carried back to the source. Edits use 、 and 。"""

    start: int
    end: int
    message: str
    suggestions: tuple[Suggestion, ...] = ()
    level: Level | None = None  # the rule's first level when left out
    expression: str = ""  # the marked prose when left out
    details: Mapping[str, Any] = {}


class Context:
    """One paragraph. Each layer is computed once, when a rule first asks for it."""

    def __init__(
        self,
        text: str,
        kind: Kind,
        settings: Settings,
        parse: "Callable[[], tuple[Sentence, ...]] | None",
        wants_notes: bool = True,
    ) -> None:
        self.text = text
        self.kind = kind
        self.settings = settings
        self.wants_notes = wants_notes
        self._parse = parse

    @property
    def has_grammar(self) -> bool:
        return self._parse is not None

    @cached_property
    def sentences(self) -> "tuple[Sentence, ...]":
        """The parsed sentences; none in the surface pass."""
        return self._parse() if self._parse else ()

    @cached_property
    def compounds(self) -> "list[Compound]":
        from suikou.surface import find_compounds

        return find_compounds(self.text, self._user_words)

    @cached_property
    def stops(self) -> "list[Stop]":
        from suikou.surface import find_stops

        return find_stops(self.text, self._user_words)

    @property
    def _user_words(self) -> tuple[str, ...]:
        return tuple(word.text for word in self.settings.words)
