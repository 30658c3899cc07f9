from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from suikou.grammar.parser import Parser
from suikou.text.prose import OPAQUE

PIECES = [
    *(
        "雨が",
        "降って",
        "ことになる",
        "ではない",
        "あまりある",
        "です",
        "まい",
        "でき",
        "こと",
        "ま",
    ),
    *" \t\n\0\x1f\x7f\xa0\u200b\u3000\u3099\ufe0f\U000e0100\ud800",
    *f'、。「」()"!?,.・ｶﾞA1𠮷😀①{OPAQUE}',
]


@pytest.fixture(scope="module")
def parser():
    return Parser()


def words(parser, text):
    return [word for sentence in parser.parse(text) for word in sentence.morphemes]


def tagged(parser, text):
    return " ".join(f"{word.text}/{word.pos}" for word in words(parser, text))


def assert_sound(parser, text):
    sentences = parser.parse(text)
    found = [word for sentence in sentences for word in sentence.morphemes]
    assert all(word.text and text[word.start : word.end] == word.text for word in found)
    assert all(first.end <= second.start for first, second in pairwise(found))
    covered = {offset for word in found for offset in range(word.start, word.end)}
    assert covered >= {offset for offset, character in enumerate(text) if character.isalpha()} - {
        offset for offset, character in enumerate(text) if character in "ﾞﾟ"
    }
    for sentence in sentences:
        assert tuple(u for clause in sentence.clauses for u in clause.bunsetsu) == sentence.bunsetsu
        assert tuple(m for unit in sentence.bunsetsu for m in unit.morphemes) == sentence.morphemes
        assert sentence.clauses[-1].label == "主節"


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES) | st.characters(), max_size=20).map("".join))
def test_offsets_hold_for_any_text(parser, text):
    assert_sound(parser, text)


@pytest.mark.parametrize(
    "unit", ["あ", "ア", "、", "「", "a", "1", "読んで ", " " * 900 + "雨", "でぁ"]
)
def test_an_endless_sentence_keeps_its_offsets(parser, unit):
    assert_sound(parser, "雨" + unit * (20_000 // len(unit)) + "雪")


def test_a_dictionary_word_that_ends_in_half_a_character_does_no_harm(parser):
    for kana in map(chr, range(ord("ぁ"), ord("み"))):
        for start in ("高いで", "行くま", "行くこと", "するで"):
            assert_sound(parser, f"{start}{kana}★")


def test_nothing_to_parse(parser):
    assert parser.parse("") == parser.parse(" \0\n") == ()


def test_code_is_a_noun(parser):
    assert tagged(parser, f"{OPAQUE}を{OPAQUE}する。").count(f"{OPAQUE}/名詞") == 2


@pytest.mark.parametrize(
    ("half", "full"),
    [
        ("3個のABCを(10%)買った!", "３個のＡＢＣを（１０％）買った！"),
        ("ﾃﾞｰﾀをｺﾋﾟｰする。", "データをコピーする。"),
    ],
)
def test_width_makes_no_difference(parser, half, full):
    assert [word[4:8] for word in words(parser, half)] == [w[4:8] for w in words(parser, full)]


def test_numbers_and_dotted_names_are_one_word(parser):
    found = [word.text for word in words(parser, "Node.jsで3.14と1,000を足す。")]
    assert found == ["Node.js", "で", "3.14", "と", "1,000", "を", "足す", "。"]


def test_a_sign_does_not_swallow_the_punctuation_after_it(parser):
    assert [word.subpos for word in words(parser, "「雨😀」、①。")][2:] == [
        *("記号", "括弧終", "読点", "記号", "句点")
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("また、雨だ。", "また/副詞"),
        ("海が青いです。", "です/助動詞"),
        ("父は医者で、母は教師だ。", "で/判定詞"),
        ("私は図書館で、本を読む。", "で/助詞"),
        ("大規模な工事だ。", "な/判定詞"),
        ("生きようとして", "と/助詞 して/動詞"),
        ("とても広くていい場所だ。", "いい/形容詞"),
    ],
)
def test_known_slips_are_repaired(text, expected):
    assert expected in tagged(Parser(use_collocations=False), text)
