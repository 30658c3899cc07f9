"""Keeping a comment with the wording that replaces its own, or else with the sentence."""

import re
from collections import deque
from collections.abc import Mapping, Sequence

from suikou.review.entries import Span
from suikou.review.records import Record
from suikou.text.changes import find_edits
from suikou.text.edits import Edit

_RECENT = 16
_SHORTEST_MOVE = 4  # characters; fewer may well be typed anew
_SHORTEST_PASTE = 20  # from here, a replacement may bring much of the old wording back
_ENDS = ("。", "．", "！", "？", "\n")
_SENTENCE = re.compile(r"[^\s。．！？][^\n。．！？]*(?:[。．！？]+[」』）]*)?")
_REACH = 400


def sentence_at(text: str, offset: int) -> Span | None:
    """The sentence at an offset, or the nearest one: on the same line if there is any."""
    found = [m.span() for m in _SENTENCE.finditer(text, max(0, offset - _REACH), offset + _REACH)]

    def remoteness(span: Span) -> tuple[bool, int, bool]:
        between = text[offset : span[0]] + text[span[1] : offset]
        return "\n" in between, len(between), span[1] <= offset

    return min(found, key=remoteness, default=None)


def carried(span: Span, edits: Sequence[Edit], grows: bool = False) -> Span:
    """A span after sorted edits, with all that they write into it. It may end up empty.

    An empty span, or one that `grows`, also takes in what is inserted at its edges.
    """
    start, end = span
    for edit in reversed(edits):
        growth = len(edit.text) - (edit.end - edit.start)
        at_edge = edit.start == edit.end and edit.start in (start, end)
        if (edit.start < end and edit.end > start) or (at_edge and (grows or start == end)):
            start, end = min(start, edit.start), max(end, edit.end) + growth
        elif edit.end <= start:
            start, end = start + growth, end + growth
    return start, end


class Drift:
    """The stand-in places of the comments whose own words have been changed."""

    def __init__(self) -> None:
        self.spans: dict[Record, Span] = {}
        self._retyping: set[Record] = set()  # those that the latest edit was about
        self._cuts: deque[tuple[str, dict[Record, Span]]] = deque(maxlen=_RECENT)

    def follow(self, cut: Mapping[Record, Span], text: str, edits: Sequence[Edit]) -> list[Record]:
        """Take on the records just `cut`, and return all whose wording the edits to `text` change.

        `spans` becomes a new mapping, so the caller may keep the old one.
        """
        earlier, self.spans = self.spans | dict(cut), {}
        if not earlier or not edits:
            self.spans = earlier
            return []
        first, last = edits[0].start, edits[-1].end
        growth = sum(len(edit.text) - (edit.end - edit.start) for edit in edits)
        near = {}
        for record, (start, end) in earlier.items():
            if end < first:
                self.spans[record] = (start, end)
            elif start > last:
                self.spans[record] = (start + growth, end + growth)
            else:
                near[record] = (start, end)
        changed = self._carry(near, text, edits) if near else []
        pasted = self._pasted(edits[0], earlier) if len(edits) == 1 else {}
        self.spans |= pasted
        self._retyping = set(changed)
        return [*changed, *pasted]

    def _carry(self, near: Mapping[Record, Span], text: str, edits: Sequence[Edit]) -> list[Record]:
        narrow = [part for edit in edits for part in _narrowed(edit, text)]
        changed = []
        for record, (start, end) in near.items():
            grows = record in self._retyping and not text.endswith(_ENDS, start, end)
            new = self.spans[record] = carried((start, end), narrow, grows)
            is_cut = any(edit.start < end and edit.end > start for edit in edits)
            if is_cut or new[1] - new[0] != end - start:
                changed.append(record)
        if len(edits) == 1:
            self._note_cut(near, text, edits[0])
        return changed

    def _note_cut(self, near: Mapping[Record, Span], text: str, edit: Edit) -> None:
        inside = {
            record: (start - edit.start, end - edit.start)
            for record, (start, end) in near.items()
            if edit.start <= start < end <= edit.end
        }
        if inside and not edit.text and edit.end - edit.start >= _SHORTEST_MOVE:
            self._cuts.appendleft((text[edit.start : edit.end], inside))

    def _pasted(self, edit: Edit, earlier: Mapping[Record, Span]) -> dict[Record, Span]:
        """Those that lost all their words to a cut go where these are pasted."""
        inside = next((spans for removed, spans in self._cuts if removed == edit.text), {})
        return {
            record: (edit.start + start, edit.start + end)
            for record, (start, end) in inside.items()
            if record in earlier and earlier[record][0] == earlier[record][1]
        }


def _narrowed(edit: Edit, text: str) -> list[Edit]:
    if min(len(edit.text), edit.end - edit.start) < _SHORTEST_PASTE:
        return [edit]
    parts = find_edits(text[edit.start : edit.end], edit.text)
    return [part.shifted(edit.start) for part in parts]
