"""Stating a long aim first, as a sentence: …ことを目的とした。そのために、…"""

from suikou.findings import Suggestion
from suikou.grammar.dependencies import Node
from suikou.grammar.inflection import Ending, inflect, suru_verb
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.joints import read_joint
from suikou.rewriting.sentences.scope import Outline, holds_clause
from suikou.rewriting.sentences.stops import is_stative
from suikou.text.brackets import match_brackets
from suikou.text.edits import Edit

_SHORTEST_HALF = 20  # characters
_LEAST_CHANCE = 0.7


def aim_apart(text: str, outline: Outline) -> Suggestion | None:
    """Only in a report of work done, where the aim is surely that of the writers."""
    end, last, sentence = outline.end, outline.last, outline.tree.sentence
    if end is None or end.ending is None or end.ending.form != "final" or end.ending.negative:
        return None
    if last.morphemes[0].lemma not in WORDS["inquiry"] or holds_clause(end.words):
        return None
    if "passive" in last.features or any(word.lemma in WORDS["mood"] for word in end.words):
        return None
    verb = inflect(suru_verb("する"), Ending(past=end.ending.past, polite=end.polite))
    for node in outline.tree.nodes[: last.index]:
        if node.is_topic and not WORDS["study"].regex.search(text, sentence.start, node.end):
            return None
        if min(node.end - sentence.start, sentence.end - node.end) < _SHORTEST_HALF:
            continue
        if (aim := _aim_at(text, outline, node)) and _is_own_aim(text, outline, node):
            start, wrapper = aim
            words = f"{wrapper}と{verb}。そのために、"
            return Suggestion(words, False, (Edit(start, node.end, words),))
    return None


def _aim_at(text: str, outline: Outline, node: Node) -> tuple[int, str] | None:
    """Where the words that mark an aim begin, and what takes their place."""
    for words in WORDS["aiming"].ordered:
        if text.endswith(words, 0, node.end):
            return node.end - len(words), words[: len("を目的")]
    joined = read_joint(text, outline, node) if "comma" in node.features else None
    if joined is None or joined.joint.kind != "cause-or-aim":
        return None
    _, predicate, part, _ = joined
    is_willed = part.features.isdisjoint(
        ("passive", "potential", "negative", "past", "progressive")
    )
    is_deed = part.has("case:を") and not part.has("case:が") and not is_stative(predicate)
    is_state = any(
        part.says(name, part.node.index - 1) for name in ("happening", "relating", "lasting")
    )
    return (predicate.end, "ことを目的") if is_willed and is_deed and not is_state else None


def _is_own_aim(text: str, outline: Outline, node: Node) -> bool:
    """It is the main clause's, and nothing before it waits for the main predicate."""
    if match_brackets(text[outline.tree.sentence.start : node.end])[1] or outline.governor(node):
        return False
    is_torn = any(
        each.case in ("を", "が") and each.head is not None and each.head.index > node.index
        for each in outline.tree.nodes[: node.index]
    )
    return not is_torn and outline.standing(node).top >= _LEAST_CHANCE
