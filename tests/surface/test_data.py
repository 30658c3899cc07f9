"""The data files agree with one another, so that a slip in extending them is caught."""

import pytest

from suikou.datafiles import Table
from suikou.surface import find_compounds
from suikou.surface.endings import LONGEST_ENDING, load_endings
from suikou.surface.lexicon import load_lexicon
from suikou.surface.pieces import piece_at
from suikou.surface.senses import SURE, sense_rules

EXPRESSIONS = load_lexicon().expressions
SENSES = {expression.sense for expression in EXPRESSIONS.values()} - {""}


@pytest.mark.parametrize("form", EXPRESSIONS)
def test_every_listed_form_is_found_under_its_name(form, monkeypatch):
    monkeypatch.setattr("suikou.surface.senses.settle", lambda *_: SURE)
    found = [(c.start, c.end, c.expression) for c in find_compounds(f"本{form}、")]
    assert found == [(1, 1 + len(form), EXPRESSIONS[form].name)]


def test_every_sense_has_rules_and_both_readings():
    readings = Table("rules/compound/readings.tsv", 7)
    assert set(sense_rules()) == SENSES == {row[0] for row in readings}


def test_every_class_of_ending_has_verdicts():
    endings = load_endings()
    assert set(endings.classes.values()) - set(endings.verdicts) == {"copula", "particle"}
    verdicts = {verdict for row in endings.verdicts.values() for verdict in row.values()}
    assert verdicts == {"sure", "ask", "no", "next", "clause", "sentence", "object"}


def test_no_written_ending_is_too_long_to_match():
    endings = [word for _, words in Table("surface/stop-words.tsv", 2) for word in words.split()]
    assert max(map(len, endings)) <= LONGEST_ENDING


def test_endings_left_to_the_compound_analyzer_are_known_to_it(monkeypatch):
    monkeypatch.setattr("suikou.surface.senses.settle", lambda *_: SURE)
    particles = [text for text, kind in load_endings().classes.items() if kind == "particle"]
    assert [text for text in particles if not piece_at(f"本{text}、", 2, 0, load_lexicon())] == []
