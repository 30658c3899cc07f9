"""Where a review's entries stood in a long text, so that reopening it needs no search.

The places hold only for the very same review file and text. Otherwise they are searched for.
"""

import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from suikou.documents.files import write_atomically
from suikou.errors import SuikouError
from suikou.folders import cache_dir
from suikou.review.entries import Review, Span

VERSION = 1
SHORTEST_TEXT = 100_000  # below this, the search is too quick to notice


def remember_places(path: Path, data: bytes, text: str, spans: Sequence[Span | None]) -> None:
    """Keep the span of each entry of the review file at `path`, whose bytes are `data`."""
    if len(text) >= SHORTEST_TEXT:
        with suppress(OSError, SuikouError):
            file = _file_for(path)
            file.parent.mkdir(parents=True, exist_ok=True)
            fields = {"version": VERSION, "digest": _digest(data, text), "spans": spans}
            write_atomically(file, json.dumps(fields).encode())


def recall_places(path: Path, data: bytes, text: str, review: Review) -> list[Span | None] | None:
    with suppress(OSError, ValueError, LookupError, TypeError, RecursionError):
        fields = json.loads(_file_for(path).read_bytes())
        if (fields["version"], fields["digest"]) == (VERSION, _digest(data, text)):
            spans = [(span[0], span[1]) if span else None for span in fields["spans"]]
            if all(
                span is None or text[span[0] : span[1]] == entry.anchor.text
                for span, entry in zip(spans, review.entries, strict=True)
            ):
                return spans
    return None


def _file_for(path: Path) -> Path:
    name = hashlib.sha256(bytes(path.absolute())).hexdigest()[:16]
    return cache_dir() / "places" / f"v{VERSION}-{name}.json"


def _digest(data: bytes, text: str) -> str:
    digest = hashlib.sha256(data)
    digest.update(text.encode("utf-8", "surrogatepass"))
    return digest.hexdigest()
