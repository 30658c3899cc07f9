"""Every syntax through the public functions: prose is fixed, and nothing else is."""

import random

import pytest

import suikou
from suikou.checking.notices import reading_notices
from suikou.markup.catalogue import all_markups
from suikou.markup.masking import read_prose
from suikou.markup.source_edits import to_source
from suikou.markup.splitting import read_markup, split_paragraphs
from suikou.text.conventions import Conventions
from suikou.text.edits import Edit
from suikou.text.paragraphs import Paragraph
from tests.markup.samples import FIXED, SAMPLES, WORDY, damaged


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("syntax", all_markups())
def test_fix_changes_all_the_prose_and_nothing_else(syntax, line_end):
    text = SAMPLES[syntax].replace("\n", line_end)
    assert suikou.fix(text, syntax=syntax, rules="redundant") == text.replace(WORDY, FIXED)
    assert reading_notices(read_markup(text, syntax)) == []


@pytest.mark.parametrize("syntax", all_markups())
def test_damaged_markup_still_maps_in_order_to_its_source(syntax):
    chance, text = random.Random(syntax), SAMPLES[syntax]
    for _ in range(150):
        text = damaged(text, SAMPLES[syntax], chance)
        for paragraph in split_paragraphs(text, syntax):
            prose = read_prose(paragraph)
            spans = list(zip(prose.starts, prose.ends, strict=True))
            edges = [0, *(edge for span in spans for edge in span), len(prose.source)]
            assert edges == sorted(edges)
            assert len(spans) == len(prose.text)
            assert all(start < end for start, end in spans)


@pytest.mark.parametrize(
    ("syntax", "source", "old", "new"),
    [
        ("latex", "約五割だ", "五割", "50%"),
        ("latex", r"\TeX、と", "、", "や"),
        ("html", "甲と乙だ", "と", "&"),
        ("mdx", "甲（乙）だ", "（", "{"),
        ("review", "甲と乙だ", "と", "]"),
        ("asciidoc", "*甲*、乙", "、", "や"),
        ("asciidoc", "甲\n※ 乙", "※", "."),
        ("rst", "**甲**、乙", "、", "や"),
    ],
)
def test_an_edit_that_would_change_the_markup_is_withheld(syntax, source, old, new):
    prose = read_prose(Paragraph(0, source, syntax))
    start = prose.text.index(old)
    assert to_source(prose, [Edit(start, start + len(old), new)], Conventions()) is None
    assert to_source(prose, [Edit(len(prose.text), len(prose.text), "ね")], Conventions())


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("markdown", "[星が見れる丘](https://example.com/)を読む。"),
        ("html", '<p><a href="a">星が見れる丘</a>を読む。'),
        ("latex", r"\href{https://example.com/}{星が見れる丘}を読む。"),
        ("review", "@<href>{https://example.com/, 星が見れる丘}を読む。"),
        ("asciidoc", "https://example.com/[星が見れる丘]を読む。"),
        ("rst", "`星が見れる丘 <https://example.com/>`_ を読む。"),
    ],
)
def test_a_links_text_gets_suggestions_but_no_safe_one(syntax, text):
    (finding,) = suikou.check(text, syntax=syntax, rules="dropped-ra")
    assert [suggestion.safe for suggestion in finding.suggestions] == [False]


@pytest.mark.parametrize(
    ("syntax", "text", "lines"),
    [
        ("markdown", "本文\n\n```\nあ\nい", "3–5"),
        ("markdown", "本文\n\n" + ">" * 200 + "あ\n\n本文", "3"),
        ("mdx", "本文\n\n{あ\n\nい", "3–5"),
        ("html", "<p>本文\n<script>\nあ", "2–3"),
        ("latex", "本文\n$あ\nい\n\n本文", "2–3"),
        ("latex", "本文\n\\begin{verbatim}\nあ", "2–3"),
        ("review", "本文\n\n//mystery{\nあ\n//}\n本文", "3–5"),
        ("asciidoc", "本文\n\n----\nあ", "3–4"),
        ("rst", "本文\n\n.. mystery::\n\n   あ\n\n本文", "3–5"),
    ],
)
def test_what_cannot_be_read_is_named_by_its_lines(syntax, text, lines):
    reading = read_markup(text, syntax)
    (notice,) = reading_notices(reading)
    assert notice.endswith(lines)
    assert [p.source for p in reading.paragraphs] == ["本文"] * text.count("本文")


def test_what_follows_the_end_of_a_latex_document_is_no_prose():
    assert [p.source for p in split_paragraphs("本文\\end{document}\n\n下書き", "latex")] == [
        "本文"
    ]


def test_a_deep_list_is_read_and_so_is_what_follows():
    text = "".join(f"{'  ' * depth}- 項目\n" for depth in range(30)) + "\n本文"
    assert [p.kind for p in split_paragraphs(text, "markdown")] == ["list"] * 30 + ["body"]


@pytest.mark.parametrize(
    ("syntax", "text", "markup"),
    [
        ("markdown", "## 題\n\n**強**と*斜*と`値`\n\n```\n符号\n```", "## ** ** * *"),
        (
            "html",
            "<h2>題</h2><b>強</b>と<i>斜</i>と<tt>値</tt><pre>符号</pre>",
            "<h2> </h2> <b> </b> <i> </i>",
        ),
        (
            "latex",
            "\\section{題}\\textbf{強}と\\emph{斜}と$値$\\begin{alltt}符号\\end{alltt}",
            "\\section{ } \\textbf{ } \\emph{ }",
        ),
        (
            "review",
            "== 題\n\n@<b>{強}と@<i>{斜}と@<tt>{値}\n//cmd{\n符号\n//}",
            "== @<b>{ } @<i>{ } //cmd{",
        ),
        ("asciidoc", "== 題\n\n**強**と__斜__と`値`\n\n----\n符号\n----", "== ** ** __ __"),
        (
            "rst",
            "書\n==\n\n題\n--\n\n**強** と *斜* と ``値``\n\n.. code::\n\n  符号",
            "== -- ** ** * *",
        ),
    ],
)
def test_styles(syntax, text, markup):
    styles = read_markup(text, syntax).styles(0, len(text))
    found = [(role, level, text[start:end].strip()) for start, end, role, level in styles]
    assert {("heading", 2, "題"), ("strong", 0, "強"), ("emphasis", 0, "斜")} <= set(found)
    inline, block = (source for role, _, source in found if role == "code")
    assert "値" in inline and "符号" in block
    assert " ".join(source for role, _, source in found if role == "markup") == markup
