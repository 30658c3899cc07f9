"""Rewrites of ことはできる and こともできる, where the は or も may mean something."""

from dataclasses import replace

from suikou.grammar.inflection import Predicate
from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.conditions import is_question
from suikou.rewriting.expressions.coordination import is_coordinated, may_serve_earlier_verb
from suikou.rewriting.expressions.drafts import DEKIRU, SURU, Draft, Drafts, draft
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.potential import (
    is_ability,
    takes_any_verb,
    to_potential,
    whole_verb,
)
from suikou.rewriting.expressions.structure import (
    head_word,
)
from suikou.rewriting.expressions.words import (
    EDGE,
    is_already_potential,
    is_attributive,
    is_comma,
    is_nominal,
    is_particle,
    is_verbal_noun,
)
from suikou.text.edits import Edit


def to_potential_in_contrast(match: Match, host: Predicate | None) -> Drafts:
    """The particle goes to another word, or is dropped where it only backs a negation."""
    if host is None or not is_ability(match, host) or is_coordinated(match):
        return None
    if not takes_any_verb(match):
        return None
    host = whole_verb(match, host)
    particle = match.pattern.wordy.head.rstrip("、")[-1]
    on_noun = _on_verbal_noun(match, host, particle)
    others = _with_mo_moved(match, host) if particle == "も" else _without_wa(match, host)
    if others is None:
        return on_noun or None
    return on_noun + [replace(each, safe=False) for each in others]


def _on_verbal_noun(match: Match, host: Predicate, particle: str) -> list[Draft]:
    """印刷することはできない → 印刷はできない, and 写真を添付する… → 写真の添付も…."""
    words = match.words
    noun = words.index_from(host.start) - 1
    before = words.phrase_start(noun) - 1
    if host.lexeme != SURU or not is_verbal_noun(words[noun]) or is_attributive(words[before]):
        return []
    has_object = is_particle(words[before], "を")
    others = _marks_of_arguments(match, words[before].start if has_object else words[before].end)
    if others & WORDS["tied-to-verb"] or (particle == "も" and "も" in others):
        return []
    insertion = Edit(host.start, host.start, particle)
    if not has_object:
        alone = words[before] is EDGE or is_comma(words[before])
        safe = alone and not others and not may_serve_earlier_verb(match)
        return draft(match, host.start, DEKIRU, insertion, safe=safe)
    thing = words[before - 1]
    if "から" in others or thing.subpos == "形式名詞" or not is_nominal(thing):
        return []
    genitive = Edit(words[before].start, words[before].end, "の")
    return draft(match, host.start, DEKIRU, genitive, insertion, safe=False)


def _marks_of_arguments(match: Match, end: int) -> set[str]:
    """The particles, up to `end`, of what may go with the verb. A noun could not take them over."""
    found = set()
    for node in match.words.dependents(match.first - 1):
        last = head_word(node)
        if node.end > end:
            continue
        if last.text == "ように":
            found.add("に")
        elif WORDS["te-forms"].ends(last.form):
            found.add("て")
        elif not node.is_predicate or "comma" not in node.features:
            found.update(word.text for word in node.morphemes if word.pos == "助詞")
    return found


def _without_wa(match: Match, host: Predicate) -> Drafts:
    """泳ぐことはできない → 泳げない, unless it is set against something that one can do."""
    if not (match.ending.negative or is_question(match)) or _has_other_ability(match, host):
        return None
    return to_potential(match, host) or None


def _has_other_ability(match: Match, host: Predicate) -> bool:
    words = match.words
    around = (*words.before(words.index_from(host.start)), *words.onward(match.next))
    return any(words[i].lemma in WORDS["can"] or is_already_potential(words[i]) for i in around)


def _with_mo_moved(match: Match, host: Predicate) -> Drafts:
    """次のように書くこともできる → 次のようにも書ける.

    Only the writer knows whether も may take the place of を: 本も借りられる.
    """
    words = match.words
    first = words.index_from(host.start)
    if host.lexeme == SURU and is_nominal(words[first - 1]):
        first = words.phrase_start(first - 1)
    phrase = words[words.stem_start(first) - 1]
    if match.ending.negative or "も" in _marks_of_arguments(match, words[first].start):
        return None
    is_result = (
        host.lexeme == SURU and phrase.end == host.start and WORDS["result-ends"].ends(phrase.text)
    )
    if not (is_result or _takes_mo(match, phrase)):
        verb = {host.lexeme.lemma, words[words.index_from(host.start) - 1].text}
        offers_choice = phrase.text == "を" and not verb.isdisjoint(WORDS["offers-a-choice"])
        return [] if offers_choice or phrase.text in ("", "は", "、") else None
    mo = Edit(phrase.end, phrase.end, "も")
    return [replace(each, edits=(*each.edits, mo)) for each in to_potential(match, host) or ()]


def _takes_mo(match: Match, word: Morpheme) -> bool:
    def ends_with(name: str) -> bool:
        return WORDS[name].ends(match.text, word.end)

    is_predicate = word.text.endswith("で") and word.pos != "助詞"  # 読んで, 元気で
    return ends_with("takes-mo") and not ends_with("changed-by-mo") and not is_predicate
