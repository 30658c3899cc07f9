"""Where a comment goes when its words were changed in another program."""

from collections.abc import Mapping, Sequence
from operator import itemgetter

from suikou.review.anchoring.places import REACH, find_phrases
from suikou.review.drift import carried
from suikou.review.entries import Anchor, Span
from suikou.text.changes import find_edits, join_close

_CLUE = 4  # characters
_COMMONEST = 50  # a clue with more places tells nothing
_SLACK = 60  # how far the clues of one place may have shifted against each other
_LEAST_EVIDENCE = 4.0  # in clues that occur once

# Where the anchor's context would begin by this clue, the clue's offset in it, and its weight.
_Vote = tuple[int, int, float]


def nearest_places(text: str, anchors: Sequence[Anchor]) -> list[Span | None]:
    """What now stands where each phrase stood, by what is left of its context. It may be empty."""
    clues = [_clues(anchor) for anchor in anchors]
    found = find_phrases(text, {clue for each in clues for clue in each.values()})
    return [_place(text, *pair, found) for pair in zip(anchors, clues, strict=True)]


def _clues(anchor: Anchor) -> dict[int, str]:
    whole = anchor.before + anchor.text + anchor.after
    starts = range(len(whole) - _CLUE + 1)
    return {at: whole[at : at + _CLUE] for at in (*starts[: 2 * REACH], *starts[-2 * REACH :])}


def _place(
    text: str, anchor: Anchor, clues: Mapping[int, str], found: Mapping[str, list[int]]
) -> Span | None:
    votes = [
        (start - at, at, 1 / len(starts))
        for at, clue in clues.items()
        if len(starts := found[clue]) <= _COMMONEST
        for start in starts
    ]
    agreeing = _heaviest(sorted(votes))
    if sum(weight for _, _, weight in agreeing) < _LEAST_EVIDENCE:
        return None
    whole = anchor.before + anchor.text + anchor.after
    surest = max(weight for _, _, weight in agreeing)
    sure = [vote for vote in agreeing if vote[2] == surest]
    first = max(0, min(sure, key=itemgetter(1))[0])
    last = max(sure, key=itemgetter(1))[0] + len(whole)
    edits = join_close(whole, find_edits(whole, text[first : max(first, last)]))
    start, end = carried((len(anchor.before), len(whole) - len(anchor.after)), edits)
    return first + start, first + end


def _heaviest(votes: Sequence[_Vote]) -> Sequence[_Vote]:
    """The run of sorted votes within the slack that weighs most."""
    best, most, first, weight = slice(0), 0.0, 0, 0.0
    for last, (origin, _, its_weight) in enumerate(votes):
        weight += its_weight
        while origin - votes[first][0] > _SLACK:
            weight -= votes[first][2]
            first += 1
        if weight > most:
            best, most = slice(first, last + 1), weight
    return votes[best]
