"""A sentence's last verb, in a voice that its particle does not fit."""

import re
from collections.abc import Iterator
from functools import cache

from suikou.findings import Suggestion
from suikou.grammar.dependencies import Node, Tree
from suikou.grammar.inflection import Lexeme, inflect, lexeme_named, passive
from suikou.rules.context import Remark
from suikou.rules.mistakes._twisted_words import WORDS, ending_of, say, verb_of
from suikou.text.edits import Edit

_POSSIBLE = 0.05
_ACTS = (
    ("events", "holding"),
    ("products", "selling"),
    ("works", "making"),
    ("displays", "showing"),
)


@cache
def voice_cue() -> re.Pattern[str]:
    """Cheap, so that few sentences are parsed for this."""
    things = "|".join(word for name, _ in _ACTS for word in WORDS[name].ordered)
    stems = "|".join(verb[:-1] for verb in WORDS["intransitive"].ordered)
    end = "[ぁ-ん]{0,8}[。！!]"
    return re.compile(
        f"を[^。、をが]{{0,12}}(?:[さわらかて]れ|{stems}){end}|が(?:{_behind(things)})[^。、を]{{1,16}}[。！!]"
    )


def _behind(words: str) -> str:
    return "|".join(f"(?<={word}が)" for word in words.split("|"))


def mismatched_voice(text: str, tree: Tree) -> Iterator[Remark]:
    root = tree.root
    verb, features = verb_of(root), root.features
    objects, subjects = ([n for n in root.arguments(case) if n.is_sure] for case in ("を", "が"))
    if "verb" not in features or not _is_bare(root):
        return
    if objects and not subjects and _is_its_object(objects[-1], tree):
        if "passive" in features and verb in WORDS["impersonal-verbs"] and _has_no_person(tree):
            yield _remark("passive", text, objects[-1], root, "が", None)
        elif verb in WORDS["intransitive"] and "passive" not in features:
            twin = WORDS["transitive"].ordered[WORDS["intransitive"].ordered.index(verb)]
            yield _remark("intransitive", text, objects[-1], root, "が", lexeme_named(twin))
    elif subjects and root.topic is None and not _may_have_object(tree):
        noun = subjects[-1].text.rstrip("、")[:-1]
        cannot = any(WORDS[kind].ends(noun) and verb in WORDS[acts] for kind, acts in _ACTS)
        if cannot and features.isdisjoint(("passive", "potential")):
            end = ending_of(root)
            other = passive(end.lexeme) if end else None
            yield _remark("active", text, subjects[-1], root, "を", other)


def _may_have_object(tree: Tree) -> bool:
    return any(node.case == "を" and node.chance_of(tree.root) > _POSSIBLE for node in tree.nodes)


def _is_its_object(node: Node, tree: Tree) -> bool:
    """Not in 〜を例に or 〜をもって, and with no other verb between that could take it."""
    between = tree.nodes[node.index + 1 : -1]
    is_near = len(between) < 2 and all("adverb" in each.features for each in between)
    return is_near and node.text[-1] == "を" and "time" not in node.features


def _has_no_person(tree: Tree) -> bool:
    """Nobody for the passive to honour or to harm, and a place or a thing in their stead."""
    words = [word for node in tree.nodes for word in node.morphemes]
    if any(
        word.text in WORDS["courtesy"] or (word.subpos == "名詞接頭辞" and word.text in "おご御")
        for word in words
    ):
        return False
    frames = [
        node
        for node in tree.root.dependents
        if node.is_topic or node.case in ("で", "に") or (node.is_predicate and "と、" in node.text)
    ]
    return bool(frames) and not any("person" in node.features for node in tree.root.dependents)


def _is_bare(root: Node) -> bool:
    """One verb with its voice, aspect and ending: not 作成したとされる or 開催してある."""
    first = next(at for at, word in enumerate(root.morphemes) if word.conjugation != "*")
    after = [word for word in root.morphemes[first + 1 :] if word.pos != "特殊"]
    return all(word.lemma in WORDS["endings"] for word in after)


def _remark(
    key: str, text: str, noun: Node, root: Node, particle: str, other: Lexeme | None
) -> Remark:
    """Either the particle or the verb can change."""
    at = noun.end - 1 - (noun.text[-1] == "、")
    fixes = [Suggestion(text[noun.start : at] + particle, False, (Edit(at, at + 1, particle),))]
    end, first = ending_of(root), next(w for w in root.morphemes if w.conjugation != "*")
    if other and end and end.start == first.start and (written := inflect(other, end.ending)):
        label = text[root.start : end.start] + written
        fixes.insert(0, Suggestion(label, False, (Edit(end.start, end.end, written),)))
    message = say(key, noun=text[noun.start : at + 1], verb=text[root.start : root.end - 1])
    return Remark(noun.start, root.end - 1, message, tuple(fixes), expression=verb_of(root))
