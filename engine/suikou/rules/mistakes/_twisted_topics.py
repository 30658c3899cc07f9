"""A topic such as 目標は that asks "what is it?", and a predicate that has no place for it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import pairwise

from suikou.findings import Suggestion
from suikou.grammar.dependencies import Node, Tree
from suikou.grammar.inflection import Ending, inflect, lexeme_of
from suikou.rules.context import Remark
from suikou.rules.mistakes._twisted_words import WORDS, ending_of, noun_of, say, verb_of
from suikou.text.edits import Edit

_ANSWERING = ("causative", "copula", "has-ka")


@cache
def topic_cue() -> re.Pattern[str]:
    """One flat choice, so that the engine can scan for its first characters."""
    points = [f"{point}(?:の|こと)" for point in WORDS["point"].ordered]
    return re.compile(f"(?:{'|'.join([*WORDS['topics'].ordered, *points])})は")


def unanswered_topic(text: str, tree: Tree) -> Iterator[Remark]:
    root = tree.root
    cue = topic_cue().search(text, tree.sentence.start, tree.sentence.end)
    topic = tree.at(cue.end() - 1) if cue else root
    if cue is None or topic.head is not root or text[cue.end() : topic.end] not in ("", "、"):
        return
    noun = noun_of(topic) if noun_of(topic) in WORDS["topics"] else ""
    if not noun and not WORDS["point"].begins(text, cue.start()):
        return
    last = _clause_thought(root) or root
    if _is_explained(root) or any(map(_may_close_it, tree.nodes[topic.index + 1 :])):
        return
    is_event = noun in WORDS["cause"] | WORDS["reason"] and "past" in root.features
    is_clause = (
        _wishes(last) or last.arguments("を") or (last.arguments("が") and noun in WORDS["trait"])
    )
    is_set_off = topic.dependents and (is_event or text.startswith("、", cue.end()))
    clauses = [last, *(node for node in _clauses_before(last) if node.index > topic.index)]
    clauses = [each for each in clauses if each is last or not _is_manner(each)]
    if (is_clause or is_set_off) and all(_has_no_place(clause, topic) for clause in clauses):
        name = noun or cue[0][:-1]
        message = say("topic", topic=name, end=text[last.start : root.end].rstrip("。！!"))
        fixes = tuple(_answers(text, noun, last, root))
        yield Remark(topic.start, root.end - 1, message, fixes, expression=name + "は")


def _clause_thought(root: Node) -> Node | None:
    """取りたいと in 取りたいと思います, which adds nothing to the answer."""
    quoted = [node for node in root.dependents[-1:] if node.is_predicate and node.text[-1] == "と"]
    return quoted[0] if quoted and verb_of(root) in WORDS["thinking"] else None


def _is_explained(root: Node) -> bool:
    """Whether it ends in a noun, a reason or a question, as the topic wants."""
    if root.features >= {"has-koto", "potential"} and "のであ" not in root.text:
        return False
    return root.features.isdisjoint(("verb", "adjective")) or any(
        word.lemma in WORDS["explaining"] or (word.pos == "判定詞" and before.conjugation == "*")
        for before, word in pairwise(root.morphemes)
    )


def _may_close_it(node: Node) -> bool:
    """A copula, the end of a quotation that holds the topic, or a new topic."""
    is_new = node.is_topic and "particle:は" in node.features
    return (
        is_new or "copula" in node.features or WORDS["closing"].regex.search(node.text) is not None
    )


def _clauses_before(node: Node) -> Iterator[Node]:
    """The predicates that lead up to it, any of which might have answered the topic."""
    waiting = [node]
    while waiting:
        leading = [each for each in waiting.pop().dependents if _is_clause(each)]
        waiting += leading
        yield from leading


def _is_clause(node: Node) -> bool:
    is_listed = not node.features.isdisjoint(("comma", "form:te")) and not node.case
    return (is_listed and (node.is_predicate or "de" in node.features)) or node.text.endswith(
        "で、"
    )


def _is_manner(node: Node) -> bool:
    """軽くて in 軽くて使いやすい."""
    return node.morphemes[0].conjugation.startswith("イ形容詞") and "comma" not in node.features


def _wishes(node: Node) -> bool:
    return not WORDS["wishing"].isdisjoint(word.lemma for word in node.morphemes)


def _has_no_place(node: Node, topic: Node) -> bool:
    """Whether the topic can be neither its subject nor its object."""
    noun, verb, features = noun_of(topic), verb_of(node), node.features
    has_object, subjects = bool(node.arguments("を")), node.arguments("が")
    if _wishes(node):
        if has_object or subjects:
            return noun in WORDS["aim"] or verb not in WORDS["speaks"]
        return verb not in WORDS["handled"] and "adjective" not in features
    if not features.isdisjoint(_ANSWERING):
        return False
    if has_object:
        return _is_more_than_its_act(node, topic)
    if subjects:
        return _is_more_than_its_aspect(node, subjects[0], noun)
    if (
        noun in WORDS["trait"]
        and "polite" in features
        and not WORDS["easy"].isdisjoint(w.lemma for w in node.morphemes)
    ):
        return True
    if verb in WORDS["acts-alone"] or verb in WORDS["handled"] or "passive" in features:
        return False
    is_event = "past" in features and noun in WORDS["cause"] | WORDS["reason"]
    is_habit = noun in WORDS["habit"] | WORDS["trait"] and "polite" in features
    return node.morphemes[0].pos != "形容詞" and (is_event or is_habit or "potential" in features)


def _is_more_than_its_act(node: Node, topic: Node) -> bool:
    """Not 夢は人を元気にする, nor この特徴は人を引きつける, where the topic is what acts."""
    verb = verb_of(node)
    if verb in WORDS["speaks"]:
        return noun_of(topic) in WORDS["habit"] and bool(topic.dependents)
    is_change = node.morphemes[0].pos == "形容詞" or (verb == "する" and node.arguments("に", "と"))
    is_known = any("adnominal" in each.features for each in topic.dependents)
    return not (verb in WORDS["acts-alone"] or is_change or is_known)


def _is_more_than_its_aspect(node: Node, subject: Node, noun: str) -> bool:
    """Not 原因は見当がつかない, 目標は達成が難しい or 原因は警察が調べる."""
    verb = verb_of(node)
    if verb in WORDS["speaks"] or verb in WORDS["naming"] or noun_of(subject) in WORDS["aspects"]:
        return False
    if verb in WORDS["existing"]:
        return noun in WORDS["trait"] and bool(node.arguments("に"))
    if node.is_transitive and "person" in subject.features and verb != "する":
        return False
    if verb in WORDS["handled"] and (verb != "する" or "progressive" not in node.features):
        return False
    is_act = "verbal-noun" in subject.features
    return noun in WORDS["trait"] or "past" in node.features or not is_act


def _answers(text: str, noun: str, last: Node, root: Node) -> Iterator[Suggestion]:
    """The same words, ending in ことです or からです."""
    end, words = ending_of(root), last.morphemes
    if end is None or end.ending.form != "final" or not end.certain:
        return
    wish = next((at for at, word in enumerate(words) if word.lemma == "たい"), 0)
    is_reason = noun in WORDS["reason"]
    if wish and words[wish].form == "基本形" and noun in WORDS["aim"]:
        lexeme, start = lexeme_of(words[wish - 1]), words[wish - 1].start
        plain = lexeme and inflect(lexeme, Ending())
    elif last is not root:
        start = last.end - 1
        plain = "" if wish and is_reason else None
    elif wish and not is_reason:
        return
    else:
        ending = replace(end.ending, polite=False, form="final" if is_reason else "attributive")
        start, plain = end.start, inflect(end.lexeme, ending)
    if plain is not None:
        copula = "です" if end.ending.polite else "である" if "であ" in text else "だ"
        written = f"{plain}{'から' if is_reason else 'こと'}{copula}"
        yield Suggestion(
            text[last.start : start] + written, False, (Edit(start, end.end, written),)
        )
