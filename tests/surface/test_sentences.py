"""The sentences of compounds.tsv and stops.tsv."""

from pathlib import Path

import pytest

from suikou.surface import find_compounds, find_stops


def cases(name):
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


def unmarked(marked):
    return marked.replace("⟦", "").replace("⟧", ""), marked.index("⟦"), marked.index("⟧") - 1


def holds(expect, at_the_place, touching):
    levels = [found.sure for found in at_the_place]
    return {
        "flag": bool(levels),
        "sure": levels == [True],
        "ask": levels == [False],
        "unsure": not any(found.sure for found in touching),
        "clear": not touching,
    }[expect]


@pytest.mark.parametrize(("expect", "marked"), cases("compounds.tsv"))
def test_compound(expect, marked):
    text, start, end = unmarked(marked)
    touching = [found for found in find_compounds(text) if found.start < end and start < found.end]
    covering = [found for found in touching if found.start <= start and end <= found.end]
    assert holds(expect, covering, touching), (marked, touching)


@pytest.mark.parametrize(("expect", "marked"), cases("stops.tsv"))
def test_stop(expect, marked):
    text, start, end = unmarked(marked)
    touching = [found for found in find_stops(text) if found.start < end and start < found.end]
    ending = [found for found in touching if found.end == end]
    if expect == "exact":
        expect, ending = "sure", [found for found in ending if found.start == start]
    assert holds(expect, ending, touching), (marked, touching)
