"""Rewrites of ことができる and its kin into the potential form."""

from dataclasses import replace

from suikou.grammar.inflection import (
    Ending,
    Lexeme,
    Predicate,
    kind_of,
    potential,
    suru_verb,
)
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.conditions import is_question
from suikou.rewriting.expressions.coordination import is_coordinated, may_serve_earlier_verb
from suikou.rewriting.expressions.drafts import DEKIRU, SURU, Draft, Drafts, carry_ending, draft
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.matters import is_errand, may_be_matter
from suikou.rewriting.expressions.misreading import (
    has_happened,
    is_plainly_potential,
    rareru_says_can,
)
from suikou.rewriting.expressions.structure import (
    LIKELY,
)
from suikou.rewriting.expressions.words import (
    EDGE,
    is_already_potential,
    is_comma,
    is_nominal,
    is_particle,
)
from suikou.text.edits import Edit

_ECHO_REACH = 30  # characters


def to_potential(match: Match, host: Predicate | None) -> Drafts:
    """書くことができる → 書ける."""
    if host is None or not is_ability(match, host):
        return None
    if is_coordinated(match) or not takes_any_verb(match):
        return None
    host = whole_verb(match, host)
    if _reads_as_passive(match, host):
        return None
    if host.lexeme == SURU:
        drafts = _suru_to_dekiru(match, host)
    elif (able := potential(host.lexeme)) and _takes_potential(match, host):
        drafts = draft(match, host.start, able, safe=_is_unambiguous(match, host, able))
    else:
        return None
    if any(each.safe for each in drafts) and (
        may_serve_earlier_verb(match) or may_be_matter(match, host)
    ):
        return [replace(each, safe=False) for each in drafts]
    return drafts or None


def to_negative_potential(match: Match, host: Predicate | None) -> Drafts:
    """書くことが不可能だ → 書けない."""
    if match.ending.negative:
        return None
    return to_potential(match.with_ending(replace(match.ending, negative=True)), host)


def is_ability(match: Match, host: Predicate) -> bool:
    """Not やることができた (something came up), nor ことが + できるだけ."""
    if kind_of(host.lexeme) != "verb" or host.ending != Ending():
        return False
    if host.lexeme.lemma in WORDS["needs-koto-ga-dekiru"]:
        return False
    words, ending = match.words, match.ending
    if match.text.endswith("という", 0, match.start):
        # Only ということができる says "one can say". Otherwise という just names the deed.
        return WORDS["can-say"].begins(match.text, match.start)
    if WORDS["as-much-as"].begins(match.text, match.end):
        return words[match.next + 1].pos in WORDS["after-noun-pos"]
    if not has_happened(ending) or words.arguments(match.first - 1, "を"):
        return True
    return not (WORDS["regret"].begins(match.text, match.end) or is_errand(match, host))


def _reads_as_passive(match: Match, host: Predicate) -> bool:
    """働かせられる and 求められる are what happens to one, so the long form is the clear one."""
    is_causative = match.previous.lemma in WORDS["causative"]
    moves_thing = is_nominal(match.words[match.first - 3])  # 動作・さ・せる
    return (is_causative and not moves_thing) or host.lexeme.lemma in WORDS["usual-passives"]


def takes_any_verb(match: Match) -> bool:
    """What follows the ending suits a potential verb too: not でき得る or でき次第."""
    following = match.following
    if match.ending != Ending("continuative"):
        return True
    return is_comma(following) or WORDS["after-any-stem"].begins(following.text)


def whole_verb(match: Match, host: Predicate) -> Predicate:
    """訳する and 食べきる are one verb each, even where the analyser cuts them in two."""
    index = match.words.index_from(host.start) - 1
    word, before = match.words[index], match.words[index - 1]
    if host.lexeme.lemma == "きる" and word.pos == "動詞" and word.form == "基本連用形":
        return replace(host, start=word.start, lexeme=Lexeme(word.text + "きる", "帰る"))
    is_lone_kanji = len(word.text) == 1 and "一" <= word.text <= "鿿" and word.text != "化"
    if host.lexeme == SURU and is_lone_kanji and word.pos == "名詞" and not is_nominal(before):
        verb = suru_verb(word.text + SURU.lemma)
        if verb.paradigm != SURU.paradigm:
            return replace(host, start=word.start, lexeme=verb)
    return host


def _takes_potential(match: Match, host: Predicate) -> bool:
    """In kana, かえる is 帰る or 変える, and にはいる is に入る or には居る."""
    word, lemma = match.previous, host.lexeme.lemma
    if is_already_potential(word) or (word.pos == "接尾辞" and word.lemma in WORDS["passive"]):
        return False
    if lemma == "いる":
        return not match.text.endswith("は", 0, host.start)
    return lemma not in WORDS["unsure-conjugation"]


def _suru_to_dekiru(match: Match, host: Predicate) -> list[Draft]:
    words, verb = match.words, match.first - 1
    index = words.index_from(host.start) - 1
    before = words[index]
    if is_particle(before, "を"):
        if words.arguments(verb, "が") or not words.is_noun(index - 1):
            return []
        return draft(match, host.start, DEKIRU, Edit(before.start, before.end, "が"), safe=False)
    if is_particle(before, "と"):
        is_idiom = words[index - 1].text in WORDS["idiom-with-to-suru"]
        if words.is_noun(index - 1) and not is_idiom and words.arguments(verb, "を"):
            edit = Edit(before.start, before.end, "に")
            return draft(match, host.start, DEKIRU, edit, safe=False)
        return []
    if before is EDGE or is_comma(before) or (before.pos == "助詞" and before.text != "に"):
        return []
    if before.text.endswith("と"):
        return []
    if not WORDS["result-ends"].ends(before.text):
        return draft(match, host.start, DEKIRU, safe=before.text not in WORDS["other-with-dekiru"])
    # 簡単にできる says "with ease" as readily as "can make simple"; an object shows a result.
    is_idiom = before.text == "に" and words[index - 1].text in WORDS["idiom-with-ni-suru"]
    is_manner = before.lemma in WORDS["manners"] or before.lemma in WORDS["manners-or-results"]
    is_state = before.pos == "助詞" or before.lemma in WORDS["results"]
    is_result = is_state or bool(words.arguments(verb, "を", chance=LIKELY))
    return draft(match, host.start, DEKIRU, safe=is_result and not (is_idiom or is_manner))


def _is_unambiguous(match: Match, host: Predicate, able: Lexeme) -> bool:
    """The potential form cannot be taken for a passive, an honorific, an order or another verb."""
    words, index, verb = match.words, match.first - 1, host.lexeme
    ending = carry_ending(match, match.ending, verb) or match.ending
    if _is_echoed(match):
        return False
    if ending.form == "continuative" and not ending.negative and is_comma(match.following):
        # 読め、 is spelled like an order, and 見られ、 like the commonest passive.
        return verb.lemma in WORDS["never-passive"] and verb.lemma != "来る"
    if able.lemma.endswith("られる"):
        # 取り上げる is not as harmless as 上げる.
        stem = words[words.stem_start(words.index_from(host.start))]
        lemma = match.text[stem.start : host.start] + verb.lemma
        if verb.lemma in WORDS["never-passive"] and not has_happened(ending):
            lemma = verb.lemma  # 走り続けられる, but 訴え出られた
        return rareru_says_can(words, index, lemma, ending, is_question(match))
    is_known = verb.lemma not in WORDS["ambiguous-potential"]
    return is_known and is_plainly_potential(words, index, verb, able)


def _is_echoed(match: Match) -> bool:
    """泳ぐことができる人とできない人: a bare できる leans on this one."""
    return bool(
        WORDS["bare-dekiru"].regex.search(match.text, match.end - 1, match.end + _ECHO_REACH)
    )
