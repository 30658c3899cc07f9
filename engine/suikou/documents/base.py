"""What every kind of document offers."""

import time
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from suikou.documents.errors import FileError
from suikou.documents.files import read_bytes
from suikou.markup.catalogue import syntaxes_by_suffix
from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind, Syntax

TEXT_SUFFIXES = tuple(syntaxes_by_suffix())
WORD_SUFFIX = ".docx"
_COARSEST_CLOCK = 2  # seconds, on FAT


@dataclass(frozen=True, slots=True)
class Comment:
    """A reviewer's remark on a span of the revised text."""

    start: int
    end: int
    text: str
    author: str = ""


def suffix_of(name: str) -> str:
    return Path(name).suffix.lower()


def syntax_of(name: str) -> Syntax:
    return syntaxes_by_suffix().get(suffix_of(name), "plain")


class Document(ABC):
    """A file as it was last read or saved. Revisions are plain strings, held by the caller."""

    is_word = False
    encoding: str | None = None
    syntax: Syntax = "plain"

    def __init__(self, name: str, data: bytes, text: str) -> None:
        self.name = name
        self.text = text
        self.path: Path | None = None
        self._data = data
        self._checked: tuple[int, ...] = ()

    @property
    @abstractmethod
    def format_label(self) -> str:
        """The encoding, or "Word", as a status bar shows it."""

    @property
    def line_end_label(self) -> str:
        return ""

    def line_kinds(self, text: str) -> tuple[Kind, ...] | None:
        """What each line of a revision is, where the text itself does not show it."""
        return None

    def refusal(self, text: str, edits: Iterable[Edit]) -> str | None:
        """Why edits to the revision `text` could not be written back, if they could not."""
        return None

    def allows(self, text: str, edits: Iterable[Edit]) -> bool:
        return self.refusal(text, edits) is None

    @abstractmethod
    def render(
        self,
        text: str,
        *,
        encoding: str | None = None,
        author: str = "",
        comments: Iterable[Comment] = (),
        tracked: bool = True,
    ) -> bytes:
        """A revision in the form that the file came in. Options that do not apply are ignored."""

    def changed_outside(self) -> bool:
        """Whether the file now holds other bytes. A file that is gone has nothing to lose."""
        if self.path is None:
            return False
        try:
            status = self.path.stat()
            stamp = (status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns)
            if stamp == self._checked:
                return False
            if status.st_size != len(self._data) or read_bytes(self.path) != self._data:
                return True
        except (OSError, FileError):
            return False
        # File times can be coarse, so a recent one may yet hide another write.
        self._checked = stamp if time.time() - status.st_mtime > _COARSEST_CLOCK else ()
        return False

    @abstractmethod
    def saved_as(self, name: str, data: bytes, text: str, encoding: str | None) -> "Document":
        """The document to carry on with once `data`, rendered from `text`, is in a file."""
