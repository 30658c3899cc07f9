"""Where a phrase occurs in folded text, and what surrounds it there."""

import re
from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from suikou.review.anchoring.folding import fold
from suikou.review.entries import Anchor

SENTENCE_REACH = 80  # of its own sentence, on each side of the phrase
NEIGHBOUR_REACH = 20  # beyond the sentence
REACH = SENTENCE_REACH + NEIGHBOUR_REACH
_NEIGHBOUR_LENGTH = 16  # less than the reach, so that blank lines make no difference
_FEW_PHRASES = 200  # up to here, one search each is quicker than one pass for all
_HEAD = re.compile(r"[^。！？!?\n]*")
_TAIL = re.compile(r"[^。！？!?\n]*[。！？!?]?")


class Place(NamedTuple):
    """A phrase in its surroundings. What lies before it is reversed, so both sides read outward."""

    start: int
    head: str  # the rest of its sentence
    tail: str
    above: str  # the neighbouring sentences
    below: str
    opens_line: bool
    closes_line: bool

    @property
    def sentence(self) -> tuple[str, str]:
        return self.head, self.tail

    @property
    def neighbours(self) -> tuple[str, str]:
        return self.above, self.below

    @property
    def left(self) -> str:
        return self.head + self.above

    @property
    def right(self) -> str:
        return self.tail + self.below


def place_at(text: str, start: int, end: int) -> Place:
    left, right = text[max(0, start - REACH) : start][::-1], text[end : end + REACH]
    head, tail = _sentence_part(_HEAD, left), _sentence_part(_TAIL, right)
    above = left[len(head) : len(head) + NEIGHBOUR_REACH]
    below = right[len(tail) : len(tail) + NEIGHBOUR_REACH]
    return Place(
        start,
        head,
        tail,
        above.replace("\n", "")[:_NEIGHBOUR_LENGTH],
        below.replace("\n", "")[:_NEIGHBOUR_LENGTH],
        above[:1] in "\n",
        below[:1] in "\n",
    )


def _sentence_part(pattern: re.Pattern[str], outward: str) -> str:
    match = pattern.match(outward, 0, SENTENCE_REACH)
    return match[0] if match else ""


def remembered_place(anchor: Anchor) -> Place:
    before, phrase = fold(anchor.before), fold(anchor.text)
    return place_at(before + phrase + fold(anchor.after), len(before), len(before) + len(phrase))


def spans_its_sentence(anchor: Anchor) -> bool:
    """False where the text's own start or end cut the context short."""
    return not (_HEAD.fullmatch(anchor.before) or _HEAD.fullmatch(anchor.after))


def find_phrases(text: str, phrases: Collection[str]) -> dict[str, list[int]]:
    """Every start of every phrase, in time that grows with the text and not with their number."""
    found: dict[str, list[int]] = {phrase: [] for phrase in phrases}
    lengths: dict[str, set[int]] = defaultdict(set)
    for phrase in filter(None, found):
        if len(found) > _FEW_PHRASES and len(phrase) >= 3:
            lengths[phrase[:3]].add(len(phrase))
            continue
        start = text.find(phrase)
        while start >= 0:
            found[phrase].append(start)
            start = text.find(phrase, start + 1)
    for start in range(len(text) if lengths else 0):
        for length in lengths.get(text[start : start + 3], ()):
            piece = text[start : start + length]
            if len(piece) == length and piece in found:
                found[piece].append(start)
    return found


def shared_length(one: str, other: str) -> int:
    """The length of the common prefix."""
    for index, (a, b) in enumerate(zip(one, other, strict=False)):
        if a != b:
            return index
    return min(len(one), len(other))
