import pytest

from suikou.datafiles import Table
from suikou.errors import DataError
from suikou.grammar.patterns import RuleTable


@pytest.fixture
def results(tmp_path):
    def match(rules, *items):
        (tmp_path / "rules.tsv").write_text("\n".join(rules), encoding="utf-8")
        table = RuleTable(Table(str(tmp_path / "rules.tsv"), 2), [*"abcz", "p:", "q:1", "q:2"])
        return [rule and rule.result for rule in table.match(table.mask(i.split()) for i in items)]

    return match


def test_the_first_rule_wins_whatever_its_length(results):
    rules = ["long\t[a] (b) (c)", "short\t[a]"]
    assert results(rules, "a", "b", "c", "a") == ["long", None, None, "short"]


def test_terms_choices_negation_and_sets(results):
    rules = ["@set\tp:x|y", "hit\t[@set|z !q:1|2]"]
    assert results(rules, "p:y", "z", "p:z", "p:x q:2") == ["hit", "hit", None, None]


def test_sentence_edges(results):
    assert results(["first\t(start) []", "last\t[] (end)"], "a", "a", "a") == [
        "first",
        None,
        "last",
    ]


def test_repeats_in_the_left_context(results):
    rules = ["hit\t(a) (b)* [c]"]
    found = results(rules, "a", "c", "a", "b", "b", "c", "x", "b", "c")
    assert [index for index, result in enumerate(found) if result] == [1, 5]


BAD_SHAPES = ["(a)", "[a] b", "[a] (b) [c]", "[a] (b)*", "[a)", "(a] [b]"]
BAD_NAMES = ["[!d]", "[q:3]", "[q:1|3]", "[r:1]", "[@set]", "[p:x|a]", "[a|]"]


@pytest.mark.parametrize("pattern", BAD_SHAPES + BAD_NAMES)
def test_a_bad_pattern_is_named(results, pattern):
    with pytest.raises(DataError, match=r"rules\.tsv:2: "):
        results(["good\t[a]", f"bad\t{pattern}"])
