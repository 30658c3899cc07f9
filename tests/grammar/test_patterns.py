import pytest

from suikou.grammar.patterns import RuleTable


def results(rules, *items):
    table = RuleTable(rule.split("\t") for rule in rules)
    return [rule and rule.result for rule in table.match(table.mask(i.split()) for i in items)]


def test_the_first_rule_wins_whatever_its_length():
    rules = ["long\t[a] (b) (c)", "short\t[a]"]
    assert results(rules, "a", "b", "c", "a") == ["long", None, None, "short"]


def test_terms_choices_negation_and_sets():
    rules = ["@set\tp:x|y", "hit\t[@set|z !q:1|2]"]
    assert results(rules, "p:y", "z", "p:z", "p:x q:2") == ["hit", "hit", None, None]


def test_sentence_edges():
    assert results(["first\t(start) []", "last\t[] (end)"], "a", "a", "a") == [
        "first",
        None,
        "last",
    ]


def test_repeats_in_the_left_context():
    rules = ["hit\t(a) (b)* [c]"]
    found = results(rules, "a", "c", "a", "b", "b", "c", "x", "b", "c")
    assert [index for index, result in enumerate(found) if result] == [1, 5]


@pytest.mark.parametrize("pattern", ["(a)", "[a] b", "[a] (b) [c]", "[a] (b)*"])
def test_a_bad_pattern_is_named(pattern):
    with pytest.raises(ValueError, match="Bad pattern"):
        RuleTable([["label", pattern]])
