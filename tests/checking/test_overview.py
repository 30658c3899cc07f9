import unicodedata

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.checking.overview import (
    count_sheets,
    find_headings,
    fitting_profile,
    likely_syntax,
    measure,
)
from suikou.markup.splitting import split_paragraphs

NOVEL = "彼女は窓の外を見ていた。\n「もう帰るの」\n僕は黙って、駅までの道を歩いた。\n" * 20
STATUTE = (
    "第三条　管理者は、前条に規定する届出があったときは、これを公示しなければならない。\n" * 20
)
MANUAL = "設定の画面で「保存」を押します。\n変更は次の起動から有効になります。\n" * 20


def headings(text, syntax):
    return [(each.level, each.title) for each in find_headings(split_paragraphs(text, syntax))]


def test_headings_lose_their_markup_and_keep_their_code():
    text = "# **導入**\n\n第1章 本文\n\n```\n# 注釈\n```\n\n## `map`の使い方\n"
    assert headings(text, "markdown") == [(1, "導入"), (2, "mapの使い方")]


def test_plain_text_has_headings_too():
    text = "第一章　港\n\n　一\n\n第二章で述べる。\n\n第二章では\n\nあとがき\n"
    assert headings(text, "plain") == [(2, "第一章　港"), (3, "一"), (2, "あとがき")]


@pytest.mark.parametrize(
    ("text", "sheets"),
    [
        ("", 0),
        ("あ" * 400 + "。\n", 1),
        ("あ" * 401, 2),
        ("はい。\n" * 21, 2),
        ("はい。\n\n" * 11, 2),
        (unicodedata.normalize("NFD", "が" * 400), 1),
    ],
)
def test_sheets_are_counted_in_rows(text, sheets):
    assert count_sheets(text) == sheets


def test_measures_are_of_the_running_text():
    found = measure(split_paragraphs("# 見出し\n\n**雨**が降る。風も強い。\n", "markdown"))
    assert (found.lengths, found.kanji, found.letters) == ({5: 2}, 4, 8)


@pytest.mark.parametrize(
    ("text", "syntax"),
    [
        ("# 題\n\n`ls`を使う。", "markdown"),
        ("\\section{序}\n図\\ref{a}を見る。", "latex"),
        ("<h1>題</h1>\n<p>本文</p>\n", "html"),
        ("持ち物\n- 傘\n- 靴\n#旅行 2*3*4", None),
        ("= 題\n//list[a][例]{\nx\n//}\n", "review"),
        (NOVEL, None),
    ],
)
def test_markup_is_noticed(text, syntax):
    assert likely_syntax(text) == syntax


def test_a_novel_and_a_statute_are_told_from_a_manual():
    texts = (NOVEL, STATUTE, MANUAL, NOVEL[:60])
    assert list(map(fitting_profile, texts)) == ["fiction", "official", None, None]


def test_spelling_and_style_are_judged_across_chapters_and_brackets_are_not():
    texts = ["サーバーを買います。サーバーを置きます。\n「長い話です。", "サーバを止めた。」"]
    analyzer = Analyzer(rules=["spelling-variant", "style-mix", "unpaired-bracket"])
    together = analyzer.check_chapters((text, "plain", None) for text in texts)
    assert {each.rule for each in analyzer.check(texts[1])} == {"unpaired-bracket"}
    assert [[each.text for each in found] for found in together] == [
        ["「"],
        ["サーバ", "止めた", "」"],
    ]
