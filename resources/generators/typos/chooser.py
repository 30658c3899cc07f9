"""Trains the chooser to tell a word from its homophones, given only the text around it."""

import numpy as np
import torch
from torch.nn import functional

from generators.typos.packing import quantise
from generators.typos.workshop import Workshop
from suikou.typos.chooser import CONTEXT_ROWS, LONGEST_SPELLING, context_rows
from suikou.typos.stream import END, Array, code_points, read_stream

WIDTH = 40
EPOCHS = 3
BATCH = 2048
RIVALS = 5
ENOUGH = 1500  # examples of a spelling in an epoch; those beyond it count for less


def train_chooser(workshop: Workshop) -> None:
    spellings = sorted(workshop.homophones)
    number = {spelling: at for at, spelling in enumerate(spellings)}
    rival_lists = [[number[each] for each in workshop.homophones[word]] for word in spellings]
    rivals = np.concatenate(rival_lists)
    rival_starts = np.cumsum([0, *map(len, rival_lists)])
    codes, starts, ends, words = _examples(workshop, spellings)
    seen = np.bincount(words, minlength=len(spellings))
    share = np.minimum(1, np.sqrt(ENOUGH / (seen + 1)))

    torch.manual_seed(0)
    random = np.random.default_rng(0)
    contexts = torch.zeros(CONTEXT_ROWS, WIDTH)
    vectors = torch.randn(len(spellings), 1 + WIDTH) * 0.15
    squares = [torch.full((len(table), 1), 0.1) for table in (contexts, vectors)]
    for _ in range(EPOCHS):
        chosen = random.permutation(np.flatnonzero(random.random(len(words)) < share[words]))
        losses = []
        for batch in np.array_split(chosen, len(chosen) // BATCH):
            word = words[batch, None]
            choices = np.diff(rival_starts)[word]
            picks = random.integers(choices) + np.arange(RIVALS)
            options = torch.from_numpy(
                np.hstack([word, rivals[rival_starts[word] + picks % choices]])
            )
            repeated = torch.from_numpy(np.arange(-1, RIVALS) >= choices)
            rows, weights = context_rows(codes, starts[batch], ends[batch])
            weights *= random.random(weights.shape, np.float32) > 0.2
            example, place = np.nonzero(weights)
            used = torch.from_numpy(rows[example, place])
            weight = torch.from_numpy(weights[example, place] / 0.8)
            offsets = torch.from_numpy(np.searchsorted(example, np.arange(len(batch))))
            context = functional.embedding_bag(
                used, contexts, offsets, mode="sum", per_sample_weights=weight
            ).requires_grad_()
            offered = vectors[options].requires_grad_()
            scores = (offered[..., 1:] * context[:, None]).sum(-1) + offered[..., 0]
            loss = -scores.masked_fill(repeated, -1e4).log_softmax(1)[:, 0].sum()
            to_context, to_offered = torch.autograd.grad(loss, [context, offered])
            _descend(contexts, squares[0], used, to_context[example] * weight[:, None])
            _descend(vectors, squares[1], options.flatten(), to_offered.flatten(0, 1))
            losses.append(loss.item() / len(batch))
        print(len(chosen), np.mean(losses), flush=True)
    table, scales = quantise(contexts.numpy())
    arrays = {
        "spellings": np.array(spellings, f"<U{LONGEST_SPELLING}"),
        "seen": np.log1p(seen).astype(np.float16),
        "rivals": rivals.astype(np.uint16),
        "rival-starts": rival_starts.astype(np.int32),
        "contexts": table,
        "context-scales": scales,
        "vectors": vectors.numpy().astype(np.float16),
    }
    workshop.save("chooser", arrays)


def _descend(
    table: torch.Tensor, squares: torch.Tensor, rows: torch.Tensor, gradients: torch.Tensor
) -> None:
    """AdaGrad, with one rate to a row."""
    squares.index_add_(0, rows, gradients.square().mean(1, keepdim=True))
    table.index_add_(0, rows, gradients * (-0.05 * squares[rows].rsqrt()))


def _examples(workshop: Workshop, spellings: list[str]) -> tuple[Array, Array, Array, Array]:
    """The text, and the start, end and number of each word in it that has homophones."""
    number = {spelling: at for at, spelling in enumerate(spellings)}
    texts, found, done = [], [], 0
    for part in workshop.parts:
        text = END.join(part.for_tagger) + END
        stream = read_stream(part.for_tagger)
        edges = np.append(stream.word_starts, len(text))
        _, firsts, kinds = np.unique(stream.words, return_index=True, return_inverse=True)
        words = np.array([number.get(text[edges[at] : edges[at + 1]], -1) for at in firsts])[kinds]
        found.append(np.stack([edges[:-1] + done, edges[1:] + done, words])[:, words >= 0])
        texts.append(text)
        done += len(text)
    starts, ends, words = np.hstack(found)
    return code_points("".join(texts)), starts, ends, words
