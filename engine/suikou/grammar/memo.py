"""A cache that `map` can read without calling into Python."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")

_LIMIT = 50_000


class Memo(dict[Key, Value]):
    """Computes a missing value, and forgets everything when it grows too large."""

    def __init__(self, compute: Callable[[Key], Value]) -> None:
        self._compute = compute

    def __missing__(self, key: Key) -> Value:
        if len(self) >= _LIMIT:
            self.clear()
        value = self[key] = self._compute(key)
        return value
