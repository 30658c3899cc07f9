"""The rule around the model. A scripted model stands in, so no test hangs on a guess."""

import json
import subprocess
import sys

import pytest

import suikou
from suikou.choices import Settings, Term, Word
from suikou.cli.dispatch import main
from suikou.typos import model

TYPO = "資料をご確認くだい。"


def typos(text, **choices):
    return suikou.check(text, rules=["typo"], settings=Settings(**choices))


def test_a_typo_is_a_mistake_with_corrections_that_are_never_safe(scripted_model):
    text = f"**前置き**です。\n\n`x` の{TYPO}"
    (finding,) = suikou.check(text, markdown=True, rules=["typo"])
    assert (finding.text, finding.category, finding.level) == ("くだい", "mistake", "advice")
    assert "抜けている" in finding.message
    assert [(each.label, each.safe) for each in finding.suggestions] == [
        ("ください", False),
        ("くだり", False),
    ]
    assert suikou.apply_edits(text, finding.suggestions[0].edits).endswith("ご確認ください。")


def test_sentences_go_to_the_model_together_and_only_once(scripted_model):
    typos("一つ目の文。二つ目の文。\n三つ目の文。")
    typos("一つ目の文。新しい文。")
    assert [len(batch) for batch in scripted_model] == [3, 1]


def test_fixing_and_the_surface_pass_never_ask_the_model(scripted_model, tmp_path):
    (tmp_path / "a.txt").write_text(TYPO, encoding="utf-8")
    assert suikou.fix(TYPO) == TYPO
    assert suikou.check(TYPO, surface_only=True) == []
    assert main(["fix", str(tmp_path / "a.txt"), "-o", str(tmp_path / "b.txt")]) == 0
    assert scripted_model == []


@pytest.mark.parametrize(
    ("text", "surer"),
    [("ここから海が見れます。", "dropped-ra"), ("関係者意外は入れない。", "misuse")],
)
def test_a_surer_rule_speaks_alone(scripted_model, text, surer):
    assert [each.rule for each in suikou.check(text) if each.category == "mistake"] == [surer]
    assert suikou.check(text, rules=["typo"])


@pytest.mark.parametrize(
    "own",
    [
        {"words": (Word("ミナモリ"),)},
        {"words": (Word("ミナモリ商店"),)},
        {"terms": (Term("ミナモリ", ("皆森",)),)},
    ],
)
def test_the_writers_own_words_are_left_alone(scripted_model, own):
    text = f"ミナモリ商店の{TYPO}"
    assert [each.text for each in typos(text)] == ["ミナモリ", "くだい"]
    assert [each.text for each in typos(text, **own)] == ["くだい"]


def test_a_name_in_constant_use_is_left_alone(scripted_model):
    assert len(typos("ミナモリに行く。\nあのミナモリだ。")) == 2
    assert typos("ミナモリに行く。\nあのミナモリだ。\nまたミナモリへ。") == []


def test_a_slip_between_two_words_in_use_is_still_found(scripted_model):
    text = "意外な話だ。\n意外に安い。\nそれ以外はない。\n雨以外なら行く。\n関係者意外は入れない。"
    assert [each.text for each in suikou.check(text, rules=["typo"])] == ["意外"]
    assert [each.rule for each in suikou.check(text, rules=["typo", "misuse"])] == ["misuse"]


def test_the_sensitivity_comes_from_the_settings(scripted_model, tmp_path):
    (tmp_path / "suikou.toml").write_text('typo_sensitivity = "high"', encoding="utf-8")
    settings = suikou.load_settings(tmp_path / "a.txt")
    assert typos("駅を着いた。") == []
    assert suikou.check("駅を着いた。", rules=["typo"], settings=settings)
    (tmp_path / "suikou.toml").write_text('typo_sensitivity = "loud"', encoding="utf-8")
    with pytest.raises(suikou.SuikouError, match=r"typo_sensitivity.*normal, high"):
        suikou.load_settings(tmp_path / "a.txt")


def test_a_missing_model_gets_a_message_and_the_rest_goes_on(monkeypatch, tmp_path, caplog, capsys):
    monkeypatch.delenv("SUIKOU_SKIP_TYPOS")
    monkeypatch.setattr(model, "FOLDER", tmp_path)
    model.load_model.cache_clear()
    text = "模型がなくても朝は起きれない。"
    assert "dropped-ra" in [each.rule for each in suikou.check(text)]
    assert "arrays.tsv" in caplog.text
    (tmp_path / "a.txt").write_text(text, encoding="utf-8")
    assert main(["check", "--format", "json", str(tmp_path / "a.txt")]) == 1
    printed = capsys.readouterr()
    assert printed.err.count("arrays.tsv") == 1
    assert json.loads(printed.out)["files"][0]["findings"]


def test_the_command_line_finds_a_typo_with_the_shipped_model(typo_model):
    command = [sys.executable, "-m", "suikou", "check", "-"]
    done = subprocess.run(command, input=TYPO.encode(), capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (1, b"")
    assert "ください" in done.stdout.decode()
