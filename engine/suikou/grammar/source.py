"""Parsed sentences with offsets in the document, for showing them to the writer."""

from itertools import islice
from typing import TYPE_CHECKING

from suikou.grammar.units import Bunsetsu, Clause, Morpheme, Sentence
from suikou.text.prose import OPAQUE, Prose

if TYPE_CHECKING:
    from suikou.grammar.parser import Parser


def parse_prose(parser: "Parser", prose: Prose, base: int) -> list[Sentence]:
    """`base` is where the prose's source begins in the document."""
    return [in_source(sentence, prose, base) for sentence in parser.parse(prose.text)]


def in_source(sentence: Sentence, prose: Prose, base: int) -> Sentence:
    """A morpheme's text stays free of markup, but code and punctuation read as written."""
    morphemes = tuple(_morpheme(word, prose, base) for word in sentence.morphemes)
    words = iter(morphemes)
    bunsetsu = []
    clauses = []
    for clause in sentence.clauses:
        for unit in clause.bunsetsu:
            own = tuple(islice(words, len(unit.morphemes)))
            bunsetsu.append(Bunsetsu(own[0].start, own[-1].end, own, unit.features))
        units = tuple(bunsetsu[-len(clause.bunsetsu) :])
        clauses.append(Clause(units[0].start, units[-1].end, clause.label, units))
    return Sentence(clauses[0].start, clauses[-1].end, morphemes, tuple(bunsetsu), tuple(clauses))


def _morpheme(word: Morpheme, prose: Prose, base: int) -> Morpheme:
    start, end = prose.source_span(word.start, word.end)
    text, lemma = word.text, word.lemma
    if text in (OPAQUE, "、", "。"):
        text = prose.source[start:end]
        lemma = text if lemma == OPAQUE else lemma
    return Morpheme(base + start, base + end, text, lemma, *word[4:])
