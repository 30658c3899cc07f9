"""Ordinary words that hold the letters of a compound expression: ことし, はやる, 落とす."""

from suikou.surface.characters import is_kanji
from suikou.surface.lexicon import Lexicon

_NEVER_STARTS_A_WORD = frozenset("っゃゅょぁぃぅぇぉんー")


def splits_a_word(text: str, at: int, lexicon: Lexicon) -> bool:
    """Whether an offset falls inside a syllable, or inside a word of lookalikes.txt."""
    pair = text[at - 1 : at + 1]
    if pair in lexicon.lookalikes:
        for word, offset, stands_alone in lexicon.lookalikes[pair]:
            start = at - offset
            is_there = start >= 0 and text.startswith(word, start)
            if is_there and not (stands_alone and is_kanji(text[start - 1 : start])):
                return True
    return pair[1:] in _NEVER_STARTS_A_WORD
