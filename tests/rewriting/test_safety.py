from pathlib import Path

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.checking.fixing import fix_text

LINES = Path(__file__).with_name("safety.tsv").read_text(encoding="utf-8").splitlines()
ROWS = [line.split("\t") for line in LINES if line and not line.startswith("#")]


@pytest.fixture(scope="module")
def check():
    return Analyzer(rules=["redundant", "double-negative", "dropped-ra", "doubled-particle"]).check


@pytest.mark.parametrize("row", ROWS, ids=range(len(ROWS)))
def test_fix_makes_the_plain_rewrites_and_no_others(check, row):
    assert fix_text(row[0], check).text == row[-1]
