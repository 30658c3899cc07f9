"""Failures in reading and writing. Each subclass has a remedy that a caller can offer."""

from suikou.errors import SuikouError


class FileError(SuikouError):
    """A file cannot be read or written."""


class UndecodableError(FileError):
    """The bytes are not text in the encoding tried. Another encoding may fit."""


class UnencodableError(FileError):
    """The encoding cannot hold a character. UTF-8 can."""

    def __init__(self, message: str, character: str = "", offset: int = 0) -> None:
        super().__init__(message)
        self.character = character
        self.offset = offset


class ChangedOutsideError(FileError):
    """Saving would overwrite what another program wrote."""


class UnsupportedEditError(FileError):
    """A revision cannot be carried back into a Word file."""
