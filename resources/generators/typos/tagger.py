"""Trains the tagger: gated convolutions around a two-way LSTM. suikou.typos.tagger runs it."""

import time
from collections.abc import Mapping
from itertools import islice
from random import Random
from typing import NamedTuple

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from generators.typos.counting import CHARACTERS, WORDS
from generators.typos.lessons import Batch, batches
from generators.typos.slips import KINDS
from generators.typos.workshop import Workshop
from suikou.typos.inputs import KANA, MEASURES, PAIR_ROWS, Action
from suikou.typos.stream import TAGS


class Phase(NamedTuple):
    until: int  # steps
    horizon: int  # the step at which the rate of learning would reach zero
    mix: Mapping[str, int]
    characters_to_a_slip: int


# Particles are the slowest to learn, so the second phase has more of them.
PARTICLES_FIRST = KINDS | {
    "conversion": 17,
    "doubled": 6,
    "particle_extra": 9,
    "particle_missing": 15,
    "particle_wrong": 22,
}
PHASES = (Phase(12_500, 34_000, KINDS, 26), Phase(39_000, 39_000, PARTICLES_FIRST, 23))
STEPS_TO_A_CHECKPOINT = 500
WIDTH, MEMORY = 128, 96
EMBEDDINGS = ((CHARACTERS, 48), (PAIR_ROWS, 24), (WORDS, 48), (TAGS * 2, 48))
WORD_DROPOUT = 0.08


def build() -> nn.ModuleDict:
    layers = {f"embed{at}": nn.Embedding(*shape) for at, shape in enumerate(EMBEDDINGS)}
    for embedding, spread in zip(layers.values(), (0.3, 0.05, 0.1, 0.3), strict=True):
        nn.init.normal_(embedding.weight, std=spread)
    return nn.ModuleDict(
        layers
        | {f"conv{at}": nn.Linear(3 * WIDTH, 2 * WIDTH) for at in range(3)}
        | {
            "enter": nn.Linear(sum(width for _, width in EMBEDDINGS) + MEASURES, WIDTH),
            "lstm": nn.LSTM(WIDTH, MEMORY, bidirectional=True),
            "join": nn.Linear(2 * MEMORY, WIDTH),
            "action": nn.Linear(WIDTH, len(Action)),
            "kana": nn.Linear(WIDTH, 2 * len(KANA)),
        }
    )


def read(net: nn.ModuleDict, rows: torch.Tensor, measures: torch.Tensor) -> torch.Tensor:
    """Inputs and states are indexed by place, then by row."""
    embedded = [net[f"embed{at}"](rows[..., at]).bfloat16() for at in range(len(EMBEDDINGS))]
    state = net["enter"](torch.cat([*embedded, measures.bfloat16() / 4 - 1], -1))
    state = _convolve(net["conv1"], _convolve(net["conv0"], state))
    state = state + net["join"](net["lstm"](state)[0])
    return _convolve(net["conv2"], state)


def _convolve(layer: nn.Linear, state: torch.Tensor) -> torch.Tensor:
    edge = torch.zeros_like(state[:1])
    around = [torch.cat([edge, state[:-1]]), state, torch.cat([state[1:], edge])]
    return state + functional.glu(layer(torch.cat(around, -1)))


def _losses(net: nn.ModuleDict, batch: Batch) -> tuple[torch.Tensor, torch.Tensor]:
    rows, measures, actions, kana = (torch.from_numpy(a.swapaxes(0, 1).copy()) for a in batch)
    rows[..., 2] *= torch.rand(actions.shape) > WORD_DROPOUT
    needs_kana = (actions == Action.INSERT) | (actions == Action.REPLACE)
    with torch.autocast("cpu", torch.bfloat16):
        state = read(net, rows, measures)
        action_scores = net["action"](state).float()
        kana_scores = net["kana"](state[needs_kana]).float().view(-1, 2, len(KANA))
    kana_scores = kana_scores[torch.arange(len(kana_scores)), actions[needs_kana] - Action.INSERT]
    kana_loss = functional.cross_entropy(kana_scores, kana[needs_kana], reduction="sum")
    action_loss = functional.cross_entropy(action_scores.flatten(0, 1), actions.flatten())
    return action_loss, kana_loss / actions.numel()


def _optimisers(net: nn.ModuleDict) -> list[torch.optim.Optimizer]:
    hidden, embeddings, others = [], [], []
    for name, weights in net.named_parameters():
        if name.startswith("embed"):
            embeddings.append(weights)
        elif weights.dim() == 2 and not name.startswith(("action", "kana")):
            hidden.append(weights)
        else:
            others.append(weights)
    groups = [{"params": embeddings, "lr": 8e-3}, {"params": others, "lr": 2e-3}]
    return [
        torch.optim.Muon(hidden, 2e-3, weight_decay=0.04, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(groups, betas=(0.9, 0.995), weight_decay=0.015, fused=True),
    ]


def train_tagger(workshop: Workshop) -> None:
    for phase in PHASES:
        _train(workshop, phase)


def _train(workshop: Workshop, phase: Phase) -> None:
    """Goes on from the last checkpoint, if there is one."""
    torch.manual_seed(0)
    net = build()
    optimisers = _optimisers(net)
    groups = [group for each in optimisers for group in each.param_groups]
    rates = [group["lr"] for group in groups]
    checkpoint, done = workshop.folder / "tagger.pt", 0
    if checkpoint.exists():
        done, *states = torch.load(checkpoint, weights_only=True)
        for each, state in zip([net, *optimisers], states, strict=True):
            each.load_state_dict(state)
    recent = []
    lessons = batches(workshop, phase.mix, phase.characters_to_a_slip, Random(done))
    for step, batch in enumerate(islice(lessons, max(0, phase.until - done)), done + 1):
        left = (phase.horizon - step + 1) / phase.horizon
        for group, rate in zip(groups, rates, strict=True):
            group["lr"] = rate * min(step / 100, 1, left / 0.8)
        action_loss, kana_loss = _losses(net, batch)
        net.zero_grad()
        (10 * action_loss + 5 * kana_loss).backward()
        nn.utils.clip_grad_norm_([p for p in net.parameters() if len(p) < 1000], 2.0)
        for each in optimisers:
            each.step()
        recent.append((action_loss.item(), kana_loss.item()))
        if step % 100 == 0:
            print(step, np.mean(recent, 0).round(5), f"{time.process_time():.0f} s", flush=True)
            recent.clear()
        if step % STEPS_TO_A_CHECKPOINT == 0:
            torch.save([step, *(each.state_dict() for each in [net, *optimisers])], checkpoint)
            workshop.save("tagger", {name: w.numpy() for name, w in net.state_dict().items()})
