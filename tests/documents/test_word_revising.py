import io
import random

import docx
import pytest

from suikou.documents.base import Comment
from suikou.documents.errors import UnsupportedEditError
from suikou.documents.opening import new_document, open_document, read_document
from suikou.documents.saving import save_document
from suikou.text.edits import Edit, apply_edits
from tests.documents.word_samples import (
    BOLD,
    EQUATION,
    MANUSCRIPT,
    MANUSCRIPT_TEXT,
    NOTE_MARK,
    PICTURE,
    W,
    deleted,
    field,
    inserted,
    link,
    paragraph,
    parts_of,
    ruby,
    run,
    sketch,
    table,
    tree_of,
    word_file,
)

HEADING = paragraph("題", style="1")


def opened(data=MANUSCRIPT):
    return read_document(data, "a.docx")


def edit_of(text, old, new):
    return Edit(text.index(old), text.index(old) + len(old), new)


@pytest.mark.parametrize(
    ("body", "revision", "marked"),
    [
        (paragraph("使うことができる。"), "使える。", "⊖使うことができる⊖⊕使える⊕。¶"),
        (paragraph("先へ進", "むことができる"), "先へ進める", "先へ⊖進むことができる⊖⊕進める⊕¶"),
        (paragraph("朝は食べれる。"), "朝は食べられる。", "朝は⊖食べれる⊖⊕食べられる⊕。¶"),
        (paragraph("利用することができる"), "利用できる", "利用⊖することが⊖できる¶"),
        (paragraph("このサーバ"), "このサーバー", "この⊖サーバ⊖⊕サーバー⊕¶"),
        (paragraph("値が上がる。"), "値が上がった。", "値が⊖上がる⊖⊕上がった⊕。¶"),
        (paragraph("本を読んで寝る"), "本も読んだ寝る", "本⊖を読んで⊖⊕も読んだ⊕寝る¶"),
        (paragraph("駅に行く"), "駅へ行く", "駅⊖に⊖⊕へ⊕行く¶"),
        (paragraph(run("進", BOLD), "む"), "進める", "*進*⊖む⊖⊕める⊕¶"),
        (paragraph("集ま", run("ること", BOLD), "だ"), "集まるのだ", "集ま⊖*ること*⊖⊕*るの*⊕だ¶"),
        (paragraph("Word file"), "Wood file", "⊖Word⊖⊕Wood⊕ file¶"),
        (paragraph(link("案内"), "へ"), "案内所へ", "<案内>⊕所⊕へ¶"),
        (paragraph(link("案内"), "へ"), "案外へ", "<⊖案内⊖⊕案外⊕>へ¶"),
        (paragraph(link("案内")), "案\n内", "<案⊕↵⊕内>¶"),
        (paragraph("右", field("REF a", "図")), "右の図だ", "右⊕の⊕¦¦図¦⊕だ⊕¶"),
        (paragraph("右", field("REF a", "図"), "へ"), "右へ", "右⊖¦¦図¦⊖へ¶"),
        (paragraph("雨。", NOTE_MARK), "雨。風。", "雨。※⊕風。⊕¶"),
        (paragraph("大雨", NOTE_MARK, "洪水だ"), "嵐だ", "⊖大雨⊖⊕嵐⊕※⊖洪水⊖だ¶"),
        (paragraph("前", PICTURE, "後ろ"), "ろ", "⊖前⊖▣⊖後⊖ろ¶"),
        (paragraph(ruby("推敲", "すいこう"), "を"), "推敲に", "(すいこう)推敲⊖を⊖⊕に⊕¶"),
        (paragraph(inserted("あいう"), deleted("え")), "あんう", "⊕⊖あいう⊖あんう⊕⊖え⊖¶"),
        (paragraph("一。二。"), "一。\n二\t。", "一。⊕¶⊕二⊕→⊕。¶"),
        (paragraph("一") + paragraph("二"), "一二", "一⊖¶⊖二¶"),
        (HEADING + paragraph("消") + paragraph("残"), "題\n残", "題¶1⊖消¶⊖残¶"),
        (HEADING + paragraph("消") + paragraph("残"), "題名\n残", "題⊕名⊕¶1⊖消¶⊖残¶"),
        (HEADING + paragraph("文"), "題\n新\n文", "題¶1⊕新¶⊕文¶"),
        (paragraph("文") + HEADING, "文\n新\n題", "文⊕¶新⊕¶題¶1"),
        (table(["○", "×"], ["○", "×"]), "×\n○\n×\n○", "[⊖○⊖⊕×⊕¶][⊖×⊖⊕○⊕¶]" * 2),
        (table(["<w:p/>", "右"]), "左\n右", "[⊕左⊕¶][右¶]"),
    ],
)
def test_tracked_changes(body, revision, marked):
    assert sketch(opened(word_file(body)).render(revision)) == marked


def test_changed_ruby_is_replaced_whole():
    data = opened(word_file(paragraph(ruby("推敲", "すいこう"), "する"))).render("推理する")
    assert sketch(data, "accept") == "推理する¶"
    assert sketch(data, "reject") == "(すいこう)推敲する¶"


def test_unchanged_file_keeps_its_bytes():
    assert opened().render(MANUSCRIPT_TEXT) == MANUSCRIPT


def test_only_the_edited_part_changes():
    before = parts_of(MANUSCRIPT)
    after = parts_of(opened().render(MANUSCRIPT_TEXT.replace("使うことができる", "使える")))
    assert list(after) == list(before)
    assert [name for name in before if before[name] != after[name]] == ["word/footnotes.xml"]


def test_changes_carry_the_name_as_text():
    data = opened(word_file(paragraph("旧"))).render("<新>", author='校閲 <&">')
    changes = [each for each in tree_of(data).iter() if each.tag in (W + "ins", W + "del")]
    assert [each.get(W + "author") for each in changes] == ['校閲 <&">'] * 2
    assert [each.text for each in tree_of(data).iter(W + "delText")] == ["旧"]


def test_clean_copy_has_no_changes_and_keeps_styles():
    body = paragraph(inserted("題"), deleted("目"), style="1") + paragraph("消")
    data = opened(word_file(body, table(["表"]))).render("題\n欄", tracked=False)
    assert sketch(data) == "題¶1[欄¶]"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("所\n確", "", "セル"),
        ("場所\n", "", "セル"),
        ("です。\n雨", "", "脚注"),
        ("帽子も\n\n", "帽子も\n", "図"),
        ("水", "\x0b", "U+000B"),
    ],
)
def test_edit_that_cannot_be_carried_back_is_refused(old, new, cause):
    edits = [edit_of(MANUSCRIPT_TEXT, old, new)]
    assert cause in opened().refusal(MANUSCRIPT_TEXT, edits)


def test_render_refuses_too():
    with pytest.raises(UnsupportedEditError, match="セル"):
        opened(word_file(table(["左", "右"]))).render("左右")


def test_equation_stays():
    document = opened(word_file(paragraph("値", EQUATION, "を")))
    assert "数式" in document.refusal(document.text, [Edit(1, 2, "")])
    assert document.allows(document.text, [Edit(0, 3, "式\ufffcが")])


def test_last_paragraph_before_a_table_can_be_deleted():
    document = opened(word_file(paragraph("一"), paragraph("二"), table(["表"])))
    assert document.allows(document.text, [Edit(2, 4, "")])
    assert sketch(document.render("一\n表"), "accept") == "一¶[表¶]"


@pytest.mark.parametrize(
    ("edit", "cells"),
    [(Edit(1, 1, "\n新"), "[左¶新¶][右¶]"), (Edit(2, 2, "新\n"), "[左¶][新¶右¶]")],
)
def test_new_line_goes_in_the_cell_where_it_was_typed(edit, cells):
    document = opened(word_file(table(["左", "右"])))
    assert document.allows("左\n右", [edit])
    for text in ("左\n新\n右", "左\n右", "左\n新\n右"):  # typed, undone, redone
        document.line_kinds(text)
    assert sketch(document.render("左\n新\n右"), "accept") == cells


def test_recovered_text_may_replace_everything():
    document = opened()
    recovered = "前書き\n" + MANUSCRIPT_TEXT.replace("確認を行う", "確認する") + "以上。"
    assert document.allows(document.text, [Edit(0, len(document.text), recovered)])
    assert "[場所¶][確認する¶]" in sketch(document.render(recovered), "accept")


def test_line_kinds_follow_edits():
    document = opened(word_file(HEADING, paragraph("文"), table(["表"])))
    assert document.line_kinds("題\n新\n文\n欄") == ("heading", "body", "body", "table")
    assert document.line_kinds("文\n欄") == ("body", "table")
    assert len(document.line_kinds("文欄")) == 1


def test_line_kinds_survive_rewording_in_a_file_with_no_table():
    document = opened(word_file(HEADING, paragraph("式", style="code"), paragraph("文")))
    assert document.line_kinds("題名\n式\n文章") == ("heading", "code", "body")
    assert document.line_kinds("題名") == ("heading",)


def comments_of(data):
    return [(each.author, each.text) for each in docx.Document(io.BytesIO(data)).comments]


def test_comment_covers_its_words():
    document = opened(word_file(paragraph("今日は雨が降る")))
    data = document.render(
        "今日は雪が降る", author="校閲", comments=[Comment(3, 5, "<確認>\n済み")]
    )
    assert comments_of(data) == [("校閲", "<確認>\n済み")]
    children = [
        "".join(each.itertext()) or each.tag.removeprefix(W) for each in tree_of(data)[0][0]
    ]
    assert children == [
        "今日は",
        "commentRangeStart",
        "雨",
        "雪",
        "が",
        "commentRangeEnd",
        "r",
        "降る",
    ]


def test_comments_join_earlier_ones_and_are_written_once():
    comments = [Comment(0, 2, "要確認", "校閲"), Comment(8, 9, "要確認", "校閲")]
    first = opened().render(MANUSCRIPT_TEXT, comments=comments[:1])
    second = opened(first).render(MANUSCRIPT_TEXT, comments=comments)
    assert comments_of(second) == [("前任者", "運動靴ですか"), *[("校閲", "要確認")] * 2]


def test_saving_again_tracks_against_the_opened_file(tmp_path):
    path = tmp_path / "a.docx"
    path.write_bytes(word_file(paragraph("雨だ")))
    saved = save_document(save_document(open_document(path), "雪だ"), "風だ")
    assert (saved.text, saved.changed_outside()) == ("風だ", False)
    assert sketch(path.read_bytes()) == "⊖雨⊖⊕風⊕だ¶"


def test_save_as_converts_between_text_and_word(tmp_path):
    word = save_document(
        new_document("# 題\n\n雨だ", "markdown"), "# 題\n\n雪だ", tmp_path / "a.docx"
    )
    assert sketch(word.path.read_bytes()) == "# 題¶¶⊖雨⊖⊕雪⊕だ¶"
    assert save_document(word, word.text, tmp_path / "a.md").syntax == "markdown"
    assert open_document(tmp_path / "a.md").text == "# 題\n\n雪だ"


def random_revision(document, generator):
    text = document.text
    for _ in range(generator.randint(1, 8)):
        start = generator.randint(0, len(text))
        end = min(start + generator.choice([0, 0, 1, 2, 5, 20]), len(text))
        edits = [
            Edit(start, end, "".join(generator.choices("新をる𠮷\n\t&", k=generator.randrange(4))))
        ]
        if document.allows(text, edits):
            text = apply_edits(text, edits)
    return text


@pytest.mark.parametrize("seed", range(150))
def test_rejecting_gives_the_original_and_accepting_the_revision(seed):
    generator = random.Random(seed)
    document = opened()
    text = random_revision(document, generator)
    start = generator.randint(0, len(text))
    data = document.render(text, comments=[Comment(start, start + generator.randrange(9), "注")])
    clean = document.render(text, tracked=False)
    assert sketch(data, "reject") == sketch(MANUSCRIPT)
    assert opened(data).text == opened(clean).text == text
    assert len(document.line_kinds(text)) == text.count("\n") + 1
    accepted = sketch(data, "accept").replace("<>", "").replace("¶1", "¶")
    assert accepted == sketch(clean).replace("¶1", "¶")
    changes = [each for each in tree_of(data).iter() if each.tag in (W + "ins", W + "del")]
    assert len({each.get(W + "id") for each in changes}) == len(changes)


def test_comment_on_a_footnote_goes_on_its_mark():
    end = len(MANUSCRIPT_TEXT)
    data = opened().render(MANUSCRIPT_TEXT, comments=[Comment(end - 4, end - 1, "冗長")])
    assert comments_of(data)[1] == ("Suikou", "「できる」冗長")
    assert parts_of(data)["word/footnotes.xml"] == parts_of(MANUSCRIPT)["word/footnotes.xml"]
    tags = [each[-1].tag if len(each) else each.tag for each in tree_of(data)[0][1]]
    assert tags[tags.index(W + "commentRangeStart") + 1] == W + "footnoteReference"


def test_line_added_after_the_body_stays_out_of_the_footnotes():
    data = opened().render(MANUSCRIPT_TEXT.replace("以上です。", "以上です。完\n追記"))
    assert "以上です。完¶追記¶{雨" in sketch(data, "accept")


def test_text_added_on_both_sides_of_a_new_line_keeps_its_order():
    document = opened(word_file(paragraph("前の文です"), table(["表"])))
    assert sketch(document.render("前の文です。\n追記\n表"), "accept") == "前の文です。¶追記¶[表¶]"
