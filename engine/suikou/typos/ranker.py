"""Weighs the evidence for each candidate."""

from collections.abc import Mapping

import numpy as np

from suikou.typos.stream import Array

LAYERS = 3


class Ranker:
    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._layers = [(arrays[f"layer{at}"], arrays[f"layer{at}-bias"]) for at in range(LAYERS)]

    def rank(self, evidence: Array) -> Array:
        """Two log odds to a row: that the place is mistyped, and, if it is, that this mends it."""
        *hidden, (last, last_bias) = self._layers
        for weights, bias in hidden:
            evidence = np.maximum(evidence @ weights + bias, 0)
        odds: Array = evidence @ last + last_bias
        return odds
