import os
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest

import suikou as api
from suikou.cli import check, main
from suikou.errors import DictionaryError
from suikou.rules.catalogue import all_rules
from suikou_resources import ROOT

DRAFT = "題\n\n窓を開け、風を入れた。\n誰でも利用することができる。\n"
FIXED = DRAFT.replace("することが", "")


@pytest.fixture
def draft(tmp_path):
    (tmp_path / "a.txt").write_bytes(DRAFT.encode())
    return "a.txt"


def places(outcome, file=0):
    findings = outcome.json["files"][file]["findings"]
    return [(f["rule"], f["start"], f["end"], f["line"], f["column"]) for f in findings]


def test_json_holds_every_level_and_advice_exits_1(suikou, draft):
    outcome = suikou("check", draft, "--format", "json")
    assert (outcome.status, outcome.json["version"]) == (1, 1)
    assert ("continuative", 5, 7, 3, 3) in places(outcome)
    for finding in outcome.json["files"][0]["findings"]:
        assert DRAFT[finding["start"] : finding["end"]] == finding["text"]


def test_text_lists_from_questions_upward(suikou, draft):
    (line,) = suikou("check", draft).out.splitlines()
    assert line.startswith("a.txt:4:")
    assert line.endswith("[redundant]")
    assert "a.txt:3:3: note" in suikou("check", draft, "--level", "note").out


def test_notes_alone_exit_0(suikou, draft):
    assert suikou("check", draft, "--rules", "compound,continuative").status == 0


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932", "euc_jp", "iso2022_jp"])
def test_a_file_as_people_save_it_is_read_and_written_as_it_came(suikou, draft, tmp_path, encoding):
    def saved(text):
        return text.translate(str.maketrans("、。", "，．")).replace("\n", "\r\n").encode(encoding)

    (tmp_path / "b.txt").write_bytes(saved(DRAFT))
    outcome = suikou("check", draft, "b.txt", "--format", "json")
    assert places(outcome, 1) == places(outcome, 0)
    assert suikou("fix", "b.txt", "-o", "c.txt").status == 0
    assert (tmp_path / "c.txt").read_bytes() == saved(FIXED)


def test_decomposed_dakuten_stay_decomposed():
    assert api.fix(unicodedata.normalize("NFD", DRAFT)) == unicodedata.normalize("NFD", FIXED)


def test_standard_input_and_output(suikou):
    source = "`利用することができる`と利用することができる。".encode()
    outcome = suikou("fix", "-", "--markdown", "-o", "-", stdin=source)
    assert outcome.out == "`利用することができる`と利用できる。"


def test_one_unreadable_file_does_not_stop_a_folder(suikou, tmp_path, monkeypatch):
    monkeypatch.setattr(check, "_PARALLEL_BYTES", 0)
    for name, data in [("a.md", DRAFT.encode()), ("b.txt", b"\0\1\2"), ("c.txt", DRAFT.encode())]:
        (tmp_path / name).write_bytes(data)
    (tmp_path / ".hidden.txt").write_bytes(b"")
    outcome = suikou("check", ".", "--format", "json")
    files = outcome.json["files"]
    assert [(f["path"], bool(f["findings"]), "error" in f) for f in files] == [
        ("a.md", True, False),
        ("b.txt", False, True),
        ("c.txt", True, False),
    ]
    assert outcome.status == 2
    assert "b.txt" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["check", "missing.txt"], "missing.txt"),
        (["check", "a.txt", "--rules", "nonsense"], "nonsense"),
        (["check", "a.txt", "--encoding", "klingon"], "klingon"),
        (["fix", "a.txt", "-o", "no/such/folder.txt"], "folder.txt"),
    ],
)
def test_errors_name_their_cause(suikou, draft, arguments, named):
    outcome = suikou(*arguments)
    assert outcome.status == 2
    assert named in outcome.err


def test_the_team_settings_apply(suikou, draft, tmp_path):
    (tmp_path / "suikou.toml").write_text("[rules]\nredundant = false\n", encoding="utf-8")
    assert suikou("check", draft).status == 0
    assert suikou("check", draft, "--rules", "redundant").status == 1


def test_fiction_leaves_dialogue_alone():
    text = "「利用することができる」と、利用することができる。"
    settings = api.Settings(skip_dialogue=True)
    assert api.fix(text, settings=settings) == "「利用することができる」と、利用できる。"


def test_without_the_dictionary_the_surface_findings_are_still_listed(suikou, draft, monkeypatch):
    def broken(self):
        raise DictionaryError("no dictionary")

    monkeypatch.setattr("suikou.checking.analyzer.Analyzer.parser", property(broken))
    outcome = suikou("check", draft, "--format", "json", "--rules", "continuative")
    assert (outcome.status, len(places(outcome))) == (2, 1)
    assert "no dictionary" in outcome.err


def test_control_characters_do_not_reach_the_terminal(suikou, tmp_path):
    (tmp_path / "a.txt").write_text("とても\x9b長い" * 40 + "文だ。", encoding="utf-8")
    out = suikou("check", "a.txt", "--rules", "long-sentence").out
    assert "long-sentence" in out
    assert "\x9b" not in out


def test_rules_lists_every_rule_in_either_language(suikou):
    listed = suikou("rules", "--format", "json", "--language", "en").json["rules"]
    assert {r["name"]: r["why"] for r in listed} == {
        name: rule.reasons["en"] for name, rule in all_rules().items()
    }
    assert all_rules()["compound"].reasons["ja"] in suikou("--language", "ja", "rules").out


def test_surface_only_loads_no_dictionary_and_writes_utf8_in_any_locale(draft, tmp_path):
    done = subprocess.run(
        [
            sys.executable,
            "-X",
            "importtime",
            "-m",
            "suikou",
            "check",
            "--surface-only",
            draft,
            "--format",
            "json",
        ],
        cwd=tmp_path,
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert "開け" in done.stdout.decode("utf-8")
    assert not any(name in done.stderr for name in (b"fugashi", b"PySide6", b"numpy"))


@pytest.mark.parametrize("verb", ["check", "parse"])
def test_an_entry_that_the_dictionary_refuses_is_named_with_its_line(suikou, draft, tmp_path, verb):
    entries = 'collocations = [\n  "こと/名詞 に/助詞",\n  "ほげ/動詞 に/助詞",\n]\n'
    (tmp_path / "suikou.toml").write_text(entries, encoding="utf-8")
    outcome = suikou(verb, draft)
    (warning,) = outcome.err.splitlines()
    assert "suikou.toml:3: " in warning
    assert outcome.out


def test_leaving_out_notes_changes_no_other_finding(suikou):
    sample = ROOT / "sample.txt"
    every = suikou("check", sample, "--format", "json").json["files"][0]["findings"]
    above = suikou("check", sample, "--format", "json", "--level", "question").json
    assert above["files"][0]["findings"] == [f for f in every if f["level"] != "note"] != []


def test_fix_never_writes_over_the_review_file(suikou, draft):
    review = Path(f"{draft}.suikou.json")
    assert suikou("fix", draft, "-o", review).status == 2
    assert not review.exists()


def test_a_named_rule_that_surface_only_skips_is_reported(suikou, draft):
    outcome = suikou("check", draft, "--surface-only", "--rules", "redundant, compound,")
    assert "redundant" in outcome.err
    assert "compound" not in outcome.err


def test_closed_streams_are_no_internal_error(draft, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "stdin", None)
    assert main(["check", "-", "--language", "en"]) == 2
    assert "no standard input" in capsys.readouterr().err
    monkeypatch.setattr(sys, "stdout", None)
    assert main(["check", str(draft)]) == 1
    sys.stdout.close()


@pytest.mark.parametrize(
    "markup",
    [
        '<a title="a>確認を行う">例</a>',
        "例<?php 確認を行う ?>",
        "例<![CDATA[確認を行う]]>",
        '[例](/u "1) 確認を行う")',
        "[例](/a(b(確認を行う)))",
        "[例](/a\\)確認を行う)",
        "[例](\n/確認を行う)",
        "[例]:\n/確認を行う",
        "[例]: <a 確認を行う>",
        '[例]: /u\n"確認を行う"',
        "[例]: /u\n    確認を行う",
    ],
)
def test_fix_leaves_awkward_markup_alone(suikou, markup):
    fixed = suikou("fix", "-", "--markdown", "-o", "-", stdin=f"{markup}\n\n確認を行う。".encode())
    assert fixed.out == f"{markup}\n\n確認する。"


def test_a_question_is_not_shown_with_the_wording_of_one_answer(suikou):
    out = suikou("check", "-", stdin="係の指示に従って並ぶ。".encode()).out
    assert "【に従って】" in out
    assert "のとおりに" not in out
