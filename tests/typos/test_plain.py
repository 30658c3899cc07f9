from random import Random

import numpy as np
import pytest

from suikou.typos.plain import plain
from suikou.typos.stream import read_stream


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("これは foo.bar() の例です。", "これはＸの例です。"),
        ("\ufffcを Visual Studio Code で開く", "ＸをＸで開く"),
        ("価格は1,200円、１０％引き", "価格は１円、１％引き"),
        ("本当 (たぶん) ですか?", "本当（たぶん）ですか？"),
        ("\u3000第一章 \t概要 ", "第一章\u3000概要"),
        ("𠮷田さん😀\x00", "〓田さん〓〓"),
        ("  ", ""),
    ],
)
def test_what_is_not_japanese_shrinks_to_one_character(sentence, expected):
    assert plain(sentence).text == expected


def test_each_japanese_character_leads_back_to_itself():
    random = Random(0)
    for _ in range(300):
        sentence = "".join(random.choices("あ漢ア。 a1(.\n😀\ufffc", k=random.randrange(20)))
        text, edges = plain(sentence)
        assert len(edges) == len(text) + 1
        assert edges == sorted(set(edges))
        for at, char in enumerate(text):
            if char in "あ漢ア。":
                assert sentence[edges[at] : edges[at + 1]] == char


def test_words_stay_in_step_with_the_text_whatever_the_characters():
    everything = "あ".join(map(chr, range(0x10010)))
    texts = [plain(everything[at : at + 100]).text for at in range(0, len(everything), 100)]
    stream = read_stream(texts)
    ends = np.flatnonzero(stream.codes == ord("\n"))
    assert np.array_equal(stream.word_starts[stream.tags == 0], ends)
