"""From a match to its drafts, by the right side of its rewrite."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from suikou.grammar.inflection import Ending, Predicate, kind_of, stem_of
from suikou.rewriting.expressions import contrast, potential, verbal_nouns, wrappers
from suikou.rewriting.expressions.conditions import is_in_doubt
from suikou.rewriting.expressions.drafts import Draft, Drafts, draft
from suikou.rewriting.expressions.matching import Match
from suikou.text.edits import Edit

Method = Callable[[Match, Predicate | None], Drafts]

# These rework the noun before the match.
NOUN_METHODS: Mapping[str, Method] = {
    "verb": verbal_nouns.to_verb,
    "verb-if-bare": verbal_nouns.to_verb_if_bare,
    "potential-if-bare": verbal_nouns.to_potential_if_bare,
}
# These rework the predicate before the match, its host.
HOST_METHODS: Mapping[str, Method] = {
    "potential": potential.to_potential,
    "negative-potential": potential.to_negative_potential,
    "potential-in-contrast": contrast.to_potential_in_contrast,
    "predicate": wrappers.to_predicate,
    "plain-copula": wrappers.to_plain_copula,
    "affirmative": wrappers.to_affirmative,
    "own-act": wrappers.to_own_act,
}


def drafts_for(match: Match, host: Predicate | None) -> Drafts:
    short = match.pattern.short
    method = HOST_METHODS.get(short.slot) or NOUN_METHODS.get(short.slot)
    if method is None:
        drafts: Drafts = _substituted(match)
    elif short.word is None:
        drafts = method(match, host)
    else:
        drafts = _followed(method, match, host)
    if drafts is None or (match.pattern.family.safe and not is_in_doubt(match)):
        return drafts
    return [replace(each, safe=False) for each in drafts]


def _substituted(match: Match) -> list[Draft]:
    """Write the right side in place of the left. What fills a gap is not touched."""
    wordy, short = match.pattern.wordy, match.pattern.short
    if wordy.slot:
        edits = [
            Edit(match.start, match.start + len(wordy.head), short.head),
            Edit(match.literal_end - len(wordy.tail), match.literal_end, short.tail),
        ]
    else:
        edits = [Edit(match.start, match.literal_end, short.head)]
    return _ended(match, *edits) if short.word else [Draft(tuple(edits))]


def _ended(match: Match, *edits: Edit, safe: bool = True) -> list[Draft]:
    word = match.pattern.short.word
    if "negative" in match.pattern.family.when:
        # The negation belongs to the wordy expression, and goes with it.
        match = match.with_ending(replace(match.ending, negative=False))
    return draft(match, match.literal_end, word and match.voiced(word), *edits, safe=safe)


def _followed(method: Method, match: Match, host: Predicate | None) -> Drafts:
    """{potential}ように〈なる〉: the method writes a plain form; なる takes the ending."""
    inner = method(replace(match.with_ending(Ending()), end=match.literal_end), host)
    if inner is None:
        return None
    link = Edit(match.literal_end, match.literal_end, match.pattern.short.tail)
    finished = [(_before_word(each, match), each.safe) for each in inner]
    return [d for edits, safe in finished if edits for d in _ended(match, *edits, link, safe=safe)]


def _before_word(inner: Draft, match: Match) -> tuple[Edit, ...] | None:
    """The draft's edits, but with no だ, which cannot stand before かもしれない or はずだ."""
    edits, host = inner.finished(), inner.predicate
    if not edits or not host or kind_of(host.lexeme) != "copula" or host.ending != Ending():
        return edits
    word = match.pattern.short.word
    if word and kind_of(word) == "copula":
        ending = Ending("attributive", dearu=not stem_of(host.lexeme))
        return replace(inner, predicate=replace(host, ending=ending)).finished()
    return (*inner.edits, Edit(host.start, host.end, stem_of(host.lexeme)))
