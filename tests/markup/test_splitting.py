import random

import pytest

from suikou.markup.catalogue import all_markups
from suikou.markup.splitting import Splitter, split_paragraphs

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
        ("table", "列"),
        ("table", "縦\\|線"),
        ("table", "列"),
        ("table", "列"),
        ("body", "[^1]: 注です。"),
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
@pytest.mark.parametrize("seed", range(6))
def test_splitting_again_after_an_edit_equals_splitting_afresh(seed, syntax):
    chance = random.Random(seed)
    insertions = ["あ", "\n", "\n\n", "```\n", "- ", "> ", "---\n", "|", "$$", "    ", "<!--", ""]
    text = DOCUMENT * 3
    splitter = Splitter(syntax)
    for _ in range(60):
        assert splitter.split(text) == split_paragraphs(text, syntax)
        start = chance.randrange(len(text))
        text = (
            text[:start] + chance.choice(insertions) + text[start + chance.choice((0, 0, 1, 9)) :]
        )
