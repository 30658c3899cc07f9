"""What the window and the worker say to each other."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from suikou.choices import Settings
from suikou.findings import Finding
from suikou.markup.looks import Look
from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind, Syntax

LineKinds = Sequence[Kind] | None


@dataclass(frozen=True)
class Message:
    document: int = field(default=0, kw_only=True)  # one worker serves many


@dataclass(frozen=True)
class Load(Message):
    """Analyse this text from the start."""

    revision: int
    text: str
    syntax: Syntax
    line_kinds: LineKinds
    settings: Settings
    view: tuple[int, int]
    book: str = ""  # documents with the same book and settings are compared with each other
    path: str = ""  # puts them in order


@dataclass(frozen=True)
class Edited(Message):
    revision: int
    edits: tuple[Edit, ...]
    line_kinds: LineKinds  # None when they are as before
    is_typed: bool = False  # so the word at its end may be unfinished


@dataclass(frozen=True)
class WordLeft(Message):
    """The cursor has left the word that was being typed."""


@dataclass(frozen=True)
class Viewed(Message):
    view: tuple[int, int]


@dataclass(frozen=True)
class Request(Message):
    key: str
    number: int
    function: Callable[..., Any]
    arguments: tuple[Any, ...]


@dataclass(frozen=True)
class Closed(Message):
    """Forget this document."""


Order = Load | Edited | WordLeft | Viewed | Request | Closed


class Patch(NamedTuple):
    """All that one layer of rules finds starting from `start` up to `end`."""

    layer: str  # surface, grammar, document or typos
    start: int
    end: int
    origin: int  # where the findings count from
    findings: tuple[Finding, ...]
    basis: tuple[int, int]  # an edit in or next to this stretch makes the patch stale

    def shifted(self, by: int) -> "Patch":
        layer, start, end, origin, findings, (low, high) = self
        return Patch(layer, start + by, end + by, origin + by, findings, (low + by, high + by))


@dataclass(frozen=True)
class Results(Message):
    revision: int
    patches: list[Patch]
    percent: int
    finished: bool


@dataclass(frozen=True)
class Styled(Message):
    """What the markup makes of the lines in and near the view."""

    revision: int
    first_line: int
    looks: list[Look]


@dataclass(frozen=True)
class Answer(Message):
    key: str
    number: int
    value: Any = None
    error: str = ""


Topic = Literal["dictionary", "dictionary-entries", "paragraph", "markup", "typos"]


@dataclass(frozen=True)
class Notice(Message):
    """Something that the user should know. An empty text withdraws it."""

    topic: Topic
    text: str


Reply = Results | Styled | Answer | Notice
