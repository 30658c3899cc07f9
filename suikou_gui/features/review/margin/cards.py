"""What the margin says of a comment or a change, as rich text. Users' words are escaped."""

from collections.abc import Iterable
from typing import Literal

from suikou.documents.base import Reply
from suikou.i18n import tr
from suikou.review.entries import COMMENT, Entry
from suikou_gui.features.review.excerpts import (
    Run,
    local_time,
    muted_html,
    one_line,
    plain_html,
    runs_html,
)
from suikou_gui.features.review.panel.model import rule_title
from suikou_gui.widgets.theme import colours

Size = Literal["line", "brief", "full"]
_LONGEST = 240  # characters of one message; the reply dialog shows all
_MOST_REPLIES = 3


def comment_card(entry: Entry, words: str | None, size: Size, columns: int) -> str:
    """`words` are those that it stands on now. A line has room for `columns` characters."""
    if size == "line" or (entry.resolved and size == "brief"):
        line = plain_html(_cut(entry.comment, columns - 2 * entry.resolved))
        return muted_html(f"✓ {line}") if entry.resolved else line
    if size == "brief":
        facts = [tr("Whole document")] * entry.is_general
        facts += [tr("Replies: {count}", count=len(entry.replies))] * bool(entry.replies)
        heading = f"{_name(entry.commenter, columns)} {muted_html(' · '.join(facts))}"
        return f"{heading}<br>{plain_html(_cut(entry.comment, 3 * columns - 2))}"
    hidden = len(entry.replies[:-_MOST_REPLIES])
    parts = [_about(entry, words), _message(_opening(entry), _LONGEST)]
    parts += [muted_html(tr("and {count:,} more", count=hidden))] * bool(hidden)
    parts += (_message(reply, _LONGEST // 2) for reply in entry.replies[-_MOST_REPLIES:])
    resolve = tr("Unresolve") if entry.resolved else tr("Resolve")
    return _blocks([*parts, _links(reply=tr("Reply"), resolve=resolve, more=tr("More…"))])


def thread_html(entry: Entry, words: str | None) -> str:
    messages = (_message(each, len(each.text)) for each in (_opening(entry), *entry.replies))
    return _blocks([_about(entry, words), *messages])


def change_card(was: str, now: str, authors: str, size: Size, columns: int) -> str:
    room = _LONGEST if size == "full" else columns - 3
    sides = [
        Run(one_line(was, max(room // 2, room - len(now))), "removed"),
        Run(one_line(now, max(room // 2, room - len(was))), "added"),
    ]
    change = " → ".join(runs_html([side]) for side in sides if side.text)
    if size != "full":
        return change
    return _blocks([_name(authors, 2 * columns), change, _links(take_back=tr("Take Back"))])


def _about(entry: Entry, words: str | None) -> str:
    facts = [tr("Resolved")] * entry.resolved
    if entry.is_general:
        facts.append(tr("Whole document"))
    elif entry.rule != COMMENT:
        facts.append(rule_title(entry.rule))
    if not entry.is_general and words != entry.anchor.text:
        facts += [tr("Text gone")] * (words is None)
        facts.append(tr("Written about: {text}", text=one_line(entry.anchor.text, 30)))
    return muted_html(plain_html(" · ".join(facts))) if facts else ""


def _opening(entry: Entry) -> Reply:
    return Reply(entry.thread_key, entry.comment, entry.commenter, entry.time)


def _message(said: Reply, most: int) -> str:
    text = said.text if len(said.text) <= most else said.text[:most] + "…"
    stamp = muted_html(local_time(said.time)[:10])
    return f"{_name(said.author, 30)} {stamp}<br>{plain_html(text)}"


def _name(author: str, most: int) -> str:
    return f"<b>{plain_html(_cut(author or tr('No name'), most))}</b>"


def _cut(text: str, most: int) -> str:
    text = " ".join(text[: 2 * most + 2].split())
    return text if len(text) <= most else text[: most - 1] + "…"


def _links(**labels: str) -> str:
    style = f"color: {colours().accent.name()}; text-decoration: none; white-space: nowrap;"
    links = (f'<a href="{name}" style="{style}">{label}</a>' for name, label in labels.items())
    return " &nbsp; ".join(links)


def _blocks(parts: Iterable[str]) -> str:
    return "".join(f'<div style="margin-bottom: 4px;">{part}</div>' for part in parts if part)
