"""Any verb, adjective or copula in any form: the one place where words are conjugated."""

from suikou.grammar.inflection.forms import Ending, Form, Lexeme
from suikou.grammar.inflection.reading import (
    Predicate,
    lexeme_named,
    lexeme_of,
    read_endings,
    read_predicate,
    suru_verb,
)
from suikou.grammar.inflection.writing import (
    causative,
    inflect,
    kind_of,
    passive,
    potential,
    stem_of,
)

__all__ = [
    "Ending",
    "Form",
    "Lexeme",
    "Predicate",
    "causative",
    "inflect",
    "kind_of",
    "lexeme_named",
    "lexeme_of",
    "passive",
    "potential",
    "read_endings",
    "read_predicate",
    "stem_of",
    "suru_verb",
]
