from itertools import combinations

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QHelpEvent, QTextDocument
from PySide6.QtWidgets import QApplication, QToolTip

from suikou_gui.features.structure.panel import StructurePanel
from suikou_gui.features.structure.view import role_of

TEXT = "𠮷田さんは来た。雨が降ったので、母が作った弁当を家で食べた。\n\n次の段落だ。"
SECOND = TEXT.index("雨")


@pytest.fixture
def panel(window):
    window.show_panel("structure")
    return window.findChild(StructurePanel)


@pytest.fixture
def look_at(window, panel, qtbot):
    def look_at(offset):
        window.editor.select(offset, offset)
        view = panel.view
        qtbot.waitUntil(
            lambda: bool(view.current) and view.current.start <= offset <= view.current.end
        )

    return look_at


def drawn(panel):
    return [
        ("|".join("".join(piece.text for piece in chip.pieces) for chip in b.chips), b.name)
        for b in panel.view.blocks
    ]


def selected(window):
    return window.document.text[slice(*window.editor.selection())]


def bars(window):
    _, spans = window.editor.decorations.highlights["clauses"]
    return [span.end for span in spans]


def test_the_sentence_at_the_cursor_is_drawn_as_named_clauses(panel, load, look_at):
    load(TEXT)
    look_at(SECOND + 1)
    assert drawn(panel) == [
        ("雨が|降ったので、", "理由"),
        ("母が|作った", "名詞の説明"),
        ("弁当を|家で|食べた。", "文の結び"),
    ]
    assert panel.details.toPlainText() == "雨　名詞 · 普通名詞\nが　助詞 · 格助詞"


def test_links_are_drawn_and_subjects_and_predicates_named(panel, load, look_at):
    load("姉は、母が作った弁当を食べた。")
    look_at(1)
    chips = [chip for block in panel.view.blocks for chip in block.chips]
    assert [chips.index(arrow.head) for arrow in panel.view.arrows] == [4, 2, 3, 4]
    assert [role_of(chip) for chip in chips] == ["主語", "主語", "述語", "", "述語"]
    assert [chip.link.is_main for chip in chips] == [True, False, False, False, True]
    lanes = [arrow.lane for arrow in panel.view.arrows]
    assert lanes[0] == lanes[3] < lanes[1]


def test_a_clause_shows_the_papers_label_on_hover(panel, load, look_at):
    load(TEXT)
    look_at(SECOND + 1)
    point = panel.view.blocks[0].rect.topLeft().toPoint() + QPoint(9, 9)
    QApplication.sendEvent(panel.view.viewport(), QHelpEvent(QEvent.ToolTip, point, point))
    assert "副詞節 · 原因・理由" in QToolTip.text()


def test_a_sentence_is_split_at_a_boundary_that_allows_it(window, panel, load, look_at, qtbot):
    text = "前の文です．兄は**駅**へ行き，私は母が作った弁当を食べました．"
    load(text, "draft.md")
    look_at(text.index("作"))
    assert not panel.split.isEnabled()
    look_at(text.index("行") + 1)
    qtbot.keyClick(panel.split, Qt.Key_Space)
    assert window.document.text == text.replace("行き，", "行きました．")
    window.editor.undo()
    assert window.document.text == text


def test_an_empty_line_gets_a_hint(window, panel, load, look_at, qtbot):
    load(TEXT)
    look_at(1)
    window.editor.select(*[TEXT.index("\n") + 1] * 2)
    qtbot.waitUntil(lambda: not panel.view.blocks)
    assert "カーソル" in panel.message.text()


def test_it_follows_typing(panel, load, look_at, type_text, qtbot):
    load("雨が降る")
    look_at(4)
    type_text("ので帰る。")
    qtbot.waitUntil(lambda: len(panel.view.blocks) == 2)
    assert drawn(panel)[1] == ("帰る。", "文の結び")


def test_a_click_selects_a_bunsetsu_or_a_clause(window, panel, load, look_at, qtbot):
    load(TEXT)
    look_at(SECOND + 1)
    block, viewport = panel.view.blocks[1], panel.view.viewport()
    qtbot.mouseClick(viewport, Qt.LeftButton, pos=block.chips[1].rect.center().toPoint())
    assert selected(window) == "作った"
    qtbot.mouseClick(viewport, Qt.LeftButton, pos=block.rect.topLeft().toPoint() + QPoint(9, 9))
    assert selected(window) == "母が作った"


def test_selecting_the_end_of_a_sentence_keeps_it_on_show(window, panel, load, look_at, qtbot):
    load(TEXT)
    look_at(1)
    last = panel.view.blocks[-1].chips[-1]
    qtbot.mouseClick(panel.view.viewport(), Qt.LeftButton, pos=last.rect.center().toPoint())
    qtbot.waitUntil(lambda: panel.view.current == last.bunsetsu)
    assert selected(window) == "来た。"


def test_the_keyboard_reaches_every_unit(window, panel, load, look_at, qtbot):
    load(TEXT)
    look_at(SECOND + 1)
    for key in (Qt.Key_Down, Qt.Key_Down, Qt.Key_Right, Qt.Key_Return):
        qtbot.keyClick(panel.view, key)
    assert selected(window) == "家で"
    qtbot.keyClick(panel.view, Qt.Key_Up)
    qtbot.keyClick(panel.view, Qt.Key_Return, Qt.ShiftModifier)
    assert selected(window) == "母が作った"


def test_hovering_names_a_morpheme_and_keeps_code_as_text(panel, load, look_at):
    load("`<b>x</b>`を**書いた**。", "draft.md")
    look_at(1)

    def tip(piece):
        point = piece.rect.center().toPoint()
        QApplication.sendEvent(panel.view.viewport(), QHelpEvent(QEvent.ToolTip, point, point))
        shown = QTextDocument()
        shown.setHtml(QToolTip.text())
        return shown.toPlainText().replace("\xa0", " ")

    code, verb = (chip.pieces[0] for chip in panel.view.blocks[0].chips)
    assert tip(code).startswith("`<b>x</b>`")
    assert tip(verb) == "書いた（書く） 動詞 · タ形"


def test_a_long_sentence_fits_the_width_without_overlap(panel, load, look_at):
    text = "資料を読んで要点をまとめたが、" * 12 + "Ｘ" * 60 + "は終わらない。"
    load(text)
    look_at(len(text))
    view = panel.view
    chips = [chip for block in view.blocks for chip in block.chips]
    assert "".join(piece.text for chip in chips for piece in chip.pieces) == text
    assert max(block.rect.right() for block in view.blocks) <= view.viewport().width()
    assert not any(a.rect.intersects(b.rect) for a, b in combinations(chips, 2))
    assert chips[-1].rect.bottom() - view.verticalScrollBar().value() <= view.viewport().height()


def test_an_endless_sentence_is_shown_around_the_cursor(panel, load, look_at):
    load("本を読んで字を書いて" * 1000)
    look_at(5001)
    assert panel.view.sentence.end - panel.view.sentence.start <= 1200
    assert "前後だけ" in panel.message.text()


def test_boundaries_appear_in_the_text_and_the_choice_is_remembered(
    window, panel, load, make_window, qtbot
):
    load(TEXT)
    qtbot.keyClick(panel.switch, Qt.Key_Space)
    qtbot.waitUntil(lambda: bars(window) == [TEXT.index("母"), TEXT.index("弁当")])
    action = next(a for a in window.menus.named["view"].actions() if "節の境界" in a.text())
    assert action.isChecked()
    window.close()
    again = make_window()
    switch = again.findChild(StructurePanel).switch
    assert switch.isChecked()
    load(TEXT, into=again)
    qtbot.waitUntil(lambda: "clauses" in again.editor.decorations.highlights and bool(bars(again)))
    switch.setChecked(False)
    assert bars(again) == []


def test_a_broken_dictionary_is_named_and_surface_marks_go_on(
    make_window, load, tmp_path, monkeypatch, qtbot
):
    (tmp_path / "jumandic.py").write_text(f"DICDIR = {str(tmp_path)!r}", encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    window = make_window()
    window.show_panel("structure")
    load("本を読み、寝た。", into=window)
    panel = window.findChild(StructurePanel)
    qtbot.waitUntil(lambda: "辞書を読み込めません" in panel.message.text())
    assert [mark.rule for mark in window.document.marks] == ["continuative"]
