import pytest

from suikou.text.brackets import match_brackets, quoted_spans
from suikou.text.sentences import sentence_spans


@pytest.mark.parametrize(
    "marked",
    [
        "雨だ。|風も強い！？|出ない",
        "彼は「行く。待て」と言った。|そうだ。",
        "「行こう。」|彼は立った。",
        "「行こう。」と彼は言った。",
        "Yahoo!で調べ、本当？と聞いた。",
        "閉じない「かっこ。|次の文。",
        "一行目\n|二行目、\n続き",
    ],
)
def test_sentences(marked):
    text = marked.replace("|", "")
    assert [text[a:b] for a, b in sentence_spans(text)] == [s.strip() for s in marked.split("|")]


def test_brackets_pair_across_widths_and_report_the_rest():
    assert match_brackets("（a)「b（c」】") == ([(0, 3), (3, 8)], [5, 8])
    assert quoted_spans("（「a『b』」）と“c”") == [(1, 7), (9, 12)]
