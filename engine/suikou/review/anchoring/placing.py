"""Finding anchors again in a text that may have been edited. In doubt, an anchor gets no place."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from suikou.review.anchoring.anchors import places_of
from suikou.review.anchoring.evidence import Candidates, edited_sentence, same_sentence
from suikou.review.anchoring.folding import Folded, fold
from suikou.review.anchoring.places import Place, find_phrases, remembered_place, spans_its_sentence
from suikou.review.entries import Anchor, Span

Key = tuple[str, Anchor]  # with its rule

_LOOK_AHEAD = 5_000
_LONG_SEARCHES = 100


def find_places(text: str, keys: Sequence[Key], within: Span | None = None) -> list[Span | None]:
    """The span of each key, or None. A place takes one anchor of a rule at most."""
    spans = _untouched(text, keys) if within is None else {}
    taken = {(keys[index][0], span) for index, span in spans.items()}
    rest = {index: key for index, key in enumerate(keys) if index not in spans}
    for index, span in _search(text, rest, within).items() if rest else ():
        if (keys[index][0], span) not in taken:
            spans[index] = span
    return [spans.get(index) for index in range(len(keys))]


def _untouched(text: str, keys: Sequence[Key]) -> dict[int, Span]:
    """A short cut. Entries are kept in text order, and most stand just as they were."""
    spans: dict[tuple[str, Span], int] = {}
    reached, long_searches = 0, _LONG_SEARCHES
    for index, (rule, anchor) in enumerate(keys):
        if anchor.gone or anchor.rivals.copies > 1 or not spans_its_sentence(anchor):
            continue
        whole = anchor.before + anchor.text + anchor.after
        start = text.find(whole, max(0, reached - len(anchor.before)), reached + _LOOK_AHEAD)
        if start < 0 and long_searches:
            start, long_searches = text.find(whole), long_searches - 1
        if start >= 0:
            reached = start + len(anchor.before)
            spans.setdefault((rule, (reached, reached + len(anchor.text))), index)
    return {index: span for (_, span), index in spans.items()}


def _search(text: str, keys: Mapping[int, Key], within: Span | None) -> dict[int, Span]:
    folded = Folded(text)
    wanted: dict[str, dict[str, dict[int, Anchor]]] = defaultdict(lambda: defaultdict(dict))
    for index, (rule, anchor) in keys.items():
        wanted[fold(anchor.text)][rule][index] = anchor

    spans: dict[int, Span] = {}
    for phrase, starts in find_phrases(folded.text, wanted).items():
        candidates = Candidates(places_of(folded, phrase, starts, within))
        for anchors in wanted[phrase].values():
            for index, start in _match(anchors, candidates).items():
                span = folded.source_span(start, start + len(phrase))
                spans[index] = _with_spaces(text, span, anchors[index].text)
    for anchors in wanted[""].values():
        spans |= {i: found for i, anchor in anchors.items() if (found := _verbatim(text, anchor))}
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


def _match(anchors: dict[int, Anchor], candidates: Candidates) -> dict[int, int]:
    """Give out places by the strongest kind of evidence first."""
    waiting = {index: remembered_place(anchor) for index, anchor in anchors.items()}
    owners: dict[int, int] = {}
    for evidence in (same_sentence, edited_sentence):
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


def _eliminate(
    anchors: dict[int, Anchor],
    waiting: dict[int, Place],
    candidates: Candidates,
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
