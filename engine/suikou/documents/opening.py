"""Opening documents of every kind."""

from pathlib import Path

from suikou.documents.base import TEXT_SUFFIXES, WORD_SUFFIXES, Document, suffix_of
from suikou.documents.errors import FileError
from suikou.documents.files import StrPath, check_size, read_bytes
from suikou.documents.textfile.decoding import decode_verbatim
from suikou.documents.textfile.document import TextDocument
from suikou.documents.textfile.encodings import ENCODINGS
from suikou.i18n import tr
from suikou.text.paragraphs import Syntax

__all__ = ["SUFFIXES", "Document", "new_document", "open_document", "read_document"]


SUFFIXES = (*TEXT_SUFFIXES, *WORD_SUFFIXES)

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")


def open_document(path: StrPath, encoding: str | None = None) -> Document:
    document = read_document(read_bytes(path), str(path), encoding)
    document.stand_for(Path(path).absolute())
    return document


def read_document(data: bytes, name: str, encoding: str | None = None) -> Document:
    """Read a file's bytes. `name` is for messages, and its suffix tells Markdown from text."""
    check_size(len(data), name)
    _refuse_other_word_formats(data, name)
    if data.startswith(_ZIP) or suffix_of(name) in WORD_SUFFIXES:
        from suikou.documents.word.document import WordDocument

        return WordDocument(name, data)
    return TextDocument(name, data, *decode_verbatim(data, name, encoding))


def new_document(text: str = "", syntax: Syntax = "plain") -> Document:
    document = TextDocument("", text.encode("utf-8", "replace"), ENCODINGS["utf-8"], text)
    document.syntax = syntax
    return document


def _refuse_other_word_formats(data: bytes, name: str) -> None:
    if Path(name).name.startswith("~$") and suffix_of(name) in WORD_SUFFIXES and data[:4] != _ZIP:
        raise FileError(tr("{name} is Word's lock file, and not the document.", name=name))
    compound = data.startswith(_COMPOUND_FILE)
    if compound and _ENCRYPTED_STREAM in data:
        raise FileError(
            tr("{name} is protected by a password. Remove it in Word and try again.", name=name)
        )
    if compound or (suffix_of(name) == ".doc" and not data.startswith(_ZIP)):
        raise FileError(
            tr(
                "{name} is in the old Word format (.doc) or is protected by a password. "
                "Save it from Word as .docx, with no password.",
                name=name,
            )
        )
    if data.startswith(b"{\\rtf"):
        raise FileError(tr("{name} is rich text (RTF). Save it as .docx or as text.", name=name))
