import sys
from pathlib import Path

import pytest

from suikou.choices import Word
from suikou.cli import progress
from suikou.settings import user_lists

ESSAY = Path(__file__).parent.parent / "phrases" / "essay.txt"


def texts(outcome):
    return [phrase["text"] for phrase in outcome.json["phrases"]]


def test_json(suikou):
    outcome = suikou("phrases", ESSAY, "--format", "json", "--top", 3)
    assert (outcome.status, outcome.err, outcome.json["version"]) == (0, "", 1)
    first, *others = outcome.json["phrases"]
    assert len(others) == 2
    expected = {"text": "ぬか床", "count": 7, "left": "jr", "right": "ms", "pos": "名詞"}
    assert first.items() >= (expected | {"kind": "term", "too_rare": False}).items()
    assert first["right_candidates"][0]["class"] == "ms"


def test_the_table_has_a_section_for_each_kind_and_explains_guesses(suikou):
    lines = [line.split() for line in suikou("phrases", ESSAY).out.splitlines()]
    assert lines[:2] == [["用語"], ["7", "ぬか床", "名詞", "jr", "+", "ms"]]
    assert ["言い回し"] in lines and ["文末"] in lines
    assert ["3", "産膜酵母", "名詞?", "jr", "+", "ms"] in lines
    assert "推測" in lines[-1][0]


def test_counts_add_up_over_documents_in_any_encoding(suikou, tmp_path):
    for number, line in enumerate(ESSAY.read_text(encoding="utf-8").splitlines()):
        (tmp_path / f"{number}.txt").write_bytes(line.encode(("cp932", "utf-8-sig")[number % 2]))
    whole = suikou("phrases", ESSAY, "--format", "json").json
    assert suikou("phrases", tmp_path, "--format", "json").json == whole
    assert suikou("phrases", "-", "--format", "json", stdin=ESSAY.read_bytes()).json == whole


def test_one_kind(suikou):
    outcome = suikou("phrases", ESSAY, "--format", "json", "--kind", "ending", "--top", 2)
    assert texts(outcome) == ["ことができる", "と思う"]


def test_unknown_terms_leave_out_the_dictionarys_words_and_the_users(suikou):
    assert {"産膜酵母", "捨て漬け"} <= set(
        listed := texts(suikou("phrases", ESSAY, "--format", "json", "--unknown"))
    )
    assert "祖母" not in listed
    user_lists.add_word(Word("産膜酵母"))
    assert "産膜酵母" not in texts(suikou("phrases", ESSAY, "--format", "json", "--unknown"))


def test_an_unreadable_file_is_reported_and_the_rest_counted(suikou):
    outcome = suikou("phrases", "missing.txt", ESSAY)
    assert outcome.status == 2
    assert "missing.txt" in outcome.err and "ぬか床" in outcome.out


def test_an_empty_document(suikou):
    assert suikou("phrases", "-", "--format", "json").json == {"version": 1, "phrases": []}
    assert "見つかりませんでした" in suikou("phrases", "-").out


@pytest.mark.parametrize("top", ["0", "-1", "many"])
def test_a_wrong_top_is_refused(suikou, capsys, top):
    with pytest.raises(SystemExit, match="2"):
        suikou("phrases", ESSAY, "--top", top)
    assert "1 以上" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("terminal", "quiet_seconds", "shown"), [(True, 0, True), (True, 999, False), (False, 0, False)]
)
def test_a_progress_bar_shows_on_a_terminal_for_long_work(
    suikou, monkeypatch, terminal, quiet_seconds, shown
):
    monkeypatch.setattr(progress, "QUIET_SECONDS", quiet_seconds)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    outcome = suikou("phrases", ESSAY, "--format", "json")
    assert ("100%" in outcome.err, outcome.err.endswith(" \r")) == (shown, shown)
    assert texts(outcome)
