"""Trying a repair on the dictionary."""

from suikou.grammar.units import Morpheme
from suikou.rules.context import Context

# Characters either side that are parsed again with a repair.
_REACH = 14


def words_with(context: Context, at: int, repair: str, length: int = 1) -> list[Morpheme]:
    """The words near `at` with `length` characters replaced, counted as in the paragraph."""
    start = max(0, at - _REACH)
    trial = context.text[start:at] + repair + context.text[at + length : at + length + _REACH]
    words = (word for sentence in context.parse_other(trial) for word in sentence.morphemes)
    return [word._replace(start=word.start + start, end=word.end + start) for word in words]
