"""Whether a clause stands at the top of its sentence, or belongs inside something else."""

from bisect import bisect_left
from collections.abc import Container, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from suikou.grammar.dependencies import Node, Tree, tree_of
from suikou.grammar.inflection import read_predicate
from suikou.grammar.units import TOPIC, Morpheme, Sentence
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.sentence_end import End, end_at
from suikou.rewriting.sentences.subjects import (
    is_person,
    left_behind,
    name_of,
    subject_of,
    told_subject,
)

_FURTHEST_RIVAL = 20  # bunsetsu
# How well a clause with a comma fits inside a noun's modifier or a quotation, and on no clause.
_FIT_OF_FINITE, _FIT_OF_GROUND, _FIT_OF_DEED, _FIT_WITHOUT_CLAUSE = 0.12, 0.3, 0.7, 0.15


class Standing(NamedTuple):
    """The chances of where a phrase lies. What is left over is inside a noun's modifier or such."""

    top: float = 0  # with the main clause, or with a clause in が or し
    thought: float = 0  # in what the main clause wraps: …と思う, …必要がある
    adverbial: float = 0  # in a reason, a condition or a time
    end: End | None = None  # the finite predicate that it runs on to


class Part:
    """A predicate with the phrases that are about it."""

    def __init__(self, tree: Tree, node: Node, label: str) -> None:
        self.tree = tree
        self.node = node
        self.label = label
        self.features = node.features
        self.behind = left_behind(tree, node)
        self.subject = subject_of(tree, node)

    def has(self, *features: str) -> bool:
        """Whether one of its own dependents has one of the features."""
        return any(not node.features.isdisjoint(features) for node in self.node.dependents)

    @cached_property
    def phrases(self) -> list[Node]:
        """Itself and its words, without those of other clauses."""
        near = [node for node in (*self.behind, *self.node.dependents) if not node.is_predicate]
        inner = [each for node in near for each in node.dependents[-2:] if not each.is_predicate]
        return [*near, *inner, self.node]

    def says(self, name: str, after: int = -1) -> bool:
        """Whether one of its phrases, past the index `after`, has a word of the named list."""
        words = WORDS[name]
        return any(w.lemma in words for n in self.phrases if n.index > after for w in n.morphemes)


class Outline:
    """The clauses of a sentence, and how each stands to its end."""

    def __init__(self, sentence: Sentence, stops: Container[int], end: End | None) -> None:
        """`stops` holds the offset of each continuative stop's comma."""
        self.tree = tree = tree_of(sentence)
        self.end = end
        self.labels = {tree.at(clause.end - 1).index: clause.label for clause in sentence.clauses}
        self._stops = stops
        self._parts: dict[int, Part] = {}
        # An aside after the last word, as in 測った（図1）。, is no noun that it modifies.
        self.last = tree.at(end.words[-1].start) if end else tree.root

    def label(self, node: Node) -> str:
        return self.labels.get(node.index, "")

    def part(self, node: Node) -> Part:
        if node.index not in self._parts:
            self._parts[node.index] = Part(self.tree, node, self.label(node))
        return self._parts[node.index]

    def runs_on(self, node: Node) -> bool:
        """Whether it has no tense of its own, and takes that of what it modifies."""
        label = self.label(node)
        is_stop = node.end - 1 in self._stops and label != "副詞節/目的"  # 図るべく、
        return is_stop or WORDS["running-labels"].begins(label)

    def is_finite(self, node: Node) -> bool:
        """Whether it ends a clause that has a tense of its own and could stand alone."""
        return WORDS["finite-labels"].begins(self.label(node))

    def is_quoted_later(self, node: Node) -> bool:
        """Whether a later と may close a speech. That of という話 and と思う does not."""
        return any(
            each.is_predicate
            and "particle:と" in each.features
            and ("reporting" in after.features or not self.label(each).startswith("副詞節"))
            and not after.text.startswith("いう")
            and ("has-past" in after.features or after.morphemes[0].lemma not in WORDS["wrapping"])
            for each, after in pairwise(self.tree.nodes[node.index :])
        )

    def is_set_off(self, node: Node) -> bool:
        """Whether a comma or an aside in parentheses follows it."""
        return "comma" in node.features or "aside" in self.tree.at(node.end).features

    def finite_before(self, node: Node) -> Node | None:
        at = bisect_left(self._finite, node.index)
        return self.tree.nodes[self._finite[at - 1]] if at else None

    @cached_property
    def _finite(self) -> list[int]:
        return [index for index in self.labels if self.is_finite(self.tree.nodes[index])]

    def following(self, node: Node) -> Part:
        """The next predicate that is no part of a noun phrase or of a lesser clause."""
        found = node.head or node
        while nearer := next(
            (n for n in found.dependents if n.index > node.index and self._is_parallel(n)), None
        ):
            found = nearer
        return self.part(self.last if found.index > self.last.index > node.index else found)

    def subjects_around(self, node: Node) -> tuple[str, str] | None:
        """The names of the subjects of a stop and of the next predicate; empty where unwritten."""
        following = self._taking_in(node) or self.following(node)
        is_next = following.node.is_predicate or following.node is self.last
        is_clear = node.confidence >= 0.5 or self.standing(node).top >= 0.5
        if node.head is None or not (is_next and is_clear):
            return None
        before, after = told_subject(self.tree, node), told_subject(self.tree, following.node)
        if after and not before and node.topic and after.is_topic and not is_person(after):
            return None  # In 肉は冷やし、野菜は外に置いた, both topics may be objects.
        if after and before and after.index < before.index and after.case == "が":
            after = None  # It belongs to a clause further back.
        if after is None and before and "tail:は" in before.features and not _is_existence(node):
            after = before  # A topic holds until another comes.
        return name_of(before) if before else "", name_of(after) if after else ""

    def _taking_in(self, node: Node) -> Part | None:
        """A condition, a reason or a wrapped clause that follows with a subject of its own."""
        for rival in self.rivals(node)[:1]:
            label = self.label(rival)
            part = self.part(rival if rival.is_predicate else self.tree.nodes[rival.index - 1])
            is_next = WORDS["gathering-labels"].begins(label) or "内容節" in label
            if is_next and part.subject and part.subject.index > node.index:
                return part
        return None

    def _is_parallel(self, node: Node) -> bool:
        return "comma" in node.features and (self.runs_on(node) or self.is_finite(node))

    def rivals(self, node: Node) -> list[Node]:
        """The lesser clauses between a stop and its head that could take the stop in.

        Such a clause begins right after the stop, or may do so because no comma sets it off.
        """
        found = []
        end = min(node.head.index if node.head else 0, node.index + _FURTHEST_RIVAL)
        for each in self.tree.nodes[node.index + 1 : end]:
            if self._is_parallel(each) or (each.is_topic and "comma" in each.features):
                break
            is_open = each.head is node.head and "comma" not in each.features
            is_lesser = self.label(each).startswith(("副詞節", "連体節", "補足節"))
            is_next = each.first.index == node.index + 1 and each.dependents
            if is_lesser and (is_open or is_next) and not self._is_closed_to(node, each):
                found.append(each)
        return found

    def _is_closed_to(self, node: Node, modifier: Node) -> bool:
        """駅へ行き、母が作った弁当: a modifier with its own subject or one word holds no deed."""
        if not WORDS["closed-labels"].begins(self.label(modifier)) or "comma" not in node.features:
            return False
        if "verb" not in node.features or node.arguments("が"):
            return False
        if any(each.index > node.index for each in modifier.arguments("が")):
            return True
        if modifier.index > node.index + 1 or modifier.head is None:
            return False
        # In 席を立ち、帰った客 and 壊れ、動かない機械, the noun is the subject of both.
        is_shared = is_person(modifier.head) or not node.arguments("を")
        is_done = not modifier.is_transitive or "has-past" in modifier.features
        return self.label(modifier).startswith("副詞節") or (is_done and not is_shared)

    def standing(self, node: Node) -> Standing:
        return self._mixed(node, self._hosts)

    def _mixed(self, node: Node, hosts: dict[int, Standing]) -> Standing:
        """The parser's chances, corrected by grammar: the looser a clause, the less can hold it."""
        fit = self._fit_inside(node)
        top = thought = adverbial = total = best = 0.0
        end = None
        for index, chance in node.chances.items():
            host = hosts.get(index)
            if host and not host.top and self._is_closed_to(node, self.tree.nodes[index]):
                chance *= _FIT_WITHOUT_CLAUSE
            if host is None:
                total += chance * _FIT_WITHOUT_CLAUSE
                continue
            top += chance * host.top
            thought += chance * host.thought
            adverbial += chance * host.adverbial
            outside = host.top + host.thought + host.adverbial
            total += chance * (outside + (1 - outside) * fit)
            if (weight := chance * (host.top + host.thought)) > best:
                best, end = weight, host.end
        total = total or 1
        return Standing(top / total, thought / total, adverbial / total, end)

    def _fit_inside(self, node: Node) -> float:
        label = self.label(node)
        if not self.is_set_off(node):
            return 1
        if self.is_finite(node):
            return _FIT_OF_FINITE
        is_state = node.morphemes[-2:][0].lemma in WORDS["standing"] or "copula" in node.features
        return _FIT_OF_GROUND if is_state or label == "副詞節/原因・理由" else _FIT_OF_DEED

    @cached_property
    def _hosts(self) -> dict[int, Standing]:
        """For each predicate, the standing of a clause that modifies it."""
        nodes = self.tree.nodes
        hosts = dict.fromkeys(range(self.last.index, len(nodes)), Standing(1, end=self.end))
        for node in reversed(nodes[: self.last.index]):
            label = self.labels.get(node.index, TOPIC)
            leads_in = (
                node.is_predicate and "tail:" in node.features and "form:te" not in node.features
            )
            if label != TOPIC or leads_in or self.runs_on(node) or "nominalized" in node.features:
                hosts[node.index] = self._as_host(node, hosts)
        return hosts

    def _as_host(self, node: Node, hosts: dict[int, Standing]) -> Standing:
        own, label, head = self._mixed(node, hosts), self.label(node), node.head
        assert head is not None
        if self.runs_on(node):
            return own
        if label.startswith("補足節/引用/直接") and "open" in node.features:
            return own  # A quotation of one bunsetsu holds nothing from before it.
        if self.is_finite(node):
            return Standing(own.top + own.thought + own.adverbial, end=self._end_of(node))
        if label.startswith("副詞節"):
            return Standing(adverbial=own.top + own.thought + own.adverbial)
        if not label and head.index == node.index + 1 and self.label(head).startswith("副詞節"):
            return hosts[head.index]  # 降った in 降ったため
        if head.morphemes[0].lemma in WORDS["wrapping"] or head.text.startswith("いう"):
            wrapper = hosts.get(head.index) if head.is_predicate else self._mixed(head, hosts)
            if wrapper and head.case in ("", "が"):
                return Standing(thought=wrapper.top + wrapper.thought, end=wrapper.end)
        return Standing()

    def _end_of(self, node: Node) -> End | None:
        """A clause in が has a tense of its own: 空港に着き、車を呼んだが、来ない."""
        if node.morphemes[0].lemma in ("上", "うえ"):
            return None  # The past in 調べた上、 only means “after”.
        if "has-predicate" not in node.features and node.index:
            node = self.tree.nodes[node.index - 1]  # 降った in 降ったものの
        words = [word for word in node.morphemes if word.subpos not in ("接続助詞", "読点")]
        predicate = read_predicate(words, len(words) - 1) if words else None
        if predicate is None or self.end is None:
            return None
        polite = self.end.polite or predicate.ending.polite
        ending = replace(predicate.ending, polite=polite)
        return end_at(node.unit, predicate.end, predicate, ending, polite, self.end.dearu)

    def governor(self, node: Node) -> Node | None:
        """A condition, or a word such as もし, that comes before a stop and reaches over it."""
        return self._governors[node.index]

    @cached_property
    def _governors(self) -> list[Node | None]:
        found: list[Node | None] = []
        governor = None
        for node in self.tree.nodes:
            found.append(governor)
            if self.is_finite(node):
                governor = None
            elif self.governs(node) and self.standing(node).top > 0.15:
                governor = node
        return found

    def governs(self, node: Node) -> bool:
        if WORDS["governing-labels"].begins(self.label(node)):
            return node.morphemes[0].lemma not in WORDS["viewing"]
        return not node.case.startswith(("が", "を")) and any(
            word.lemma in WORDS["governing"] for word in node.morphemes[:2]
        )


def _is_existence(node: Node) -> bool:
    return node.morphemes[0].lemma in ("ある", "有る", "ない", "無い")


def holds_clause(words: Sequence[Morpheme]) -> bool:
    """Whether a bunsetsu wraps a whole clause in a phrase: ことができる, かもしれない, ばよい."""
    for word, following in pairwise(words):
        if word.form == "*":
            continue
        if WORDS["before-phrase-forms"].ends(word.form):
            if (
                following.pos not in WORDS["no-phrase-pos"]
                and following.lemma not in WORDS["copulas"]
            ):
                return True
            if following.text in WORDS["opens-phrase"]:
                return True
        elif word.form.endswith("テ形") and word.pos == "動詞" and following.pos == "助詞":
            return True  # てはいけない, てもよい
    return False
