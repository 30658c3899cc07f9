"""Measures how a sentence reads before and after each candidate is applied."""

from collections.abc import Sequence

import numpy as np

from suikou.typos.candidates import PARTICLES, Candidate, Reading, mended
from suikou.typos.inputs import Action, Inputs, tagger_inputs
from suikou.typos.model import Reader
from suikou.typos.ngrams import CHARACTER_ORDERS, TAG_ORDERS, WORD_ORDERS
from suikou.typos.stream import Array, Stream, read_stream

NAME_TAGS = (1126, 1128, 1129, 1134)  # people, other names, places, organisations
_BEFORE, _AFTER = 12, 20  # the characters around an edit that the tagger reads again
_ORDERS = CHARACTER_ORDERS + WORD_ORDERS + TAG_ORDERS - 1
_CLOSES_WORD = 2 * _ORDERS
_SCRIPT_EDGES = [ord(char) for char in "ぁァ一ꀀ"]


def gather_evidence(reading: Reading, candidates: Sequence[Candidate], reader: Reader) -> Array:
    """A row of numbers to each candidate."""
    old = reading.stream
    starts, ends, sizes = np.array([(c.start, c.end, len(c.text)) for c in candidates]).T
    sentence = np.searchsorted(old.starts, starts, "right") - 1
    first, last = old.starts[sentence], np.append(old.starts[1:], len(old.codes))[sentence]
    spans = zip(first.tolist(), last.tolist(), candidates, strict=True)
    new = read_stream([mended(reading.text, a, b - 1, each) for a, b, each in spans])
    new_inputs = tagger_inputs(new, reader.vocabulary, reader.counts)
    new_starts = starts - first + new.starts
    new_ends = new_starts + sizes
    before, after = np.minimum(starts - first, _BEFORE), np.minimum(last - ends, _AFTER)

    again, places = _spread(new_starts - before, new_ends + after)
    retagged = reader.tagger.tag(Inputs(*(array[again] for array in new_inputs)), places)
    old_doubt, new_doubt = _doubt(reading.tagging.actions), np.zeros(len(new.codes), np.float32)
    new_doubt[again] = _doubt(retagged.actions)

    old_familiarity = _familiarity(old, reading.inputs)
    old_totals = np.add.reduceat(old_familiarity, old.starts)[sentence]
    new_totals = np.add.reduceat(_familiarity(new, new_inputs), new.starts)
    length = (last - first)[:, None]
    doubted = np.add.reduceat(np.exp(old_doubt).clip(max=1), old.starts)[sentence]
    columns = [
        np.array([_describe(reading.text, candidate) for candidate in candidates]),
        reading.tagging.actions[starts].clip(min=-12),
        _place(old, reading.inputs, old_doubt, starts, ends, before, after),
        _place(new, new_inputs, new_doubt, new_starts, new_ends, before, after),
        new_totals - old_totals,
        (new.costs - old.costs[sentence]) / 5000,
        # In dialect, old spelling or a list of names, everything looks odd.
        new_totals[:, -4:] / length,
        np.log1p(doubted),
        np.log(length),
        np.log1p(np.stack([before, after], axis=1)),
    ]
    return np.column_stack(columns).astype(np.float32)


def _describe(text: str, candidate: Candidate) -> list[float]:
    start, end, proposed = candidate.start, candidate.end, candidate.text
    typed = text[start:end]
    return [
        *(candidate.action == action for action in Action if action),
        candidate.belief,
        *candidate.choice,
        len(typed),
        len(proposed),
        bool(typed) and (text.endswith(typed, 0, start) or text.startswith(typed, end)),
        *(typed == particle for particle in PARTICLES),
        *(proposed == particle for particle in PARTICLES),
    ]


def _doubt(actions: Array) -> Array:
    """The log odds that a character needs mending."""
    odds: Array = np.log(np.exp(actions[:, 1:]).sum(axis=1) + 1e-6) - actions[:, Action.KEEP]
    return odds


def _place(
    stream: Stream,
    inputs: Inputs,
    doubt: Array,
    starts: Array,
    ends: Array,
    before: Array,
    after: Array,
) -> Array:
    """The doubt, the counts and the kinds of word at each span and beside it."""

    def highest(values: Array, left: int, right: int) -> Array:
        reach = starts - np.minimum(before, left), ends + np.minimum(after, right)
        chosen, firsts = _spread(*reach)
        return np.maximum.reduceat(values[chosen], firsts)

    previous, following = starts - (before > 0), np.minimum(ends + 1, ends + after - 1)
    beside = np.stack([previous, starts, ends], axis=1)
    scripts = np.searchsorted(_SCRIPT_EDGES, stream.codes[beside], "right")
    words = stream.word_of[beside]
    measures = inputs.measures
    columns = [
        *(highest(doubt, *reach) for reach in ((0, 1), (2, 3), (5, 6), (_BEFORE, _AFTER))),
        *(measures[at, :_ORDERS] for at in (starts, ends, following)),
        measures[previous, CHARACTER_ORDERS],
        measures[beside, _CLOSES_WORD],
        *(scripts == script for script in (1, 2, 3)),
        np.isin(stream.tags[words], NAME_TAGS),
        stream.unknown[words],
    ]
    return np.column_stack(columns)


def _familiarity(stream: Stream, inputs: Inputs) -> Array:
    """For each character: the counts, which n-grams are unseen, and three language models."""
    levels = inputs.measures[:, :_ORDERS].astype(np.float32)
    closing = np.flatnonzero(inputs.measures[:, _CLOSES_WORD])
    words, tags = np.hsplit(levels[closing, CHARACTER_ORDERS:], [WORD_ORDERS])
    characters = levels[:, :CHARACTER_ORDERS]
    by_word = [
        words,
        tags,
        words == 0,
        tags == 0,
        np.ones(len(words)),
        stream.unknown,
        _likelihood(words, stream.first_words),
        _likelihood(tags, stream.first_words),
    ]
    at_words = np.column_stack(by_word)
    spread = np.zeros((len(levels), at_words.shape[1]), np.float32)
    spread[closing] = at_words
    return np.column_stack(
        [characters, characters == 0, spread, _likelihood(characters, stream.starts)]
    )


def _likelihood(levels: Array, firsts: Array) -> Array:
    """Each item's log probability by the longest n-gram seen, less a toll for each step back."""
    contexts = np.roll(levels, 1, axis=0)
    contexts[firsts] = 15
    score = levels[:, 0] - 22
    for order in range(1, levels.shape[1]):
        seen = levels[:, order]
        score = np.where(seen > 0, np.minimum(seen - contexts[:, order - 1], 0), score - 1.5)
    return score


def _spread(starts: Array, ends: Array) -> tuple[Array, Array]:
    """The indexes in all the ranges, one range after another, and where each range begins."""
    sizes = ends - starts
    firsts = np.cumsum(sizes) - sizes
    return np.arange(sizes.sum()) + np.repeat(starts - firsts, sizes), firsts
