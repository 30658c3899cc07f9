"""What a rule is given, and what it gives back. All offsets here count in `Context.text`."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from suikou.choices import Settings
from suikou.findings import Level, Suggestion
from suikou.surface import Stop, find_stops
from suikou.text.paragraphs import Kind
from suikou.text.prose import Prose

if TYPE_CHECKING:
    from suikou.grammar.units import Sentence


class Remark(NamedTuple):
    """A finding before it is carried back to the source. Edits use 、 and 。"""

    start: int
    end: int
    message: str
    suggestions: tuple[Suggestion, ...] = ()
    level: Level | None = None  # the rule's first level when left out
    expression: str = ""  # the marked prose when left out
    details: Mapping[str, Any] = {}
    as_written: bool = False  # its offsets and edits count in `Context.written`


class Context:
    """One paragraph. Each layer is computed once, when a rule first asks for it."""

    def __init__(
        self,
        text: str,
        kind: Kind,
        settings: Settings,
        parse: "Callable[[], tuple[Sentence, ...]] | None",
        wants_notes: bool = True,
        links: Sequence[tuple[int, int]] = (),
        prose: Prose | None = None,
        parse_other: "Callable[[str], tuple[Sentence, ...]] | None" = None,
    ) -> None:
        self.text = text
        self.written = text  # with the characters unfolded, where a rule or a pattern needs them
        self.warnings: list[str] = []  # for the user, about entries that had to be left out
        self.kind = kind
        self.settings = settings
        self.wants_notes = wants_notes
        self.links = links  # their text, often someone else's title: no edit there counts as safe
        self.prose = prose  # for a rule that must know where markup or a line end stood
        self.parse_other = parse_other or (lambda text: ())  # for trying a rewrite
        self.has_grammar = parse is not None
        self._parse = parse
        self._sentences: tuple[Sentence, ...] | None = None
        self._stops: list[Stop] | None = None

    # Not cached_property, whose lock costs as much as a short paragraph's analysis.
    @property
    def sentences(self) -> "tuple[Sentence, ...]":
        """The parsed sentences; none in the surface pass."""
        if self._sentences is None:
            self._sentences = self._parse() if self._parse else ()
        return self._sentences

    @property
    def stops(self) -> list[Stop]:
        if self._stops is None:
            self._stops = find_stops(self.text, self.user_words)
        return self._stops

    @property
    def user_words(self) -> tuple[str, ...]:
        words = self.settings.words
        return tuple([word.text for word in words]) if words else ()
