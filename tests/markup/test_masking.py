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
        ("起(お)きる子供（こども）は《《今》》だ", "起きる子供は今だ"),
        ("[[rb:空 > そら]]と#海__うみ__#と本（これをよむ）", "空と海と本（これをよむ）"),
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
        ("{漢字|かんじ}と「$a」と$b", "漢字と「$a」と$b"),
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


@pytest.mark.parametrize(
    ("syntax", "source", "expected"),
    [
        (
            "latex",
            r"式\eqref{a}の$x、y$を\textbf{太く}し\label{b}、50\%だ\cite{c}。",
            "式□の□を太くし、50%だ。",
        ),
        (
            "latex",
            "文献\\cite[p.1]{c}は% 注\n  \\ruby{正}{ただ}しい\\footnote{注だ。}。",
            "文献□は正しい（注だ。）。",
        ),
        (
            "latex",
            r"\LaTeX{}と\verb+{+と{\tt 値}と{\bf 字}と\textcolor{red}{赤}",
            "□と□と□と字と赤",
        ),
        ("html", '<a href="a>b">字</a>&amp;<code>値<b>x</b></code>\n  <img alt="絵">', "字&□□"),
        ("html", "<ruby>海<rp>(<rt>うみ<rp>)</ruby>は\\(x\\)<br>1 < 2", "海は□\n1 < 2"),
        ("mdx", '値は{f("}")}で{/* 注 */}<B on={() => 1}>太い</B><Icon />', "値は□で太い□"),
        (
            "review",
            r"@<b>{太字}と@<code>{a\}b}と@<m>$x$@<fn>{f}と@<ruby>{海, うみ}",
            "太字と□と□と海",
        ),
        ("review", "@<href>{https://a.example/, 題}と@<list>{a}", "題と□"),
        (
            "asciidoc",
            "これは *太字* と `値` と<<a,節>>とstem:[x]だfootnote:[注。]",
            "これは太字と□と□と□だ（注。）",
        ),
        ("asciidoc", "https://a.example/[題]と[.red]##赤##と{name}", "題と赤と□"),
        (
            "rst",
            "これは **太字** と ``値`` と\\ :ref:`節 <a>`\\ だ [1]_ 。",
            "これは太字と□と□だ。",
        ),
        ("rst", "`題 <https://a.example/>`_ の例::", "題の例:"),
    ],
)
def test_other_syntaxes_are_masked(syntax, source, expected):
    assert prose_of(source, syntax).text == expected.replace("□", OPAQUE)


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
