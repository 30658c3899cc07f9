"""Carrying edits from folded prose back to the source, or refusing where markup would break."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise

from suikou.markup.blocks import compiled
from suikou.markup.catalogue import markup_of
from suikou.markup.protocol import Markup
from suikou.text.conventions import Conventions
from suikou.text.edits import Edit, apply_edits
from suikou.text.prose import OPAQUE, Prose

# Checking markup reads the whole paragraph, so past this size the edit is withheld instead.
_LONGEST_CHECKED_PARAGRAPH = 4000
_ASCII = re.compile(r"[\x00-\x7f]")
_ASCII_MARK = re.compile(r"[\n!-/:-@\[-`{-~]")
_LINE_START = r"^[ \t]*+(?:[-+*>\#=.:|/!]|\d+[.)]|[A-Za-z][.)]\ |\r?$)"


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
    return carried if _keeps_markup(prose, carried) else None


def _keeps_markup(prose: Prose, edits: list[Edit]) -> bool:
    markup, source = markup_of(prose.syntax), prose.source
    if not markup.special:
        return True
    if any(char in markup.special or char == "\n" for edit in edits for char in edit.text):
        return False
    around = "".join(source[max(0, e.start - 1) : e.end + 1] + e.text for e in edits)
    is_near = edits[0].start == 0 or _ASCII_MARK.search(around)
    if len(source) > _LONGEST_CHECKED_PARAGRAPH:
        return not is_near and prose.kind == "body"
    if not is_near and prose.kind == "body" and not _ASCII.search(around):
        return True
    edited = apply_edits(source, edits)
    return _skeleton(markup, edited) == _skeleton(markup, source) and markup.bears(prose, edited)


@lru_cache(maxsize=8)
def _skeleton(markup: Markup, source: str) -> list[object]:
    """A paragraph's markup without its words, and whatever could make a line open a block."""
    found: list[object] = [*compiled(_LINE_START).findall(source)]
    for edit in mask.replacements if (mask := markup.mask(source)) else ():
        found.append(source[edit.start : edit.end])
        if markup.needs_word_breaks:
            found += (source[at : at + 1].isalnum() for at in (edit.start - 1, edit.end))
    return found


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
