import io
import random

import docx

from suikou.documents.base import Comment
from suikou.documents.opening import read_document
from suikou.exports.markdown_to_word import Typeset
from tests.documents.word_samples import sketch

SOURCE = """\
# 題名

本文に**太字**と[案内](https://example.com/a)が
あります。[^1]

3. 三つ目
   - 中の項目
4. 四つ目

> 引用です。

| 項目 | 金額 |
|---|--:|
| 保守 | 五万円 |

```
code
```

[^1]:注です。
"""


def exported(original, revised, comments=()):
    typeset = Typeset(original, revised)
    return typeset.document.render(typeset.text, comments=[*typeset.placed(comments)])


def test_markup_becomes_real_styles():
    data = exported(SOURCE, SOURCE)
    word = docx.Document(io.BytesIO(data))
    assert [each.style.name for each in word.paragraphs] == [
        *("Heading 1", "Normal", *["List Paragraph"] * 3, "Quote", "Source Code", "Normal")
    ]
    assert [run.text for run in word.paragraphs[1].runs if run.bold] == ["太字"]
    cells = [[cell.text for cell in row.cells] for row in word.tables[0].rows]
    assert cells == [["項目", "金額"], ["保守", "五万円"]]
    opened = read_document(data, "a.docx")
    assert opened.text.split("\n")[1] == "本文に太字と案内があります。[^1]"
    assert opened.text.endswith("[^1]:注です。")
    assert [look.shape.marker for look in opened.line_looks(opened.text)[2:5]] == ["3.", "◦", "4."]


def test_changes_are_tracked_and_comments_stay_on_their_words():
    revised = SOURCE.replace("五万円 |", "六万円 |\n| 設置 | 一万円 |").replace(
        "   - 中の項目\n", ""
    )
    revised = revised.replace("3. 三", "## 新しい節\n\n3. 三")
    spans = [(at := revised.index(words), at + len(words)) for words in ("太字", "六万円", "##")]
    typeset = Typeset(SOURCE, revised)
    placed = typeset.placed(Comment(*span, "確認") for span in spans)
    assert [typeset.text[each.start : each.end] for each in placed] == [
        "太字",
        "六万円",
        "新しい節",
    ]
    data = exported(SOURCE, revised)
    assert sketch(data, "accept") == sketch(exported(revised, revised), "accept")
    rejected = sketch(data, "reject")
    assert ("五万円" in rejected, "中の項目" in rejected, "設置" in rejected) == (True, True, False)
    opened = read_document(data, "a.docx")
    assert opened.line_kinds(opened.text)[2] == "heading"


def test_any_revision_comes_through_whole():
    chance, pieces = random.Random(1), [*SOURCE.split("\n\n"), "", "---", "<!-- x -->", "-"]

    def lines(data):
        return list(filter(None, read_document(data, "a.docx").text.split("\n")))

    for _ in range(40):
        old, new = ("\n\n".join(chance.choices(pieces, k=chance.randrange(6))) for _ in range(2))
        comments = [Comment(0, len(new), "全体")] if new.strip() else []
        assert lines(exported(old, new, comments)) == lines(exported(new, new))
