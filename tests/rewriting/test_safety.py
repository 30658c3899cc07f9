from pathlib import Path

import pytest

import suikou
from suikou.checking.analyzer import Analyzer
from suikou.checking.fixing import fix_text
from suikou.settings.files import merge
from suikou.settings.layer import layer_from

LINES = Path(__file__).with_name("safety.tsv").read_text(encoding="utf-8").splitlines()
ROWS = [line.split("\t") for line in LINES if line and not line.startswith("#")]


@pytest.fixture(scope="module")
def check():
    return Analyzer(rules=["redundant", "double-negative", "dropped-ra", "doubled-particle"]).check


@pytest.mark.parametrize("row", ROWS, ids=range(len(ROWS)))
def test_fix_makes_the_plain_rewrites_and_no_others(check, row):
    assert fix_text(row[0], check).text == row[-1]


@pytest.mark.parametrize(
    ("profile", "text"),
    [
        ("fiction", "どこへ行ってたんだ。"),
        ("official", "次の通りを右へ曲がる。"),
        ("official", "懸命に生きる様に感動した。"),
        ("official", "働いて欲しい服を手に入れた。"),
        ("official", "今年の出来、来年の見込みを話す。"),
        ("official", "らちが明かない。"),
        ("general", "表を併せる。図を併せる。式を併せる。罰金を併科する。"),
        (
            "general",
            "甲（前者）と乙（後者）と丙（他方）と丁（残り）の値は (大きい数 + 小さい数)/2 だ。",
        ),
    ],
)
def test_fix_keeps_what_only_looks_like_a_slip(profile, text):
    assert suikou.fix(text, settings=merge([layer_from({"profile": profile}, "test")])) == text
