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
from suikou.rewriting.expressions.drafts import DEKIRU, SURU, Draft, Drafts, carry_ending, draft
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.words import (
    EDGE,
    is_already_potential,
    is_comma,
    is_nominal,
    is_particle,
    is_person,
    is_verbal_noun,
)
from suikou.text.edits import Edit


def to_potential(match: Match, host: Predicate | None) -> Drafts:
    """書くことができる → 書ける."""
    if host is None or not is_ability(match, host):
        return None
    if is_coordinated(match, host) or not takes_any_verb(match):
        return []
    host = whole_verb(match, host)
    if host.lexeme == SURU:
        return _suru_to_dekiru(match, host)
    word = match.previous
    if is_already_potential(word) or _is_of_unsure_class(match, host):
        return []
    if word.pos == "接尾辞" and word.lemma in WORDS["passive"]:
        return []
    return draft(match, host.start, potential(host.lexeme), safe=_is_unambiguous(match, host))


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
    has_happened = not ending.negative and (ending.past or ending.form == "te")
    if has_happened and host.lexeme.lemma in WORDS["errand-verbs"]:
        cues = tuple(WORDS["before-errand"])
        if host.lexeme.lemma == "やる" or match.text.endswith(cues, 0, host.start):
            return words.has_particle(words.clause_before(match.first - 1), "を")
    return True


def is_coordinated(match: Match, host: Predicate) -> bool:
    """読むことや書くことが…, 残すか消すことが…: できる serves an earlier verb too."""
    words, links = match.words, WORDS["coordinators"]
    first = words.index_from(host.start)
    if words[first - 1].text in links - {"、", "と"} and is_verbal_noun(words[first - 2]):
        return True  # 中止または遅らせる
    for i in words.before(first):
        word, link = words[i], words[i + 1].text
        if word.text in WORDS["koto"] and (link in links or link in WORDS["after-listed-koto"]):
            return True
        is_plain_verb = word.form == "基本形" and (word.pos == "動詞" or "動詞性" in word.subpos)
        if not is_plain_verb:
            continue
        if link == "か":
            # Or else it is a question inside the clause: 動くか確かめる.
            asks = {match.previous.lemma, words[match.first - 2].text}
            after = words[i + 2]
            is_choice = (
                after.pos not in WORDS["after-question-pos"]
                and after.text not in WORDS["after-question"]
            )
            return is_choice and asks.isdisjoint(WORDS["takes-question"])
        if (words[i + 2].text if link == "、" else link) in links - {"と"}:
            return True
    return False


def may_serve_earlier_verb(match: Match, host: Predicate) -> bool:
    """In 読み、書くことができる and 読んだり書くことができる, 読む could lose its "can"."""
    words = match.words
    earlier = words.clause_before(words.index_from(host.start)).stop
    follows_stop = words[earlier].form == "基本連用形" and is_comma(words[earlier + 1])
    return follows_stop or _is_half_listed(match, host)


def _is_half_listed(match: Match, host: Predicate) -> bool:
    """止めたり処理する: the last たり has no する of its own, and leans on this verb."""
    words = match.words
    before = words.before(words.index_from(host.start))
    last = next((i for i in before if words[i].form.endswith("タリ形")), None)
    return last is not None and words[last + 1].lemma != SURU.lemma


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


def _is_of_unsure_class(match: Match, host: Predicate) -> bool:
    """In kana, かえる is 帰る or 変える, and にはいる is に入る or には居る."""
    lemma = host.lexeme.lemma
    if lemma == "いる":
        return match.text.endswith("は", 0, host.start)
    return lemma in WORDS["unsure-conjugation"]


def _suru_to_dekiru(match: Match, host: Predicate) -> list[Draft]:
    words = match.words
    index = words.index_from(host.start) - 1
    before, clause = words[index], words.clause_before(index)
    if is_particle(before, "を"):
        if words.has_particle(clause, "が") or not words.is_noun(index - 1):
            return []
        return draft(match, host.start, DEKIRU, Edit(before.start, before.end, "が"), safe=False)
    if is_particle(before, "と"):
        is_result = (
            words.is_noun(index - 1) and words[index - 1].text not in WORDS["idiom-with-to-suru"]
        )
        if is_result and words.has_particle(words.clause_before(index - 1), "を"):
            edit = Edit(before.start, before.end, "に")
            return draft(match, host.start, DEKIRU, edit, safe=False)
        return []
    if before is EDGE or is_comma(before) or (before.pos == "助詞" and before.text != "に"):
        return []
    if before.text.endswith("と"):
        return []
    is_idiom = before.text == "に" and words[index - 1].text in WORDS["idiom-with-ni-suru"]
    # 簡単にできる says "with ease" as readily as "can make simple".
    if is_idiom or before.lemma in WORDS["manners"]:
        return draft(match, host.start, DEKIRU, safe=False)
    return draft(match, host.start, DEKIRU, safe=not _is_half_listed(match, host))


def _is_unambiguous(match: Match, host: Predicate) -> bool:
    """The potential form cannot be taken for a passive, an order or another verb."""
    words, verb = match.words, host.lexeme
    able = potential(verb)
    if verb.lemma in WORDS["ambiguous-potential"]:
        return False
    if able and able.lemma in WORDS["look-potential"]:
        return False
    if may_serve_earlier_verb(match, host):
        return False
    has_object = words.has_particle(words.clause_before(words.index_from(host.start)), "を")
    if able and able.lemma.endswith("られる"):
        is_known = verb.lemma in WORDS["never-passive"]
        # The potential of a causative, させられる, also says "be made to".
        is_causative = verb.lemma in WORDS["causative"]
        return not is_causative and (is_known or has_object) and not _has_agent(match, host)
    ending = carry_ending(match, match.ending, verb) or match.ending
    if ending.form == "continuative" and not ending.negative and is_comma(match.following):
        return False  # 読め、 is spelled like an order.
    return has_object or verb.lemma not in WORDS["potential-like-intransitive"]


def _has_agent(match: Match, host: Predicate) -> bool:
    """With a person in に, or with によって, られる reads as a passive: 客に写真を見られる."""
    words = match.words
    clause = words.clause_before(words.index_from(host.start))
    return any(
        is_particle(words[i], "に") and (is_person(words[i - 1]) or words[i + 1].text == "よって")
        for i in clause
    )
