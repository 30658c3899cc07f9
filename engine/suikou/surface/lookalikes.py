"""Ordinary words that hold the letters of a compound expression: ことし, はやる, 落とす."""

from suikou.datafiles import Table
from suikou.surface.characters import is_kanji

# By a pair of characters, then by the offset between the two and whether no kanji may precede.
Lookalikes = dict[str, dict[tuple[int, bool], tuple[str, ...]]]
_NEVER_STARTS_A_WORD = frozenset("っゃゅょぁぃぅぇぉんー")


def read_lookalikes() -> Lookalikes:
    index: Lookalikes = {}
    table = Table("surface/lookalikes.tsv", 1).only_lists("not-after-kanji")
    entries = [(word, False) for row in table for word in table.words(row[0], row)]
    for word, stands_alone in entries + [(word, True) for word in table.named("not-after-kanji")]:
        for offset in range(1, len(word)):
            groups = index.setdefault(word[offset - 1 : offset + 1], {})
            key = (offset, stands_alone)
            groups[key] = (*groups.get(key, ()), word)
    return index


def splits_a_word(text: str, at: int, lookalikes: Lookalikes) -> bool:
    """Whether an offset falls inside a syllable, or inside one of the words."""
    pair = text[at - 1 : at + 1]
    if pair in lookalikes:
        for (offset, stands_alone), words in lookalikes[pair].items():
            start = at - offset
            is_there = start >= 0 and text.startswith(words, start)
            if is_there and not (stands_alone and is_kanji(text[start - 1 : start])):
                return True
    return pair[1:] in _NEVER_STARTS_A_WORD
