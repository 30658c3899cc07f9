"""The parts of training that need no torch."""

from random import Random

import numpy as np

from generators.typos.counting import count_tables
from generators.typos.homophones import are_interchangeable, find_homophones
from generators.typos.slips import Typist, mistype
from suikou.text.edits import apply_edits
from suikou.typos.ngrams import character_keys, levels
from suikou.typos.stream import read_stream

SENTENCES = ["学生以外の人はデータベースを使えません。", "意外な結果が出たので、もう一度調べた。"]


def test_each_table_leaves_out_one_part():
    parts = [read_stream(["雨が降る"] * 8), read_stream(["雪が降る"] * 2)]
    pairs = character_keys(read_stream(["雨が", "雪が", "風が"]))[1][[1, 4, 7]]
    found = [levels(table, [pairs])[:, 0].tolist() for table in count_tables(parts)]
    assert found == [[0, 2, 0], [4, 0, 0], [4, 2, 0]]


def test_no_run_reaches_into_the_sentence_before():
    alone, second = read_stream(["雨が降る"]), read_stream(["雪だ", "雨が降る"])
    assert np.array_equal(character_keys(alone), np.array(character_keys(second))[:, 3:])


def test_homophones_share_a_sound_and_not_a_meaning():
    homophones = find_homophones([read_stream(["機械を使う機会", "子供と子ども"] * 3)])
    assert homophones["機会"] == {"機械": 3}
    assert "子供" not in homophones
    assert are_interchangeable("聞いた", "聴いた")
    assert not are_interchangeable("聞いた", "効いた")


def test_the_repairs_undo_the_slips():
    typist = Typist(SENTENCES * 50, {"以外": {"意外": 500}}, Random(0))
    typed, repairs = mistype(typist.text, typist.slips(150))
    assert len(repairs) > 50
    assert all(typed[repair.start : repair.end] != repair.text for repair in repairs)
    assert typed.count("\n") == 100
    assert apply_edits(typed, repairs) == typist.text
