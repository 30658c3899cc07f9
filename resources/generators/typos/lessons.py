"""Batches of freshly mistyped text, with the action that mends each character."""

from collections.abc import Iterator, Mapping, Sequence
from random import Random
from typing import NamedTuple

import numpy as np

from generators.typos.slips import Typist, as_fragments, mistype
from generators.typos.workshop import Workshop
from suikou.text.edits import Edit
from suikou.typos.inputs import KANA, Action, tagger_inputs
from suikou.typos.stream import END, Array, read_stream

ROWS, COLUMNS = 64, 96
CHARACTERS_AT_ONCE = 600_000


class Batch(NamedTuple):
    rows: Array
    measures: Array
    actions: Array
    kana: Array  # to insert or to replace with


def batches(
    workshop: Workshop, mix: Mapping[str, int], characters_to_a_slip: int, random: Random
) -> Iterator[Batch]:
    mean_lengths = [np.mean([len(line) for line in part.for_tagger]) for part in workshop.parts]
    while True:
        pieces, lengths = [], []
        for part, mean_length in zip(workshop.parts, mean_lengths, strict=True):
            count = int(CHARACTERS_AT_ONCE * part.share / mean_length)
            meant = as_fragments(random.sample(part.for_tagger, count), random)
            typist = Typist(meant, workshop.homophones, random)
            slips = typist.slips(len(typist.text) // characters_to_a_slip, mix)
            text, repairs = mistype(typist.text, slips)
            typed = text.split(END)[:-1]
            counts = workshop.counts(part.name)
            inputs = tagger_inputs(read_stream(typed), workshop.vocabulary, counts)
            pieces.append(Batch(*inputs, *_answers(text, repairs)))
            lengths += [len(sentence) + 1 for sentence in typed]
        whole = [np.concatenate(arrays) for arrays in zip(*pieces, strict=True)]
        rows = _fill_rows(lengths, random)
        for at in range(0, len(rows) - ROWS + 1, ROWS):
            yield Batch(*(array[rows[at : at + ROWS]] for array in whole))


def _answers(text: str, repairs: Sequence[Edit]) -> tuple[Array, Array]:
    actions, kana = np.zeros((2, len(text)), np.int64)
    for repair in repairs:
        start, end, meant = repair.start, repair.end, repair.text
        typed = text[start:end]
        # In ですす either す may be the extra one: the answer is always the later.
        while not meant and text[start] == text[end]:
            start, end = start + 1, end + 1
        while not typed and text[start] == meant:
            start += 1
        if not meant:
            actions[start:end] = Action.DELETE
        elif len(meant) == 1 and meant in KANA:
            actions[start] = Action.REPLACE if typed else Action.INSERT
            kana[start] = KANA.index(meant)
        elif meant == typed[::-1] and meant[0] in KANA:
            actions[start] = Action.SWAP
        else:
            differing = (at for at, char in enumerate(typed) if char != meant[at : at + 1])
            actions[start + next(differing, len(typed) - 1)] = Action.CONVERT
    return actions, kana


def _fill_rows(lengths: Sequence[int], random: Random) -> Array:
    """Lay whole sentences side by side in rows of one width, as indexes of their characters."""
    starts: list[list[int]] = [[] for _ in range(COLUMNS + 1)]  # by length
    end = 0
    for length in lengths:
        for cut in range(0, length, COLUMNS):
            starts[min(COLUMNS, length - cut)].append(end + cut)
        end += length
    for alike in starts:
        random.shuffle(alike)
    rows = []
    while any(starts):
        row: list[int] = []
        for length in range(COLUMNS, 0, -1):
            while starts[length] and len(row) + length <= COLUMNS:
                start = starts[length].pop()
                at = random.choice((0, len(row)))
                row[at:at] = range(start, start + length)
        rows.append(row + [end - 1] * (COLUMNS - len(row)))
    random.shuffle(rows)
    return np.array(rows)
