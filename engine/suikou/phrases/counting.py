"""Count character n-grams, and keep those whose neighbours vary on both sides."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from suikou.phrases.characters import CLASS_COUNT, EncodedText

LONGEST = 24
# In bits. One neighbour in five that differs from the rest is just enough.
_LEAST_ENTROPY = 0.7
_NO_ENTROPY = 1e-9
# Asking more of a longer text bounds the number of strings, and so the time and the memory.
_CHARACTERS_PER_OCCURRENCE = 50_000

Shares = NDArray[np.float32]  # for each character class, its share of the neighbours
_Integers = NDArray[np.int64]


@dataclass(frozen=True, slots=True, eq=False)
class Repeat:
    text: str
    count: int
    before: Shares
    after: Shares


@dataclass(frozen=True, slots=True, eq=False)
class _Grams:
    """The frequent strings of one length, numbered from 0."""

    length: int
    counts: _Integers  # by string
    starts: _Integers  # by occurrence, in the order of the text
    numbers: _Integers  # by occurrence


def least_count(characters: int) -> int:
    return max(2, characters // _CHARACTERS_PER_OCCURRENCE)


def repeats_by_length(text: EncodedText) -> Iterator[tuple[list[Repeat], float]]:
    """Yield the repeats of each length in turn, each time with the share of the work done."""
    least = least_count(len(text.text))
    starts = np.flatnonzero(text.codes)
    total = len(starts)
    everywhere = _Grams(0, np.array([total]), starts, np.zeros(total, np.int64))
    grams = _Neighbours(everywhere, text.codes[starts]).extended(least, np.array([True]))
    while len(grams.starts) and grams.length <= LONGEST:
        left_entropy = _Neighbours(grams, text.codes[grams.starts - 1]).entropy()
        following = _Neighbours(grams, text.codes[grams.starts + grams.length])
        repeats = _repeats(grams, np.minimum(left_entropy, following.entropy()), text)
        # A string that always follows one character still does when it grows to the right.
        grams = following.extended(least, left_entropy > _NO_ENTROPY)
        yield repeats, max(1 - len(grams.starts) / total, (grams.length - 1) / LONGEST)


class _Neighbours:
    """How often each string meets each character on one side."""

    _CODE_BITS = 21

    def __init__(self, grams: _Grams, codes: NDArray[np.int32]) -> None:
        self._grams = grams
        self._keys = grams.numbers << self._CODE_BITS | codes
        pairs, counts = np.unique(self._keys[codes != 0], return_counts=True)
        self._pairs: _Integers = pairs
        self._counts: _Integers = counts

    def entropy(self) -> NDArray[np.float64]:
        """Every break counts as a different neighbour, since no word goes on across one."""
        totals = self._grams.counts
        weights = self._counts * np.log2(self._counts)
        sums = np.bincount(self._pairs >> self._CODE_BITS, weights, len(totals))
        return np.asarray(np.log2(totals) - sums / totals, np.float64)

    def extended(self, least: int, growing: NDArray[np.bool_]) -> _Grams:
        """The `growing` strings with one more character, where they are still frequent."""
        frequent = (self._counts >= least) & growing[self._pairs >> self._CODE_BITS]
        pairs = np.append(self._pairs[frequent], np.iinfo(np.int64).max)
        numbers = np.searchsorted(pairs, self._keys)
        kept = pairs[numbers] == self._keys
        grams = self._grams
        return _Grams(grams.length + 1, self._counts[frequent], grams.starts[kept], numbers[kept])


def _repeats(grams: _Grams, entropy: NDArray[np.float64], text: EncodedText) -> list[Repeat]:
    varied = entropy >= _LEAST_ENTROPY
    kept = varied[grams.numbers]
    starts, rows = grams.starts[kept], (np.cumsum(varied) - 1)[grams.numbers[kept]]
    counts = grams.counts[varied]
    before = _shares(rows, text.as_before[starts - 1], counts)
    after = _shares(rows, text.as_after[starts + grams.length], counts)
    examples = np.zeros(len(counts), np.int64)
    examples[rows] = starts
    return [
        Repeat(text.text[start : start + grams.length], count, before[row], after[row])
        for row, (start, count) in enumerate(zip(examples.tolist(), counts.tolist(), strict=True))
    ]


def _shares(rows: _Integers, classes: NDArray[np.uint8], counts: _Integers) -> Shares:
    table = np.bincount(rows * CLASS_COUNT + classes, minlength=len(counts) * CLASS_COUNT)
    return (table.reshape(-1, CLASS_COUNT) / counts[:, None]).astype(np.float32)
