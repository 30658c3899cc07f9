"""Where the user's own words stand, so that no mark falls inside one."""

import re
from functools import lru_cache


def protected_offsets(text: str, words: tuple[str, ...]) -> frozenset[int]:
    """The offset of every character that belongs to one of the words."""
    if not any(words):
        return frozenset()
    matches = _pattern(words).finditer(text)
    return frozenset(offset for match in matches for offset in range(*match.span()))


@lru_cache(maxsize=4)
def _pattern(words: tuple[str, ...]) -> re.Pattern[str]:
    longest_first = sorted(filter(None, words), key=len, reverse=True)
    return re.compile("|".join(map(re.escape, longest_first)))
