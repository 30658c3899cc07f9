"""Whether a potential form could be read as anything but "can"."""

from suikou.grammar.dependencies import Node
from suikou.grammar.inflection import Ending, Lexeme
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.structure import (
    LIKELY,
    categories,
    head_word,
    is_human,
    is_someone,
)
from suikou.rewriting.expressions.words import Words


def has_happened(ending: Ending) -> bool:
    return not ending.negative and (ending.past or ending.form in ("te", "tara"))


def is_plainly_potential(words: Words, index: int, verb: Lexeme, able: Lexeme) -> bool:
    """The potential of the verb at `index` is spelled like no other verb."""
    if able.lemma in WORDS["look-potential"] or WORDS["other-verbs"].ends(able.lemma):
        return False
    is_short_kana = len(verb.lemma) < 5 and max(verb.lemma) <= "ん"
    if is_short_kana and verb.lemma not in WORDS["clear-in-kana"]:
        return False  # It may be any of several verbs, or a piece of one: つかる, 何・かする.
    if _may_be_praise(words, index, verb.lemma):
        return False
    has_object = bool(words.arguments(index, "を", chance=LIKELY))
    return has_object or verb.lemma not in WORDS["potential-like-intransitive"]


def _may_be_praise(words: Words, index: int, lemma: str) -> bool:
    """この店はいける, 話せる男, 使えない新人: said of a subject alone, they pass judgement."""
    if lemma not in WORDS["judgements"] or words.node(index).morphemes[0] is not words[index]:
        return False
    if lemma == "使う" and not any(map(is_human, words.subjects(index))):
        return False
    return all(
        node.is_topic or node.case == "が" or node.text in WORDS["degrees"]
        for node in words.dependents(index, LIKELY)
    )


def rareru_says_can(words: Words, index: int, lemma: str, ending: Ending, asks: bool) -> bool:
    """られる is also the passive and an honorific, so the sentence has to rule out both."""
    if may_be_misread(words, index, lemma, ending):
        return False
    people = list(filter(is_someone, words.subjects(index)))
    if not any(head_word(node).lemma in WORDS["speakers"] for node in people):
        is_deferent = lemma in WORDS["usual-honorifics"] and not ending.negative
        if (ending.polite and (asks or is_deferent)) or (is_deferent and has_happened(ending)):
            return False  # 来られますか, 来られた
    if lemma in WORDS["never-passive"]:
        return True
    if lemma not in WORDS["acts-on-things"] or has_happened(ending):
        return False
    if words.arguments(index, "を", chance=LIKELY):
        return lemma not in WORDS["directed"] or _has_target(words, index, ending)
    has_animal = any("動物" in categories(head_word(node)) for node in words.earlier(index))
    is_inanimate = not has_animal and (ending.negative or not people)  # 虫は鳥に食べられる
    return lemma in WORDS["clear-without-object"] and is_inanimate


def _has_target(words: Words, index: int, ending: Ending) -> bool:
    """条件を付けられる is done to the subject, unless the sentence says to what, or instructs."""
    return ending.negative or ending.polite or bool(words.arguments(index, "に", "で", "へ"))


def may_be_misread(words: Words, index: int, lemma: str, ending: Ending) -> bool:
    """Something in the sentence speaks for reading られる as a passive or an honorific."""
    addressed = (node for node in words.earlier(index) if node.features >= {"comma", "tail:"})
    if any(is_human(n) and _may_be_honoured(n) for n in (*words.subjects(index), *addressed)):
        return True
    if lemma in WORDS["never-passive"]:
        return False
    objects, dependents = words.arguments(index, "を"), words.dependents(index)
    if objects and has_happened(ending):
        return True  # ケーキを食べられた tells of a loss.
    if (lemma in WORDS["seeing"] or not ending.negative) and any(map(_belongs_to_victim, objects)):
        return True
    if not objects and any(node.morphemes[0].text in WORDS["agent-verbs"] for node in dependents):
        return True  # 事故は点検によって避けられる
    agents = words.arguments(index, *WORDS["agent-cases"])  # 客に写真を見られる
    return lemma in WORDS["aimed-at-people"] or any(map(_is_animate, agents))


def _may_be_honoured(person: Node) -> bool:
    word = head_word(person)
    if WORDS["honorific-prefixes"].begins(person.text):
        return True
    is_plain = word.lemma in WORDS["speakers"] or word.lemma in WORDS["never-honoured"]
    return not is_plain and word.subpos not in WORDS["person-tags"]


def _belongs_to_victim(thing: Node) -> bool:
    """人を見られる, 顔を見られる and 彼の絵を見られる are what happens to someone."""
    word = head_word(thing)
    is_private = word.text in WORDS["private-things"] or categories(word)[0] == "動物-部位"
    return is_private or is_human(thing) or _has_owner(thing)


def _has_owner(thing: Node) -> bool:
    return any(node.morphemes[-1].text == "の" and is_human(node) for node in thing.dependents)


def _is_animate(node: Node) -> bool:
    return is_someone(node) or categories(head_word(node))[0] == "動物"
