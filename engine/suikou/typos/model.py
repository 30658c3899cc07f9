"""Maps the model's arrays, and checks that they are whole."""

import zlib
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from suikou.datafiles import Table
from suikou.errors import DataError
from suikou.i18n import tr
from suikou.typos.chooser import Chooser
from suikou.typos.inputs import Vocabulary
from suikou.typos.ranker import Ranker
from suikou.typos.stream import Array, analyser
from suikou.typos.tagger import Tagger
from suikou_resources import ROOT

FOLDER = ROOT / "typos"
SENSITIVITIES = ("normal", "high")
KINDS = ("kana", "particle", "conversion", "doubled")


class Reader(NamedTuple):
    """The parts that propose corrections and gather the evidence for them."""

    vocabulary: Vocabulary
    counts: Array
    tagger: Tagger
    chooser: Chooser


class Model(NamedTuple):
    reader: Reader
    ranker: Ranker
    thresholds: dict[str, dict[str, float]]  # by sensitivity, then by kind


class ModelError(DataError):
    """The typo model is missing or damaged. The other rules still work."""


@cache
def load_model() -> Model:
    try:
        analyser()
        groups = _map_arrays()
        text = groups["text"]
        vocabulary = Vocabulary(text["characters"], text["words"])
        tagger, chooser = Tagger(groups["tagger"]), Chooser(groups["chooser"])
        reader = Reader(vocabulary, text["counts"], tagger, chooser)
        return Model(reader, Ranker(groups["ranker"]), _thresholds())
    except (DataError, ImportError, KeyError, OSError, RuntimeError) as error:
        message = tr(
            "The typo model cannot load ({cause}). Reinstall Suikou. The other rules still work.",
            cause=error,
        )
        raise ModelError(message) from error


def _map_arrays() -> dict[str, dict[str, Array]]:
    groups: dict[str, dict[str, Array]] = {}
    for row in Table(str(FOLDER / "arrays.tsv"), 3):
        group, name, checksum = row
        path = FOLDER / group / f"{name}.npy"
        if checksum_of(path) != checksum:
            raise row.error(tr("{path} is damaged.", path=f"{group}/{path.name}"))
        groups.setdefault(group, {})[name] = np.asarray(np.load(path, mmap_mode="r"))
    return groups


def checksum_of(path: Path) -> str:
    return f"{zlib.crc32(path.read_bytes()):08x}"


def _thresholds() -> dict[str, dict[str, float]]:
    rows = Table(str(FOLDER / "thresholds.tsv"), 1 + len(SENSITIVITIES)).keyed(KINDS)
    return {
        sensitivity: {kind: row.number(row[column]) for kind, row in rows.items()}
        for column, sensitivity in enumerate(SENSITIVITIES, 1)
    }
