"""Which of a writer's terms the dictionary lacks. Finding the terms needs no dictionary."""

from collections.abc import Iterable

from suikou.grammar.parser import Parser


def unknown_terms(terms: Iterable[str]) -> frozenset[str]:
    """Those that the shipped dictionary splits, or only guesses at. Raises DictionaryError."""
    parser = Parser(use_collocations=False)
    return frozenset(term for term in terms if not _is_known(term, parser))


def _is_known(term: str, parser: Parser) -> bool:
    words = [word for sentence in parser.parse(term) for word in sentence.morphemes]
    return len(words) == 1 and words[0].reading not in ("", "*")
