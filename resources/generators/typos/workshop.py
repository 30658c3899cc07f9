"""The folder that holds what one step of training leaves for the next."""

import json
from functools import cached_property
from pathlib import Path

import numpy as np

from generators.typos.corpus import Part, read_parts
from generators.typos.counting import choose_vocabulary, count_tables
from generators.typos.homophones import Homophones, find_homophones
from suikou.typos.inputs import Vocabulary
from suikou.typos.stream import Array, read_stream

WHOLE = "all"


class Workshop:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def prepare(self, corpus: Path) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        parts = read_parts(corpus)
        self._write("parts", parts)
        streams = [read_stream(part.for_tagger + part.for_ranker) for part in parts]
        self._write("homophones", find_homophones(streams))
        self.save("vocabulary", choose_vocabulary(streams)._asdict())
        names = [*(part.name for part in parts), WHOLE]
        for name, table in zip(names, count_tables(streams), strict=True):
            np.save(self.folder / f"counts-{name}.npy", table)

    @cached_property
    def parts(self) -> list[Part]:
        return [Part(*part) for part in json.loads((self.folder / "parts.json").read_bytes())]

    @cached_property
    def homophones(self) -> Homophones:
        homophones: Homophones = json.loads((self.folder / "homophones.json").read_bytes())
        return homophones

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(**self.load("vocabulary"))

    def counts(self, name: str) -> Array:
        """The counts without the part of that name, or those of the whole text."""
        return np.asarray(np.load(self.folder / f"counts-{name}.npy", mmap_mode="r"))

    def save(self, name: str, arrays: dict[str, Array]) -> None:
        np.savez(self.folder / f"{name}.npz", allow_pickle=False, **arrays)

    def load(self, name: str) -> dict[str, Array]:
        return dict(np.load(self.folder / f"{name}.npz"))

    def _write(self, name: str, value: object) -> None:
        text = json.dumps(value, ensure_ascii=False)
        (self.folder / f"{name}.json").write_text(text, encoding="utf-8")
