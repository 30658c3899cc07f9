"""What the rules report."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, Literal, cast, get_args

from suikou.text.edits import Edit

Level = Literal["note", "question", "advice"]
LEVELS: tuple[Level, ...] = get_args(Level)
# How loudly a finding is shown: its level, except that advice on a mistake stands apart.
Tone = Literal["note", "question", "advice", "mistake"]
TONES: tuple[Tone, ...] = get_args(Tone)
Category = Literal["mistake", "notation", "wording", "sentence", "structure"]
CATEGORIES: tuple[Category, ...] = get_args(Category)


@dataclass(frozen=True, slots=True)
class Suggestion:
    """A rewrite. It is safe when it cannot change the meaning."""

    label: str
    safe: bool
    edits: tuple[Edit, ...]

    def shifted(self, by: int) -> "Suggestion":
        return Suggestion(self.label, self.safe, tuple(edit.shifted(by) for edit in self.edits))

    def __reduce__(self) -> tuple[Any, ...]:
        return Suggestion, (self.label, self.safe, self.edits)


@dataclass(frozen=True, slots=True)
class Finding:
    """A place that a rule points at. Offsets count code points in the source."""

    rule: str
    level: Level
    start: int
    end: int
    text: str
    message: str
    suggestions: tuple[Suggestion, ...] = ()
    expression: str = ""  # what findings are grouped and ignored by: に関して
    details: Mapping[str, Any] = field(default_factory=dict, hash=False)  # the rule's JSON fields
    category: str = field(default="", compare=False)  # the rule's

    def shifted(self, by: int) -> "Finding":
        return make_finding(
            self.rule,
            self.level,
            self.start + by,
            self.end + by,
            self.text,
            self.message,
            self.suggestions and tuple(each.shifted(by) for each in self.suggestions),
            self.expression,
            self.details,
            self.category,
        )

    def __reduce__(self) -> tuple[Any, ...]:
        """Findings pass between processes, and a frozen class's own way is ten times slower."""
        return make_finding, _FIELDS(self)


_FIELDS = attrgetter(*Finding.__slots__)


class _Unfrozen:
    __slots__ = Finding.__slots__

    def __init__(self, *fields: object) -> None:
        (
            self.rule, self.level, self.start, self.end, self.text, self.message,
            self.suggestions, self.expression, self.details, self.category,
        ) = fields  # fmt: skip
        self.__class__ = Finding  # type: ignore[assignment]


# Takes every field in order. A frozen class is five times slower to fill, and a book has 100,000.
make_finding = cast("Callable[..., Finding]", _Unfrozen)
