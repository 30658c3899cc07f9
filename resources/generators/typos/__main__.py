"""Train the typo model. It takes 90 minutes on one core, and needs torch.

python -m generators.typos CORPUS_FOLDER WORK_FOLDER
"""

import argparse
from collections.abc import Callable
from functools import partial
from pathlib import Path

import torch

from generators.typos.chooser import train_chooser
from generators.typos.packing import write_model
from generators.typos.ranker import collect_examples, train_ranker
from generators.typos.tagger import train_tagger
from generators.typos.workshop import Workshop
from suikou.typos.model import FOLDER

STEPS = ("prepare", "tagger", "chooser", "examples", "ranker", "write")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path, help="holds GENRE.txt.xz, a sentence to a line")
    parser.add_argument("work", type=Path, help="for what each step leaves to the next")
    parser.add_argument("--steps", nargs="+", choices=STEPS, default=STEPS)
    args = parser.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    steps: tuple[Callable[[Workshop], None], ...] = (
        partial(Workshop.prepare, corpus=args.corpus),
        train_tagger,
        train_chooser,
        collect_examples,
        train_ranker,
        partial(write_model, target=FOLDER),
    )
    for name, step in zip(STEPS, steps, strict=True):
        if name in args.steps:
            step(Workshop(args.work))


if __name__ == "__main__":
    main()
