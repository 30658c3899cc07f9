"""Typing, composing and looking at marks, in a real window with a real worker."""

from functools import partial
from itertools import pairwise

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QAction, QHelpEvent, QInputMethodEvent
from PySide6.QtWidgets import QApplication, QToolTip

from suikou.text.edits import Edit
from suikou_gui.widgets import theme

CONTROL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier
SENTENCE = "この件に関して話す。"


def marked(window, rule="compound"):
    text = window.document.text
    return [text[mark.start : mark.end] for mark in window.document.marks if mark.rule == rule]


def compose(window, preedit):
    QApplication.sendEvent(window.editor, QInputMethodEvent(preedit, []))


def x_of(window, offset):
    return window.editor.cursorRect(window.editor.buffer.cursor_over(offset, offset)).left()


def underlined_columns(window):
    """The pixel columns of the first line that a note's underline passes through."""
    image, note = window.editor.viewport().grab().toImage(), theme.colours().note.rgb()
    baseline = round(window.editor.lines_between(5, 5)[0].baseline)
    rows = range(baseline + 3, baseline + 8)
    return [x for x in range(image.width()) if any(image.pixel(x, y) == note for y in rows)]


def action_named(window, text):
    return next(action for action in window.findChildren(QAction) if action.text() == text)


def test_marks_follow_typing(window, type_text, settle, qtbot):
    type_text(SENTENCE)
    settle()
    assert marked(window) == ["に関して"]
    mark = window.document.marks[0]

    window.editor.select(0, 0)
    type_text("𠮷田さんは")
    assert window.document.text[mark.start : mark.end] == "に関して"
    settle()
    assert list(window.document.marks) == [mark]

    window.editor.select(mark.start + 1, mark.start + 1)
    qtbot.keyClick(window.editor, Qt.Key.Key_Backspace)
    assert not mark.alive
    settle()
    assert marked(window) == []
    qtbot.keyClick(window.editor, Qt.Key.Key_Z, CONTROL)
    settle()
    assert marked(window) == ["に関して"]


def test_underlines_are_exact_after_wide_characters(window, load):
    for prefix in ("", "𠮷", "😀👨‍👩‍👧", "葛\U000e0100城", "か\u3099"):
        load(prefix + SENTENCE)
        start = len(prefix) + SENTENCE.index("に")
        columns = underlined_columns(window)
        assert columns[0] == pytest.approx(x_of(window, start), abs=3)
        assert columns[-1] == pytest.approx(x_of(window, start + 4), abs=3)


def test_composition_is_not_an_edit_and_marks_stay_on_their_words(window, load, type_text):
    load(SENTENCE)
    tab, edits = window.tab, []
    tab.document.edited.connect(lambda change: edits.extend(change.edits))
    mark, before = tab.document.marks[0], underlined_columns(window)
    tab.editor.select(mark.start, mark.start)

    compose(window, "にほ")
    during = underlined_columns(window)
    assert (tab.document.text, tab.document.modified, tab.analysis.is_busy) == (
        SENTENCE,
        False,
        False,
    )
    assert during[0] - before[0] == pytest.approx(2 * window.editor.buffer.layout.em, abs=2)
    assert len(during) == pytest.approx(len(before), abs=1)

    type_text("にほ")
    assert edits == [Edit(3, 3, "にほ")]
    assert mark.alive
    assert underlined_columns(window) == during


def test_results_that_arrive_during_composition_leave_it_alone(window, type_text, settle):
    type_text(SENTENCE)
    compose(window, "つづき")
    settle()
    assert marked(window) == ["に関して"]
    assert window.editor.textCursor().block().layout().preeditAreaText() == "つづき"


def test_composition_that_wraps_leaves_nothing_stale_on_the_screen(
    window, load, type_text, settle, qtbot
):
    load(f"{SENTENCE}\n{SENTENCE}\n{SENTENCE}")
    editor = window.editor
    editor.setCursorWidth(0)
    for enter in (partial(compose, window), type_text):
        for text in ("あ", "あ" * 60, "あ" * 3, "い" * 90, ""):
            enter(text)
            settle()
            qtbot.wait(5)
            QApplication.sendPostedEvents()  # painting that is due, but no more
            shown = window.screen().grabWindow(window.winId()).toImage()
            editor.viewport().repaint()
            assert shown == window.screen().grabWindow(window.winId()).toImage()


def test_no_shortcut_takes_a_key_from_the_input_method(window, load, qtbot):
    load(SENTENCE)
    compose(window, "かな")
    for key in (Qt.Key.Key_F6, Qt.Key.Key_F8, Qt.Key.Key_F9):
        qtbot.keyClick(window.editor, key)
    qtbot.keyClick(window.editor, Qt.Key.Key_F, CONTROL)
    assert window.editor.hasFocus()
    assert window.editor.selection() == (0, 0)
    compose(window, "")
    qtbot.keyClick(window.editor, Qt.Key.Key_F8)
    assert window.editor.selection() == (3, 7)


def test_keys_go_round_the_marks_that_are_shown(window, load, qtbot):
    load("雨が降り、風も出た。\nこの件に関して話す。\n彼にとって痛い。")

    def press(modifier=Qt.KeyboardModifier.NoModifier):
        qtbot.keyClick(window.editor, Qt.Key.Key_F8, modifier)
        return window.document.text[slice(*window.editor.selection())]

    assert [press() for _ in range(4)] == ["降り", "に関して", "にとって", "降り"]
    assert press(SHIFT) == "にとって"
    action_named(window, "連用中止の下線を表示").trigger()
    assert press() == "に関して"


def test_a_kind_can_be_switched_off_and_the_choice_lasts(window, make_window, load):
    load(SENTENCE)
    assert underlined_columns(window)
    action_named(window, "複合表現の下線を表示").trigger()
    assert not underlined_columns(window)
    assert not action_named(make_window(), "複合表現の下線を表示").isChecked()


def test_hover_explains_the_mark_and_keeps_text_as_text(window, load, tmp_path):
    (tmp_path / "suikou.toml").write_text('[terms]\n"<i>機材</i>" = ["器材"]\n', encoding="utf-8")
    load("器材を運ぶ。")
    viewport, point = window.editor.viewport(), QPoint(x_of(window, 1), 15)
    event = QHelpEvent(QEvent.Type.ToolTip, point, viewport.mapToGlobal(point))
    QApplication.sendEvent(viewport, event)
    assert "&lt;i&gt;機材" in QToolTip.text()
    assert "<i>" not in QToolTip.text()
    QToolTip.hideText()


def test_copy_and_paste_keep_spaces_and_settle_line_ends(window, load, qtbot):
    load("a\u00a0b\u2028c")
    qtbot.keyClick(window.editor, Qt.Key.Key_A, CONTROL)
    qtbot.keyClick(window.editor, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text() == "a\u00a0b\u2028c"
    QApplication.clipboard().setText("一\r\n二\r三")
    qtbot.keyClick(window.editor, Qt.Key.Key_V, CONTROL)
    qtbot.keyClick(window.editor, Qt.Key.Key_Return, SHIFT)
    assert window.document.text == "一\n二\n三\n"


def test_pasting_in_a_panel_leaves_the_text_alone(window, load, qtbot):
    load(SENTENCE)
    QApplication.clipboard().setText("貼り付け")
    window.side_panel.tabBar().setFocus()
    qtbot.keyClick(window.side_panel.tabBar(), Qt.Key.Key_V, CONTROL)
    assert window.document.text == SENTENCE


def test_spaced_lines_keep_the_cursor_in_view_and_under_the_pointer(window, load, qtbot):
    load("\n".join("𠮷" + "あいうえお、" * (n * 7 % 90) for n in range(25)))
    editor, tab = window.editor, window.tab
    for steps in (0, 3):
        window.view_options.zoom_by(steps)
        tab.editor.select(0, 0)
        for key in [Qt.Key.Key_Down] * 40 + [Qt.Key.Key_PageDown] * 30 + [Qt.Key.Key_Up] * 30:
            qtbot.keyClick(editor, key)
            caret = editor.cursorRect()
            assert 0 <= caret.top() < caret.bottom() <= editor.viewport().height() + 1
            assert editor.offset_near(caret.center()) == tab.editor.cursor_offset
        baselines = [line.baseline for line in editor.lines_between(0, 300)]
        assert {round(b - a) for a, b in pairwise(baselines)} == {editor.buffer.layout.pitch}


def test_the_count_is_of_characters_as_a_reader_sees_them(window, load, type_text, qtbot):
    load("𠮷か\u3099葛\U000e0100\n二行目")
    assert window.status.count.text() == "6字"
    type_text("あ" * 1000)
    window.editor.select(0, 2)
    qtbot.waitUntil(lambda: window.status.count.text() == "1,006字中 2字を選択")


def test_find_and_replace(window, load, qtbot):
    load("𠮷のかばん、か\u3099く、かく、がく")
    qtbot.keyClick(window.editor, Qt.Key.Key_H, CONTROL)
    bar = window.find_bar
    bar.query.insert("がく")
    assert (window.editor.selection(), bar.tally.text()) == ((6, 9), "1 / 2")
    qtbot.keyClick(bar.query, Qt.Key.Key_Return)
    assert window.editor.selection() == (13, 15)

    bar.replacement.insert("額")
    bar.replace_all()
    assert window.document.text == "𠮷のかばん、額、かく、額"
    window.editor.undo()
    assert not window.document.modified

    window.editor.select(0, 0)
    bar.replacement.setFocus()
    for _ in range(2):
        qtbot.keyClick(bar.replacement, Qt.Key.Key_Return)
    assert window.document.text == "𠮷のかばん、額、かく、がく"
    qtbot.keyClick(bar.query, Qt.Key.Key_Escape)
    assert window.editor.hasFocus() and bar.isHidden()


def test_the_sample_shows_every_kind_of_mark(window, settle):
    window.tabs.open_sample()
    settle()
    found = {(mark.rule, mark.level) for mark in window.document.marks}
    assert {("compound", "note"), ("compound", "question"), ("continuative", "note")} <= found
    assert {("redundant", "advice"), ("continuative-chain", "advice")} <= found
    assert {("misuse", "advice"), ("twisted-sentence", "advice")} <= found
    assert window.document.path is None and not window.document.modified
