"""A sentence's links, as rules ask about them.

Heads lie to the right and links never cross. A topic that several predicates share hangs on the
last of them, and the items of a list each hang on the next.
"""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from suikou.grammar.dependencies.traits import takes_object
from suikou.grammar.units import Bunsetsu, Morpheme, Sentence

SURE = 0.9
_CASES = ("が", "を", "に", "で", "と", "から", "へ", "より", "まで")
_TOPIC_TAILS = frozenset({"tail:は", "tail:も", "tail:などは", "tail:なども", "tail:だけは"})


class Node:
    """A bunsetsu in its tree."""

    __slots__ = ("chances", "confidence", "dependents", "first", "head", "index", "unit")

    def __init__(self, index: int, unit: Bunsetsu, chances: Mapping[int, float]) -> None:
        self.index = index
        self.unit = unit
        self.head: Node | None = None
        self.confidence = 1.0  # the chance that `head` is right
        self.dependents: tuple[Node, ...] = ()
        self.first = self  # where its subtree begins
        self.chances = chances  # of each possible head, by its index

    def __repr__(self) -> str:
        return f"<{self.index} {self.text}>"

    @property
    def start(self) -> int:
        return self.unit.start

    @property
    def end(self) -> int:
        return self.unit.end

    @property
    def features(self) -> frozenset[str]:
        return self.unit.features

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        return self.unit.morphemes

    @property
    def text(self) -> str:
        return "".join([word.text for word in self.unit.morphemes])

    @property
    def span(self) -> tuple[int, int]:
        """Where it stands with all that modifies it."""
        return self.first.unit.start, self.unit.end

    @property
    def is_sure(self) -> bool:
        return self.confidence >= SURE

    def chance_of(self, head: "Node") -> float:
        """The chance that it modifies `head`, if the links to its right are as they seem."""
        return self.chances.get(head.index, 0.0)

    def ancestors(self) -> "Iterator[Node]":
        node = self.head
        while node:
            yield node
            node = node.head

    @property
    def is_predicate(self) -> bool:
        return "predicate" in self.unit.features

    @property
    def is_transitive(self) -> bool:
        """Whether it is an active verb that usually has an object, here or not."""
        features = self.unit.features
        is_active = "verb" in features and features.isdisjoint(("passive", "potential"))
        return is_active and takes_object(self.unit)

    @property
    def case(self) -> str:
        """The case particle of a noun phrase, so に for 机には; empty where it has none."""
        return _case_among(self.unit.features)

    @property
    def is_topic(self) -> bool:
        """Whether it is a noun phrase with a bare は or も, other than a time such as 今日は."""
        features = self.unit.features
        is_nominal = "noun" in features or "nominalized" in features
        return is_nominal and "time" not in features and not features.isdisjoint(_TOPIC_TAILS)

    def arguments(self, *cases: str) -> "list[Node]":
        """Its dependents with one of these cases, or with any where none is named."""
        return [node for node in self.dependents if node.case in (cases or _CASES)]

    @property
    def topic(self) -> "Node | None":
        """The first phrase with は that hangs on it, or else the first with も."""
        topics = [node for node in self.dependents if node.is_topic]
        return min(topics, key=lambda node: "particle:は" not in node.features, default=None)

    @property
    def subject(self) -> "Node | None":
        """Its own phrase with が, or else its own topic. Nothing comes from another clause."""
        return next(iter(self.arguments("が")), None) or self.topic


_ADNOMINAL_TAILS = frozenset(f"tail:{case}の" for case in _CASES)


@lru_cache(maxsize=8192)
def _case_among(features: frozenset[str]) -> str:
    if "predicate" in features and "nominalized" not in features:
        return ""
    if "particle:の" in features and not features.isdisjoint(_ADNOMINAL_TAILS):
        return ""
    return next((case for case in _CASES if f"case:{case}" in features), "")


class Tree:
    def __init__(self, sentence: Sentence, chances: Sequence[Mapping[int, float]]) -> None:
        """`chances` gives, for each bunsetsu but the last, the chance of each possible head."""
        self.sentence = sentence
        units = zip(sentence.bunsetsu, [*chances, {}], strict=True)
        self.nodes = nodes = tuple([Node(index, *each) for index, each in enumerate(units)])
        self.root = nodes[-1]
        dependents: dict[Node, list[Node]] = {}
        for node, own in zip(nodes, chances, strict=False):
            node.head = head = nodes[max(own, key=own.__getitem__)]
            node.confidence = own[head.index]
            if head not in dependents:
                head.first = node.first
            dependents.setdefault(head, []).append(node)
        for head, its in dependents.items():
            head.dependents = tuple(its)

    def at(self, offset: int) -> Node:
        """The bunsetsu that holds this offset, or the nearest one before it."""
        return self.nodes[max(0, bisect_right(self.nodes, offset, key=lambda n: n.unit.start) - 1)]
