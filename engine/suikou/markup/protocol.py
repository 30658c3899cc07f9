"""What a syntax offers: its blocks, the markup inside a paragraph, and which edits it bears."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from suikou.text.edits import Edit
from suikou.text.paragraphs import Paragraph
from suikou.text.prose import Prose

LOOK_AHEAD = 4  # blocks: no reading may depend on text that is further ahead

Role = Literal["heading", "strong", "emphasis", "link", "markup", "code", "comment", "unreadable"]


class Region(NamedTuple):
    """A stretch of source that is more than plain prose."""

    start: int
    end: int
    role: Role
    level: int = 0  # of a heading, from 1


class Restart(NamedTuple):
    """Where a block begins. Reading on from here needs `state`, and no earlier text."""

    start: int
    state: Any = None


Part = Restart | Paragraph | Region


class Mask(NamedTuple):
    """The markup inside a paragraph, counted from the paragraph's start."""

    replacements: list[Edit]  # each by one character or none
    locked: set[int]  # offsets that no edit may change
    regions: list[Region]  # emphasis, links and comments


class Markup(ABC):
    """Every syntax is imported to learn its suffixes, so its parser and patterns load on use."""

    suffixes: tuple[str, ...]  # the usual one first
    special = ""  # characters that no edit may write; with none, any edit of prose is fine
    joins_lines = True  # whether any sentence may go on over a line end
    needs_word_breaks = False  # whether inline markup stops working next to a letter

    @property
    @abstractmethod
    def title(self) -> str:
        """As a menu shows it."""

    def head_end(self, text: str) -> int:
        """Where front matter ends: the one block whose reading may depend on distant text."""
        return 0

    @abstractmethod
    def read(self, text: str, since: Restart) -> Iterator[Part]:
        """Yield the parts from `since` on, lazily, and those of each type in order.

        What is never closed runs to the end as an unreadable region, so nothing is read twice.
        """

    @abstractmethod
    def mask(self, source: str) -> Mask | None:
        """The markup inside a paragraph, or nothing if it is prose throughout."""

    def bears(self, prose: Prose, edited: str) -> bool:
        """Whether a paragraph may become `edited`, in ways that comparing masks cannot tell."""
        return True
