"""The recovery file: the unsaved text once, then a line for each batch of edits and decisions.

Appending keeps the cost in step with the work done, whatever the size of the document.
"""

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from suikou.documents.base import Document
from suikou.documents.files import write_atomically
from suikou.review.entries import Entry, Review, Span
from suikou.review.ledger import Ledger
from suikou.review.records import Record, RecordTable
from suikou.review.storage import codec
from suikou.review.storage.store import cannot_read, cannot_write, read_limited
from suikou.review.storage.upgrading import moved_edits, version_1_reading
from suikou.text.edits import Edit, apply_edits

FORMAT = "suikou-recovery"
VERSION = 2  # version 1 has no `stand_ins`, and the entries of a version 1 review

Placed = tuple[Entry, Span | None]


class Source(NamedTuple):
    """The document that the work was done on."""

    path: str  # empty if it was never saved
    encoding: str
    digest: str  # of its text as last saved


class Work(NamedTuple):
    text: str
    original: str | None  # the text as the review began, where no file holds it
    records: Sequence[Placed]  # those changed since the last save
    stand_ins: Mapping[str, Span] = {}


def digest(text: str) -> str:
    return hashlib.sha256(codec.to_bytes(text)).hexdigest()


def start_journal(file: Path, source: Source, work: Work) -> None:
    header = {"format": FORMAT, "version": VERSION, "path": source.path}
    header |= {"encoding": source.encoding, "digest": source.digest}
    texts = {"text": work.text} | ({} if work.original is None else {"original": work.original})
    batch = _batch([], work.records, work.stand_ins)
    lines = f"{codec.to_json(header)}\n{codec.to_json(texts)}\n{batch}"
    write_atomically(file, codec.to_bytes(lines))


def extend_journal(
    file: Path,
    steps: Sequence[Sequence[Edit]],
    records: Sequence[Placed],
    stand_ins: Mapping[str, Span] | None = None,
) -> None:
    """Add the steps of editing in order, and the records as they stand after the last."""
    try:
        with file.open("r+b") as journal:
            journal.seek(0, os.SEEK_END)
            journal.write(codec.to_bytes(_batch(steps, records, stand_ins or {})))
            journal.flush()
            os.fsync(journal.fileno())
    except OSError as error:
        raise cannot_write(file, error) from None


def _batch(
    steps: Sequence[Sequence[Edit]], records: Sequence[Placed], stand_ins: Mapping[str, Span]
) -> str:
    edits = codec.to_json([[(e.start, e.end, e.text) for e in step] for step in steps])
    # One at a time: a single call would hold the interpreter lock against the window.
    placed = ", ".join(
        codec.to_json(codec.entry_fields(entry) | ({"span": span} if span else {}))
        for entry, span in records
    )
    return f'{{"steps": {edits}, "records": [{placed}], "stand_ins": {codec.to_json(stand_ins)}}}\n'


def read_source(file: Path) -> Source:
    """Read the first line only."""
    try:
        with file.open("rb") as journal:
            header = json.loads(journal.readline(2**16))
        codec.check_header(header, FORMAT, VERSION, str(file))
        return Source(*(codec.typed(header, key, str) for key in ("path", "encoding", "digest")))
    except OSError as error:
        raise cannot_read(file, error) from None
    except (ValueError, RecursionError) as error:
        raise codec.damaged(str(file), error) from None


def read_work(file: Path) -> Work:
    read_source(file)
    # What follows the last line end was being written when the program stopped.
    lines = (read_limited(file) or b"").split(b"\n")[1:-1]
    try:
        texts = json.loads(lines[0]) if lines else {}
        replay = _Replay(codec.typed(texts, "text", str))
        original = codec.typed(texts, "original", str) if "original" in texts else None
        for batch in map(json.loads, lines[1:]):
            for step in codec.typed(batch, "steps", list):
                replay.edit(step)
            replay.place(codec.typed(batch, "records", list))
            places = codec.typed(batch, "stand_ins", dict, {})
            replay.stand_ins = {key: replay.span(places, key) for key in places}
    except (ValueError, RecursionError) as error:
        raise codec.damaged(str(file), error) from None
    records = [(record.entry, record.span) for record in replay.records.values()]
    return Work(replay.text, original, records, replay.stand_ins)


def upgraded_work(work: Work, saved_digest: str, document: Document) -> Work | None:
    """Recovered work as of today's text, if it was done on version 1's reading of the file."""
    old, forward = version_1_reading(document)
    if not forward or digest(old) != saved_digest:
        return None
    ledger = Ledger(Review(), work.text)
    ledger.restore(work.records)
    ledger.follow(moved_edits(forward, old, work.text))
    original = work.original and apply_edits(
        work.original, moved_edits(forward, old, work.original)
    )
    records = [(record.entry, record.span) for record in ledger.records.values()]
    return Work(ledger.text, original, records, ledger.stand_ins())


class _Replay:
    def __init__(self, text: str) -> None:
        self.text = text
        self.records: dict[str, Record] = {}
        self.stand_ins: dict[str, Span] = {}
        self._table = RecordTable()

    def edit(self, step: object) -> None:
        if not isinstance(step, list):
            raise codec.wrong_field("steps")
        edits = sorted(map(self._read_edit, step))
        self.text = apply_edits(self.text, edits)
        self._table.move({record: None for edit in edits for record in self._table.cut_by(edit)})
        self._table.shift(edits)

    def _read_edit(self, fields: object) -> Edit:
        match fields:
            case [int(start), int(end), str(text)] if 0 <= start <= end <= len(self.text):
                return Edit(start, end, text)
        raise codec.wrong_field("steps")

    def span(self, fields: object, key: str) -> Span:
        span = codec.number_pair(fields, key)
        if not span[0] <= span[1] <= len(self.text):
            raise codec.wrong_field(key)
        return span

    def place(self, records: list[dict[str, object]]) -> None:
        spans: dict[Record, Span | None] = {}
        for fields in records:
            entry = codec.read_entry(fields)
            span = self.span(fields, "span") if "span" in fields else None
            record = self.records.setdefault(entry.id, Record(entry))
            record.entry, spans[record] = entry, span
        self._table.move(spans)
