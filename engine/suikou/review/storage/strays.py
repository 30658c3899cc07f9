"""Finding the review of a document that was renamed, or copied as its next draft."""

from collections.abc import Iterator
from contextlib import suppress
from os.path import lexists
from pathlib import Path

from suikou.documents.base import Document
from suikou.review import REVIEW_SUFFIX, review_path
from suikou.review.anchoring.placing import find_places
from suikou.review.entries import Review, ReviewError
from suikou.review.storage.store import load_review

_MOST_FILES = 20
_SAMPLE = 40  # entries


def stray_review(document: Document) -> tuple[Path, Review] | None:
    """The earlier name and the review that fits best, if half or more of it is about this text."""
    if document.path is None or lexists(review_path(document.path)):
        return None
    fitting = []
    for earlier in _earlier_names(document.path):
        with suppress(ReviewError):
            review = load_review(earlier, document)
            if (share := _share_placed(review, document.text)) >= 0.5:
                fitting.append((share, earlier, review))
    return max(fitting, key=lambda each: each[0])[1:] if fitting else None


def _earlier_names(path: Path) -> Iterator[Path]:
    """Documents with a review that are gone, or whose name this one extends. The latest first."""
    found = []
    with suppress(OSError):
        for file in path.parent.glob(f"?*{REVIEW_SUFFIX}"):
            earlier = Path(str(file).removesuffix(REVIEW_SUFFIX))
            if file.is_file() and (path.stem.startswith(earlier.stem) or not lexists(earlier)):
                found.append((file.stat().st_mtime, earlier))
    return (earlier for _, earlier in sorted(found, reverse=True)[:_MOST_FILES])


def _share_placed(review: Review, text: str) -> float:
    keys = [(entry.claim, entry.anchor) for entry in review.entries if not entry.anchor.gone]
    sample = keys[:: len(keys) // _SAMPLE + 1]
    return sum(span is not None for span in find_places(text, sample)) / max(len(sample), 1)
