"""A rewrite in the making, and how an ending moves from one word to another."""

from dataclasses import dataclass, replace

from suikou.grammar.inflection import Ending, Lexeme, Predicate, inflect, kind_of
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.words import is_comma, is_nominal
from suikou.text.edits import Edit

SURU = Lexeme("する", "する")
DEKIRU = Lexeme("できる", "見る")
ITASU = Lexeme("いたす", "話す")


@dataclass(frozen=True, slots=True)
class Draft:
    """Settled edits, then a predicate that the next expression may still inflect.

    The predicate's span is the text that it replaces; its lexeme and ending are the new ones.
    """

    edits: tuple[Edit, ...] = ()
    predicate: Predicate | None = None
    safe: bool = True
    like: str = ""  # the verb that is replaced, whose spelling of the ending is kept
    casual: bool = False  # 本人確認をする, which formal documents would not write

    def finished(self) -> tuple[Edit, ...] | None:
        """All the edits, or None when the predicate has no such form."""
        if self.predicate is None:
            return self.edits
        text = inflect(self.predicate.lexeme, self.predicate.ending, self.like)
        if text is None:
            return None
        return (*self.edits, Edit(self.predicate.start, self.predicate.end, text))


# What a method answers: None where the expression is doing real work, and an empty list where
# it is wordy but no rewrite is certain to be grammatical.
Drafts = list[Draft] | None


def draft(
    match: Match, start: int, word: Lexeme | None, *edits: Edit, safe: bool = True
) -> list[Draft]:
    """Put `word`, with the match's ending, in place of everything from `start`."""
    if word is None or (ending := carry_ending(match, match.ending, word)) is None:
        return []
    are_verbs = kind_of(word) == _kind_matched(match) == "verb"
    like = match.text[match.literal_end : match.end] if are_verbs else ""
    return [Draft(edits, Predicate(start, match.end, word, ending), safe, like)]


def _kind_matched(match: Match) -> str:
    return kind_of(match.predicate.lexeme) if match.predicate else "verb"


def carry_ending(match: Match, ending: Ending, word: Lexeme) -> Ending | None:
    """The ending that `word` needs in order to join what follows the match."""
    old, new, following = _kind_matched(match), kind_of(word), match.following
    if old == new:
        return ending
    if ending.form in ("te", "continuative") and is_comma(following):
        return replace(ending, form="continuative") if old == "copula" else ending
    if ending.form == "te":
        return ending if following.text == "も" else None
    if ending.form in ("continuative", "adverbial", "imperative", "volitional", "without"):
        return None
    if new == "copula" and ending == Ending(dearu=ending.dearu):
        if is_nominal(following) or WORDS["after-na"].begins(following.text):
            return replace(ending, form="attributive", dearu=word.lemma == "だ")
        if WORDS["after-dearu"].begins(following.text) and following.text != "から":
            return replace(ending, dearu=True)
    return ending
