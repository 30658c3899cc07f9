"""A network of one hidden layer that runs on Python's own integers.

A vector is one long integer with a lane of bits for each hidden unit, so adding two vectors is a
single addition. For one sentence at a time that is quicker than numpy, and costs no import.
The first half of the units count for a choice and the second half against it.
"""

from collections.abc import Iterable
from math import exp

from suikou_resources import ROOT, read_text

FEATURES = "dependencies/features.txt"  # a name to a line
WEIGHTS = "dependencies/weights.bin"  # a row of UNITS bytes for each name
UNITS = 128
ZERO = 128  # the byte that stands for a weight of nought
STEP = 1 / 400  # what one step of a byte adds to the log-odds

_LANE_BYTES = 2  # enough for 256 features at their greatest weight
_LANE_BITS = 8 * _LANE_BYTES
_FULL_LANE = (1 << _LANE_BITS) - 1
_HALF_LANE = _FULL_LANE // 2  # log-odds of 80, far beyond any score
_ONES = ((1 << _LANE_BITS * UNITS) - 1) // _FULL_LANE  # 1 in every lane
_TOP_BITS = _ONES << (_LANE_BITS - 1)
_ZEROS = _ONES * ZERO
_HALF_BITS = _LANE_BITS * UNITS // 2
_FIRST_HALF = (1 << _HALF_BITS) - 1


class Weights(dict[str, int]):
    """Each feature's vector, unpacked when it is first asked for. An unknown one weighs nothing."""

    def __init__(self) -> None:
        self._rows = {name: row for row, name in enumerate(read_text(FEATURES).splitlines())}
        self._bytes = (ROOT / WEIGHTS).read_bytes()

    def __missing__(self, name: str) -> int:
        row = self._rows.get(name)
        if row is None:
            return 0
        vector = self[name] = vector_of(self._bytes[row * UNITS : (row + 1) * UNITS])
        return vector


def vector_of(row: bytes) -> int:
    lanes = bytearray(_LANE_BYTES * UNITS)
    lanes[::_LANE_BYTES] = row
    return int.from_bytes(lanes, "little") - _ZEROS


def score(vector: int) -> int:
    raised = vector + _TOP_BITS  # a lane keeps its top bit unless it is negative
    tops = raised & _TOP_BITS
    active = raised & (tops - (tops >> (_LANE_BITS - 1)))
    # As casting out nines adds up digits, this remainder adds up lanes.
    balance = (active & _FIRST_HALF) - (active >> _HALF_BITS)
    return (balance + _HALF_LANE) % _FULL_LANE - _HALF_LANE


def chances(vectors: Iterable[int]) -> list[float]:
    scores = list(map(score, vectors))
    best = max(scores)
    odds = [exp((each - best) * STEP) for each in scores]
    total = sum(odds)
    return [each / total for each in odds]
