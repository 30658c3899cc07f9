import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from suikou.markup.masking import read_prose
from suikou.text.paragraphs import Paragraph
from suikou.text.prose import OPAQUE


def prose_of(source, syntax="markdown"):
    return read_prose(Paragraph(0, source, syntax))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("湯を沸かし，茶を入れた．", "湯を沸かし、茶を入れた。"),
        ("湯を沸かし､茶を入れた｡", "湯を沸かし、茶を入れた。"),
        ("湯を沸かし, 茶を入れた. 次だ.", "湯を沸かし、茶を入れた。次だ。"),
        ("1,000円と３．１４と１，０００円", "1,000円と３．１４と１，０００円"),
        ("Hello, world. 設定.txtを開く", "Hello, world. 設定.txtを開く"),
        ("１．はじめに", "１．はじめに"),
        ("値はＡ．次だ", "値はＡ。次だ"),
        (unicodedata.normalize("NFD", "学生で、パンが好き"), "学生で、パンが好き"),
        ("葛\U000e0100城へ行\u200bく", "葛城へ行く"),
        ("｜青空文庫《あおぞらぶんこ》と漢字《かんじ》［＃傍点］だ", "青空文庫と漢字だ"),
        ("雑誌《文学界》を読む", "雑誌《文学界》を読む"),
        ("https://example.com/a,b?c=1を読む", "□を読む"),
        ("https://example.com/を読む", "□を読む"),
        ("https://example.com/wiki/利用することができる を読む", "□ を読む"),
        ("(https://example.com/a_(b))に info@example.com から", "(□)に □ から"),
        ("**太字**と`符号`", "**太字**と`符号`"),
    ],
)
def test_plain_text_is_folded(source, expected):
    assert prose_of(source, "plain").text == expected.replace("□", OPAQUE)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("**設定を開き**,値を_変え_、~~消す~~", "設定を開き、値を変え、消す"),
        ("``a ` b``と`c`を比べ、`だけ", "□と□を比べ、`だけ"),
        ("[手順](https://example.com/a_(b) 'c')と[表][t]と![図、表](a.png)", "手順と表と□"),
        ("[![図](a.png)](b)を見る[^1]", "□を見る"),
        ("[^1]: 注の本文", "注の本文"),
        ('[名前]: https://example.com "題、名"', ""),
        ("読み、\n> 書く\n  こと", "読み、書くこと"),
        ("two\nwords と  \n改行<br>だ", "two words と\n改行\nだ"),
        ("$x, y$と$100と$200", "□と$100と$200"),
        ("<b>太字</b><!-- 注 --><code>読み、書く</code><ruby>字<rt>じ</rt></ruby>", "太字□字"),
        ("2 * 3 と snake_case_name と\\*と&amp;", "2 * 3 と snake_case_name と*と&"),
        ("[x] 済んだ <https://example.com/あ>", "済んだ □"),
    ],
)
def test_markdown_is_masked(source, expected):
    assert prose_of(source).text == expected.replace("□", OPAQUE)


def test_spans_leave_out_the_markup_at_their_edges():
    prose = prose_of("𠮷の**設定**を[開き](a)、")
    start, end = prose.source_span(prose.text.index("設"), prose.text.index("、"))
    assert prose.source[start:end] == "設定**を[開き"


PIECES = [*"あか漢a1 ,，.．\n*_`[]()<>!\\$&;｜《》\u3099\ufe0f𠮷", "](", "https://", "<b>", "[^"]


@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_every_character_maps_to_its_own_stretch_of_the_source(source):
    prose = prose_of(source)
    bounds = [b for i in range(len(prose.text)) for b in prose.source_span(i, i + 1)]
    assert bounds == sorted(bounds)
    for index, char in enumerate(prose.text):
        start, end = prose.source_span(index, index + 1)
        assert 0 <= start < end <= len(source)
        if char in "あ漢𠮷":
            assert source[start] == char
