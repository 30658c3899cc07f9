"""Ordinary words that hold the letters of a compound expression: ことし, はやる, 落とす."""

from suikou.surface.characters import is_kanji
from suikou.surface.tables import word_list

# By each pair of characters: the word, the offset between the two, and whether it had a ^.
Lookalikes = dict[str, list[tuple[str, int, bool]]]
_NEVER_STARTS_A_WORD = frozenset("っゃゅょぁぃぅぇぉんー")


def read_lookalikes() -> Lookalikes:
    index: Lookalikes = {}
    for entry in word_list("lookalikes.txt"):
        word = entry.removeprefix("^")
        for offset in range(1, len(word)):
            pair = word[offset - 1 : offset + 1]
            index.setdefault(pair, []).append((word, offset, word != entry))
    return index


def splits_a_word(text: str, at: int, lookalikes: Lookalikes) -> bool:
    """Whether an offset falls inside a syllable, or inside one of the words."""
    pair = text[at - 1 : at + 1]
    for word, offset, stands_alone in lookalikes.get(pair, ()):
        start = at - offset
        is_there = start >= 0 and text.startswith(word, start)
        if is_there and not (stands_alone and is_kanji(text[start - 1 : start])):
            return True
    return pair[1:] in _NEVER_STARTS_A_WORD
