"""Saving a revision, as the other kind of document when the suffix asks for that."""

from collections.abc import Iterable
from pathlib import Path

from suikou.documents.base import (
    TEXT_SUFFIXES,
    WORD_SUFFIX,
    WORD_SUFFIXES,
    Comment,
    Document,
    suffix_of,
)
from suikou.documents.errors import ChangedOutsideError, FileError
from suikou.documents.files import StrPath, same_file, write_atomically
from suikou.documents.opening import new_document
from suikou.i18n import tr


def save_document(
    document: Document,
    text: str,
    path: StrPath | None = None,
    *,
    overwrite: bool = False,
    encoding: str | None = None,
    author: str = "",
    comments: Iterable[Comment] = (),
    tracked: bool = True,
) -> Document:
    """Write a revision, and return the document that now stands for the file."""
    target = document.path if path is None else Path(path).absolute()
    if target is None:
        raise FileError(tr("The document has no file name yet."))

    def check() -> None:
        is_own = document.path and same_file(target, document.path)
        if is_own and not overwrite and document.changed_outside():
            raise ChangedOutsideError(tr("Another program has changed {name}.", name=target.name))

    check()
    source = _converted_for(document, suffix_of(target.name))
    data = source.render(text, encoding=encoding, author=author, comments=comments, tracked=tracked)
    saved = source.saved_as(str(target), data, text, encoding)
    check()  # again, for a book takes seconds to render
    write_atomically(target, data)
    saved.stand_for(target)
    return saved


def as_text(document: Document) -> Document:
    """A document that renders revisions as a text file."""
    return new_document() if document.is_word else document


def as_word(document: Document, original: str, suffix: str) -> Document:
    """A document that renders revisions as a Word file, tracked against `original` if it is new."""
    from suikou.documents.word.document import WordDocument, word_document_from

    word = document if isinstance(document, WordDocument) else word_document_from(original)
    return word.for_suffix(suffix if suffix in WORD_SUFFIXES else WORD_SUFFIX)


def _converted_for(document: Document, suffix: str) -> Document:
    if suffix in WORD_SUFFIXES:
        return as_word(document, document.text, suffix)
    return as_text(document) if suffix in TEXT_SUFFIXES else document
