"""Find continuative stops (連用中止): a continuative form before a comma."""

import re
from dataclasses import dataclass
from typing import Literal

from suikou.surface.user_words import mask_words

StopKind = Literal["verb", "adjective", "negative", "copula"]
_SITE = re.compile(
    "(?:[一-龥][ぁ-ん]{0,2}?)?[きしりちみいぎびじえけげせねべめれくずで見]"
    "(?<!ので|まで|とき|ため|かし|だし|もし|たり|より|まず)(?=、)"
)
_KINDS: dict[str, StopKind] = {"く": "adjective", "ず": "negative", "で": "copula"}


@dataclass(frozen=True, slots=True)
class Stop:
    start: int
    end: int
    sure: bool
    kind: StopKind


def find_stops(text: str, words: tuple[str, ...] = ()) -> list[Stop]:
    text = mask_words(text, words)
    return [
        Stop(*m.span(), m[0][-1] != "で", _KINDS.get(m[0][-1], "verb"))
        for m in _SITE.finditer(text)
    ]
