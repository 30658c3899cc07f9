"""Ending a list of figures early, with the verb that they share: Aは1億円、Bは2億円となった."""

import re

from suikou.findings import Suggestion
from suikou.grammar.dependencies import Node
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.scope import Outline
from suikou.text.brackets import match_brackets, outermost
from suikou.text.edits import Edit
from suikou.text.spans import covers

_TOPIC = re.compile("[^、]{2,40}?は")


def gap_filled(text: str, outline: Outline) -> Suggestion | None:
    base = outline.tree.sentence.start
    sentence = text[base : outline.tree.sentence.end]
    verb = WORDS["shared-verb"].regex.search(sentence)
    if verb is None:
        return None
    brackets = outermost(match_brackets(sentence)[0])
    commas = [
        match.end() - 1
        for match in WORDS["figure"].regex.finditer(sentence)
        if not covers(brackets, match.end() - 1, match.end())
        and _TOPIC.match(sentence, match.end())
        and _has_topic(sentence, match.start())
    ]
    # A clause after the comma would take the figure for one of its own.
    clauses = [node.end - base for node in outline.tree.nodes if _is_clause_end(outline, node)]
    commas = [comma for comma in commas if comma > max(clauses, default=0)]
    if not commas:
        return None
    comma = base + min(commas, key=lambda each: abs(2 * each - len(sentence)))
    return Suggestion(verb[0], False, (Edit(comma, comma + 1, verb[0]),))


def _has_topic(sentence: str, end: int) -> bool:
    return "は" in "、".join(sentence[:end].split("、")[-2:])


def _is_clause_end(outline: Outline, node: Node) -> bool:
    return "comma" in node.features and node.is_predicate
