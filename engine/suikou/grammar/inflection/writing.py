"""From a lexeme and an ending to text."""

from collections.abc import Iterator
from dataclasses import replace

from suikou.grammar.inflection.forms import Ending, Lexeme
from suikou.grammar.inflection.tables import paradigms, spellings, verbs_without_potential

_DERIVED_PARADIGM = "見る"


def stem_of(word: Lexeme) -> str:
    return word.lemma.removesuffix(paradigms()[word.paradigm].cut)


def kind_of(word: Lexeme) -> str:
    """One of verb, adjective, copula, and absence for the adjective ない."""
    return paradigms()[word.paradigm].kind


def inflect(word: Lexeme, ending: Ending, like: str = "") -> str | None:
    """Spell `word` with `ending`, or give None when the language has no such form.

    Where there is a choice (ません, ないです), it follows the way that `like` ends.
    """
    table = spellings(word.paradigm)
    for nearest in _nearest(ending):
        if nearest in table:
            return stem_of(word) + max(table[nearest], key=lambda each: _rhyme(each, like))
    return None


def _rhyme(one: str, other: str) -> int:
    """How many characters the two share at the end."""
    return next((n for n in range(len(one)) if not other.endswith(one[-n - 1 :])), len(one))


def _nearest(ending: Ending) -> Iterator[Ending]:
    """The ending, then the same without what its form cannot show. Negation is never dropped."""
    yield ending
    yield (ending := replace(ending, dearu=False))
    if ending.form == "attributive":
        yield replace(ending, form="final")
    elif ending.form not in ("final", "conjectural"):
        yield (ending := replace(ending, past=False))
        yield replace(ending, polite=False)


def potential(verb: Lexeme) -> Lexeme | None:
    """書く → 書ける, する → できる. None for a verb that has no such form."""
    return None if verb.lemma in verbs_without_potential() else _derive(verb, "potential")


def passive(verb: Lexeme) -> Lexeme | None:
    return _derive(verb, "passive")


def causative(verb: Lexeme) -> Lexeme | None:
    return _derive(verb, "causative")


def _derive(verb: Lexeme, voice: str) -> Lexeme | None:
    base = paradigms()[verb.paradigm].bases.get(voice)
    return None if base is None else Lexeme(stem_of(verb) + base, _DERIVED_PARADIGM)
