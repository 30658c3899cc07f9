"""Which of the spellings of a sound suits the words around it."""

from collections.abc import Mapping, Sequence

import numpy as np

from suikou.typos.stream import END, Array, scatter

CONTEXT_ROWS = 100_000
LONGEST_SPELLING = 5
_REACH = 24  # characters on each side
_NEAR = 4


class Chooser:
    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self.spellings = arrays["spellings"]  # sorted
        self.seen = arrays["seen"]  # logarithms of their counts
        self._arrays = arrays

    def find(self, words: Sequence[str]) -> Array:
        """Each word's number among the spellings, or -1."""
        places = np.minimum(np.searchsorted(self.spellings, words), len(self.spellings) - 1)
        return np.where(self.spellings[places] == np.array(words), places, -1)

    def rivals(self, spelling: int) -> Array:
        start, end = self._arrays["rival-starts"][spelling : spelling + 2]
        return self._arrays["rivals"][start:end]

    def contexts(self, codes: Array, starts: Array, ends: Array) -> Array:
        rows, weights = context_rows(codes, starts, ends)
        weights *= self._arrays["context-scales"][rows]
        vectors: Array = (weights[:, None] @ self._arrays["contexts"][rows].astype(np.float32))[
            :, 0
        ]
        return vectors

    def fit(self, context: Array, spellings: Array) -> Array:
        vectors = self._arrays["vectors"][spellings].astype(np.float32)
        scores: Array = vectors[:, 1:] @ context + vectors[:, 0]
        return scores


def context_rows(codes: Array, starts: Array, ends: Array) -> tuple[Array, Array]:
    """The strings that touch each span, and the kanji and katakana further off, with weights."""
    steps = np.arange(_REACH)
    places = np.stack([starts[:, None] - 1 - steps, ends[:, None] + steps], axis=1)
    sides = codes.take(places, mode="wrap")  # the text ends with END, so it also begins with one
    sides[np.logical_or.accumulate(sides == ord(END), axis=2)] = 0
    touching = np.cumsum(sides[..., :_NEAR] << 16 * steps[:_NEAR], axis=2) * 3 + [[1], [2]]
    is_content = (sides >= ord("ァ")) & (sides <= ord("鿿"))
    # A pair reads the same on either side of the word.
    pairs = np.maximum(sides[..., :-1], sides[..., 1:]) << 16
    pairs += np.minimum(sides[..., :-1], sides[..., 1:])
    is_pair = is_content[..., :-1] & (is_content[..., 1:] | (sides[..., :-1] >= ord("一")))
    first = is_content.argmax(axis=2)[..., None].clip(max=_REACH - 2)
    nearest = (np.take_along_axis(pairs, first, axis=2) + (1 << 40)) * 3 + [[1], [2]]
    keys = np.concatenate([touching, nearest, pairs * 3], axis=2)
    fading = is_pair * (0.7 - steps[:-1] / 60)
    weights = np.concatenate([np.ones_like(keys[..., : _NEAR + 1]), fading], axis=2)
    rows = (scatter(keys) >> np.uint64(40)).astype(np.int64) % CONTEXT_ROWS
    return rows.reshape(len(starts), -1), weights.reshape(len(starts), -1).astype(np.float32)
