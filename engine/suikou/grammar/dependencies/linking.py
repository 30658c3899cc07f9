"""Link a sentence from its end: each bunsetsu chooses among the heads that cross no link.

A choice is described by a sum of features. The network sums weights, and its training sums
tuples of feature numbers, so both see exactly the same thing.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from suikou.grammar.dependencies.traits import Content, Function, Group, Traits
from suikou.grammar.memo import Memo

Sum = Any  # an int or a tuple

MOST_CANDIDATES = 10  # the nearest, and the last bunsetsu; this keeps the time linear
_MOST_SIBLINGS = 5
_DISTANCES = (0, 1, 2, 3, 4, 5, 6, 6, 7, 7, 7, 8)
_CONTEXT = "first topic-before comma-before"
_PLACE = "distance rank last commas topic-between depth in-brackets"
_LIKENESS = (
    "same-word same-letter same-kind same-category same-first same-first-kind "
    "same-ending ending-taken parallel"
)


class _Nearby(NamedTuple):
    """What a bunsetsu adds to a choice in which it is neither the dependent nor the head."""

    before: Sum  # just before the dependent
    next: Sum  # just after the dependent
    beyond: Sum  # the head's own head
    sibling: Sum  # already linked to the head
    passed: Sum  # a nearer candidate


class Choices:
    def __init__(self, features: Mapping[str, Sum], zero: Sum) -> None:
        self._features = features
        self._zero = zero
        self._groups = Memo(self._as_both)
        self._halves = Memo(self._half)
        self._firsts = Memo[str, tuple[Sum, Sum]](lambda kind: self._as_both((f"first:{kind}",)))
        self._nearby = Memo(self._as_nearby)
        self._facts = Memo(self._named)

    def of(
        self, units: Sequence[Traits], heads: Sequence[int]
    ) -> Iterator[tuple[int, list[int], list[Sum]]]:
        """Yield a bunsetsu, its candidates and their sums. Set its head before the next one."""
        last, facts = len(units) - 1, self._facts
        as_dependent, as_head, nearby = [], [], []
        commas, topics, brackets = [0], [0], []
        for content, function, first in units:
            a, b = self._halves[content], self._halves[function]
            c = self._firsts[first.pos + first.subpos]
            as_dependent.append(a[0] + b[0] + c[0])
            as_head.append(a[1] + b[1] + c[1])
            nearby.append(self._nearby[function.outline])
            commas.append(commas[-1] + function.has_comma)
            topics.append(topics[-1] + (function.ending == "noun/は"))
            brackets.append(function.brackets)
        depths, has_brackets = list(accumulate(brackets)), any(brackets)
        siblings: list[tuple[str, ...]] = [()] * len(units)
        reachable = [last]
        for index in range(last - 1, -1, -1):
            content, function, first = units[index]
            candidates = reachable[: -MOST_CANDIDATES - 1 : -1]
            candidates[-1] = last
            depth = depths[index]
            if has_brackets:  # Nothing outside a quotation modifies a predicate in it.
                candidates[:-1] = [
                    head
                    for head in candidates[:-1]
                    if depths[head - 1] <= depth or units[head].function.kind == "noun"
                ]
            sums = []
            if len(candidates) > 1:
                own = as_dependent[index] + nearby[index + 1].next
                own += facts[_CONTEXT, index == 0, topics[index] > 0, commas[index] > 0]
                own += nearby[index - 1].before if index else self._zero
                previous = index and units[index - 1].function.ending
                for rank, head in enumerate(candidates):
                    other, its, its_first = units[head]
                    between = commas[head] - commas[index + 1]
                    place = facts[
                        _PLACE,
                        _DISTANCES[head - index if head - index < len(_DISTANCES) else -1],
                        rank if rank < 4 else 4,
                        head == last,
                        between if between < 2 else 2,
                        topics[head] > topics[index + 1],
                        (depths[head] > depth) - (depths[head] < depth),
                        depths[head - 1] != depth and (1 if its.kind == "noun" else 2),
                    ]
                    likeness = facts[
                        _LIKENESS,
                        content.lemma == other.lemma,
                        content.lemma[-1] == other.lemma[-1],
                        content.kind == other.kind,
                        content.category == other.category != "",
                        first.text == its_first.text,
                        first.subpos == its_first.subpos,
                        function.ending == its.ending,
                        function.ending in siblings[head],
                        previous in siblings[head],
                    ]
                    sums.append(own + as_head[head] + place + likeness)
                    own += nearby[head].passed
            yield index, candidates, sums
            head = heads[index]
            while reachable[-1] != head:
                reachable.pop()
            reachable.append(index)
            as_head[index] += nearby[head].beyond
            if len(siblings[head]) < _MOST_SIBLINGS:
                siblings[head] += (function.ending,)
                as_head[head] += nearby[index].sibling

    def _sum(self, part: str, traits: Sequence[str]) -> Sum:
        return sum([self._features[f"{part} {trait}"] for trait in traits], self._zero)

    def _as_both(self, group: Group) -> tuple[Sum, Sum]:
        return self._sum("dependent", group), self._sum("head", group)

    def _half(self, half: Content | Function) -> tuple[Sum, Sum]:
        as_dependent, as_head = zip(*map(self._groups.__getitem__, half.traits), strict=True)
        return sum(as_dependent, self._zero), sum(as_head, self._zero)

    def _as_nearby(self, outline: Group) -> _Nearby:
        return _Nearby(*(self._sum(part, outline) for part in _Nearby._fields))

    def _named(self, key: tuple[Any, ...]) -> Sum:
        pairs = zip(key[0].split(), key[1:], strict=True)
        return self._sum("link", [f"{name}={value:d}" for name, value in pairs])
