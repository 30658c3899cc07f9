"""Rewrites that take a wrapper off a predicate, which then carries the wrapper's ending."""

from dataclasses import replace

from suikou.grammar.inflection import (
    Ending,
    Lexeme,
    Predicate,
    inflect,
    kind_of,
    lexeme_named,
    lexeme_of,
)
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.conditions import needs_negation
from suikou.rewriting.expressions.drafts import ITASU, SURU, Draft, Drafts, carry_ending, draft
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.structure import (
    is_someone,
)
from suikou.rewriting.expressions.words import is_nominal
from suikou.text.edits import Edit

_COPULA = Lexeme("だ", "だ")
_ARU = Lexeme("ある", "ある")
_LONGEST_FIXED_NEGATIVE = 8


def to_predicate(match: Match, host: Predicate | None) -> Drafts:
    """あるというわけです → あります."""
    if match.words.is_noun(match.first - 1):
        host = Predicate(match.start, match.start, _COPULA, Ending())
    if host is None or host.ending.form not in ("final", "attributive") or host.ending.polite:
        return None
    outer = match.ending
    form = "conjectural" if outer.form == "volitional" else outer.form
    if form not in ("final", "conjectural"):
        return None
    ending = Ending(
        form,
        past=host.ending.past or outer.past,
        negative=host.ending.negative,
        polite=outer.polite,
        dearu=(host.ending.dearu or outer.dearu) and not outer.polite,
    )
    return _reinflected(match, host, ending)


def to_plain_copula(match: Match, host: Predicate | None) -> Drafts:
    """重要であると考える → 重要だと考える."""
    if host is None or host.ending != Ending(dearu=True) or kind_of(host.lexeme) != "copula":
        return None
    edit = Edit(host.start, host.end, inflect(host.lexeme, Ending()) or "")
    return [Draft((edit,), match.predicate)]


def to_affirmative(match: Match, host: Predicate | None) -> Drafts:
    """行けないこともありません → 行けます."""
    if host is None or host.ending.polite:
        return None
    if kind_of(host.lexeme) == "absence":
        host = replace(host, lexeme=_ARU, ending=replace(host.ending, negative=True))
    if not host.ending.negative or _is_fixed_negative(match, host):
        return None
    if _means_everything(match, host):
        return None
    outer = match.ending
    if outer.form not in ("final", "conjectural") or needs_negation(match):
        return []
    if host.lexeme.lemma == "知る":
        host = replace(host, lexeme=lexeme_named("知っている"))
    ending = replace(outer, negative=False, past=host.ending.past or outer.past)
    return _reinflected(match, host, ending)


def _means_everything(match: Match, host: Predicate) -> bool:
    """彼にできないことはない: こと is a real noun, and he can do anything."""
    words = match.words
    if words[match.first].text not in WORDS["koto"]:
        return False
    for_someone = any(map(is_someone, words.arguments(match.first - 1, "に")))
    return host.lexeme.lemma == "知る" or (for_someone and host.lexeme.lemma in WORDS["can"])


def _is_fixed_negative(match: Match, host: Predicate) -> bool:
    """つまらない and なければならない are not the negatives of anything."""
    before = match.text[max(0, host.start - _LONGEST_FIXED_NEGATIVE) : host.start]
    plain = before + (inflect(host.lexeme, Ending(negative=True)) or "")
    return WORDS["fixed-negatives"].ends(plain)


def _reinflected(match: Match, host: Predicate, ending: Ending) -> list[Draft]:
    carried = carry_ending(match, ending, host.lexeme)
    if carried is None or (carried.polite and not host.certain):
        return []
    return [Draft((), replace(host, end=match.end, ending=carried))]


def to_own_act(match: Match, host: Predicate | None) -> Drafts:
    """説明させていただきます → 説明します, where nobody's leave is needed."""
    words, ending = match.words, match.ending
    if match.voice or ending.negative or ending.form not in ("final", "continuative", "te"):
        return None
    if ending.form != "final" and not WORDS["after-own-act"].begins(match.text, match.end):
        return None
    if host is None or host.ending != Ending("te") or not host.lexeme.lemma.endswith("せる"):
        return None
    index = words.index_from(host.start) - 1
    stem = words[index]
    # In お休みさせて the verb has become a noun.
    is_verb = stem.pos == "動詞" and words[index - 1].text != "お"
    start, verb = (stem.start, lexeme_of(stem)) if is_verb else (host.start, SURU)
    if verb is None or not (is_verb or host.lexeme.lemma == "させる"):
        return None
    if verb != SURU:
        return draft(match, start, verb) if verb.lemma in WORDS["own-acts"] else None
    act = words[words.index_from(start) - 1]
    takes_suru = is_nominal(act) or act.pos == "動詞" or act.subpos == "格助詞"
    if not takes_suru or act.text in WORDS["by-leave"]:
        return None
    humble = draft(match, start, ITASU) if ending.polite else []
    return draft(match, start, SURU) + humble
