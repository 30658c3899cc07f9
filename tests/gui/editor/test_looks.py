"""The page shows a manuscript as it is, and none of that is an edit."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QInputMethodEvent, QTextCharFormat
from PySide6.QtWidgets import QApplication, QScrollBar

from suikou.markup.looks import Shape
from tests.documents.word_samples import NOTE_MARK, paragraph, table, text_box, word_file

MARKDOWN = "# 見出し\n\n𠮷田と**太字**の文。\n\n```\ncode\n```\n"
CONTROL = Qt.KeyboardModifier.ControlModifier


def block_at(window, line):
    window.editor.dresser.dress_view()
    return window.editor.document().findBlockByNumber(line - 1)


def shape_at(window, line):
    return window.editor.buffer.layout.shape_of(block_at(window, line))


def bold_in(window, line):
    block = block_at(window, line)
    layout, data = block.layout(), block.text().encode("utf-16-le")
    at = 2 * max(0, layout.preeditAreaPosition())
    data = data[:at] + layout.preeditAreaText().encode("utf-16-le") + data[at:]
    bold = (each for each in layout.formats() if each.format.fontWeight() > 500)
    return "".join(data[2 * r.start : 2 * (r.start + r.length)].decode("utf-16-le") for r in bold)


def place_of(window, words):
    at = window.document.text.index(words)
    return window.editor.cursorRect(window.editor.buffer.cursor_over(at, at))


def test_markup_is_styled_without_an_edit(window, load, qtbot):
    path = load(MARKDOWN, "a.md")
    assert [shape_at(window, n) for n in (1, 3, 6)] == [Shape("heading", 1), Shape(), Shape("code")]
    assert bold_in(window, 3) == "太字"
    assert not window.document.modified
    assert not window.editor.document().isUndoAvailable()
    window.files.save()
    assert path.read_text(encoding="utf-8") == MARKDOWN
    window.document.set_syntax("plain")
    qtbot.waitUntil(
        lambda: not bold_in(window, 3) and shape_at(window, 1) == Shape(), timeout=60000
    )


def test_styles_follow_typing_and_leave_a_composition_alone(window, load, type_text, settle):
    load(MARKDOWN, "a.md")
    window.editor.select(9, 9)
    type_text("あの")
    assert bold_in(window, 3) == "太字"
    underline = QTextCharFormat()
    underline.setFontUnderline(True)
    styled = QInputMethodEvent.Attribute(
        QInputMethodEvent.AttributeType.TextFormat, 0, 3, underline
    )
    QApplication.sendEvent(window.editor, QInputMethodEvent("へんか", [styled]))
    settle()
    layout = block_at(window, 3).layout()
    assert (layout.preeditAreaText(), bold_in(window, 3)) == ("へんか", "太字")
    assert [(r.start, r.length) for r in layout.formats() if r.format.fontUnderline()] == [(5, 3)]
    type_text("変化")
    assert bold_in(window, 3) == "太字"
    while window.editor.document().isUndoAvailable():
        window.editor.undo()
    assert window.document.text == MARKDOWN


def test_a_far_heading_is_styled_when_it_comes_into_view(window, load, qtbot):
    load("本文です。\n\n" * 1000 + "## 終章\n", "a.md")
    window.editor.go_to_line(2001)
    qtbot.waitUntil(lambda: shape_at(window, 2001) == Shape("heading", 2), timeout=60000)


def test_word_looks_last_through_edits_and_undo(window, load, report, type_text, qtbot):
    load(report, "a.docx")
    assert (shape_at(window, 1).kind, bold_in(window, 2)) == ("heading", "太字")
    assert shape_at(window, 11).label == "ヘッダー"
    window.editor.select(3, 3)
    type_text("長い")
    assert bold_in(window, 2) == "太字"
    end = window.document.text.index("一つ目") + 3
    window.editor.select(end, end)
    qtbot.keyClick(window.editor, Qt.Key.Key_Return)
    assert [shape_at(window, line).marker for line in (9, 10, 11)] == ["1.", "2.", "3."]
    window.editor.select(0, 3)
    qtbot.keyClick(window.editor, Qt.Key.Key_Delete)
    assert shape_at(window, 1).kind == "body"
    window.editor.undo()
    assert shape_at(window, 1).kind == "heading"


def test_a_table_is_a_grid_that_takes_clicks_and_typing(window, load, report, type_text, qtbot):
    load(report, "a.docx")
    block_at(window, 1)
    first, second, third, below = (place_of(window, w) for w in ("項目", "金額", "備考", "五万円"))
    assert first.y() == second.y() == third.y() < below.y()
    assert first.x() < second.x() == below.x() < third.x()
    for words in ("金額", "保守", "毎年"):
        qtbot.mouseClick(
            window.editor.viewport(),
            Qt.MouseButton.LeftButton,
            pos=place_of(window, words).center() + QPoint(1, 0),
        )
        assert window.editor.cursor_offset == window.document.text.index(words)
    at = window.document.text.index("金額")
    window.editor.select(at + 2, at + 2)
    type_text("あ" * 20)
    qtbot.keyClick(window.editor, Qt.Key.Key_Return)
    type_text("税込")
    assert place_of(window, "税込").x() == second.x()
    assert second.y() == place_of(window, "備考").y() < place_of(window, "税込").y()
    assert place_of(window, "税込").y() < place_of(window, "保守").y()


def test_an_object_takes_room(window, load):
    load("式は\ufffcだ。")
    assert (
        place_of(window, "だ").x() - place_of(window, "\ufffc").x()
        >= window.editor.buffer.layout.em
    )


def test_font_spacing_and_width_are_chosen_and_remembered(window, make_window, load):
    window.side_panel.parent().hide()
    load("あ" * 35 + "\n次の行")
    pitch = window.editor.buffer.layout.pitch
    assert place_of(window, "次").y() - place_of(window, "あ").y() == pitch
    actions = window.menus.named["view"].findChildren(type(window.menus.editing[0]))
    for text in ("明朝", "広い", "30字"):
        next(each for each in actions if each.text() == text).trigger()
    looser = window.editor.buffer.layout.pitch
    assert place_of(window, "次").y() - place_of(window, "あ").y() == 2 * looser > 2 * pitch
    assert make_window().editor.appearance[1:4] == ("mincho", 2.3, 30)


def test_scrolling_passes_a_table_row_by_row_and_reaches_the_end(window, load):
    rows = [["項目", "長い説明の文です。" * (1 + n % 4), "円"] for n in range(20)]
    load(word_file(table(*rows), paragraph("終わり")), "a.docx")
    editor, tops = window.editor, []
    for _ in range(25):
        editor.dresser.dress_view()
        tops.append(editor.visible_span()[0])
        editor.verticalScrollBar().triggerAction(QScrollBar.SliderAction.SliderSingleStepAdd)
    assert tops == sorted(tops)
    assert {window.document.text[at : at + 2] for at in tops} == {"項目", "終わ"}


def test_notes_and_text_boxes_are_labelled(window, load):
    body = paragraph("本文", NOTE_MARK, "です。", text_box(paragraph("箱の中")))
    load(word_file(body, note="注です。"), "a.docx")
    assert [shape_at(window, n).label for n in (1, 2, 3)] == ["", "脚注 1", "テキストボックス"]
    assert window.document.look_of(0).notes == ((2, "1"),)
