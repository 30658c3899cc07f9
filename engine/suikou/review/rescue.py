"""Keeping decisions whose text an edit removes and puts back: moved, pasted over or retyped."""

from collections import deque
from collections.abc import Mapping
from dataclasses import replace

from suikou.review.anchoring.anchors import describe
from suikou.review.anchoring.places import REACH
from suikou.review.anchoring.placing import find_places
from suikou.review.entries import Span
from suikou.review.records import Record
from suikou.text.edits import Edit

_RECENT = 16
_MARGIN = 2 * REACH  # room for the spaces that folding drops
_SHORTEST_MOVE = 4  # characters beyond the phrase; less is typing, not pasting


class Rescue:
    def __init__(self) -> None:
        self._cuts: deque[tuple[str, dict[Record, Span]]] = deque(maxlen=_RECENT)
        self._damaged: deque[Record] = deque(maxlen=_RECENT)

    def lose(self, cut: Mapping[Record, Span], text: str, edit: Edit) -> None:
        """Note the context of the records that the edit cuts into, while it is still there."""
        if not cut:
            return
        first = max(0, min(start for start, _ in cut.values()) - _MARGIN)
        window = text[first : max(end for _, end in cut.values()) + _MARGIN]
        spans = [(start - first, end - first) for start, end in cut.values()]
        # Rivals matter only where new text could be taken for the old.
        within = (max(0, edit.start - first), edit.end - first) if edit.text else (0, 0)
        for record, anchor in zip(cut, describe(window, spans, within=within), strict=True):
            record.entry = replace(record.entry, anchor=anchor)

        self._damaged.extend(cut)
        removed = text[edit.start : edit.end]
        origin = edit.end - len(removed.lstrip())
        removed = removed.strip()
        inside = {
            record: (start - origin, end - origin)
            for record, (start, end) in cut.items()
            if origin <= start
            and end <= origin + len(removed)
            and len(removed) >= end - start + _SHORTEST_MOVE
        }
        if inside:
            self._cuts.appendleft((removed, inside))

    def recover(
        self, cut: Mapping[Record, Span], text: str, edit: Edit, by: int
    ) -> dict[Record, Span]:
        """Places in the edited text for records just cut and for those lost a moment ago."""
        written = (edit.start + by, edit.start + by + len(edit.text))
        found = _replaced(list(cut), text, written) if cut and edit.text else {}
        if not found:
            found = self._pasted(edit.text, written[0]) or self._retyped(text, written, cut)
        return found

    def _pasted(self, inserted: str, start: int) -> dict[Record, Span]:
        core = inserted.strip()
        origin = start + len(inserted) - len(inserted.lstrip())
        for removed, spans in self._cuts:
            if removed == core:
                return {r: (origin + s, origin + e) for r, (s, e) in spans.items() if not r.span}
        return {}

    def _retyped(self, text: str, written: Span, cut: Mapping[Record, Span]) -> dict[Record, Span]:
        found: dict[tuple[str, Span], Record] = {}
        for record in self._damaged:
            if record.span or record in cut:
                continue
            anchor = record.entry.anchor
            whole = anchor.before + anchor.text + anchor.after
            index = text.find(whole, max(0, written[0] - len(whole)), written[1] + len(whole))
            start = index + len(anchor.before)
            end = start + len(anchor.text)
            touches = start < written[1] and end > written[0]
            if index >= 0 and touches:
                found[record.entry.claim, (start, end)] = record
        return {record: span for (_, span), record in found.items()}


def _replaced(records: list[Record], text: str, written: Span) -> dict[Record, Span]:
    margin = _MARGIN + max(len(record.entry.anchor.text) for record in records)
    first = max(0, written[0] - margin)
    window = text[first : written[1] + margin]
    keys = [(record.entry.claim, record.entry.anchor) for record in records]
    spans = find_places(window, keys, within=(written[0] - first, written[1] - first))
    return {
        record: (span[0] + first, span[1] + first)
        for record, span in zip(records, spans, strict=True)
        if span
    }
