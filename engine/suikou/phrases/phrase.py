"""What the search for phrases gives."""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["term", "habit", "ending"]
KINDS: tuple[Kind, ...] = ("term", "habit", "ending")
UNKNOWN_POS = "不明"
LEAST_TO_TELL = 5  # occurrences; fewer neighbours do not show a part of speech

# Classes with their probabilities, the likeliest first.
Ranking = tuple[tuple[str, float], ...]


@dataclass(frozen=True, slots=True)
class Phrase:
    text: str
    count: int
    kind: Kind
    pos: str
    left_candidates: Ranking
    right_candidates: Ranking
    too_rare: bool  # so `pos` is a guess from the spelling, or UNKNOWN_POS

    @property
    def left(self) -> str:
        return self.left_candidates[0][0]

    @property
    def right(self) -> str:
        return self.right_candidates[0][0]
