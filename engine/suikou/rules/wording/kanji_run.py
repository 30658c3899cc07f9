"""So many kanji in a row that the reader has to find where the words end."""

import re
from collections.abc import Iterator
from itertools import groupby

from suikou.grammar.units import Morpheme
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of, threshold
from suikou.rules.context import Context, Remark
from suikou.rules.own_words import in_own_words
from suikou.text.spans import covers, longest, occurrences

WORDS = WordLists("rules/kanji-run/words.tsv")
say = messages_of("kanji-run")
_RUN = re.compile("[㐀-鿿々]{2,}")


def check(context: Context) -> list[Remark]:
    """A heading or a cell is a label, and is meant to be compact."""
    if context.kind in ("heading", "table"):
        return []
    return in_own_words(context, _runs(context, threshold(context.settings, "kanji_run")))


def _runs(context: Context, limit: int) -> Iterator[Remark]:
    text = context.text
    runs = [run.span() for run in _RUN.finditer(text) if len(run[0]) > limit]
    if not runs:
        return
    chosen = longest(span for word in context.user_words for span in occurrences(text, word))
    words = [word for sentence in context.sentences for word in sentence.morphemes]
    run_at = {at: run for run in runs for at in range(*run)}
    for run, inside in groupby(words, lambda word: run_at.get(word.start)):
        if run:
            own = [word for word in _after_name(list(inside)) if not covers(chosen, *word[:2])]
            if _longest_stretch([word for word in own if word.end <= run[1]]) > limit:
                yield Remark(*run, say("run", count=run[1] - run[0], limit=limit))


def _after_name(words: list[Morpheme]) -> list[Morpheme]:
    """The name of a body, a law or a post cannot be reworded."""
    if WORDS["opens-name"].begins("".join(word.text for word in words[:4])):
        return []
    ends = [
        index
        for index, word in enumerate(words)
        if word.text in WORDS["ends-name"] or word.subpos in ("人名", "組織名")
    ]
    return words[ends[-1] + 1 :] if ends else words


def _longest_stretch(words: list[Morpheme]) -> int:
    """A number and a place are taken in at a glance, so they part the run."""
    stretches = groupby(words, lambda word: word.subpos in WORDS["parting-tags"])
    lengths = (
        sum(len(word.text) for word in stretch)
        for is_parting, stretch in stretches
        if not is_parting
    )
    return max(lengths, default=0)
