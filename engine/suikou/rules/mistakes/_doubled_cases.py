"""Two words that claim the same place beside one predicate."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations, takewhile
from typing import NamedTuple

from suikou.grammar.dependencies import Node, tree_of
from suikou.grammar.units import Morpheme, Sentence
from suikou.rewriting.expressions.structure import categories, head_word, is_someone
from suikou.rewriting.word_lists import WordLists

WORDS = WordLists("rules/doubled-particle/words.tsv")
# Marks after which words are read as a new group.
BREAK = re.compile(r"[、。「」『』（）()【】〔〕“”！？：:；／\n\[\]［］|・_→⇒=〜～\u3000]")
# The parser has seen no doubled cases, so it is slow to give one verb both.
_MAY_SHARE = 0.3
_MOST_APART = 6  # bunsetsu


class Doubling(NamedTuple):
    case: str
    first: Node
    second: Node


def doubled_cases(text: str, sentence: Sentence) -> Iterator[Doubling]:
    if not WORDS["may-double"].regex.search(text, sentence.start, sentence.end):
        return
    if not _repeats_case(sentence):
        return
    nodes = tree_of(sentence).nodes
    for verb in filter(_takes_each_case_once, nodes):
        near = nodes[max(0, verb.index - 2 * _MOST_APART) : verb.index]
        clause = list(takewhile(lambda node: "verb" not in node.features, reversed(near)))[::-1]
        # Only a verb takes を, so the next one has it, wherever the parser would put a second.
        own = [
            node
            for node in filter(_is_argument, clause)
            if node.case == "を" or node.chance_of(verb) >= _MAY_SHARE
        ]
        pairs = [Doubling(a.case, a, b) for a, b in combinations(own, 2) if a.case == b.case]
        cases = [node.case for node in clause if node.case]
        if len(cases) - len(set(cases)) < 2:  # AをBにCをDに変える pairs its cases off.
            yield from (pair for pair in pairs if _clash(text, pair, nodes, verb))


def is_wo_typed_twice(before: Morpheme, after: str) -> bool:
    """In old spelling, を may end the word before (かつをを) or begin the next (花ををる)."""
    is_whole = max(before.text) > "ん" or before.text in WORDS["before-object-mark"]
    return is_whole and (not "ぁ" <= after[:1] <= "ん" or WORDS["after-object"].begins(after))


def _repeats_case(sentence: Sentence) -> bool:
    """Whether a case comes twice with no verb between. Only then is the sentence worth parsing."""
    seen: set[str] = set()
    for unit in sentence.bunsetsu:
        last = unit.morphemes[-1].text
        if "verb" in unit.features or "comma" in unit.features:
            seen.clear()
        elif last in seen:
            return True
        elif last in WORDS["cases"]:
            seen.add(last)
    return False


def _takes_each_case_once(node: Node) -> bool:
    """A verb that closes its clause. Inside another, the first word may wait for a later verb."""
    if "verb" not in node.features:
        return False
    is_joined = not WORDS["joining"].isdisjoint(node.features) or node.text.endswith("ので、")
    return node.head is None or (is_joined and "comma" in node.features)


def _is_argument(node: Node) -> bool:
    """Not a time, a manner or a set phrase, any of which may stand beside a real argument."""
    case, head = node.case, head_word(node)
    if case not in WORDS["cases"] or node.morphemes[-1].text != case or head.text == case:
        return False
    if (
        len(head.text) < 3
        and max(head.text) <= "ん"
        and head.pos == "名詞"
        and not is_someone(node)
    ):
        return False  # It may be a piece of a word that the dictionary lacks: がぶがぶ.
    return head.pos in WORDS["argument-pos"] and head.lemma not in _for_case("", case)


def _for_case(kind: str, case: str) -> frozenset[str]:
    return WORDS[kind + case] if kind + case in WORDS["lists"] else frozenset()


def _clash(text: str, pair: Doubling, nodes: Sequence[Node], verb: Node) -> bool:
    case, first, second = pair
    between = nodes[first.index + 1 : second.index]
    if len(between) > _MOST_APART or BREAK.search(text, first.end - 1, verb.start):
        return False
    if WORDS["modifying"].regex.search(verb.text):
        return False
    head, *auxiliaries = (word.lemma for word in verb.morphemes)
    if head in _for_case("verb-", case) or not _for_case("auxiliary-", case).isdisjoint(
        auxiliaries
    ):
        return False
    if any(_may_govern(case, node) for node in (*between, second)):
        return False
    if not between and {head_word(n).lemma for n in pair[1:]} <= WORDS["parallel"] and case != "が":
        return False
    if case == "が":
        rest = nodes[second.index + 1 : verb.index]
        return "potential" not in verb.features and not any(
            _may_govern(case, n) for n in rest[:1] if not n.case
        )
    if case == "を":
        if nodes[second.index + 1] is not verb and _is_absolute(nodes[second.index + 1]):
            return False
        # 道を荷物を運ぶ: the way that one goes takes を too.
        return _kind(first) != "場所" or _kind(second) == "場所" or not between
    is_alike = bool(_kind(first)) and _kind(first) == _kind(second)
    return is_alike or case == "へ"


def _may_govern(case: str, node: Node) -> bool:
    """Whether the first word may belong to this, which the parser did not take for a predicate."""
    words = node.morphemes
    if any(word.pos == "動詞" or WORDS["verb-like"].regex.search(word.text) for word in words):
        return True
    if WORDS["cut-verb"].regex.match(node.text) and words[0].pos not in WORDS["kana-pos"]:
        return True
    if words[-1].text in WORDS["pairing"] or WORDS["clause-noun"].regex.search(node.text):
        return True
    is_adjective = "has-predicate" in node.features or words[0].pos == "連体詞"
    if case == "を":  # 東京を中心に, 果物をメインの
        if node.text.endswith("に") and not is_someone(node):
            return True  # 声を高らかに, and any other を…に that needs no verb
        return _is_absolute(node) or (is_adjective and len(words) > 1) or "copula" in node.features
    if case == "が":  # 幅が半分のボタンが, 雨が原因で事故が, 私が入浴中に電話が
        return is_adjective or words[-1].text in WORDS["after-predicate-noun"]
    return is_adjective or node.is_topic


def _is_absolute(node: Node) -> bool:
    return head_word(node).text.removesuffix("に") in WORDS["absolute"]


def _kind(node: Node) -> str:
    """A place and a means, or a person and a purpose, play different parts with one particle."""
    word = head_word(node)
    if word.subpos in WORDS["adverbial-tags"] or node.morphemes[0].subpos == "数詞":
        return ""
    if word.subpos == "地名" or categories(word)[0] in WORDS["places"]:
        return "場所"
    if is_someone(node):
        return "" if node.case == "で" else "人"
    return categories(word)[0] if categories(word)[0] in WORDS["single-kinds"] else ""
