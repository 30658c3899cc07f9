"""The predicate that a sentence ends on."""

from suikou.grammar.units import Bunsetsu, Morpheme, Sentence


def last_word(sentence: Sentence) -> int | None:
    """The index of the last morpheme before the closing punctuation and any aside in parentheses.

    None when the sentence ends inside a quotation, or is an aside as a whole.
    """
    depth = 0
    for index in range(len(sentence.morphemes) - 1, -1, -1):
        word = sentence.morphemes[index]
        if word.text[-1] in "）)］]" or word.text[0] in "（(［[":
            depth += sum((char in "）)］]") - (char in "（(［[") for char in word.text)
        elif depth <= 0 and word.text.strip("。！？!?…‥ \u3000"):
            return None if word.pos == "特殊" else index
    return None


def bunsetsu_of(sentence: Sentence, word: Morpheme) -> Bunsetsu:
    """The bunsetsu of a word near the sentence's end."""
    for unit in reversed(sentence.bunsetsu):
        if unit.start <= word.start:
            return unit
    return sentence.bunsetsu[0]
