"""Turns what was learned into the arrays that ship."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from generators.typos.homophones import are_interchangeable
from generators.typos.workshop import WHOLE, Workshop
from suikou.typos.model import checksum_of
from suikou.typos.stream import Array

HEADER = """\
# The arrays of the typo model, and the CRC-32 of each one's file.
# Built by resources/generators/typos. CC BY-SA 4.0; see NOTICE.md. Do not edit.
"""


def quantise(table: Array) -> tuple[Array, Array]:
    """Bytes, and the scale of each row."""
    scales = (np.abs(table).max(axis=1) / 127 + 1e-9).astype(np.float32)
    return np.rint(table / scales[:, None]).astype(np.int8), scales


def tagger_arrays(learned: Mapping[str, Array]) -> dict[str, Array]:
    dense = {}
    for layer in ("enter", "conv0", "conv1", "conv2", "join", "action", "kana"):
        dense[layer], dense[f"{layer}-bias"] = (
            learned[f"{layer}.weight"].T,
            learned[f"{layer}.bias"],
        )

    def both_ways(name: str) -> Array:
        """Torch has the cell's input third of four. The run time wants the three gates together."""
        ways = np.stack([learned[f"lstm.{name}_l0{way}"].T for way in ("", "_reverse")])
        enter, forget, cell, leave = np.split(ways, 4, axis=-1)
        return np.concatenate([enter, forget, leave, cell], axis=-1)

    dense["lstm"], dense["lstm-loop"] = both_ways("weight_ih"), both_ways("weight_hh")
    dense["lstm-bias"] = (both_ways("bias_ih") + both_ways("bias_hh"))[:, None]
    arrays = {name: np.ascontiguousarray(array, np.float16) for name, array in dense.items()}
    for at in range(4):
        arrays[f"embed{at}"], arrays[f"scale{at}"] = quantise(learned[f"embed{at}.weight"])
    return arrays


def chooser_arrays(learned: Mapping[str, Array]) -> dict[str, Array]:
    spellings, rivals = learned["spellings"].tolist(), learned["rivals"]
    owners = np.repeat(np.arange(len(spellings)), np.diff(learned["rival-starts"]))
    pairs = zip(owners, rivals, strict=True)
    kept = np.array([not are_interchangeable(spellings[a], spellings[b]) for a, b in pairs])
    return {
        **learned,
        "rivals": rivals[kept],
        "rival-starts": np.cumsum([0, *kept], dtype=np.int32)[learned["rival-starts"]],
        "context-scales": learned["context-scales"].astype(np.float16),
    }


def write_model(workshop: Workshop, target: Path) -> None:
    groups = {
        "text": {"counts": workshop.counts(WHOLE), **workshop.load("vocabulary")},
        "tagger": tagger_arrays(workshop.load("tagger")),
        "chooser": chooser_arrays(workshop.load("chooser")),
        "ranker": workshop.load("ranker"),
    }
    rows = []
    for group, arrays in groups.items():
        (target / group).mkdir(parents=True, exist_ok=True)
        for name, array in arrays.items():
            path = target / group / f"{name}.npy"
            np.save(path, np.ascontiguousarray(array), allow_pickle=False)
            rows.append(f"{group}\t{name}\t{checksum_of(path)}\n")
    (target / "arrays.tsv").write_text(HEADER + "".join(rows), encoding="utf-8", newline="\n")
