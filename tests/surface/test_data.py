"""The data files agree with one another, so that a slip in extending them is caught."""

import pytest

from suikou.surface import find_compounds
from suikou.surface.endings import LONGEST_ENDING, load_endings
from suikou.surface.lexicon import load_lexicon
from suikou.surface.pieces import piece_at
from suikou.surface.senses import ASK, IGNORE, SURE, VERB
from suikou.surface.tables import rows, rows_and_lists
from suikou_resources import read_rows

EXPRESSIONS = load_lexicon().expressions
SENSES = {expression.sense for expression in EXPRESSIONS.values()} - {""}


@pytest.mark.parametrize("form", EXPRESSIONS)
def test_every_listed_form_is_found_under_its_name(form, monkeypatch):
    monkeypatch.setattr("suikou.surface.senses.settle", lambda *_: SURE)
    found = [(c.start, c.end, c.expression) for c in find_compounds(f"本{form}、")]
    assert found == [(1, 1 + len(form), EXPRESSIONS[form].name)]


def test_every_sense_has_rules_and_both_readings():
    rules, _ = rows_and_lists("senses.tsv")
    readings = read_rows("rules/compound/readings.tsv")
    assert {row[0] for row in rules} == SENSES == {row[0] for row in readings}
    assert all(len(row) == 5 and all(row) for row in readings)


def test_sense_rules_use_known_words():
    rules, lists = rows_and_lists("senses.tsv")
    for _, verdict, *conditions in rules:
        assert verdict in (SURE, ASK, VERB, IGNORE)
        for place, _, words in (condition.partition(":") for condition in conditions):
            assert place.removeprefix("not-") in ("before", "after", "earlier", "ahead", "written")
            assert all(word in lists for word in words.split() if word.startswith("@"))


def test_every_class_of_ending_has_verdicts():
    endings = load_endings()
    assert set(endings.classes.values()) - set(endings.verdicts) == {"copula", "particle"}
    verdicts = {verdict for row in endings.verdicts.values() for verdict in row.values()}
    assert verdicts == {"sure", "ask", "no", "next", "clause", "sentence", "object"}


def test_no_written_ending_is_too_long_to_match():
    endings = [word for _, words in rows("stop-words.tsv") for word in words.split()]
    assert max(map(len, endings)) <= LONGEST_ENDING


def test_endings_left_to_the_compound_analyzer_are_known_to_it(monkeypatch):
    monkeypatch.setattr("suikou.surface.senses.settle", lambda *_: SURE)
    particles = [text for text, kind in load_endings().classes.items() if kind == "particle"]
    assert [text for text in particles if not piece_at(f"本{text}、", 2, 0, load_lexicon())] == []
