"""Finding the few entries of a user's long list that a paragraph could match."""

from collections.abc import Callable, Iterable, Sequence
from operator import add
from typing import Generic, TypeVar

T = TypeVar("T")
_MOST_LISTS = 8


class Clues(Generic[T]):
    """Each list is indexed once, by the first two characters of its entries' clues."""

    def __init__(self, clues_of: Callable[[T], Iterable[str]]) -> None:
        self._clues_of = clues_of
        # By identity, since hashing a long tuple for each paragraph would cost more than the rule.
        self._indexes: dict[int, tuple[Sequence[T], dict[str, list[tuple[str, int]]]]] = {}

    def met_in(self, text: str, entries: Sequence[T]) -> list[T]:
        """An entry with no clue is always met."""
        index = self._index(entries)
        keys = index.keys() & {"", *text, *map(add, text, text[1:])}
        numbers = {number for key in keys for clue, number in index[key] if clue in text}
        return [entries[number] for number in sorted(numbers)]

    def _index(self, entries: Sequence[T]) -> dict[str, list[tuple[str, int]]]:
        if id(entries) not in self._indexes:
            if len(self._indexes) >= _MOST_LISTS:
                self._indexes.clear()
            index: dict[str, list[tuple[str, int]]] = {}
            for number, entry in enumerate(entries):
                for clue in self._clues_of(entry) or ("",):
                    index.setdefault(clue[:2], []).append((clue, number))
            self._indexes[id(entries)] = entries, index
        return self._indexes[id(entries)][1]
