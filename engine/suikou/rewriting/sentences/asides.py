"""Making a sentence of a closing remark in parentheses.

One in the middle stays: moved to the end, it would seem to be about something else.
"""

from collections.abc import Sequence

from suikou.findings import Suggestion
from suikou.grammar.inflection import read_predicate
from suikou.grammar.units import Morpheme, Sentence
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.sentence_end import ends_politely
from suikou.text.brackets import match_brackets, outermost
from suikou.text.edits import Edit

_SHORTEST = 18  # characters
_SHOWN = 8


def aside_apart(text: str, sentence: Sentence) -> Suggestion | None:
    """済みます（例外もあります）。 becomes 済みます。（例外もあります。）"""
    base, stop = sentence.start, sentence.end - 1
    if not text.endswith(("）。", ")。"), 0, sentence.end):
        return None
    pairs = outermost(match_brackets(text[base:stop])[0])
    if not pairs or base + pairs[-1][1] != stop:
        return None
    start = base + pairs[-1][0]
    before = [word for word in sentence.morphemes if word.end <= start]
    inside = [word for word in sentence.morphemes if start < word.start < stop - 1]
    if stop - start < _SHORTEST or not (_is_sentence(text, before) and _is_sentence(text, inside)):
        return None
    mark = "" if text[stop - 2] in "。！？" else "。"
    edits = (Edit(start, start, "。"), Edit(stop - 1, stop - 1, mark), Edit(stop, stop + 1, ""))
    return Suggestion(f"{before[-1].text}。{text[start : start + _SHOWN]}…", False, edits)


def _is_sentence(text: str, words: Sequence[Morpheme]) -> bool:
    if not words:
        return False
    last = words[-1]
    if last.text in "。！？" or last.subpos == "終助詞" or ends_politely(text, last.end):
        return True
    predicate = read_predicate(words, len(words) - 1 - WORDS["leading-in"].ends(last.text))
    return predicate is not None and predicate.ending.form in ("final", "conjectural")
