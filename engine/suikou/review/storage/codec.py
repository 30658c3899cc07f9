"""The review file's bytes: JSON with one entry to a line, so that diffs stay small."""

import json
from collections.abc import Iterable
from typing import Any, TypeVar

from suikou.findings import LEVELS
from suikou.i18n import tr
from suikou.review.entries import STATUSES, Anchor, Entry, Review, ReviewError, Rivals

FORMAT = "suikou-review"
VERSION = 1
_OPTIONAL_TEXTS = ("was", "comment", "commenter", "reviewer", "time", "expression", "message")
_T = TypeVar("_T")

to_json = json.JSONEncoder(ensure_ascii=False).encode


def to_bytes(text: str) -> bytes:
    """UTF-8. A lone surrogate can only stand inside a JSON string, where its escape is valid."""
    return text.encode("utf-8", "backslashreplace")


def encode_review(review: Review) -> bytes:
    fields = [
        f'"format": "{FORMAT}"',
        f'"version": {VERSION}',
        f'"reviewer": {to_json(review.reviewer)}',
        f'"entries": {_one_to_a_line(map(entry_fields, review.entries))}',
    ]
    if review.original is not None:
        fields.append('"original": ' + _one_to_a_line(review.original.split("\n")))
    return to_bytes("{\n  " + ",\n  ".join(fields) + "\n}\n")


def _one_to_a_line(values: Iterable[object]) -> str:
    return "[" + ",".join(f"\n    {to_json(value)}" for value in values) + "\n  ]"


def entry_fields(entry: Entry) -> dict[str, object]:
    anchor, rivals = entry.anchor, entry.anchor.rivals
    fields: dict[str, object] = {"status": entry.status, "rule": entry.rule, "text": anchor.text}
    fields.update((name, value) for name in _OPTIONAL_TEXTS if (value := getattr(entry, name)))
    fields.update(level=entry.level, before=anchor.before, after=anchor.after)
    if anchor.gone:
        fields["gone"] = True
    if rivals.copies > 1:
        fields["copy"] = [rivals.copy, rivals.copies]
    if rivals.before or rivals.after:
        fields["shared"] = [rivals.before, rivals.after]
    if rivals.neighbours:
        fields["shared_neighbours"] = True
    fields["id"] = entry.id
    return fields


def decode_review(data: bytes, name: str) -> Review:
    try:
        fields = json.loads(data)
        check_header(fields, FORMAT, VERSION, name)
        entries = tuple(map(read_entry, typed(fields, "entries", list)))
        if len({entry.id for entry in entries}) < len(entries):
            raise ValueError(tr("two entries have the same id"))
        return Review(entries, _original(fields), typed(fields, "reviewer", str, ""))
    except (ValueError, RecursionError) as error:
        raise damaged(name, error) from None


def damaged(name: str, error: Exception) -> ReviewError:
    if isinstance(error, json.JSONDecodeError):
        cause = tr("line {line} is not valid JSON", line=error.lineno)
    elif isinstance(error, UnicodeError | RecursionError):
        cause = tr("it is not readable as JSON")
    else:
        cause = str(error)
    return ReviewError(
        tr("{name} is damaged: {cause}. It has been left as it is.", name=name, cause=cause)
    )


def check_header(fields: object, format_name: str, newest: int, name: str) -> None:
    if typed(fields, "format", str) != format_name:
        raise wrong_field("format")
    version = typed(fields, "version", int)
    if version < 1:
        raise wrong_field("version")
    if version > newest:
        raise ReviewError(
            tr(
                "{name} was written by a newer Suikou (format {version}). Update Suikou to use"
                " it. It has been left as it is.",
                name=name,
                version=version,
            )
        )


def read_entry(fields: object) -> Entry:
    status, level = typed(fields, "status", str), typed(fields, "level", str)
    if status not in STATUSES:
        raise wrong_field("status")
    if level not in LEVELS:
        raise wrong_field("level")
    copy, copies = number_pair(fields, "copy", [1, 1])
    if not 1 <= copy <= copies:
        raise wrong_field("copy")
    before, after = number_pair(fields, "shared", [0, 0])
    anchor = Anchor(
        typed(fields, "before", str),
        typed(fields, "text", str),
        typed(fields, "after", str),
        Rivals(copy, copies, before, after, typed(fields, "shared_neighbours", bool, False)),
        typed(fields, "gone", bool, False),
    )
    texts = {name: typed(fields, name, str, "") for name in _OPTIONAL_TEXTS}
    return Entry(
        typed(fields, "id", str), typed(fields, "rule", str), level, anchor, status, **texts
    )


def _original(fields: dict[str, Any]) -> str | None:
    if "original" not in fields:
        return None
    lines = typed(fields, "original", list)
    if not all(isinstance(line, str) for line in lines):
        raise wrong_field("original")
    return "\n".join(lines)


def typed(fields: object, key: str, kind: type[_T], default: _T | None = None) -> _T:
    value = fields.get(key, default) if isinstance(fields, dict) else None
    if type(value) is not kind:
        raise wrong_field(key)
    return value


def number_pair(fields: object, key: str, default: list[int] | None = None) -> tuple[int, int]:
    match typed(fields, key, list, default):
        case [int(first), int(second)] if first >= 0 and second >= 0:
            return first, second
    raise wrong_field(key)


def wrong_field(key: str) -> ValueError:
    return ValueError(tr('"{key}" is missing or wrong', key=key))
