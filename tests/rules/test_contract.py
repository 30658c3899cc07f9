import json
import pickle
from dataclasses import replace

import pytest

import suikou
from suikou import Settings
from suikou.choices import THRESHOLD_FIELDS, Thresholds
from suikou.cli import main
from suikou.errors import DataError, SettingsError
from suikou.rules.catalogue import all_options, threshold
from suikou.settings.files import merge
from suikou.settings.layer import Layer, layer_from

MARK_ALL = "def check(context):\n    yield Remark(0, len(context.text), '全部')\n"
SAY = "from suikou.rules.catalogue import messages_of\nsay = messages_of('trial')\n"
OPTION = """\
[options.trials]
label = { ja = "回数", en = "Trials" }
default = 3
range = [0, 9]
profiles = { technical = 2 }
"""


def rules_found(text, **choices):
    return {finding.rule for finding in suikou.check(text, **choices)}


@pytest.mark.parametrize(
    ("body", "swap", "line"),
    [
        ("", ("grammar", "grammer"), 3),
        ("", ("mistake", "mistakes"), 1),
        ("", ('"note"', '"error"'), 2),
        ("", ('"advice", "note"', ""), 2),
        ("", (', en = "Trial"', ""), 4),
        ("", ("why", "because"), 5),
        ('profiles = ["legal"]', ("", ""), 6),
        ('yields_to = ["nobody"]', ("", ""), 6),
        ('yields_to = ["trial"]', ("", ""), 6),
        ("folded = false", ("", ""), 6),
        ('[messages]\nm = { ja = "{a}", en = "{b}" }', ("", ""), 7),
        ('[messages]\nm = { ja = "{", en = "{" }', ("", ""), 7),
        (OPTION.replace("= 3", "= 30"), ("", ""), 8),
        (OPTION.replace("trials", "chained_no"), ("", ""), 6),
    ],
)
def test_a_slip_in_a_declaration_names_its_line(add_rule, body, swap, line):
    add_rule(body, MARK_ALL, swap)
    with pytest.raises(DataError, match=f"trial.toml:{line}: "):
        suikou.load_settings()


@pytest.mark.parametrize(
    ("body", "code", "place"),
    [
        ("", None, "trial.toml:1"),
        (None, MARK_ALL, "trial.py:1"),
        ("", MARK_ALL.replace("check", "run"), "trial.py:1"),
        ("", MARK_ALL.replace("check", "collect"), "trial.py:1"),
        ("", SAY + 'def check(context):\n    return () and say("rare")\n', "trial.py:5"),
        (
            '[messages]\nm = { ja = "{a}", en = "{a}" }',
            SAY + 'def check(context):\n    say("m", b=1)\n',
            "trial.toml:7",
        ),
    ],
)
def test_code_and_declaration_must_fit(add_rule, body, code, place):
    add_rule(body, code)
    with pytest.raises(DataError, match=place):
        suikou.check("雨だ。")


def test_the_body_of_a_rule_that_does_not_run_is_not_parsed(add_rule):
    add_rule("[[entry]]\nnot TOML at all\n")
    assert not suikou.check("雨だ。", surface_only=True)
    with pytest.raises(DataError, match=r"trial\.toml:7: "):
        suikou.check("雨だ。")


def test_a_new_threshold_needs_only_its_rules_file(add_rule):
    add_rule(OPTION, MARK_ALL)
    chosen = merge([layer_from({"thresholds": {"trials": 0}}, "f")])
    assert [threshold(s, "trials") for s in (Settings(), Settings("technical"), chosen)] == [
        3,
        2,
        0,
    ]
    assert hash(pickle.loads(pickle.dumps(chosen))) == hash(chosen)
    with pytest.raises(SettingsError, match=r"thresholds\.trials: 0 から 9"):
        layer_from({"thresholds": {"trials": 10}}, "f")


def test_the_named_thresholds_default_as_their_rules_declare():
    assert Thresholds() == Thresholds(*(all_options()[key].default for key in THRESHOLD_FIELDS))
    technical = merge([Layer("technical")])
    changed = replace(technical, thresholds=replace(technical.thresholds, sentence_characters=5))
    assert [threshold(s, "sentence_characters") for s in (technical, changed)] == [90, 5]


def test_a_rule_is_off_outside_its_profiles_until_it_is_switched_on(add_rule):
    add_rule('profiles = ["technical"]', MARK_ALL)
    assert merge([]) == Settings()
    off = [
        None,
        Settings(),
        Settings("official"),
        merge([Layer("technical", rules={"trial": False})]),
    ]
    on = [Settings("technical"), merge([Layer("technical")]), merge([Layer(rules={"trial": True})])]
    assert not any("trial" in rules_found("雨だ。", settings=each) for each in off)
    assert all("trial" in rules_found("雨だ。", settings=each) for each in on)
    assert rules_found("雨だ。", rules=["trial"]) == {"trial"}


@pytest.mark.parametrize(
    "functions",
    [
        "check = remarks",
        "collect = remarks\ncompare = lambda facts, settings: facts",
    ],
)
def test_an_unfolded_rule_sees_and_edits_characters_as_written(add_rule, functions):
    code = """\
import re
from suikou import Edit, Suggestion
RIGHT = {"，": "、", "か\\u3099": "が", "\\u200b": ""}
def remarks(context):
    for m in re.finditer("|".join(RIGHT), context.text):
        yield Remark(*m.span(), "字", (Suggestion("字", True, (Edit(*m.span(), RIGHT[m[0]]),)),))
"""
    add_rule("folded = false", code + functions, ("grammar", "surface"))
    text = "**雨**か\u3099降り，風\u200bも吹き，`a，あ`だ．"
    assert suikou.fix(text, markdown=True, rules="trial") == "**雨**が降り、風も吹き、`a，あ`だ．"


def test_a_rule_yields_only_to_one_that_runs_and_reports_the_place(add_rule):
    add_rule('yields_to = ["dropped-ra"]', MARK_ALL)
    both = ["trial", "dropped-ra"]
    assert rules_found("海が見れる。", rules=both) == {"dropped-ra"}
    assert rules_found("海が見れる。", rules=["trial"]) == {"trial"}
    assert rules_found("海が見える。", rules=both) == {"trial"}


def test_the_command_line_selects_and_reports_categories(tmp_path, capsys):
    draft, fixed = tmp_path / "draft.txt", tmp_path / "fixed.txt"
    draft.write_text("海が見れる。駅まで歩き、まず最初に休む。", encoding="utf-8")
    main(["check", str(draft), "--format", "json", "--category", "mistake,structure"])
    findings = json.loads(capsys.readouterr().out)["files"][0]["findings"]
    assert [each["category"] for each in findings] == ["mistake", "structure"]
    main(["fix", str(draft), "-o", str(fixed), "--category", "wording"])
    assert fixed.read_text(encoding="utf-8") == "海が見れる。駅まで歩き、最初に休む。"
    assert main(["check", str(draft), "--category", "mistakes"]) == 2
    assert "notation" in capsys.readouterr().err
