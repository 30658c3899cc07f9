from functools import cache

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.rules.catalogue import all_rules
from suikou.rules.entries import entry_of
from suikou.rules.examples import examples_of, first_example, section_of
from suikou.settings.files import merge
from suikou.settings.layer import layer_from
from tests.cases import assert_holds

EXAMPLES = [
    pytest.param(name, example, id=f"{name}-{number}")
    for name, rule in all_rules().items()
    for number, example in enumerate(examples_of(rule), 1)
]


@cache
def analyzer_for(name):
    settings = section_of(all_rules()[name]).get("settings", {}).of(dict)
    return Analyzer(merge([layer_from(settings, name)]), [name])


@pytest.mark.parametrize(("name", "example"), EXAMPLES)
def test_example(name, example, request):
    if all_rules()[name].learned:
        request.getfixturevalue("typo_model")
    assert_holds(analyzer_for(name), name, example.expect, example.marked, example.answers)


@pytest.mark.parametrize("name", all_rules())
def test_rule_explains_itself_in_two_sentences_and_shows_both_sides(name):
    rule = all_rules()[name]
    assert rule.reasons["ja"].count("。") >= 2
    verdicts = [example.expect for example in examples_of(rule)]
    assert first_example(rule).expect in ("flag", "fix", "ask", "sure")
    assert "clear" in verdicts


@pytest.mark.parametrize("name", all_rules())
def test_every_entry_of_a_table_is_sound(name):
    for number in all_rules()[name].parts_named("entry"):
        assert entry_of(name, number).rights
