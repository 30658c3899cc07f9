"""The double-array trie in which MeCab keeps a dictionary's keys.

Unit `i` is the pair `base, check` at `2 * i`. From a node with base `b`, byte `c` leads to unit
`b + c + 1`, whose check is `b`. Unit `b` itself ends a key, and holds `-value - 1` as its base.
"""

from array import array
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby

_ALPHABET = 257
_SEARCH_WINDOW = 200  # holes further back than this are given up, which keeps the build linear


def find(unit_at: Callable[[int], Sequence[int]], key: bytes) -> int | None:
    base, _ = unit_at(0)
    for code in [*(byte + 1 for byte in key), 0]:
        child, check = unit_at(base + code)
        if check != base:
            return None
        base = child
    return -base - 1


def build(values: Mapping[bytes, int]) -> "array[int]":
    builder = _Builder()
    if not values:
        builder.branch(0, [0])
    pending = [(0, 0, sorted(values))] if values else []
    while pending:
        unit, depth, keys = pending.pop()
        for byte, other in zip(keys[0][depth:], keys[-1][depth:], strict=False):
            if byte != other:
                break
            unit = builder.branch(unit, [byte + 1]) + byte + 1
            depth += 1
        children = _by_code(keys, depth)
        base = builder.branch(unit, list(children))
        if children.pop(0, None):
            builder.units[2 * base] = -values[keys[0]] - 1
        pending += ((base + code, depth + 1, group) for code, group in children.items())
    return builder.units


def _by_code(keys: list[bytes], depth: int) -> dict[int, list[bytes]]:
    groups = groupby(keys, lambda key: key[depth] + 1 if depth < len(key) else 0)
    return {code: list(group) for code, group in groups}


class _Builder:
    def __init__(self) -> None:
        self.units = array("i")
        self._taken = bytearray()
        self._bases: set[int] = set()
        self._top = 0

    def branch(self, parent: int, codes: list[int]) -> int:
        """Find an unused base that has room for the children, and return it."""
        taken = self._taken
        if len(taken) < self._top + 4 * _ALPHABET:
            taken.extend(bytes(8 * _ALPHABET))
            self.units.extend([0] * 16 * _ALPHABET)
        first, *others = codes
        slot = max(first, self._top - _SEARCH_WINDOW)
        while True:
            slot = taken.find(0, slot + 1)
            base = slot - first
            if base not in self._bases and not (others and any(taken[base + c] for c in others)):
                break
        self._bases.add(base)
        self.units[2 * parent] = base
        for code in codes:
            taken[base + code] = 1
            self.units[2 * (base + code) + 1] = base
        self._top = max(self._top, base + codes[-1])
        return base
