"""Runs of の, counted as an editor would: only the ones that make the reader take another step."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby

from suikou.grammar.dependencies import Node, tree_of
from suikou.grammar.units import Sentence
from suikou.rewriting.expressions.structure import head_word
from suikou.rules.mistakes._doubled_cases import BREAK, WORDS


def chains_of_no(text: str, sentence: Sentence, limit: int) -> Iterator[Sequence[Node]]:
    if not _may_chain(limit).search(text, sentence.start, sentence.end):
        return
    runs = groupby(sentence.bunsetsu, lambda unit: unit.morphemes[-1].text.endswith("の"))
    if not any(ends_in_no and len(list(run)) > limit for ends_in_no, run in runs):
        return  # The sentence is not worth parsing.
    for chain in _runs(text, tree_of(sentence).nodes):
        steps = sum(_is_step(text, node) for node in chain)
        if steps > limit and not WORDS["title"].regex.match(text, chain[-1].end):
            yield chain


@cache
def _may_chain(limit: int) -> re.Pattern[str]:
    """A quick look at the characters, which spares most sentences the walk."""
    return re.compile(f"の(?:[^の、。を]*+の){{{min(limit, 20)}}}")


def _runs(text: str, nodes: Sequence[Node]) -> Iterator[list[Node]]:
    """A run also ends at an item of a list: 届出の手続その他会費の処分, 量の増加等の問題."""
    run: list[Node] = []
    for node in nodes:
        is_link = _is_link(text, node)
        if run and (not is_link or WORDS["next-item"].regex.search(text, node.start, node.end)):
            yield run
            run = []
        if is_link:
            run.append(node)


def _is_link(text: str, node: Node) -> bool:
    """の between two nouns: not a subject (兄の書いた), nor the end of a list (その他の)."""
    word = node.morphemes[-1]
    is_no = word.pos in WORDS["no-pos"] if word.text == "の" else word.form == "ダ列特殊連体形"
    if not is_no or not node.head or BREAK.search(text, node.start, node.end):
        return False
    return not _is_predicate(node.head) and not WORDS["ends-list"].ends(text, node.end)


def _is_predicate(node: Node) -> bool:
    words = node.morphemes
    if head_word(node).form == "基本連用形" and words[-1].pos == "助詞":
        return False  # 基準の見直しを
    is_inflected = words[0].conjugation != "*" and words[-1].form != "ダ列特殊連体形"
    return is_inflected and not node.features.isdisjoint(("verb", "adjective"))


def _is_step(text: str, node: Node) -> bool:
    """It says whose the very next noun is. In 私の初めての先生, nothing nests."""
    if node.head is None or node.head.index != node.index + 1:
        return False
    if _leads_to_light_noun(text, node) or _is_in_name(text, node):
        return False
    # The two の of 駅の前の店 make one step.
    is_place = text[node.start - 1 : node.start] == "の" and WORDS["place"].regex.match(
        text, node.start
    )
    return bool(is_place) or not _only_describes(text, node)


def _only_describes(text: str, node: Node) -> bool:
    """Which, when, how many or of what kind: 前項の, 三月の, 三つの, 木製の, 駅への."""
    start, end = node.start, node.end
    return bool(
        node.morphemes[-1].text != "の"
        or text[start:end] in WORDS["determiner"]
        or head_word(node).subpos in WORDS["describing-tags"]
        or (len(node.morphemes) > 2 and head_word(node).text in WORDS["describing-suffix"])
        or WORDS["count"].regex.fullmatch(text, start, end)
        or WORDS["plain-link"].regex.search(text, start, end)
    )


def _leads_to_light_noun(text: str, node: Node) -> bool:
    """A position, a share or a postposition follows: 木の下, 売上の三割, 楽器の一種, 工事のため."""
    return bool(
        WORDS["light-noun"].begins(text, node.end)
        or WORDS["position"].regex.match(text, node.end)
        or WORDS["share"].regex.match(text, node.end)
    )


def _is_in_name(text: str, node: Node) -> bool:
    """Part of one word (身の回り, 3分の1), or the way to a name (友人の田中さん)."""
    end = node.end
    if WORDS["fraction"].regex.match(text, end) or _is_in_set_phrase(text, end):
        return True
    name = node.head.morphemes[0] if node.head else node.morphemes[-1]
    return name.subpos in WORDS["name-tags"] and not name.text.isascii()


def _is_in_set_phrase(text: str, end: int) -> bool:
    sizes = ((before, after) for before in range(2, 6) for after in range(1, 4))
    return any(text[max(0, end - a) : end + b] in WORDS["one-word"] for a, b in sizes)
