"""Counting a phrase only where it stands as words of its own. It needs no dictionary."""

from collections.abc import Iterable
from dataclasses import replace

from suikou.grammar.word_edges import cuts_a_word
from suikou.phrases.phrase import Phrase
from suikou.text.spans import occurrences


def whole_phrases(prose: str, phrases: Iterable[Phrase]) -> dict[Phrase, list[int]]:
    """Each phrase that still recurs, counted again, with its offsets. The commonest come first."""
    found = {}
    for phrase in phrases:
        spans = occurrences(prose, phrase.text)
        offsets = [start for start, end in spans if not cuts_a_word(prose, (), start, end)]
        if len(offsets) > 1:
            found[replace(phrase, count=len(offsets))] = offsets
    return dict(sorted(found.items(), key=lambda item: (-item[0].count, item[0].text)))
