"""What a syntax offers: its blocks, the markup inside a paragraph, and which edits it bears."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, NamedTuple

from suikou.text.edits import Edit
from suikou.text.paragraphs import Paragraph


class Restart(NamedTuple):
    """Where a block begins. Reading on from here needs `state`, and no earlier text."""

    start: int
    state: Any = None


Part = Restart | Paragraph


class Mask(NamedTuple):
    """Replacements by one character or none, and the offsets that no edit may change."""

    replacements: list[Edit]
    locked: set[int]


class Markup(ABC):
    """Every syntax is imported to learn its suffixes, so its parser and patterns load on use."""

    suffixes: tuple[str, ...]  # the usual one first
    joins_lines = True  # whether any sentence may go on over a line end

    @property
    @abstractmethod
    def title(self) -> str:
        """As a menu shows it."""

    def head_end(self, text: str) -> int:
        """Where front matter ends: the one block whose reading may depend on distant text."""
        return 0

    @abstractmethod
    def read(self, text: str, since: Restart) -> Iterator[Part]:
        """Yield the parts after `since` in order, lazily. Two blocks ahead is as far as it sees."""

    @abstractmethod
    def mask(self, source: str) -> Mask | None:
        """The markup inside a paragraph, or nothing if it is prose throughout."""

    def bears(self, source: str, edits: list[Edit]) -> bool:
        """Whether a paragraph's markup means the same after these edits of its prose."""
        return True
