"""Carrying edits from folded prose back to the source, or refusing where markup would break."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from suikou.markup.catalogue import markup_of
from suikou.text.conventions import Conventions
from suikou.text.edits import Edit
from suikou.text.prose import OPAQUE, Prose


def to_source(prose: Prose, edits: Iterable[Edit], conventions: Conventions) -> list[Edit] | None:
    """Return the smallest edits of the source that have this effect on the prose."""
    carried: list[Edit] = []
    for whole in edits:
        for part in _apart_at_punctuation(prose, whole):
            edit = part.trimmed(prose.text)
            if edit.start == edit.end and not edit.text:
                continue
            if OPAQUE in edit.text or OPAQUE in prose.text[edit.start : edit.end]:
                return None
            pieces = list(_pieces(prose, edit, conventions.write(edit.text)))
            if any(not prose.locked.isdisjoint(range(p.start, p.end)) for p in pieces):
                return None
            if _empties_a_run(prose, edit):
                return None
            carried += pieces
    carried.sort()
    if not carried or any(left.end > right.start for left, right in pairwise(carried)):
        return None
    return carried if markup_of(prose.syntax).bears(prose.source, carried) else None


def _has_markup_before(prose: Prose, index: int) -> bool:
    before = prose.ends[index - 1] if index else 0
    return before != (prose.starts[index] if index < len(prose.text) else len(prose.source))


def _apart_at_punctuation(prose: Prose, edit: Edit) -> Iterator[Edit]:
    """Let a full stop take the comma's own place: **開き**、 becomes **開く**。"""
    comma = prose.text.find("、", edit.start, edit.end)
    stop = edit.text.find("。")
    if comma >= 0 and stop >= 0 and _has_markup_before(prose, comma):
        yield Edit(edit.start, comma, edit.text[:stop])
        yield Edit(comma, edit.end, edit.text[stop:])
    else:
        yield edit


def _run_bounds(prose: Prose, edit: Edit) -> list[int]:
    inner = (i for i in range(edit.start + 1, edit.end) if _has_markup_before(prose, i))
    return [edit.start, *inner, edit.end]


def _pieces(prose: Prose, edit: Edit, text: str) -> Iterator[Edit]:
    """The new text goes where the old began; markup inside the old stays."""
    if edit.start == edit.end:
        point = prose.source_span(edit.start, edit.end)[0]
        if edit.start == 0 or point - 1 in prose.locked:  # after a reading, not before it
            point = prose.starts[edit.start] if edit.start < len(prose.text) else len(prose.source)
        yield Edit(point, point, text)
        return
    for start, end in pairwise(_run_bounds(prose, edit)):
        yield Edit(*prose.source_span(start, end), text if start == edit.start else "")


def _empties_a_run(prose: Prose, edit: Edit) -> bool:
    """Say whether two pieces of markup would be left with nothing between them."""
    runs = list(pairwise(_run_bounds(prose, edit)))[bool(edit.text) :]
    return any(_has_markup_before(prose, a) and _has_markup_before(prose, b) for a, b in runs)
