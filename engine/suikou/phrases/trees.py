"""Decision trees over a string's neighbours, and the indented text that they are stored as."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np

from suikou.phrases.characters import CLASS_COUNT, COMMA, EDGE, HIRAGANA, STOP
from suikou.phrases.counting import Shares
from suikou_resources import read_text

Side = Literal["left", "right"]
ATTRIBUTES = (*HIRAGANA, "punctuation", "other")


@dataclass(frozen=True, slots=True)
class Question:
    attribute: int
    limit: float
    yes: "Tree"  # where the attribute's share is above the limit
    no: "Tree"


Tree = Question | Mapping[str, float]  # a leaf holds each class's probability


def attributes_of(shares: Shares) -> Shares:
    """Merge the character classes into the attributes that the trees ask about."""
    punctuation = shares[STOP] + shares[COMMA] + shares[EDGE]
    other = shares[len(HIRAGANA) : CLASS_COUNT].sum() - punctuation
    return np.append(shares[: len(HIRAGANA)], [punctuation, other])


def decide(tree: Tree, attributes: Shares) -> Mapping[str, float]:
    while isinstance(tree, Question):
        tree = tree.yes if attributes[tree.attribute] > tree.limit else tree.no
    return tree


@cache
def shipped_tree(side: Side) -> Tree:
    return parse_tree(read_text(f"phrases/{side}-tree.txt"))


def parse_tree(text: str) -> Tree:
    return _parse(line.split() for line in text.splitlines() if not line.startswith("#"))


def _parse(lines: Iterator[list[str]]) -> Tree:
    match next(lines):
        case ["if", attribute, ">", limit]:
            yes = _parse(lines)
            next(lines)  # else
            return Question(ATTRIBUTES.index(attribute), float(limit), yes, _parse(lines))
        case leaf:
            return dict(zip(leaf[::2], map(float, leaf[1::2]), strict=True))


def format_tree(tree: Tree, indent: str = "") -> str:
    if not isinstance(tree, Question):
        return indent + "  ".join(f"{name} {share:g}" for name, share in tree.items()) + "\n"
    yes, no = (format_tree(branch, indent + "  ") for branch in (tree.yes, tree.no))
    return f"{indent}if {ATTRIBUTES[tree.attribute]} > {tree.limit:g}\n{yes}{indent}else\n{no}"
