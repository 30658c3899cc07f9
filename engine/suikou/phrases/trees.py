"""Decision trees over a string's neighbours, and the tables that they are stored as."""

from collections.abc import Mapping
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from suikou.datafiles import EMPTY, Table
from suikou.i18n import tr
from suikou.phrases.characters import CLASS_COUNT, COMMA, EDGE, HIRAGANA, STOP
from suikou.phrases.classes import classes
from suikou.phrases.counting import Shares

Side = Literal["left", "right"]
ATTRIBUTES = (*HIRAGANA, "punctuation", "other")


class Question(NamedTuple):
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
    rows = Table(f"phrases/{side}-tree.tsv", 3).keyed()

    def grow(answers: str) -> Tree:
        row = rows[answers or EMPTY]
        names, numbers = row[1].split(), [row.number(cell) for cell in row[2].split()]
        if len(names) != len(numbers):
            raise row.error(tr("Each name needs one number."))
        if names[0] not in ATTRIBUTES:
            return dict(zip(row.all_of(names, classes().names[side]), numbers, strict=True))
        yes, no = row.all_of((answers + "y", answers + "n"), rows)
        return Question(ATTRIBUTES.index(names[0]), numbers[0], grow(yes), grow(no))

    next(iter(rows.values())).one_of(EMPTY, rows)
    return grow("")


def format_tree(tree: Tree, answers: str = "") -> str:
    if not isinstance(tree, Question):
        return f"{answers}\t{' '.join(tree)}\t{' '.join(f'{s:g}' for s in tree.values())}\n"
    question = f"{answers or EMPTY}\t{ATTRIBUTES[tree.attribute]}\t{tree.limit:g}\n"
    return question + format_tree(tree.yes, answers + "y") + format_tree(tree.no, answers + "n")
