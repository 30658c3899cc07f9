import random
from itertools import pairwise

import pytest

from suikou.text.changes import find_edits, join_close
from suikou.text.edits import apply_edits


def changes(old, new):
    return [(old[e.start : e.end], e.text) for e in join_close(old, find_edits(old, new))]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("確認を行う。", "確認する。", [("を行う", "する")]),
        ("一。\n二。\n三。", "一。\n三。", [("二。\n", "")]),
        ("葛\U000e0100城", "葛城", [("葛\U000e0100", "葛")]),
        ("か\u3099ら", "から", [("か\u3099", "か")]),
        (
            "点検を丁寧に行う。\n水を用意する\n靴",
            "点検を丁寧にする。\n靴",
            [("行う", "する"), ("水を用意する\n", "")],
        ),
        ("全10件", "全100件", [("10", "100")]),
        ("東京の天気", "大阪の予報", [("東京の天気", "大阪の予報")]),
        (
            "避難の前です。\n詳しくは案内を。\n後。\n",
            "避難の前は案内を。\n",
            [("です。\n詳しく", ""), ("後。\n", "")],
        ),
    ],
)
def test_changes_read_as_a_person_would_mark_them(old, new, expected):
    assert changes(old, new) == expected


def test_edits_give_the_new_text():
    generator = random.Random(0)
    for _ in range(1000):
        letters = generator.choice(["あ\n", "あいう。\n", "あいうえおかきくa1 、。\n"])
        old, new = ("".join(generator.choices(letters, k=generator.randrange(60))) for _ in "ab")
        edits = join_close(old, find_edits(old, new))
        assert apply_edits(old, edits) == new
        assert all(first.end < second.start for first, second in pairwise(edits))


def test_many_edits_among_identical_lines_stay_small():
    old = "同じ文です。\n" * 3000
    new = "同じ文です。\n同じ文だ。\n同じ文です。\n" * 1000
    assert changes(old, new) == [("です", "だ")] * 1000
