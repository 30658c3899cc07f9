"""The review file's bytes: JSON with one entry to a line, so that diffs stay small."""

import json
from collections.abc import Iterable
from typing import Any, TypeVar

from suikou.documents.base import KEY_FORM, Reply
from suikou.findings import LEVELS
from suikou.i18n import tr
from suikou.review.entries import STATUSES, Anchor, Entry, Review, ReviewError, Rivals

FORMAT = "suikou-review"
VERSION = 2  # version 1 lacks only optional fields, so one reader serves both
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
    anchor = entry.anchor
    fields: dict[str, object] = {"status": entry.status, "rule": entry.rule, "text": anchor.text}
    fields.update((name, value) for name in _OPTIONAL_TEXTS if (value := getattr(entry, name)))
    if entry.resolved:
        fields["resolved"] = True
    if entry.replies:
        fields["replies"] = [
            {"text": each.text, "author": each.author, "time": each.time, "id": each.key}
            for each in entry.replies
        ]
    fields |= {"level": entry.level, **_anchor_fields(anchor)}
    if entry.stand_in:
        fields["stand_in"] = _anchor_fields(entry.stand_in)
    if entry.comment_id:
        fields["comment_id"] = entry.comment_id
    return fields | {"id": entry.id}


def _anchor_fields(anchor: Anchor) -> dict[str, object]:
    fields: dict[str, object] = {
        "text": anchor.text,
        "before": anchor.before,
        "after": anchor.after,
    }
    rivals = anchor.rivals
    if anchor.gone:
        fields["gone"] = True
    if rivals.copies > 1:
        fields["copy"] = [rivals.copy, rivals.copies]
    if rivals.before or rivals.after:
        fields["shared"] = [rivals.before, rivals.after]
    if rivals.neighbours:
        fields["shared_neighbours"] = True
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
    stand_in = typed(fields, "stand_in", dict, {})
    return Entry(
        typed(fields, "id", str),
        typed(fields, "rule", str),
        level,
        _read_anchor(fields),
        status,
        **{name: typed(fields, name, str, "") for name in _OPTIONAL_TEXTS},
        replies=tuple(map(_read_reply, typed(fields, "replies", list, []))),
        resolved=typed(fields, "resolved", bool, False),
        comment_id=_read_key(fields, "comment_id", ""),
        stand_in=_read_anchor(stand_in) if stand_in else None,
    )


def _read_reply(fields: object) -> Reply:
    author, time = (typed(fields, name, str, "") for name in ("author", "time"))
    return Reply(_read_key(fields, "id"), typed(fields, "text", str), author, time)


def _read_key(fields: object, name: str, default: str | None = None) -> str:
    key = typed(fields, name, str, default)
    if key != default and not KEY_FORM.fullmatch(key):
        raise wrong_field(name)
    return key


def _read_anchor(fields: object) -> Anchor:
    copy, copies = number_pair(fields, "copy", [1, 1])
    if not 1 <= copy <= copies:
        raise wrong_field("copy")
    before, after = number_pair(fields, "shared", [0, 0])
    return Anchor(
        typed(fields, "before", str),
        typed(fields, "text", str),
        typed(fields, "after", str),
        Rivals(copy, copies, before, after, typed(fields, "shared_neighbours", bool, False)),
        typed(fields, "gone", bool, False),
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
