"""Find verbal compound expressions (用言型複合表現)."""

import re
from dataclasses import dataclass
from typing import Literal

from suikou.surface.user_words import protected_offsets

CompoundKind = Literal["particle", "predicate", "aspect"]
_PARTICLE = re.compile("(に)(関し|対し|つい|よっ|おい|従っ|当たっ)(て)")


@dataclass(frozen=True, slots=True)
class Compound:
    start: int
    end: int
    sure: bool
    kind: CompoundKind
    parts: tuple[str, ...]
    expression: str
    gloss: str


def find_compounds(text: str, words: tuple[str, ...] = ()) -> list[Compound]:
    protected = protected_offsets(text, words)
    return [
        Compound(*m.span(), m[2][0] not in "従当", "particle", m.groups(), m[0], "")
        for m in _PARTICLE.finditer(text)
        if protected.isdisjoint(range(*m.span()))
    ]
