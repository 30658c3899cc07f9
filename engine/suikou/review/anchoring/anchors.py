"""Describing a span by its context, so that `placing` can find it in an edited text."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from suikou.review.anchoring.folding import Folded, fold
from suikou.review.anchoring.places import (
    NEIGHBOUR_REACH,
    Place,
    find_phrases,
    place_at,
    remembered_place,
    shared_length,
)
from suikou.review.entries import Anchor, Rivals, Span


def describe(
    text: str, spans: Sequence[Span], gone: Sequence[Anchor] = (), within: Span | None = None
) -> list[Anchor]:
    """Anchors for the spans, then the gone anchors made proof against taking a place in this text.

    Only places that touch `within` count as rivals, when it is given.
    """
    folded = Folded(text)
    inner = [folded.folded_span(span) for span in spans]
    phrases = [folded.text[start:end] for start, end in inner] + [fold(a.text) for a in gone]
    wanted: dict[str, list[int]] = defaultdict(list)
    for index, phrase in enumerate(phrases):
        wanted[phrase].append(index)

    anchors: dict[int, Anchor] = {}
    for phrase, starts in find_phrases(folded.text, wanted).items():
        field = _Field(places_of(folded, phrase, starts, within))
        for index in wanted[phrase]:
            if index < len(spans):
                place = place_at(folded.text, *inner[index])
                anchors[index] = _anchor(folded, spans[index], place, field.rivals_of(place))
            else:
                anchors[index] = _against(gone[index - len(spans)], field)
    return [anchors[index] for index in range(len(phrases))]


def places_of(folded: Folded, phrase: str, starts: list[int], within: Span | None) -> list[Place]:
    length = len(phrase)
    if within is not None:
        low, high = folded.folded_span(within)
        starts = [start for start in starts if start < high and start + length > low]
    return [place_at(folded.text, start, start + length) for start in starts]


def _anchor(folded: Folded, span: Span, place: Place, rivals: Rivals) -> Anchor:
    start, end = folded.folded_span(span)
    first, last = folded.source_span(
        max(0, start - len(place.head) - NEIGHBOUR_REACH),
        min(len(folded.text), end + len(place.tail) + NEIGHBOUR_REACH),
    )
    source = folded.source
    return Anchor(
        source[first : span[0]], source[span[0] : span[1]], source[span[1] : last], rivals
    )


def _against(anchor: Anchor, field: "_Field") -> Anchor:
    """Whatever stands in the text while an anchor is gone is known to be another phrase."""
    old, new = anchor.rivals, field.rivals_of(remembered_place(anchor), present=False)
    rivals = Rivals(
        old.copy,
        max(old.copies, new.copies),
        max(old.before, new.before),
        max(old.after, new.after),
        old.neighbours or new.neighbours,
    )
    return replace(anchor, rivals=rivals, gone=True)


class _Field:
    """All the places of one phrase."""

    def __init__(self, places: list[Place]) -> None:
        self._lefts = sorted(place.left for place in places)
        self._rights = sorted(place.right for place in places)
        self._neighbours = Counter(place.neighbours for place in places)
        self._copies: dict[tuple[str, str], list[int]] = defaultdict(list)
        for place in places:
            self._copies[place.sentence].append(place.start)

    def rivals_of(self, place: Place, present: bool = True) -> Rivals:
        copies = self._copies.get(place.sentence, [])
        return Rivals(
            bisect_left(copies, place.start) + 1,
            max(1, len(copies) + (not present)),
            _most_shared(self._lefts, place.left, present),
            _most_shared(self._rights, place.right, present),
            self._neighbours[place.neighbours] > present,
        )


def _most_shared(ordered: list[str], context: str, present: bool) -> int:
    """In sorted order, the longest common prefix is with a next-door neighbour."""
    index = bisect_left(ordered, context)
    nearest = ordered[max(0, index - 1) : index] + ordered[index + present : index + present + 1]
    return max((shared_length(context, other) for other in nearest), default=0)
