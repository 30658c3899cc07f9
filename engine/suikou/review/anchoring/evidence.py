"""The evidence that a place is an anchor's own: its sentence, its neighbours, its rivals."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple

from suikou.review.anchoring.places import Place, shared_length
from suikou.review.entries import Anchor

_AGREEMENT = 5  # matching characters that are more than a common sentence ending
_SIMILAR = 0.5  # the share of an edited sentence that must remain


class Claim(NamedTuple):
    strength: tuple[int, ...]
    start: int


class Candidates:
    """Places, indexed so that the best fits are found without looking at them all."""

    def __init__(self, places: list[Place]) -> None:
        self.places = places

    @cached_property
    def copies(self) -> "dict[tuple[str, str], Candidates]":
        groups = _grouped(self.places, lambda place: place.sentence)
        return {sentence: Candidates(places) for sentence, places in groups.items()}

    @cached_property
    def _by_neighbours(self) -> dict[tuple[str, str], list[Place]]:
        return _grouped(self.places, lambda place: place.neighbours)

    @cached_property
    def _by_left(self) -> list[Place]:
        return sorted(self.places, key=lambda place: place.left)

    @cached_property
    def _by_right(self) -> list[Place]:
        return sorted(self.places, key=lambda place: place.right)

    def nearest(self, old: Place) -> set[Place]:
        """The best on each side, with a runner-up so that a tie shows."""
        left = bisect_left(self._by_left, old.left, key=lambda place: place.left)
        right = bisect_left(self._by_right, old.right, key=lambda place: place.right)
        return {
            *self._by_left[max(0, left - 2) : left + 2],
            *self._by_right[max(0, right - 2) : right + 2],
            *self._by_neighbours.get(old.neighbours, [])[:2],
        }


def _grouped(
    places: Iterable[Place], key: Callable[[Place], tuple[str, str]]
) -> dict[tuple[str, str], list[Place]]:
    groups = defaultdict(list)
    for place in places:
        groups[key(place)].append(place)
    return groups


def same_sentence(anchor: Anchor, old: Place, candidates: Candidates) -> Claim | None:
    copies = candidates.copies.get(old.sentence)
    if copies is None:
        return None
    rivals, count = anchor.rivals, len(copies.places)
    if count == rivals.copies == 1:
        return Claim((not anchor.gone, *_fit(old, copies.places[0])), copies.places[0].start)

    same_turn = copies.places[rivals.copy - 1] if count == rivals.copies else None
    if same_turn and same_turn.neighbours == old.neighbours and not anchor.gone:
        return Claim((True, *_fit(old, same_turn)), same_turn.start)
    fits = {place: _fit(old, place) for place in copies.nearest(old)}
    best = max(fits.values())
    leaders = [place for place, fit in fits.items() if fit == best]
    if same_turn and not anchor.gone and _fit(old, same_turn) >= best:
        leaders = [same_turn]
    if len(leaders) > 1:
        return None
    place = leaders[0]
    if count < rivals.copies or anchor.gone:
        convincing = _is_the_survivor(anchor, old, place)
    else:
        convincing = any(
            agrees and (beats or place is same_turn)
            for agrees, beats in zip(_agrees(old, place), _beats(anchor, old, place), strict=True)
        )
    return Claim((not anchor.gone, *best), place.start) if convincing else None


def _fit(old: Place, new: Place) -> tuple[int, int]:
    """Context in the same paragraph counts first, since it moves with the sentence."""
    above, below = shared_length(old.above, new.above), shared_length(old.below, new.below)
    own = sum(
        length if outside else 0
        for length, outside in ((above, not old.opens_line), (below, not old.closes_line))
        if length >= _AGREEMENT
    )
    return own, above + below


def _agrees(old: Place, new: Place) -> tuple[bool, bool]:
    return (
        old.above[:_AGREEMENT] == new.above[:_AGREEMENT],
        old.below[:_AGREEMENT] == new.below[:_AGREEMENT],
    )


def _beats(anchor: Anchor, old: Place, new: Place) -> tuple[bool, bool]:
    return (
        shared_length(old.left, new.left) > anchor.rivals.before,
        shared_length(old.right, new.right) > anchor.rivals.after,
    )


def _is_the_survivor(anchor: Anchor, old: Place, new: Place) -> bool:
    """A copy was deleted, perhaps this one, and the next copy may have slid into its place."""
    above, below = _agrees(old, new)
    beats_left, beats_right = _beats(anchor, old, new)
    if above and below:
        return beats_left or beats_right
    if old.opens_line and new.opens_line and not old.closes_line:
        return below and beats_right
    if old.closes_line and new.closes_line and not old.opens_line:
        return above and beats_left
    return False


def edited_sentence(anchor: Anchor, old: Place, candidates: Candidates) -> Claim | None:
    copies = candidates.copies.get(old.sentence)
    if anchor.gone or (copies and len(copies.places) >= anchor.rivals.copies):
        return None
    claims = sorted(
        claim for place in candidates.nearest(old) if (claim := _as_edited(anchor, old, place))
    )
    if not claims or (len(claims) > 1 and claims[-1].strength == claims[-2].strength):
        return None
    return claims[-1]


def _as_edited(anchor: Anchor, old: Place, new: Place) -> Claim | None:
    rivals = anchor.rivals
    head, tail = shared_length(old.head, new.head), shared_length(old.tail, new.tail)
    # Two characters beyond any rival, since one comes by chance.
    beats_rivals = head >= rivals.before + 2 or tail >= rivals.after + 2
    in_place = old.neighbours == new.neighbours and not rivals.neighbours
    if not (beats_rivals or in_place):
        return None
    close_on_both_sides = min(head, tail) >= 3 and head + tail >= 2 * _AGREEMENT
    if not close_on_both_sides and _similarity(old, new) < _SIMILAR:
        return None
    return Claim((in_place, head + tail), new.start)


def _similarity(old: Place, new: Place) -> float:
    """Dice's coefficient on pairs of characters, each side of the phrase apart."""
    ours, theirs = _pairs(old), _pairs(new)
    return 2 * len(ours & theirs) / max(1, len(ours) + len(theirs))


def _pairs(place: Place) -> set[tuple[int, str]]:
    return {
        (side, part[index : index + 2])
        for side, part in enumerate(place.sentence)
        for index in range(len(part))
    }
