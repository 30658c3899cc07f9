"""What the window and the worker say to each other."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from suikou.choices import Settings
from suikou.findings import Finding
from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind, Syntax

LineKinds = Sequence[Kind] | None


@dataclass(frozen=True)
class Load:
    """Analyse this text from the start."""

    revision: int
    text: str
    syntax: Syntax
    line_kinds: LineKinds
    settings: Settings
    view: tuple[int, int]


@dataclass(frozen=True)
class Edited:
    revision: int
    edits: tuple[Edit, ...]
    line_kinds: LineKinds  # None when they are as before


@dataclass(frozen=True)
class Viewed:
    view: tuple[int, int]


@dataclass(frozen=True)
class Request:
    key: str
    number: int
    function: Callable[..., Any]
    arguments: tuple[Any, ...]


Order = Load | Edited | Viewed | Request


class Patch(NamedTuple):
    """All that one layer of rules finds starting from `start` up to `end`."""

    layer: str  # surface, grammar or document
    start: int
    end: int
    origin: int  # where the findings count from
    findings: tuple[Finding, ...]
    basis: tuple[int, int]  # an edit in or next to this stretch makes the patch stale

    def shifted(self, by: int) -> "Patch":
        layer, start, end, origin, findings, (low, high) = self
        return Patch(layer, start + by, end + by, origin + by, findings, (low + by, high + by))


@dataclass(frozen=True)
class Results:
    revision: int
    patches: list[Patch]
    percent: int
    finished: bool


@dataclass(frozen=True)
class Answer:
    key: str
    number: int
    value: Any = None
    error: str = ""


Topic = Literal["dictionary", "dictionary-entries", "paragraph"]


@dataclass(frozen=True)
class Notice:
    """Something that the user should know. An empty text withdraws it."""

    topic: Topic
    text: str


Reply = Results | Answer | Notice
