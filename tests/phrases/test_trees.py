import numpy as np
import pytest

from suikou.phrases.characters import CLASS_COUNT, class_of
from suikou.phrases.classes import classes
from suikou.phrases.trees import (
    Question,
    attributes_of,
    decide,
    format_tree,
    shipped_tree,
)
from suikou_resources import read_text


def first_guess(side, neighbours):
    counts = np.bincount([class_of(character) for character in neighbours], minlength=CLASS_COUNT)
    return next(iter(decide(shipped_tree(side), attributes_of(counts / len(neighbours)))))


def leaves(tree):
    return [*leaves(tree.yes), *leaves(tree.no)] if isinstance(tree, Question) else [tree]


@pytest.mark.parametrize(
    ("side", "neighbours", "expected"),
    [
        ("left", "。。、、のののをはがる山", "jr"),
        ("right", "ををががののはにで、山", "ms"),
        ("right", "すすしししささをの", "sh"),
        ("right", "ななななににで", "kd"),
        ("right", "るるるっっりら", "5r"),
    ],
)
def test_the_trees_alone_classify_typical_neighbours(side, neighbours, expected):
    assert first_guess(side, neighbours) == expected


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_tree_is_written_as_it_is_read(side):
    written = format_tree(shipped_tree(side))
    assert read_text(f"phrases/{side}-tree.tsv").endswith(written)


def test_every_pair_of_classes_has_a_part_of_speech():
    lefts, rights = (set().union(*leaves(shipped_tree(side))) for side in ("left", "right"))
    names = {(left, right): classes().combine(left, right) for left in lefts for right in rights}
    assert names["jr", "ms"] == "名詞"
    assert names["kj", "ry"] == "格助詞"
    assert names["js_mz", "ks"] == "助動詞"
