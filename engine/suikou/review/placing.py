"""Finding anchors again in a text that may have been edited. In doubt, an anchor gets no place."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from suikou.review.anchoring import places_of
from suikou.review.entries import Anchor, Span
from suikou.review.folding import Folded, fold
from suikou.review.places import Place, find_phrases, remembered_place, shared_length

_AGREEMENT = 5  # matching characters that are more than a common sentence ending
_SIMILAR = 0.5  # the share of an edited sentence that must remain


class _Claim(NamedTuple):
    strength: tuple[int, ...]
    start: int


class _Candidates:
    """Places, indexed so that the best fits are found without looking at them all."""

    def __init__(self, places: list[Place]) -> None:
        self.places = places

    @cached_property
    def copies(self) -> "dict[tuple[str, str], _Candidates]":
        groups = _grouped(self.places, lambda place: place.sentence)
        return {sentence: _Candidates(places) for sentence, places in groups.items()}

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


def find_places(
    text: str, keys: Sequence[tuple[str, Anchor]], within: Span | None = None
) -> list[Span | None]:
    """The span of each (rule, anchor), or None. A place takes one anchor of a rule at most."""
    if not keys:
        return []
    folded = Folded(text)
    wanted: dict[str, dict[str, dict[int, Anchor]]] = defaultdict(lambda: defaultdict(dict))
    for index, (rule, anchor) in enumerate(keys):
        wanted[fold(anchor.text)][rule][index] = anchor

    spans: list[Span | None] = [None] * len(keys)
    for phrase, starts in find_phrases(folded.text, wanted).items():
        candidates = _Candidates(places_of(folded, phrase, starts, within))
        for anchors in wanted[phrase].values():
            for index, start in _match(anchors, candidates).items():
                span = folded.source_span(start, start + len(phrase))
                spans[index] = _with_spaces(text, span, anchors[index].text)
    for anchors in wanted[""].values():
        for index, anchor in anchors.items():
            spans[index] = _verbatim(text, anchor)
    return spans


def _with_spaces(text: str, span: Span, phrase: str) -> Span:
    """Folding drops the spaces at a phrase's ends; take them back if they are still there."""
    start = span[0] - (len(phrase) - len(phrase.lstrip()))
    return (start, start + len(phrase)) if start >= 0 and text.startswith(phrase, start) else span


def _verbatim(text: str, anchor: Anchor) -> Span | None:
    """A phrase of spaces alone has only its exact context to go by."""
    whole = anchor.before + anchor.text + anchor.after
    if text.count(whole) != 1:
        return None
    start = text.find(whole) + len(anchor.before)
    return start, start + len(anchor.text)


def _match(anchors: dict[int, Anchor], candidates: _Candidates) -> dict[int, int]:
    """Give out places by the strongest kind of evidence first."""
    waiting = {index: remembered_place(anchor) for index, anchor in anchors.items()}
    owners: dict[int, int] = {}
    for evidence in (_same_sentence, _edited_sentence):
        claims = defaultdict(list)
        for index, old in waiting.items():
            claim = evidence(anchors[index], old, candidates)
            if claim and claim.start not in owners:
                claims[claim.start].append((claim.strength, index))
        for start, claimants in claims.items():
            best = max(strength for strength, _ in claimants)
            first, *others = (index for strength, index in claimants if strength == best)
            if all(anchors[other] == anchors[first] for other in others):
                owners[start] = first
                del waiting[first]
    _eliminate(anchors, waiting, candidates, owners)
    return {index: start for start, index in owners.items()}


def _same_sentence(anchor: Anchor, old: Place, candidates: _Candidates) -> _Claim | None:
    copies = candidates.copies.get(old.sentence)
    if copies is None:
        return None
    rivals, count = anchor.rivals, len(copies.places)
    if count == rivals.copies == 1:
        return _Claim((not anchor.gone, *_fit(old, copies.places[0])), copies.places[0].start)

    same_turn = copies.places[rivals.copy - 1] if count == rivals.copies else None
    if same_turn and same_turn.neighbours == old.neighbours and not anchor.gone:
        return _Claim((True, *_fit(old, same_turn)), same_turn.start)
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
        convincing = any(_agreeing_sides(old, place))
    return _Claim((not anchor.gone, *best), place.start) if convincing else None


def _fit(old: Place, new: Place) -> tuple[int, int]:
    """Context in the same paragraph counts first, since it moves with the sentence."""
    above, below = shared_length(old.above, new.above), shared_length(old.below, new.below)
    own = sum(
        length if outside else 0
        for length, outside in ((above, not old.opens_line), (below, not old.closes_line))
        if length >= _AGREEMENT
    )
    return own, above + below


def _agreeing_sides(old: Place, new: Place) -> tuple[bool, bool]:
    return (
        old.above[:_AGREEMENT] == new.above[:_AGREEMENT],
        old.below[:_AGREEMENT] == new.below[:_AGREEMENT],
    )


def _is_the_survivor(anchor: Anchor, old: Place, new: Place) -> bool:
    """A copy was deleted, perhaps this one, and the next copy may have slid into its place."""
    above, below = _agreeing_sides(old, new)
    beats_left = shared_length(old.left, new.left) > anchor.rivals.before
    beats_right = shared_length(old.right, new.right) > anchor.rivals.after
    if above and below:
        return beats_left or beats_right
    if old.opens_line and new.opens_line and not old.closes_line:
        return below and beats_right
    if old.closes_line and new.closes_line and not old.opens_line:
        return above and beats_left
    return False


def _edited_sentence(anchor: Anchor, old: Place, candidates: _Candidates) -> _Claim | None:
    copies = candidates.copies.get(old.sentence)
    if anchor.gone or (copies and len(copies.places) >= anchor.rivals.copies):
        return None
    claims = sorted(
        claim for place in candidates.nearest(old) if (claim := _as_edited(anchor, old, place))
    )
    if not claims or (len(claims) > 1 and claims[-1].strength == claims[-2].strength):
        return None
    return claims[-1]


def _as_edited(anchor: Anchor, old: Place, new: Place) -> _Claim | None:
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
    return _Claim((in_place, head + tail), new.start)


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


def _eliminate(
    anchors: dict[int, Anchor],
    waiting: dict[int, Place],
    candidates: _Candidates,
    owners: dict[int, int],
) -> None:
    """When every copy of a sentence is still there and all but one are taken, that one moved."""
    left_over = defaultdict(list)
    for index, old in waiting.items():
        if not anchors[index].gone:
            left_over[old.sentence].append(index)
    for sentence, (index, *others) in left_over.items():
        copies = candidates.copies.get(sentence)
        if copies and not others and len(copies.places) == anchors[index].rivals.copies:
            free = [place for place in copies.places if place.start not in owners]
            if len(free) == 1:
                owners[free[0].start] = index
