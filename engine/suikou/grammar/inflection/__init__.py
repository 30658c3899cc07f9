"""Any verb, adjective or copula in any form: the one place where words are conjugated."""

from suikou.grammar.inflection.forms import Ending, Form, Lexeme
from suikou.grammar.inflection.reading import Predicate, lexeme_of, read_endings, read_predicate
from suikou.grammar.inflection.writing import causative, inflect, passive, potential

__all__ = [
    "Ending",
    "Form",
    "Lexeme",
    "Predicate",
    "causative",
    "inflect",
    "lexeme_of",
    "passive",
    "potential",
    "read_endings",
    "read_predicate",
]
