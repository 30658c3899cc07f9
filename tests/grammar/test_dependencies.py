import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from suikou.grammar.dependencies import linking, network, tree_of
from suikou.grammar.dependencies.traits import traits_of
from suikou.grammar.parser import Parser

PIECES = [
    "猫が",
    "私は",
    "本を",
    "読み、",
    "赤い",
    "「",
    "」と",
    "犬の",
    "走るので",
    "、",
    " ",
    "😀",
]


@pytest.fixture(scope="module")
def parser():
    return Parser()


@pytest.fixture
def tree(parser):
    return lambda text: tree_of(parser.parse(text)[0])


@pytest.mark.parametrize(
    ("text", "heads"),
    [
        ("雨。", [None]),
        ("雨が降る。", [1, None]),
        ("母が作った弁当を、弟は公園で食べた。", [1, 2, 5, 5, 5, None]),
        ("雨が降ったので、試合は来週に延びました。", [1, 4, 4, 4, None]),
        ("姉は本を読み、弟は絵を描いた。", [2, 2, 5, 5, 5, None]),
        ("彼は窓を開け、空を見上げた。", [4, 2, 4, 4, None]),
        ("店員は「在庫がない」と答えた。", [3, 2, 3, None]),
    ],
)
def test_heads(tree, text, heads):
    assert [node.head and node.head.index for node in tree(text).nodes] == heads


def test_a_predicate_knows_its_own_arguments(tree):
    text = "母が作った弁当を、弟は公園で食べた。"
    found = tree(text)
    [lunch] = found.root.arguments("を")
    assert text[slice(*lunch.span)] == "母が作った弁当を、"
    assert [node.case for node in found.root.arguments()] == ["を", "で"]
    assert found.root.subject is found.root.topic is found.at(text.index("弟"))
    assert found.nodes[1].subject.text == "母が"
    assert [node.index for node in found.nodes[0].ancestors()] == [1, 2, 5]


@pytest.mark.parametrize(
    ("text", "case", "is_topic"),
    [
        ("机には本がある。", "に", False),
        ("母への手紙だ。", "", False),
        ("走るのが好きだ。", "が", False),
        ("走るが、遅い。", "", False),
        ("走るのは楽しい。", "", True),
        ("今日は暑い。", "", False),
        ("猫も眠る。", "", True),
    ],
)
def test_cases_and_topics(tree, text, case, is_topic):
    first = tree(text).nodes[0]
    assert (first.case, first.is_topic) == (case, is_topic)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("配る。", True),
        ("確認した。", True),
        ("配られた。", False),
        ("降る。", False),
        ("咲く。", False),
        ("到着した。", False),
    ],
)
def test_transitive_verbs(tree, text, expected):
    assert tree(text).root.is_transitive == expected


def test_an_ambiguous_link_is_less_sure(tree):
    doubtful, _, _, plain, _ = tree("黒い目の大きな犬がいた。").nodes
    assert plain.is_sure
    assert not doubtful.is_sure
    assert doubtful.chance_of(doubtful.head) == doubtful.confidence


def test_a_tree_is_worked_out_once(parser):
    [sentence] = parser.parse("母が作った弁当を食べた。")
    assert tree_of(sentence) is tree_of(sentence)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join))
def test_any_sentence_gets_a_tree_whose_links_do_not_cross(parser, text):
    for sentence in parser.parse(text):
        found = tree_of(sentence)
        assert found.root.span == (sentence.start, sentence.end)
        for node in found.nodes[:-1]:
            between = found.nodes[node.index + 1 : node.head.index]
            assert node.index < node.head.index
            assert all(other.head.index <= node.head.index for other in between)
            assert sum(map(node.chance_of, found.nodes)) == pytest.approx(1)


def test_a_long_sentence_has_a_bounded_number_of_candidates(parser):
    units = traits_of(parser.parse("猫の" * 100)[0])
    choices = linking.Choices(network.Weights(), 0).of(units, range(1, len(units) + 1))
    assert max(len(candidates) for _, candidates, _ in choices) == linking.MOST_CANDIDATES


def test_lanes_compute_what_arrays_would():
    rng = random.Random(1)
    rows = [rng.randbytes(network.UNITS) for _ in range(100)]
    units = [max(0, sum(b - network.ZERO for b in column)) for column in zip(*rows, strict=True)]
    half = network.UNITS // 2
    assert network.score(sum(map(network.vector_of, rows))) == sum(units[:half]) - sum(units[half:])
