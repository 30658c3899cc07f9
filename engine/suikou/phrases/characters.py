"""Text as arrays: what each character is, and what it is to its neighbours."""

from functools import cache
from typing import NamedTuple

import numpy as np
import regex
from numpy.typing import NDArray

from suikou.text.prose import OPAQUE

# Each hiragana is a class of its own, and these follow.
HIRAGANA = "".join(map(chr, range(ord("ぁ"), ord("ん") + 1)))
KANJI, KATAKANA, LETTER, DIGIT = range(len(HIRAGANA), len(HIRAGANA) + 4)
# No phrase holds a character of the classes from here on.
STOP, COMMA, EDGE, OPENER, SYMBOL, CODE, SPACE = range(DIGIT + 1, DIGIT + 8)
CLASS_COUNT = SPACE + 1

_CLASSES = {
    KANJI: r"[\p{Han}〆ヶ]",
    KATAKANA: r"[\p{Katakana}\p{Hiragana}ーｰﾞﾟ]",
    LETTER: r"[\p{L}\p{M}]",
    DIGIT: r"\p{Nd}",
    STOP: r"[。！？!?」\n]",
    COMMA: "、",
    EDGE: r"\t",
    OPENER: r"[\p{Ps}\p{Pi}]",
    CODE: OPAQUE,
    SPACE: r"\p{Zs}",
}
_JOINERS = [ord(character) for character in " ._-"]  # Pull Request, Node.js, UTF-8


class EncodedText(NamedTuple):
    """Parallel arrays. The first and the last character are always breaks."""

    text: str
    codes: NDArray[np.int32]  # a small number for each character; 0 is a break between phrases
    as_before: NDArray[np.uint8]  # its class, as the string after it sees it
    as_after: NDArray[np.uint8]  # its class, as the string before it sees it


@cache
def class_of(character: str) -> int:
    if character in HIRAGANA:
        return HIRAGANA.index(character)
    matching = (number for number, pattern in _CLASSES.items() if regex.match(pattern, character))
    return next(matching, SYMBOL)


def kana_classes(characters: str) -> list[int]:
    return [HIRAGANA.index(character) for character in characters]


def encode(prose: str) -> EncodedText:
    text = f"\t{prose}\t"
    points = np.frombuffer(text.encode("utf-32-le", "surrogatepass"), dtype="<u4")
    alphabet = sorted(map(ord, set(text)))
    class_table = np.zeros(alphabet[-1] + 1, np.uint8)
    class_table[alphabet] = [class_of(chr(point)) for point in alphabet]
    code_table = np.zeros(alphabet[-1] + 1, np.int32)
    code_table[alphabet] = np.arange(1, len(alphabet) + 1)

    classes, codes = class_table[points], code_table[points]
    joiners = np.flatnonzero(np.isin(points, _JOINERS))
    joins_words = (classes[joiners - 1] == LETTER) & (classes[joiners + 1] == LETTER)
    joins_number = (classes[joiners - 1] == LETTER) & (classes[joiners + 1] == DIGIT)
    classes[joiners[joins_words | joins_number]] = LETTER
    codes[classes >= STOP] = 0

    # Many writers put spaces around Latin words, and these would hide the particles.
    spaces = np.flatnonzero(classes == SPACE)
    as_before, as_after = classes.copy(), classes.copy()
    as_before[spaces] = classes[spaces - 1]
    as_after[spaces] = classes[spaces + 1]
    # など follows nouns, so its な must not pass for the ending of an adjective.
    nado = np.flatnonzero((points[:-1] == ord("な")) & (points[1:] == ord("ど")))
    as_after[nado] = class_of("ど")
    return EncodedText(text, codes, as_before, as_after)
