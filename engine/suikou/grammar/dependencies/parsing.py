"""From a sentence to its tree. The model loads when the first sentence is asked about."""

from functools import cache

from suikou.grammar.dependencies.linking import Choices
from suikou.grammar.dependencies.network import Weights, chances
from suikou.grammar.dependencies.traits import traits_of
from suikou.grammar.dependencies.tree import Tree
from suikou.grammar.units import Sentence

_REMEMBERED = 1024  # a batch of paragraphs, which the rules go through one after another
_LONG = 200  # bunsetsu; no earlier tree is kept beside such a one, which bounds the memory
_trees: dict[int, Tree] = {}  # by identity, since hashing a sentence reads every word of it


def tree_of(sentence: Sentence) -> Tree:
    """What modifies what. Recent trees are remembered, so several rules may ask for the same."""
    tree = _trees.get(id(sentence))
    if tree is None:
        if len(_trees) >= _REMEMBERED or len(sentence.bunsetsu) > _LONG:
            _trees.clear()
        tree = _trees[id(sentence)] = Tree(sentence, _link(sentence))
    return tree


def _link(sentence: Sentence) -> list[dict[int, float]]:
    count = len(sentence.bunsetsu)
    if count < 3:
        return [{1: 1.0}] * (count - 1)
    heads = [0] * count
    links = []
    for index, candidates, sums in _choices().of(traits_of(sentence), heads):
        link = dict(zip(candidates, chances(sums) if sums else [1.0], strict=True))
        heads[index] = max(link, key=link.__getitem__)
        links.append(link)
    return links[::-1]


@cache
def _choices() -> Choices:
    return Choices(Weights(), 0)
