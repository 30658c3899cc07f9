"""What every kind of document offers."""

import os
import re
import time
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from suikou.documents.errors import FileError
from suikou.documents.files import identity_of, read_bytes
from suikou.i18n import tr, tr_as
from suikou.markup.catalogue import syntaxes_by_suffix
from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind, Syntax

if TYPE_CHECKING:
    from suikou.markup.looks import Look

TEXT_SUFFIXES = tuple(syntaxes_by_suffix())
WORD_SUFFIX = ".docx"
WORD_SUFFIXES = (WORD_SUFFIX, ".docm", ".dotx", ".dotm")
KEY_FORM = re.compile("[0-9A-F]{8}")  # of a comment
_COARSEST_CLOCK = 2  # seconds, on FAT

Part = Literal["body", "footnote", "endnote", "text-box", "header", "footer"]


@dataclass(frozen=True, slots=True)
class Reply:
    key: str
    text: str
    author: str = ""
    time: str = ""  # in UTC


@dataclass(frozen=True, slots=True)
class Comment:
    """A reviewer's remark on a span of the revised text, or with (0, 0) on all of it."""

    start: int
    end: int
    text: str
    author: str = ""
    key: str = ""  # stays the same from save to save
    time: str = ""
    replies: tuple[Reply, ...] = ()
    resolved: bool = False
    quote: str = ""  # the words that it was made on, if they have changed since
    rule: str = ""  # of the finding that it is about, if any

    @property
    def is_placed(self) -> bool:
        return self.end > 0

    @property
    def messages(self) -> tuple[Reply, ...]:
        """The comment's own words, then the replies."""
        return (Reply(self.key, self.text, self.author, self.time), *self.replies)


class Revision(NamedTuple):
    """A stretch of the text, perhaps empty, and what stood there before."""

    start: int
    end: int
    was: str
    authors: tuple[str, ...]

    def shifted(self, by: int) -> "Revision":
        return Revision(self.start + by, self.end + by, self.was, self.authors)


def comment_key(seed: str) -> str:
    """In the form of Word's paragraph ids, which lie between 0 and 2**31."""
    return f"{zlib.crc32(seed.encode('utf-8', 'replace')) % (2**31 - 2) + 1:08X}"


def suffix_of(name: str) -> str:
    return Path(name).suffix.lower()


def syntax_of(name: str) -> Syntax:
    return syntaxes_by_suffix().get(suffix_of(name), "plain")


class Document(ABC):
    """A file as it was last read or saved. Revisions are plain strings, held by the caller."""

    is_word = False
    encoding: str | None = None
    syntax: Syntax = "plain"
    comments: Sequence[Comment] = ()  # that the file held when it was opened

    def __init__(self, name: str, data: bytes, text: str) -> None:
        self.name = name
        self.text = text
        self.path: Path | None = None
        self._identity: tuple[int, int] | None = None
        self._data = data
        self._checked: tuple[int, ...] = ()

    @property
    @abstractmethod
    def format_label(self) -> str:
        """The encoding, or "Word", as a status bar shows it."""

    @property
    def line_end_label(self) -> str:
        return ""

    @property
    def unchecked(self) -> list[str]:
        """The names of what the file holds besides `text`."""
        return []

    @property
    def unchecked_notice(self) -> str:
        kinds = tr_as("between the items of a list", ", ").join(self.unchecked)
        return kinds and tr("Not checked: {kinds}", kinds=kinds)

    def edits_to_version_1(self) -> list[Edit]:
        """What turns `text` into the text that version 1 read in the same file."""
        return []

    def tracked_changes(self) -> tuple[str, Sequence[Revision]]:
        """The text as the file was opened, and the tracked changes that it held then."""
        return self.text, ()

    def line_parts(self, text: str) -> tuple[Part, ...] | None:
        """The part of the file that each line of a revision is in, if it has several."""
        return None

    def line_kinds(self, text: str) -> tuple[Kind, ...] | None:
        """What each line of a revision is, where the text itself does not show it."""
        return None

    def line_looks(self, text: str) -> "Sequence[Look] | None":
        """How each line of a revision looks, where no markup in the text says so."""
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

    @property
    def size(self) -> int:
        return len(self._data)

    def detached(self, text: str) -> "Document":
        """A document that can render the revision `text` elsewhere, while this one is edited on."""
        return self

    def take_over_from(self, earlier: "Document") -> None:  # noqa: B027 - text needs nothing
        """Learn of the edits that were made while a detached copy was being saved as this one."""

    def stand_for(self, path: Path) -> None:
        self.path, self._identity, self._checked = path, identity_of(path), ()

    def renamed_to(self) -> Path | None:
        """The new name in the same folder, of a file that is gone from its own."""
        if self.path is None or self._identity is None or os.path.lexists(self.path):
            return None
        with suppress(OSError, FileError):
            for other in self.path.parent.iterdir():
                # A deleted file's number is given out again, so the bytes must agree too.
                if identity_of(other) == self._identity and read_bytes(other) == self._data:
                    return other
        return None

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
