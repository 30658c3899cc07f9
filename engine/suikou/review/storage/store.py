"""The review file beside a document."""

import errno
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from suikou.documents.base import Document
from suikou.documents.files import write_atomically
from suikou.i18n import tr
from suikou.review import review_path
from suikou.review.entries import Review, ReviewError, Span
from suikou.review.ledger import Standing
from suikou.review.storage.codec import decode_review, encode_review
from suikou.review.storage.place_cache import recall_places, remember_places
from suikou.review.storage.upgrading import upgraded_review

SIZE_LIMIT_MB = 200


def load_review(document_path: str | Path | None, document: Document | None = None) -> Review:
    """Read a document's review; an empty one when there is none.

    With the `document`, a review that version 1 made is fitted to its text.
    """
    if document_path is None:
        return Review()
    path = review_path(document_path)
    return _decoded(read_limited(path), path, document)


def read_limited(path: Path) -> bytes | None:
    """The file's bytes, or None when there is no such file."""
    try:
        if not path.is_file():
            return None
        if path.stat().st_size <= SIZE_LIMIT_MB * 2**20:
            return path.read_bytes()
    except OSError as error:
        if error.errno == errno.ENAMETOOLONG:  # the document's name fits, but not the review's
            return None
        raise cannot_read(path, error) from None
    raise ReviewError(
        tr("{name} is larger than the limit of {limit} MB.", name=path, limit=SIZE_LIMIT_MB)
    )


def cannot_read(path: Path, error: OSError) -> ReviewError:
    return ReviewError(tr("Cannot read {name}: {cause}", name=path, cause=error.strerror))


def cannot_write(path: Path, error: OSError) -> ReviewError:
    return ReviewError(tr("Cannot write {name}: {cause}", name=path, cause=error.strerror))


def _decoded(data: bytes | None, path: Path, document: Document | None) -> Review:
    review = Review() if data is None else decode_review(data, str(path))
    return upgraded_review(review, document) if document else review


class ReviewFile:
    """A review file that someone else may be writing too."""

    def __init__(self, document_path: str | Path) -> None:
        self._document_path, self.path = document_path, review_path(document_path)
        self.known = Review()  # as last read or written here
        self._data: bytes | None = None
        self._latest: bytes | None = None

    def read_if_changed(self, document: Document | None = None) -> Review | None:
        """What the file now holds, if that is news. Call `acknowledge` once it is taken in."""
        self._latest = read_limited(self.path)
        return None if self._latest == self._data else _decoded(self._latest, self.path, document)

    def acknowledge(self, review: Review) -> None:
        self.known, self._data = review, self._latest

    def places_in(self, text: str) -> list[Span | None] | None:
        """The spans of the known entries, if they were kept for this very text."""
        return recall_places(self.path, self._data, text, self.known) if self._data else None

    def keep_places(self, text: str, spans: Sequence[Span | None]) -> None:
        if self._data:
            remember_places(self.path, self._data, text, spans)

    def writer(self, standing: Standing) -> Callable[[], bytes | None]:
        """The writing, as a job for any process. Pass what it returns to `note_written`."""
        return partial(_write_standing, self._document_path, self._data, standing)

    def note_written(self, review: Review, data: bytes | None) -> None:
        self.known, self._data = review, data

    def write(self, review: Review) -> None:
        """Replace the file, but only the one last seen. With nothing to keep, leave none."""
        if read_limited(self.path) != self._data:
            raise ReviewError(tr("{name} has just been changed elsewhere.", name=self.path))
        data = encode_review(review) if review else None
        if data == self._data:
            return
        try:
            if data is None:
                self.path.unlink()
            else:
                write_atomically(self.path, data)
        except OSError as error:
            raise cannot_write(self.path, error) from None
        self.known, self._data = review, data


def _write_standing(document: str | Path, seen: bytes | None, standing: Standing) -> bytes | None:
    file = ReviewFile(document)
    file.note_written(Review(), seen)
    file.write(standing.ledger().snapshot(standing.review.reviewer))
    file.keep_places(standing.text, standing.spans)
    return file._data
