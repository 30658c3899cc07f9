"""の three times running, and the same case particle twice for one predicate."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby

from suikou.findings import Suggestion
from suikou.grammar.dependencies import Node, tree_of
from suikou.grammar.units import Morpheme, Sentence
from suikou.rewriting.expressions.rewrites import heeding_quotations
from suikou.rewriting.paragraph import Rewrite
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._doubled_cases import BREAK, WORDS, doubled_cases
from suikou.text.edits import Edit

say = messages_of("doubled-particle")


def check(context: Context) -> Iterator[Remark]:
    text, limit = context.text, context.settings.thresholds.chained_no
    may_chain, has_slip = _may_chain(limit).search, WORDS["typed-twice"].regex.search(text)
    slips: list[Rewrite] = []
    for sentence in context.sentences:
        if may_chain(text, sentence.start, sentence.end):
            yield from _chains_of_no(text, sentence, limit)
        for case, first, second in doubled_cases(text, sentence):
            message = say("one-predicate", particle=case)
            yield Remark(first.start, second.end, message, expression=f"{case}…{case}")
        if has_slip:
            slips += _typed_twice(sentence.morphemes)
    if slips:
        yield from (Remark(*each[:4]) for each in heeding_quotations(context, slips))


@cache
def _may_chain(limit: int) -> re.Pattern[str]:
    """A quick look at the characters, which spares most sentences the walk."""
    return re.compile(f"の(?:[^の、。を]*+の){{{min(limit, 20)}}}")


def _chains_of_no(text: str, sentence: Sentence, limit: int) -> Iterator[Remark]:
    runs = groupby(sentence.bunsetsu, lambda unit: unit.morphemes[-1].text.endswith("の"))
    if not any(ends_in_no and len(list(run)) > limit for ends_in_no, run in runs):
        return  # The sentence is not worth parsing.
    nodes = tree_of(sentence).nodes
    for is_chain, run in groupby(nodes, lambda node: _is_link(text, node)):
        chain = list(run)
        if not is_chain or len(chain) <= limit:
            continue
        steps = [node for node in chain if _is_step(node) and not _is_set_phrase(text, node)]
        # 川の土手の木の下で: the last の only makes a postposition.
        is_placed = chain[-1] in steps and WORDS["position"].regex.match(text, chain[-1].end)
        if len(steps) - bool(is_placed) > limit:
            message = say("chained-no", count=len(chain))
            yield Remark(chain[0].start, chain[-1].end, message, expression="の…の…の")


def _is_link(text: str, node: Node) -> bool:
    """の between two nouns: not a subject (兄の書いた), nor the end of a list (その他の)."""
    word = node.morphemes[-1]
    is_no = word.pos in WORDS["no-pos"] if word.text == "の" else word.form == "ダ列特殊連体形"
    if not is_no or not node.head or BREAK.search(text, node.start, node.end):
        return False
    is_subject = not node.head.features.isdisjoint(("verb", "adjective")) and _is_inflected(
        node.head
    )
    return not is_subject and not WORDS["ends-list"].ends(text, node.end)


def _is_step(node: Node) -> bool:
    """It modifies the very next noun. In 私の初めての先生, nothing nests."""
    return node.head is not None and node.head.index == node.index + 1


def _is_inflected(node: Node) -> bool:
    return node.morphemes[0].conjugation != "*" and node.morphemes[-1].form != "ダ列特殊連体形"


def _is_set_phrase(text: str, node: Node) -> bool:
    """Whether no rewording would spare this の: 身の回り, 3分の1, 楽器の一種, 前項の, 駅への."""
    start, end = node.start, node.end
    if text[start:end] in WORDS["determiner"] or WORDS["light-noun"].begins(text, end):
        return True
    if WORDS["fraction"].regex.match(text, end) or WORDS["count"].regex.fullmatch(text, start, end):
        return True
    if WORDS["plain-link"].regex.search(text, start, end) or node.morphemes[-1].text != "の":
        return True
    around = (text[max(0, end - 2) : end + size] for size in (1, 2))
    return not WORDS["one-word"].isdisjoint(around)


def _typed_twice(words: Sequence[Morpheme]) -> Iterator[Rewrite]:
    for before, word, again, after in zip(words, words[1:], words[2:], words[3:], strict=False):
        twice, is_kana = word.text + again.text, "ぁ" <= after.text[0] <= "ん"
        if not word.pos == again.pos == "助詞" or twice not in WORDS["typed-twice"]:
            continue
        if is_kana and after.pos != "動詞" and again.text != "を":
            continue  # It may begin a word that the dictionary lacks: 束ががさっと.
        if WORDS["meant-twice"].ends(before.text + twice) or WORDS["begins-word"].begins(
            again.text + after.text
        ):
            continue
        # In old spelling a word may begin with を: 花ををる.
        safe = word.text == "を" and (not is_kana or WORDS["after-object"].begins(after.text))
        fix = Suggestion(word.text, safe, (Edit(again.start, again.end, ""),))
        yield Rewrite(word.start, again.end, say("typed-twice", particle=word.text), (fix,), "")
