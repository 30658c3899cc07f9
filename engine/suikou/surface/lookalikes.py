"""Ordinary words that hold the letters of a compound expression: ことし, はやる, 落とす."""

from suikou.surface.lexicon import Lexicon

_NEVER_STARTS_A_WORD = frozenset("っゃゅょぁぃぅぇぉんー")


def splits_a_word(text: str, at: int, lexicon: Lexicon) -> bool:
    """Whether an offset falls inside a syllable, or inside a word of lookalikes.txt."""
    pair = text[at - 1 : at + 1]
    if pair in lexicon.lookalikes:
        for word, offset in lexicon.lookalikes[pair]:
            if offset <= at and text.startswith(word, at - offset):
                return True
    return pair[1:] in _NEVER_STARTS_A_WORD
