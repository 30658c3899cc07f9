import random

import pytest

from suikou.markup.catalogue import all_markups
from suikou.markup.splitting import Splitter, read_markup, split_paragraphs
from tests.markup.samples import SAMPLES, damaged

DOCUMENT = """---
title: 題、名
---
# 見出し #

本文の一行目、
二行目。

- 項目
  の続き
  1. 入れ子

> 引用
> の続き

```
符号、です
```

    字下げした符号

<div>HTML、です</div>

$$
x, y
$$

| 列 | 縦\\|線 |
|---|---|
| 列 | 列 |

[^1]: 注です。
"""


def test_markdown_paragraphs_are_the_prose_blocks():
    paragraphs = split_paragraphs(DOCUMENT, "markdown")
    assert [(p.kind, p.source) for p in paragraphs] == [
        ("heading", "見出し"),
        ("body", "本文の一行目、\n二行目。"),
        ("list", "項目\n  の続き"),
        ("list", "入れ子"),
        ("quote", "引用\n> の続き"),
        ("body", "HTML、です"),
        ("table", "列"),
        ("table", "縦\\|線"),
        ("table", "列"),
        ("table", "列"),
        ("note", "注です。"),
    ]
    assert all(DOCUMENT[p.start : p.end] == p.source for p in paragraphs)
    assert len({p.start for p in paragraphs}) == len(paragraphs)


def test_crlf_from_a_caller_reads_like_lf():
    def sources(text):
        return [p.source.replace("\r", "") for p in split_paragraphs(text, "markdown")]

    assert sources(DOCUMENT.replace("\n", "\r\n")) == sources(DOCUMENT)


def test_a_rule_at_the_top_is_not_front_matter():
    assert [p.source for p in split_paragraphs("---\n\n本文\n\n---\n", "markdown")] == ["本文"]


def test_in_plain_text_a_line_is_a_paragraph():
    paragraphs = split_paragraphs(
        "題\n\n　\n本文\n・項目\n3.14だ\n符号", "plain", ["heading", *["body"] * 5, "code"]
    )
    assert [(p.start, p.kind) for p in paragraphs] == [
        (0, "heading"),
        (5, "body"),
        (8, "list"),
        (12, "body"),
    ]


@pytest.mark.parametrize("syntax", all_markups())
@pytest.mark.parametrize("seed", range(4))
def test_reading_again_after_an_edit_equals_reading_afresh(seed, syntax):
    chance, splitter = random.Random(seed), Splitter(syntax)
    text = SAMPLES[syntax] * 2
    for _ in range(60):
        reading = splitter.read(text)
        assert reading == read_markup(text, syntax)
        assert all(text[p.start : p.end] == p.source for p in reading.paragraphs)
        blocks = sorted((each.start, each.end) for each in (*reading.paragraphs, *reading.regions))
        edges = [edge for block in blocks for edge in block]
        assert edges == sorted(edges)
        text = damaged(text, SAMPLES[syntax], chance)


@pytest.mark.parametrize("syntax", all_markups())
def test_an_edit_has_only_a_few_blocks_read_again(syntax, monkeypatch):
    text, splitter, markup = SAMPLES[syntax] * 30, Splitter(syntax), all_markups()[syntax]
    count = len(splitter.read(text).paragraphs)
    read, parts = markup.read, []
    monkeypatch.setattr(markup, "read", lambda *a: (parts.append(p) or p for p in read(*a)))
    middle = text.index("変更", len(text) // 2)
    assert len(splitter.read(text[:middle] + "再" + text[middle:]).paragraphs) == count
    assert 0 < len(parts) < count // 4


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("知らない道は地図で確かめれ\nば、迷わない。", True),
        (
            "会場は駅の北口から歩いて五分ほどの場所にあり、当日は\n案内の係員が改札の前で待っています。",
            True,
        ),
        ("  会場は駅の北口から歩いて五分ほどの場所にある市民会館の\n  大会議室です。", True),
        ("> 知らない道は地図で確かめれ\n> ば、迷わない。", True),
        ("窓を開けた。外は朝から\n雨模様だった。傘を探す。", False),
        ("窓を開けた。外は朝から小\n雨模様だった。傘を探す。", True),
        (
            "受付の係員は「会場は二階の大会議室でございます。\n階段をお使いください」と言った。",
            True,
        ),
        ("山の向こうに日が沈み\nからすが三羽飛んでゆく\nわたしは家へ帰ります。", False),
        ("春の雨、\n夏の風、\n秋の月。", False),
        (
            "駅前の市民会館における来年度の会議室の予約方法について\n予約は窓口で受け付けます。",
            False,
        ),
        ("・会場は駅の北口から歩いて五分、当日は係員が案内\n・費用は無料です。", False),
        ("会場は駅の北口から歩いて五分ほどの場所にあります。\nたいへん便利です。", False),
        ("雨が降っていたので、午前中はずっと家で本を読みました\n午後は公園へ行きました。", False),
    ],
)
def test_plain_lines_are_joined_only_where_a_width_broke_them(text, joined):
    assert len(split_paragraphs(text)) == (1 if joined else text.count("\n") + 1)


def test_the_lines_of_a_word_file_are_never_joined():
    assert len(split_paragraphs("地図で確かめれ\nば、迷わない。", "plain", ["body", "body"])) == 2
