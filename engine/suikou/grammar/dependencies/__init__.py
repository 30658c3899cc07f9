"""What modifies what (係り受け): a head and a confidence for each bunsetsu."""

from suikou.grammar.dependencies.parsing import tree_of
from suikou.grammar.dependencies.tree import SURE, Node, Tree

__all__ = ["SURE", "Node", "Tree", "tree_of"]
