"""The training text, and which lines serve which purpose."""

import lzma
from pathlib import Path
from typing import NamedTuple

from suikou.text.edits import apply_edits
from suikou.text.folding import folds
from suikou.typos.plain import plain

# Each genre's share of what the tagger reads. Genre matters more than volume.
SHARES = {
    "academic": 0.025,
    "business": 0.08,
    "conversation": 0.09,
    "encyclopedia": 0.21,
    "everyday": 0.12,
    "fiction": 0.11,
    "government": 0.11,
    "law": 0.025,
    "news": 0.06,
    "technical": 0.17,
}
# Lines, counted from 0, that nothing learns from. False alarms are read on them.
HELD_OUT = {
    "academic": range(7000, 8500),
    "business": range(1500, 3700),
    "fiction": range(100_000, 103_600),
    "news": range(20_000, 22_300),
}
RANKER_SHARE = 0.04


class Part(NamedTuple):
    """Half a genre. It is always read with counts taken from the other parts, as new text is."""

    name: str
    share: float
    for_tagger: list[str]
    for_ranker: list[str]


def read_parts(folder: Path) -> list[Part]:
    parts = []
    for genre, share in SHARES.items():
        lines = lzma.decompress((folder / f"{genre}.txt.xz").read_bytes()).decode().split("\n")
        held_out = HELD_OUT.get(genre, range(0))
        kept = [
            _plain(line) for number, line in enumerate(lines) if line and number not in held_out
        ]
        middle = len(kept) // 2
        for number, half in enumerate((kept[:middle], kept[middle:])):
            block = int(len(half) * RANKER_SHARE / 4)
            for_tagger: list[str] = []
            for_ranker: list[str] = []
            for at, line in enumerate(half):
                (for_ranker if at % (len(half) // 4 + 1) < block else for_tagger).append(line)
            parts.append(Part(f"{genre}-{number}", share / 2, for_tagger, for_ranker))
    return parts


def _plain(line: str) -> str:
    return plain(apply_edits(line, list(folds(line)))).text
