"""Trains the ranker, on text that the tagger and the chooser never saw."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from random import Random

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from generators.typos.packing import chooser_arrays, tagger_arrays
from generators.typos.slips import Typist, as_fragments
from generators.typos.workshop import Workshop
from suikou.text.edits import Edit, apply_edits
from suikou.typos.candidates import mended, propose, read
from suikou.typos.chooser import Chooser
from suikou.typos.evidence import gather_evidence
from suikou.typos.model import Reader
from suikou.typos.stream import Array
from suikou.typos.tagger import Tagger

CHARACTERS_TO_A_SLIP = 45
SENTENCES_AT_ONCE = 100
WIDTH = 96
EPOCHS = 12
BATCH = 256
CLEAN_WEIGHT = 4.0  # false alarms are few among the examples, and they are what matters


def collect_examples(workshop: Workshop, every: int = 1) -> None:
    """Candidates in clean sentences, and candidates beside a made-up slip."""
    random = Random(0)
    tagger = Tagger(tagger_arrays(workshop.load("tagger")))
    chooser = Chooser(chooser_arrays(workshop.load("chooser")))
    found: list[tuple[Array, Array]] = []
    for part in workshop.parts:
        reader = Reader(workshop.vocabulary, workshop.counts(part.name), tagger, chooser)
        clean = as_fragments(part.for_ranker[::every], random)
        cases = [(sentence, None) for sentence in clean]
        mistyped = list(_mistyped(clean, workshop, random))
        for group in (cases, mistyped):
            for at in range(0, len(group), SENTENCES_AT_ONCE):
                found += _examples(group[at : at + SENTENCES_AT_ONCE], reader)
    evidence, answers = map(np.concatenate, zip(*found, strict=True))
    workshop.save("examples", {"evidence": evidence, "answers": answers})


def _mistyped(
    clean: Sequence[str], workshop: Workshop, random: Random
) -> Iterator[tuple[str, Edit]]:
    """Each slip in a copy of its sentence, since real ones seldom come two at a time."""
    typist = Typist(clean, workshop.homophones, random)
    starts = list(accumulate((len(sentence) + 1 for sentence in clean), initial=0))
    for slip in typist.slips(len(typist.text) // CHARACTERS_TO_A_SLIP):
        at = bisect_right(starts, slip.start) - 1
        yield clean[at], Edit(slip.start - starts[at], slip.end - starts[at], slip.text)


def _examples(
    cases: Sequence[tuple[str, Edit | None]], reader: Reader
) -> Iterator[tuple[Array, Array]]:
    typed = [apply_edits(meant, [slip]) if slip else meant for meant, slip in cases]
    reading = read(typed, reader)
    starts = reading.stream.starts.tolist()
    kept, answers = [], []
    for candidate in propose(reading, reader):
        at = bisect_right(starts, candidate.start) - 1
        (meant, slip), start = cases[at], starts[at]
        is_right = mended(reading.text, start, start + len(typed[at]), candidate) == meant
        if (
            slip is None
            or is_right
            or _is_beside(slip, candidate.start - start, candidate.end - start)
        ):
            kept.append(candidate)
            answers.append((slip is not None, is_right))
    if kept:
        yield gather_evidence(reading, kept, reader), np.array(answers, np.float32)


def _is_beside(slip: Edit, start: int, end: int) -> bool:
    return start <= slip.start + len(slip.text) + 1 and slip.start - 1 <= end


def train_ranker(workshop: Workshop) -> None:
    examples = workshop.load("examples")
    evidence, answers = (torch.from_numpy(examples[name]) for name in ("evidence", "answers"))
    mean, spread = evidence.mean(0), evidence.std(0) + 0.3
    evidence = (evidence - mean) / spread
    is_slip = answers[:, 0]
    weights = torch.stack([is_slip + CLEAN_WEIGHT * (1 - is_slip), is_slip], 1)

    torch.manual_seed(0)
    layers = [nn.Linear(len(mean), WIDTH), nn.Linear(WIDTH, WIDTH), nn.Linear(WIDTH, 2)]
    net = nn.Sequential(layers[0], nn.ReLU(), nn.Dropout(0.2), layers[1], nn.ReLU(), layers[2])
    optimiser = torch.optim.AdamW(net.parameters(), weight_decay=0.3, fused=True)
    batches = [batch for _ in range(EPOCHS) for batch in torch.randperm(len(answers)).split(BATCH)]
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 3e-3, len(batches))
    for batch in batches:
        optimiser.zero_grad()
        odds = net(evidence[batch])
        functional.binary_cross_entropy_with_logits(odds, answers[batch], weights[batch]).backward()
        optimiser.step()
        schedule.step()

    arrays = {}
    with torch.no_grad():
        layers[0].weight /= spread
        layers[0].bias -= layers[0].weight @ mean
        for at, layer in enumerate(layers):
            arrays[f"layer{at}"], arrays[f"layer{at}-bias"] = layer.weight.T, layer.bias
    workshop.save("ranker", {name: array.detach().numpy() for name, array in arrays.items()})
