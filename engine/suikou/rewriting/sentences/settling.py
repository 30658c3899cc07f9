"""Answer, from a sentence's structure, the questions about stops that its characters left open."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from operator import attrgetter

from suikou.datafiles import Table
from suikou.grammar.dependencies import Node, Tree, tree_of
from suikou.grammar.units import Sentence
from suikou.rewriting.paragraph import Paragraph
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.subjects import is_setting, left_behind
from suikou.surface import Stop
from suikou.surface.copula import copula_odds, grammar_odds

WEIGHTS = "rewriting/copula-weights.tsv"
# Log-odds of the copula. A miss is worse than a question, so the lower limit is the further.
ASK_ODDS, SURE_ODDS = -1.15, 0.25
_SURFACE_WEIGHT = 0.6
_END = attrgetter("end")


def stops_in(paragraph: Paragraph, sentence: Sentence) -> Sequence[Stop]:
    stops = paragraph.stops
    first = bisect_left(stops, sentence.start, key=_END)
    return stops[first : bisect_left(stops, sentence.end, first, key=_END)]


def settled_stops(paragraph: Paragraph, sentence: Sentence) -> Iterator[Stop]:
    """A doubtful stop becomes sure, stays a question, or is left out."""
    for stop in stops_in(paragraph, sentence):
        if _is_other_word(paragraph.text, sentence, stop) or _is_degree(
            paragraph.text, sentence, stop
        ):
            continue
        verdict = True if stop.sure else _verdict(paragraph.text, tree_of(sentence), stop)
        if verdict is not False:
            yield stop._replace(sure=True) if verdict and not stop.sure else stop


def _is_other_word(text: str, sentence: Sentence, stop: Stop) -> bool:
    """ですね、 and a 然し、 on its own only look like verbs."""
    words = sentence.morphemes
    at = min(bisect_left(words, stop.end, key=_END), len(words) - 1)
    is_alone = at == 0 or words[at - 1].pos == "特殊"
    is_assent = text.endswith(("ですね", "ますね"), 0, stop.end)
    return is_assent or words[at].subpos == "終助詞" or (words[at].pos == "接続詞" and is_alone)


def _is_degree(text: str, sentence: Sentence, stop: Stop) -> bool:
    """値段は高め、 says how high. As a verb, it would have an object."""
    if not WORDS["somewhat"].ends(text, stop.end):
        return False
    node = tree_of(sentence).at(stop.end - 1)
    return (
        node.text.rstrip("、") in WORDS["somewhat"]
        and "を" not in text[sentence.start : node.start]
    )


def _verdict(text: str, tree: Tree, stop: Stop) -> bool | None:
    node = tree.at(stop.end - 1)
    if stop.end - stop.start == 1 and text[stop.start] == "で":
        odds = weighed(copula_facts(text, tree, node), _weights())
        odds += _SURFACE_WEIGHT * copula_odds(text, stop.start)
        return None if ASK_ODDS <= odds < SURE_ODDS else odds >= SURE_ODDS
    is_verb = node.features >= {"verb", "form:continuative"}
    if is_verb and any(each.is_sure for each in node.arguments("を", "に", "へ")):
        return True
    return None


def copula_facts(text: str, tree: Tree, node: Node) -> dict[str, float]:
    """What bears on whether the で before this node's comma is the copula."""
    head, noun = node.head or node, node.morphemes[:-2][-1:]
    before = [each for each in (*left_behind(tree, node), *node.dependents) if not is_setting(each)]
    after = [each for each in head.dependents[-8:] if each.index > node.index]
    modifier = tree.nodes[node.index - 1] if node.dependents else None
    notes = noun[0].notes if noun else ""
    has_topic = any(each.is_topic or "tail:とは" in each.features for each in before)
    facts = {
        "always": True,
        "the analyser takes it for the copula": node.is_predicate,
        "a topic comes before": has_topic,
        "が comes before": any(each.case == "が" for each in before),
        "a clause modifies the noun": bool(modifier and "verb" in modifier.features),
        "an adjective modifies the noun": bool(modifier and "adjective" in modifier.features),
        "the noun is a person": "human" in node.features,
        "the noun is a place": "場所" in notes or bool(noun and noun[0].subpos == "地名"),
        "the noun is an action": bool(noun and noun[0].subpos == "サ変名詞"),
        "the noun is counted": bool(noun and noun[0].subpos == "名詞性名詞助数辞"),
        "the noun ends a list": any("tail:や" in each.features for each in node.dependents),
        "a topic comes after": any("particle:は" in each.features for each in after),
        "も comes after": any("particle:も" in each.features for each in after),
        "が comes after": any(each.case == "が" for each in after),
        "another で comes after": any(each.case == "で" for each in after),
        "the next predicate is a verb": "verb" in head.features,
        "the next predicate has an object": any(each.case == "を" for each in after),
        "it goes with the next word": head.index == node.index + 1,
    }
    odds = {"each unit that surface/copula.tsv gives": grammar_odds(text, node.end - 2)}
    return odds | {name: 1.0 for name, holds in facts.items() if holds}


def weighed(facts: Mapping[str, float], weights: Mapping[str, float]) -> float:
    return sum([value * weights.get(name, 0) for name, value in facts.items()])


@cache
def _weights() -> dict[str, float]:
    return {row[1]: row.number(row[0]) for row in Table(WEIGHTS, 2)}
