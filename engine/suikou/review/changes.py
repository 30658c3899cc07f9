"""The changes since a review began, as stretches of the present text."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from suikou.documents.base import Document, Revision
from suikou.text.changes import find_edits, join_close
from suikou.text.edits import Edit, apply_edits, difference

_LONGEST_COMPARED = 200  # at a keystroke; a longer change is only trimmed at its ends
OWN = ("",)  # the authors of a change that no file has signed


def changes_since(original: str, text: str, document: Document) -> list[Revision]:
    """A Word file's tracked changes count too, though they are older than the review."""
    opened, tracked = document.tracked_changes()
    if not tracked:
        return list(_between(original, text))
    untracked = [each for each in _between(original, opened) if not _touched(tracked, each)]
    earlier = sorted([*tracked, *untracked], key=lambda each: each[:2])
    changes: list[Revision] = []
    done = shift = 0
    for edit in join_close(opened, find_edits(opened, text)):
        reached = bisect_left(earlier, edit.end + 1, done, key=lambda each: each.start)
        changes += (each.shifted(shift) for each in earlier[done:reached])
        moved = edit.shifted(shift)
        first = bisect_left(changes, moved.start, key=lambda each: each.end)
        now = _Patched(text, moved.start, opened, shift)
        changes[first:] = after_edit(changes[first:], now, moved)
        done, shift = reached, shift + len(edit.text) - (edit.end - edit.start)
    return _without_echoes([*changes, *(each.shifted(shift) for each in earlier[done:])], text)


def _without_echoes(changes: Sequence[Revision], text: str) -> list[Revision]:
    """Words that were put back can seem inserted beside their own deletion."""
    kept: list[Revision] = []
    for change in changes:
        last = kept[-1] if kept else None
        present = text[last.start : change.end] if last else ""
        if last and _taken_back(present, last.start, (last, change)) == present:
            kept.pop()
        else:
            kept.append(change)
    return kept


def _touched(changes: Sequence[Revision], other: Revision) -> bool:
    index = bisect_left(changes, other.start, key=lambda each: each.end)
    return index < len(changes) and changes[index].start <= other.end


class _Patched:
    """The text half way through a run of edits: new up to an offset, and old from there."""

    def __init__(self, new: str, offset: int, old: str, shift: int) -> None:
        self._parts = new, offset, old, shift

    def __getitem__(self, part: slice) -> str:
        new, offset, old, shift = self._parts
        rest = old[max(part.start, offset) - shift : max(part.stop, offset) - shift]
        return new[part.start : min(part.stop, offset)] + rest


def after_edit(near: Sequence[Revision], text: "str | _Patched", edit: Edit) -> list[Revision]:
    """What becomes of the changes that an edit to `text` touches, with the edit's own.

    The cost depends on these alone. Someone else's change stays apart unless it is cut into.
    """
    growth = len(edit.text) - (edit.end - edit.start)
    joined = [each for each in near if _joins(each, edit)]
    start = min([edit.start, *(each.start for each in joined)])
    end = max([edit.end, *(each.end for each in joined)])
    present = text[start:end]
    was = _taken_back(present, start, joined)
    now = apply_edits(present, [edit.shifted(-start)])
    authors = tuple(dict.fromkeys((*(name for each in joined for name in each.authors), *OWN)))
    is_paste = min(len(edit.text), edit.end - edit.start) > _LONGEST_COMPARED
    if is_paste or max(len(was), len(now)) <= _LONGEST_COMPARED:
        parts = list(_between(was, now, authors))
    else:
        parts = list(_as_revisions(was, [difference(was, now)], authors)) if was != now else []
    apart = [each for each in near if each not in joined]
    return [
        *(each for each in apart if each.end <= edit.start),
        *(part.shifted(start) for part in parts),
        *(each.shifted(growth) for each in apart if each.end > edit.start),
    ]


def _taken_back(present: str, origin: int, changes: Sequence[Revision]) -> str:
    pieces: list[str] = []
    done = 0
    for change in changes:
        pieces += (present[done : change.start - origin], change.was)
        done = change.end - origin
    return "".join(pieces) + present[done:]


def _joins(change: Revision, edit: Edit) -> bool:
    if change.start < edit.end and change.end > edit.start:
        return True
    restores = change.start == change.end and edit.text == change.was
    return "" in change.authors or restores


def _between(old: str, new: str, authors: tuple[str, ...] = OWN) -> Iterator[Revision]:
    return _as_revisions(old, join_close(old, find_edits(old, new)), authors)


def _as_revisions(old: str, edits: Sequence[Edit], authors: tuple[str, ...]) -> Iterator[Revision]:
    shift = 0
    for edit in edits:
        start = edit.start + shift
        yield Revision(start, start + len(edit.text), old[edit.start : edit.end], authors)
        shift += len(edit.text) - (edit.end - edit.start)
