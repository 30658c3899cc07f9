"""A topic such as 目標は that asks "what is it?", and a predicate that has no place for it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from suikou.findings import Suggestion
from suikou.grammar.dependencies import Node, Tree
from suikou.grammar.inflection import Ending, inflect, lexeme_of
from suikou.rules.context import Remark
from suikou.rules.mistakes._twisted_words import WORDS, ending_of, noun_of, say, verb_of
from suikou.text.edits import Edit

_ANSWERING = ("causative", "copula", "last:なる", "has-ka")


@cache
def topic_cue() -> re.Pattern[str]:
    nouns, points = ("|".join(WORDS[name].ordered) for name in ("topics", "point"))
    return re.compile(f"(?:{nouns}|(?:{points})(?:の|こと))は")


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
    if root.features >= {"has-koto", "potential"}:
        return False
    return root.features.isdisjoint(("verb", "adjective")) or any(
        word.pos == "判定詞" or word.lemma in WORDS["explaining"] for word in root.morphemes
    )


def _may_close_it(node: Node) -> bool:
    """A copula, the end of a quotation that holds the topic, or a new topic."""
    is_new = node.is_topic and "particle:は" in node.features
    return is_new or "copula" in node.features or "」と" in node.text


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


def _wishes(node: Node) -> bool:
    return not WORDS["wishing"].isdisjoint(word.lemma for word in node.morphemes)


def _has_no_place(node: Node, topic: Node) -> bool:
    """Whether the topic can be neither its subject nor its object."""
    noun, verb, features = noun_of(topic), verb_of(node), node.features
    has_object, subjects = bool(node.arguments("を")), node.arguments("が")
    if _wishes(node):
        is_own = noun in WORDS["aim"] or verb not in WORDS["speaks"]
        return (
            is_own if has_object else verb not in WORDS["handled"] and "adjective" not in features
        )
    if verb in WORDS["acts-alone"] or not features.isdisjoint(_ANSWERING):
        return False
    if (verb == "する" and node.arguments("に", "と")) or (
        node.morphemes[0].pos == "形容詞" and "verb" in features
    ):
        return False  # 大きくなる, 人を元気にする
    if has_object:  # この特徴は人を引きつける: a topic already known can well be what acts
        return not any("adnominal" in each.features for each in topic.dependents)
    if verb in WORDS["handled"] or any(noun_of(each) in WORDS["aspects"] for each in subjects):
        return False
    if "verb" in features:
        is_event = "past" in features and noun in WORDS["cause"] | WORDS["reason"]
        is_deed = is_event or noun in WORDS["habit"] or "potential" in features
        return bool(subjects) or (is_deed and "passive" not in features)
    # 目標は達成が難しい speaks of the goal; 利点は操作が簡単だ does not.
    return bool(subjects) and (noun in WORDS["trait"] or "verbal-noun" not in subjects[0].features)


def _answers(text: str, noun: str, last: Node, root: Node) -> Iterator[Suggestion]:
    """The same words, ending in ことです or からです."""
    end, words = ending_of(root), last.morphemes
    if end is None or end.ending.form != "final" or not end.certain:
        return
    wish = next((at for at, word in enumerate(words) if word.lemma in WORDS["wishing"]), 0)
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
