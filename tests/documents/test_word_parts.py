"""Text boxes, margins, hidden text, content controls and the kinds of Word file."""

import io
import random

import docx
import pytest

from suikou.documents.base import Comment
from suikou.documents.errors import UnsupportedEditError
from suikou.documents.opening import open_document, read_document
from suikou.documents.saving import save_document
from suikou.text.edits import Edit
from tests.documents.test_word_revising import comments_of, edit_of, opened, random_revision
from tests.documents.word_samples import (
    EARLIER,
    NOTE_MARK,
    W,
    commented,
    control,
    field,
    links,
    paragraph,
    parts_of,
    run,
    sketch,
    table,
    text_box,
    tree_of,
    word_file,
    zipped,
)

HIDDEN = "<w:vanish/>"
LOCKED = '<w:lock w:val="sdtContentLocked"/>'
PROMPT = "<w:showingPlcHdr/><w:text/>"
FORM = word_file(
    paragraph("本文", NOTE_MARK, text_box(paragraph("箱の中"), paragraph("二行目")), "の続き"),
    paragraph("見え", run("隠し", HIDDEN), "る字"),
    paragraph("執筆の注意", style="memo"),
    paragraph("氏名は", control(PROMPT, "ここに入力"), "で、", control(LOCKED, "社名"), "の者"),
    control("<w:text/>", paragraph("一段落だけ")),
    control(LOCKED, paragraph("定型文") + paragraph("その二")),
    paragraph(run("答え", HIDDEN)),
    paragraph("結び"),
    paragraph("署名", formatting=f"<w:rPr>{HIDDEN}</w:rPr>"),
    note="脚注",
    header=paragraph("社外秘"),
    footer=paragraph("頁", field("PAGE", "1")),
)


def test_every_part_is_read_and_each_line_knows_its_own():
    document = opened(FORM)
    assert document.text == (
        "本文の続き\n見える字\n氏名は\ufffcで、社名の者\n一段落だけ\n定型文\nその二\n\n結び\n署名\n"
        "脚注\n箱の中\n二行目\n社外秘\n頁1"
    )
    revised = document.text.replace("社外秘", "社外秘\n草稿")
    assert document.line_parts(revised) == (
        ("body",) * 9 + ("footnote", "text-box", "text-box", "header", "header", "footer")
    )


@pytest.mark.parametrize(
    "data",
    [
        word_file(
            paragraph("文"), header="<w:p/>", footer=paragraph("- ", field("PAGE", "1"), " -")
        ),
        word_file(paragraph("文", text_box("<w:p/>"))),
        word_file(paragraph("文", f"<w:del {EARLIER}>{text_box(paragraph('消'))}</w:del>")),
    ],
    ids=["margins", "empty box", "deleted box"],
)
def test_parts_with_nothing_to_read_add_no_line(data):
    assert opened(data).text == "文"


@pytest.mark.parametrize("fallback", [None, paragraph("古い写し")])
def test_text_box_and_its_fallback_stay_in_step(fallback):
    document = opened(word_file(paragraph(text_box(paragraph("雨です"), fallback=fallback))))
    assert sketch(document.render("\n雪です")) == "《⊖雨⊖⊕雪⊕です¶》" * 2 + "¶"
    assert sketch(document.render("\n雪です", tracked=False)) == "《雪です¶》" * 2 + "¶"


def test_margins_are_edited_and_may_be_emptied():
    document = opened(word_file(paragraph("文"), header=paragraph("雨"), footer=paragraph("風")))
    word = docx.Document(io.BytesIO(document.render("文\n雪\n", tracked=False))).sections[0]
    assert (word.header.paragraphs[0].text, word.footer.paragraphs[0].text) == ("雪", "")
    assert "ヘッダー" in document.refusal(document.text, [Edit(1, 2, "")])


def test_comments_outside_the_body_go_in_it():
    document = opened(FORM)
    starts = [document.text.index(word) for word in ("箱の中", "社外秘")]
    data = document.render(document.text, comments=[Comment(s, s + 3, "確認") for s in starts])
    assert comments_of(data) == [("Suikou", "「箱の中」確認"), ("Suikou", "「社外秘」確認")]
    assert parts_of(data)["word/header.xml"] == parts_of(FORM)["word/header.xml"]
    assert len(tree_of(data)[0][0].findall(W + "commentRangeStart")) == 2


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (paragraph("前", run("隠", '<w:rStyle w:val="secret"/>'), "後"), "前後"),
        (paragraph("隠", style="memo2") + paragraph("後"), "後"),
        (paragraph("隠", run("見", '<w:vanish w:val="0"/>'), style="memo"), "見"),
        (paragraph("隠", run("見", '<w:rStyle w:val="secret"/>'), style="memo"), "見"),
        (paragraph("隠", style="memo"), ""),
    ],
)
def test_hidden_text_is_left_alone_and_new_text_shows(body, text):
    document = opened(word_file(body))
    assert (document.text, document.unchecked) == (text, ["隠し文字"])
    clean = document.render("新", tracked=False)
    assert opened(clean).text == "新"
    assert "隠" in sketch(clean)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("社名", "社の名"),
        ("社名", "名"),
        ("\ufffc", "田中"),
        ("定型文", "新定型文"),
        ("その二", "その二。"),
    ],
)
def test_locked_text_and_prompts_take_no_edit(old, new):
    document = opened(FORM)
    edit = edit_of(document.text, old, new).trimmed(document.text)
    assert "コンテンツ コントロール" in document.refusal(document.text, [edit])
    with pytest.raises(UnsupportedEditError):
        opened(FORM).render(document.text.replace(old, new))


def test_text_beside_a_locked_control_stays_outside_it():
    document = opened(word_file(paragraph(control(LOCKED, "ああ"))))
    assert document.allows("ああ", [Edit(0, 0, "あ")])
    assert sketch(document.render("あああ")) == "⊕あ⊕〔ああ〕¶"


def test_group_locks_all_but_the_controls_in_it():
    document = opened(word_file(control("<w:group/>", paragraph("欄：", control("", "雨"), "。"))))
    assert not document.allows(document.text, [Edit(0, 1, "枠")])
    assert sketch(document.render("欄：雪。")) == "〔欄：〔⊖雨⊖⊕雪⊕〕。¶〕"


def test_plain_text_control_keeps_one_paragraph():
    document = opened(word_file(control("<w:text/>", paragraph("一。二。"))))
    assert sketch(document.render("一。\n二。")) == "〔一。⊕↵⊕二。¶〕"


def bound(path, item, content, kind="<w:text/>"):
    binding = f'w:prefixMappings="xmlns:n=\'urn:n\'" w:xpath="{path}" w:storeItemID="{item}"'
    return control(f"<w:dataBinding {binding}/>{kind}", content)


def with_stores(*blocks, **margins):
    parts = parts_of(word_file(*blocks, **margins))
    item = '<Relationship Id="x" Type="x/customXml" Target="../customXml/item1.xml"/></Rel'
    rels = "word/_rels/document.xml.rels"
    store = '<root xmlns="urn:n" note="雨です"><title>雨です</title></root>'
    return zipped(
        parts
        | {
            "_rels/.rels": links(
                [("m", "officeDocument", "word/document.xml"), ("c", "core-properties", "core.xml")]
            ),
            "core.xml": store,
            rels: parts[rels].decode().replace("</Rel", item),
            "customXml/item1.xml": store,
            "customXml/_rels/item1.xml.rels": links([("p", "customXmlProps", "itemProps1.xml")]),
            "customXml/itemProps1.xml": (
                '<d:datastoreItem d:itemID="{AB}" '
                'xmlns:d="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>'
            ),
        }
    )


TITLE = ("/n:root[1]/n:title[1]", "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}")


@pytest.mark.parametrize(
    ("binding", "part", "stored"),
    [
        (TITLE, "core.xml", "<title>雪です<"),
        (("/n:root[1]/n:title[1]", "{ab}"), "customXml/item1.xml", "<title>雪です<"),
        (("/n:root[1]/@note", "{AB}"), "customXml/item1.xml", 'note="雪です"'),
        (("/n:root[1]/n:gone[1]", "{AB}"), "customXml/item1.xml", "<title>雨です<"),
    ],
)
def test_bound_value_follows_its_control(binding, part, stored):
    data = opened(with_stores(paragraph(bound(*binding, "雨です")))).render("雪です")
    assert stored in parts_of(data)[part].decode()
    assert opened(data).text == "雪です"


def test_controls_bound_to_one_value_change_together():
    title = paragraph(bound(*TITLE, "雨です"))
    document = opened(with_stores(title, header=title))
    for text in ("雪です\n雨です", "雪です\n雪です"):
        data = document.render(text, comments=[Comment(1, 2, "注")])
        assert opened(data).text == "雪です\n雪です"
        assert sketch(data, "reject") == "〔雨です〕¶⌈〔雨です〕¶⌉"
    with pytest.raises(UnsupportedEditError, match="連動"):
        document.render("雪です\n風です")


@pytest.mark.parametrize("kind", ["", "<w:date/>", "<w:dropDownList/>"])
def test_control_that_word_fills_in_is_locked(kind):
    document = opened(with_stores(paragraph(bound(*TITLE, "雨です", kind))))
    assert not document.allows("雨です", [Edit(1, 2, "")])


def test_what_is_not_checked_is_named():
    drawing = "http://schemas.openxmlformats.org/drawingml/2006"
    figures = (
        f'<w:r><w:drawing><relIds xmlns="{drawing}/diagram"/><chart xmlns="{drawing}/chart"/>'
        '</w:drawing><w:pict><v:textpath string="祝"/></w:pict><w:object/></w:r>'
    )
    body = paragraph(figures, commented("文"), control(PROMPT, "入力")) + "<w:altChunk/>"
    assert opened(word_file(body, comment="注")).unchecked_notice == (
        "チェック対象外：SmartArt、グラフ、ワードアート、埋め込みオブジェクト、"
        "ほかのファイルやアプリから取り込んだ内容、入力欄の案内文"
    )
    assert opened(word_file(paragraph(text_box(table(["文"]))))).unchecked_notice == ""


def with_macros():
    parts = parts_of(word_file(paragraph("雨")))
    types, rels = "[Content_Types].xml", "word/_rels/document.xml.rels"
    project = '<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>'
    parts[types] = (
        parts[types]
        .decode()
        .replace("openxmlformats-officedocument.wordprocessingml.document", "ms-word.document.M")
        .replace(".M.", ".macroEnabled.")
        .replace("</Types>", f"{project}</Types>")
    )
    link = '<Relationship Id="v" Type="x/vbaProject" Target="vbaProject.bin"/></Rel'
    parts[rels] = parts[rels].decode().replace("</Rel", link)
    parts["word/vbaProject.bin"], parts["word/vbaData.xml"] = b"code", "<data/>"
    parts["word/_rels/vbaProject.bin.rels"] = links([("d", "wordVbaData", "vbaData.xml")])
    return zipped(parts)


@pytest.mark.parametrize(
    ("suffix", "kind", "macros"),
    [
        (".docx", "wordprocessingml.document.main", False),
        (".dotx", "wordprocessingml.template.main", False),
        (".docm", "document.macroEnabled.main", True),
        (".dotm", "template.macroEnabledTemplate.main", True),
    ],
)
def test_content_type_and_macros_go_with_the_suffix(tmp_path, suffix, kind, macros):
    path = save_document(read_document(with_macros(), "a.docm"), "雨", tmp_path / f"b{suffix}").path
    parts = parts_of(path.read_bytes())
    assert kind in parts["[Content_Types].xml"].decode()
    assert any(b"vba" in name.encode() + data for name, data in parts.items()) == macros
    assert open_document(path).text == "雨"


@pytest.mark.parametrize("seed", range(60))
def test_any_allowed_revision_can_be_rejected_and_spares_what_is_protected(seed):
    document = opened(FORM)
    text = random_revision(document, random.Random(seed))
    data = document.render(text, comments=[Comment(seed % len(text), len(text), "注")])
    assert sketch(data, "reject") == sketch(FORM)
    assert len(document.line_parts(text)) == text.count("\n") + 1
    clean = sketch(document.render(text, tracked=False))
    for kept in (
        "隠し",
        "執筆の注意¶memo",
        "答え",
        "〔ここに入力〕",
        "〔社名〕",
        "〔定型文¶その二¶〕",
    ):
        assert kept in clean
    choice, fallback = (each.partition("》")[0] for each in sketch(data).split("《")[1:])
    assert choice == fallback
    changes = [each for each in tree_of(data).iter() if each.tag in (W + "ins", W + "del")]
    assert len({each.get(W + "id") for each in changes}) == len(changes)
