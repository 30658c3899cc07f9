"""Corrections worth weighing, at the few places where the tagger is suspicious."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from suikou.typos.chooser import LONGEST_SPELLING, Chooser
from suikou.typos.inputs import KANA, Action, Inputs, tagger_inputs
from suikou.typos.model import Reader
from suikou.typos.stream import END, Array, Stream, read_stream
from suikou.typos.tagger import Tagging, log_softmax

# The tagger learned on text dense with slips, so its probabilities run far too high.
SUSPICIOUS = 0.3
LIKELY_EDIT = math.log(0.04)
LIKELY_CONVERSION = math.log(0.02)
CONVERSION_WORTH_WEIGHING = -1.0
MOST_IN_A_SENTENCE = 12
MOST_RIVALS = 2
LONGEST_REPEAT = 8
PARTICLES = "のをがにはでともへか"
_KANA = re.compile(f"[{KANA}]+")
_JAPANESE = re.compile(f"[{KANA}一-鿿]+")


class Reading(NamedTuple):
    text: str
    stream: Stream
    inputs: Inputs
    tagging: Tagging


class Candidate(NamedTuple):
    """Puts `text` for the characters from `start` to `end` of a reading."""

    start: int
    end: int
    text: str
    action: Action
    belief: float  # the tagger's log probability
    # For a conversion, the chooser's log probabilities and the log counts: typed, then proposed.
    choice: tuple[float, ...] = (0, 0, 0, 0)


def read(sentences: Sequence[str], reader: Reader) -> Reading:
    stream = read_stream(sentences)
    inputs = tagger_inputs(stream, reader.vocabulary, reader.counts)
    text = END.join(sentences) + END
    return Reading(text, stream, inputs, reader.tagger.tag(inputs, stream.starts))


def propose(reading: Reading, reader: Reader) -> list[Candidate]:
    """The likeliest few for each sentence, no two with the same result."""
    found = [*_kana_edits(reading, reader), *_conversions(reading, reader.chooser)]
    found.sort(key=lambda candidate: -candidate.belief)
    starts = reading.stream.starts
    sentences = np.searchsorted(starts, [candidate.start for candidate in found], "right") - 1
    edges = [*starts.tolist(), len(reading.text)]
    by_result: dict[int, dict[str, Candidate]] = defaultdict(dict)
    for at, candidate in zip(sentences.tolist(), found, strict=True):
        if len(by_result[at]) < MOST_IN_A_SENTENCE:
            result = mended(reading.text, edges[at], edges[at + 1], candidate)
            by_result[at].setdefault(result, candidate)
    return [each for at in sorted(by_result) for each in by_result[at].values()]


def mended(text: str, start: int, end: int, candidate: Candidate) -> str:
    return text[start : candidate.start] + candidate.text + text[candidate.end : end]


def kind_of(reading: Reading, candidate: Candidate) -> str:
    text, stream = reading.text, reading.stream
    start, end = candidate.start, candidate.end
    if candidate.action == Action.CONVERT:
        return "conversion"
    typed = text[start:end]
    if not candidate.text and (text.endswith(typed, 0, start) or text.startswith(typed, end)):
        return "doubled"
    is_word = all(stream.word_starts[stream.word_of[at]] == at for at in (start, end))
    changes_particle = all(char in PARTICLES for char in typed + candidate.text)
    return "particle" if is_word and changes_particle and len(typed) < 2 else "kana"


def _kana_edits(reading: Reading, reader: Reader) -> Iterator[Candidate]:
    text, (actions, states) = reading.text, reading.tagging
    doubt = np.exp(actions[:, Action.DELETE : Action.CONVERT]).sum(axis=1)
    # The tagger may share its doubt between neighbours.
    ends = reading.stream.starts - 1
    shared = doubt.copy()
    shared[ends] = 0
    around = doubt + np.roll(shared, 1) + np.where(shared > 0, np.roll(doubt, -1), 0)
    places = np.flatnonzero((around > SUSPICIOUS) & (doubt > math.exp(LIKELY_EDIT)))
    beliefs = reader.tagger.kana(states[places])
    beliefs += actions[places, Action.INSERT : Action.REPLACE + 1, None]
    for place, replaces, kana in np.argwhere(beliefs > LIKELY_EDIT).tolist():
        at = int(places[place])
        if not replaces or (text[at] in KANA and text[at] != KANA[kana]):
            action = Action.REPLACE if replaces else Action.INSERT
            belief = float(beliefs[place, replaces, kana])
            yield Candidate(at, at + replaces, KANA[kana], action, belief)
    for at in places.tolist():
        if (belief := float(actions[at, Action.DELETE])) > LIKELY_EDIT:
            for end in _deletable(text, at):
                belief = float(actions[at:end, Action.DELETE].mean())
                yield Candidate(at, end, "", Action.DELETE, belief)
        pair, belief = text[at : at + 2], float(actions[at, Action.SWAP])
        if belief > LIKELY_EDIT and _KANA.fullmatch(pair) and pair != pair[::-1]:
            yield Candidate(at, at + 2, pair[::-1], Action.SWAP, belief)


def _deletable(text: str, at: int) -> Iterator[int]:
    """Where a deletion from `at` may end: after one kana, or after a string typed again."""
    if text[at] in KANA:
        yield at + 1
    for size in range(1, min(at, LONGEST_REPEAT) + 1):
        if text.startswith(again := text[at - size : at], at) and _JAPANESE.fullmatch(again):
            yield at + size


def _conversions(reading: Reading, chooser: Chooser) -> Iterator[Candidate]:
    text, stream = reading.text, reading.stream
    beliefs = reading.tagging.actions[:, Action.CONVERT]
    edges = np.append(stream.word_starts, len(text))
    doubted: dict[tuple[int, int], float] = {}
    for at in np.flatnonzero(beliefs > LIKELY_CONVERSION).tolist():
        word = stream.word_of[at]
        start = int(edges[word])
        # The kanji, its word, and that word with the next, which MeCab may have cut from it.
        for span in {(at, at + 1), *((start, end) for end in edges[word + 1 : word + 3].tolist())}:
            if span[1] - span[0] <= LONGEST_SPELLING:
                doubted[span] = max(doubted.get(span, -math.inf), float(beliefs[at]))
    if not doubted:
        return
    spans = np.array(sorted(doubted))
    typed = chooser.find([text[start:end] for start, end in spans.tolist()])
    spans, typed = spans[typed >= 0], typed[typed >= 0]
    if not len(spans):
        return
    contexts = chooser.contexts(stream.codes, *spans.T)
    for (start, end), spelling, context in zip(spans.tolist(), typed, contexts, strict=True):
        options = np.append(spelling, chooser.rivals(spelling))
        fits = log_softmax(chooser.fit(context, options))
        yield from _best_rivals(start, end, doubted[start, end], options, fits, chooser)


def _best_rivals(
    start: int, end: int, belief: float, options: Array, fits: Array, chooser: Chooser
) -> Iterator[Candidate]:
    """The first of the options is what was typed."""
    for rival in np.argsort(-fits[1:], kind="stable")[:MOST_RIVALS] + 1:
        if belief + fits[rival] - fits[0] > CONVERSION_WORTH_WEIGHING and fits[rival] > -2.5:
            choice = (*fits[[0, rival]].tolist(), *chooser.seen[options[[0, rival]]].tolist())
            spelling = str(chooser.spellings[options[rival]])
            joint = belief + float(fits[rival])
            yield Candidate(start, end, spelling, Action.CONVERT, joint, choice)
