from functools import cache

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.rules.catalogue import all_rules
from suikou.settings.files import settings_from_files
from suikou_resources import ROOT
from tests.cases import assert_holds

EXAMPLES = [
    pytest.param(name, example, id=f"{name}-{number}")
    for name, rule in all_rules().items()
    for number, example in enumerate(rule.examples(), 1)
]


@cache
def analyzer_for(name):
    return Analyzer(settings_from_files([ROOT / "rules" / name / "examples-settings.toml"]), [name])


@pytest.mark.parametrize(("name", "example"), EXAMPLES)
def test_example(name, example):
    assert_holds(analyzer_for(name), name, example.expect, example.marked, example.answers)


@pytest.mark.parametrize("name", all_rules())
def test_rule_explains_itself_in_two_sentences_and_shows_both_sides(name):
    rule = all_rules()[name]
    assert set(rule.titles) == set(rule.reasons) == {"ja", "en"}
    assert rule.reasons["ja"].count("。") >= 2
    verdicts = [example.expect for example in rule.examples()]
    assert verdicts[0] in ("flag", "fix", "ask", "sure")
    assert "clear" in verdicts
