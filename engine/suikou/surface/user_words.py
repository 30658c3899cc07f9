"""Hide the user's own words, so that no mark falls inside one."""

import re
from functools import lru_cache

from suikou.text.prose import OPAQUE


def mask_words(text: str, words: tuple[str, ...]) -> str:
    """Turn each of the words into a noun of the same length that matches nothing."""
    if not any(words):
        return text
    search = _pattern(words).search
    characters = list(text)
    at = 0
    while match := search(text, at):
        characters[match.start() : match.end()] = OPAQUE * len(match[0])
        at = match.start() + 1  # words may overlap
    return "".join(characters)


@lru_cache(maxsize=4)
def _pattern(words: tuple[str, ...]) -> re.Pattern[str]:
    longest_first = sorted(filter(None, words), key=len, reverse=True)
    return re.compile("|".join(map(re.escape, longest_first)))
