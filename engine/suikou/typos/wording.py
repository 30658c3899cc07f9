"""Turns edits of a character or two into corrections of whole words."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from suikou.text.edits import Edit
from suikou.typos.plain import Plain
from suikou.typos.stream import read_stream

LONGEST_SPAN = 12
MOST_CORRECTIONS = 3
_JAPANESE = re.compile("[ぁ-んァ-ヶー々一-鿿]+")
_HIRAGANA = re.compile("[ぁ-ん]*")
_CONTEXT = 16
_READABLE_KANA = 3


class Typo(NamedTuple):
    start: int
    end: int
    corrections: tuple[str, ...]  # for the text from `start` to `end`, best first
    kind: str  # "kana", "particle", "conversion" or "doubled"
    score: float  # higher is surer


def word_typo(sentence: str, form: Plain, edits: Sequence[Edit], kind: str, score: float) -> Typo:
    """`edits` are rival corrections of one place in the plain form, best first."""
    start, end = _readable_span(form.text, edits[0])
    offered: list[Edit] = []
    for edit in edits[:MOST_CORRECTIONS]:
        wider = min(start, edit.start), max(end, edit.end)
        if form.edges[wider[1]] - form.edges[wider[0]] <= LONGEST_SPAN or not offered:
            start, end = wider
            offered.append(edit)
    left, right = form.edges[start], form.edges[end]
    if left == right:  # a kana is missing where no Japanese word is near
        looks_ahead = not left or sentence.startswith(("、", "。"), right)
        left, right = (left, right + 1) if looks_ahead else (left - 1, right)
    corrections = tuple(
        sentence[left : form.edges[edit.start]] + edit.text + sentence[form.edges[edit.end] : right]
        for edit in offered
    )
    return Typo(left, right, corrections, kind, score)


def _readable_span(text: str, edit: Edit) -> tuple[int, int]:
    """The words that the edit touches, as they are cut once it is made."""
    before, after = (
        text[max(0, edit.start - _CONTEXT) : edit.start],
        text[edit.end : edit.end + _CONTEXT],
    )
    result = before + edit.text + after
    edges = read_stream([result]).word_starts
    start, end = len(before), len(before) + len(edit.text)
    room = LONGEST_SPAN - (edit.end - edit.start) + len(edit.text)

    def grown(left: int, right: int) -> tuple[int, int]:
        """Out to the words' edges, unless that takes in code, punctuation or too much."""
        left = int(edges[np.searchsorted(edges, max(left, 0), "right") - 1])
        right = int(edges[np.searchsorted(edges, min(right, len(result)))])
        fits = right - left <= room and _JAPANESE.fullmatch(result, left, right)
        return (left, right) if fits else (start, end)

    start, end = grown(start, end)
    # A particle or an ending is hard to read alone.
    if end - start <= _READABLE_KANA and _HIRAGANA.fullmatch(result, start, end):
        start, end = grown(start - 1, end)
        if not edit.text or edit.start == edit.end or end - start == 1:
            start, end = grown(start, end + 1)
    return edit.start - (len(before) - start), edit.end + (end - len(before) - len(edit.text))
