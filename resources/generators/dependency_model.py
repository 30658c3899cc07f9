"""Train the dependency model on a corpus in KNP format.

    python -m generators.dependency_model wikipedia-train.knp.gz

The corpus's links are carried over to our own bunsetsu, so the model learns from what it will see.
Each bunsetsu is one choice among its candidates, with a softmax loss, and so the model's chances
are calibrated. Dropout, on features and on hidden units, keeps it from learning words by heart.
"""

import argparse
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from generators import knp
from suikou.grammar.dependencies import network
from suikou.grammar.dependencies.linking import Choices
from suikou.grammar.dependencies.traits import traits_of
from suikou.grammar.parser import Parser
from suikou.grammar.units import Sentence
from suikou_resources import ROOT

LEAST_CHOICES = 15  # a rarer feature is left out
EPOCHS = 12
BATCH = 256
RATE = 0.004
DECAY = 0.3
FEATURE_DROPOUT = 0.25
UNIT_DROPOUT = 0.5
OUTPUT_WEIGHT = 0.5
_FUNCTION_POS = ("助詞", "助動詞", "判定詞", "特殊", "接尾辞")

Array = np.ndarray[Any, Any]
Choice = tuple[list[tuple[int, ...]], int]  # each candidate's features, and the right candidate


class Numbering(dict[str, tuple[int]]):
    def __missing__(self, name: str) -> tuple[int]:
        number = self[name] = (len(self),)
        return number


def labelled_heads(ours: Sentence, labelled: knp.Sentence) -> list[int | None]:
    """For each of our bunsetsu that ends as labelled, the one that holds its head's last word."""
    starts = [unit.start for unit in ours.bunsetsu]
    heads = {}
    for index, unit in enumerate(labelled.bunsetsu):
        if index < unit.head < len(labelled.bunsetsu):
            words = labelled.bunsetsu[unit.head].morphemes
            content = [word for word in words if word.pos not in _FUNCTION_POS] or words[:1]
            heads[unit.morphemes[-1].end] = bisect_right(starts, content[-1].start) - 1
    return [heads.get(unit.end) for unit in ours.bunsetsu]


def choices_in(corpus: Sequence[knp.Sentence], numbering: Numbering) -> Iterator[Choice]:
    choices = Choices(numbering, ())
    for labelled, parsed in zip(corpus, Parser().parse_all([s.text for s in corpus]), strict=True):
        if len(parsed) != 1:
            continue
        wanted = labelled_heads(parsed[0], labelled)
        heads = [0] * len(wanted)
        for index, candidates, features in choices.of(traits_of(parsed[0]), heads):
            heads[index] = next(head for head in candidates if head >= (wanted[index] or 0))
            if features and heads[index] == wanted[index]:
                yield features, candidates.index(heads[index])


def offsets(sizes: Any) -> Array:
    return np.concatenate([[0], np.cumsum(sizes)])


def matrix_of(rows: Sequence[Sequence[int]]) -> Any:
    columns = np.fromiter(chain.from_iterable(rows), np.int32)
    return csr_matrix((np.ones(len(columns), np.float32), columns, offsets(list(map(len, rows)))))


def gradient(weights: Array, rows: Any, sizes: Array, right: Array, rng: Any) -> Array:
    """The candidates of one choice lose the same features and units, or noise would decide it."""
    starts = offsets(sizes)[:-1]
    choice = np.repeat(np.repeat(np.arange(len(sizes)), sizes), np.diff(rows.indptr))
    kept = (rng.random(4096) > FEATURE_DROPOUT) / (1 - FEATURE_DROPOUT)
    rows.data = kept.astype(np.float32)[(rows.indices + choice * 977) & 4095]
    output = np.repeat([OUTPUT_WEIGHT, -OUTPUT_WEIGHT], network.UNITS // 2) / (1 - UNIT_DROPOUT)
    output = (rng.random((len(sizes), network.UNITS)) > UNIT_DROPOUT) * output
    hidden = rows @ weights
    slopes = (hidden > 0) * np.repeat(output.astype(np.float32), sizes, axis=0)
    scores = (hidden * slopes).sum(axis=1)
    errors = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), sizes))
    errors /= np.repeat(np.add.reduceat(errors, starts), sizes)
    errors[starts + right] -= 1
    return np.asarray(rows.T @ (slopes * errors[:, None]))


def train(rows: Any, sizes: Array, right: Array) -> Array:
    """RMSProp with one step size for each feature, which falls over the second half."""
    rng = np.random.default_rng(0)
    weights = rng.normal(0, 0.02, (rows.shape[1], network.UNITS)).astype(np.float32)
    squares = np.zeros((len(weights), 1), np.float32)
    batches = len(sizes) // BATCH
    starts = offsets(sizes)
    for epoch in range(EPOCHS):
        order = rng.permutation(len(sizes))[: batches * BATCH].reshape(batches, BATCH)
        for step, batch in enumerate(order, epoch * batches + 1):
            places = offsets(sizes[batch])
            picked = np.repeat(starts[batch] - places[:-1], sizes[batch]) + np.arange(places[-1])
            change = gradient(weights, rows[picked], sizes[batch], right[batch], rng)
            squares += 0.01 * (np.square(change).mean(axis=1, keepdims=True) - squares)
            rate = RATE * min(1, 2.02 - 2 * step / (EPOCHS * batches))
            change *= rate / (np.sqrt(squares / (1 - 0.99**step)) + 0.03)
            weights *= 1 - rate * DECAY
            weights -= change
    return weights * OUTPUT_WEIGHT


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    numbering = Numbering()
    choices = list(choices_in(knp.read_knp(parser.parse_args().corpus), numbering))
    uses = np.bincount([n for features, _ in choices for n in set().union(*features)])
    common = np.flatnonzero(uses >= LEAST_CHOICES)
    rows = matrix_of([row for features, _ in choices for row in features])[:, common]
    sizes = np.array([len(features) for features, _ in choices])
    weights = train(rows, sizes, np.array([right for _, right in choices]))
    steps = np.clip(np.rint(weights / network.STEP) + network.ZERO, 0, 255)
    (ROOT / network.WEIGHTS).write_bytes(steps.astype(np.uint8).tobytes())
    names = list(numbering)
    listed = "".join(f"{names[number]}\n" for number in common)
    (ROOT / network.FEATURES).write_text(listed, encoding="utf-8", newline="\n")
    print(f"{len(choices):,} choices, {len(common):,} features")


if __name__ == "__main__":
    main()
