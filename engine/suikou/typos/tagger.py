"""The cheap pass: a small network that guesses, for each character, the action that mends it."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from suikou.typos.inputs import KANA, Inputs
from suikou.typos.stream import Array


class Tagging(NamedTuple):
    actions: Array  # log probabilities, a row to a character
    states: Array


class Tagger:
    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._embeddings = [(arrays[f"embed{at}"], arrays[f"scale{at}"]) for at in range(4)]
        self._weights = {
            name: array.astype(np.float32)
            for name, array in arrays.items()
            if array.dtype == np.float16
        }

    def tag(self, inputs: Inputs, starts: Array) -> Tagging:
        """Nothing passes between the sentences, which begin at `starts`."""
        embedded = [
            table[rows] * scales[rows, None]
            for (table, scales), rows in zip(self._embeddings, inputs.rows.T, strict=True)
        ]
        measures = inputs.measures.astype(np.float32) / 4 - 1
        state = self._apply("enter", np.hstack([*embedded, measures]))
        state += self._convolve("conv0", state, starts)
        state += self._convolve("conv1", state, starts)
        state += self._apply("join", self._remember(state, starts))
        state += self._convolve("conv2", state, starts)
        return Tagging(log_softmax(self._apply("action", state)), state)

    def kana(self, states: Array) -> Array:
        """Log probabilities of each kana to insert, and of each to replace with."""
        return log_softmax(self._apply("kana", states).reshape(len(states), 2, len(KANA)))

    def _apply(self, layer: str, values: Array) -> Array:
        result: Array = values @ self._weights[layer]
        result += self._weights[f"{layer}-bias"]
        return result

    def _convolve(self, layer: str, state: Array, starts: Array) -> Array:
        around = np.empty((len(state), 3, state.shape[1]), np.float32)
        around[1:, 0], around[:, 1], around[:-1, 2] = state[:-1], state, state[1:]
        around[starts, 0] = around[starts - 1, 2] = 0
        value, gate = np.hsplit(self._apply(layer, around.reshape(len(state), -1)), 2)
        opened = _sigmoid(gate)
        opened *= value
        return opened

    def _remember(self, state: Array, starts: Array) -> Array:
        """An LSTM in each direction, stepping through all the sentences at once."""
        lengths = np.diff(starts, append=len(state))
        longest_first = np.argsort(-lengths, kind="stable")
        starts, lengths = starts[longest_first], lengths[longest_first]
        step, sentence = np.nonzero(np.arange(lengths[0])[:, None] < lengths)
        order = np.stack([starts[sentence] + step, (starts + lengths - 1)[sentence] - step])
        driven, recurrent = self._apply("lstm", state[order]), self._weights["lstm-loop"]
        size = recurrent.shape[1]
        outputs = np.empty((2, len(state), size), np.float32)
        output, cell = np.zeros((2, 2, len(starts), size), np.float32)
        done = 0
        for count in np.bincount(step).tolist():
            signals = output[:, :count] @ recurrent
            signals += driven[:, done : done + count]
            gates = _sigmoid(signals[..., : 3 * size])
            cell = cell[:, :count] * gates[..., size : 2 * size]
            cell += gates[..., :size] * np.tanh(signals[..., 3 * size :])
            output = outputs[:, done : done + count] = gates[..., 2 * size :] * np.tanh(cell)
            done += count
        joined = np.empty((len(state), 2, size), np.float32)
        joined[order[0], 0], joined[order[1], 1] = outputs
        return joined.reshape(len(state), -1)


def log_softmax(scores: Array) -> Array:
    shifted = scores - scores.max(axis=-1, keepdims=True)
    result: Array = shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return result


def _sigmoid(values: Array) -> Array:
    """By way of tanh, which is quick and cannot overflow."""
    result: Array = values * np.float32(0.5)
    np.tanh(result, out=result)
    result *= 0.5
    result += 0.5
    return result
