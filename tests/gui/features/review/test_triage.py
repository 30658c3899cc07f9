"""The findings panel, the context menu and the question dialog."""

import random
from collections import Counter

from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QImage, QKeyEvent
from PySide6.QtWidgets import QApplication

from suikou.settings.files import load_settings
from suikou.text.edits import Edit
from suikou_gui.widgets import theme
from tests.gui.features.review.driver import DRAFT, FOLLOW, READ, SWIM, commit, press

RGB = QImage.Format.Format_RGB888


def test_the_list_jumps_to_the_text_and_follows_the_cursor(reviewer, qtbot):
    assert reviewer.lines == [FOLLOW, SWIM, FOLLOW, READ]
    reviewer.press("Down")
    assert reviewer.selected == (2, SWIM)
    assert "泳げます" in reviewer.detail

    reviewer.tab.editor.select(*[DRAFT.index(READ) + 3] * 2)
    qtbot.waitUntil(lambda: reviewer.panel.list.current.text == READ)
    reviewer.tab.editor.select(*[DRAFT.index("関して")] * 2)
    qtbot.waitUntil(lambda: "に関して" in reviewer.detail)  # a note, which is not listed
    assert reviewer.panel.list.selected_lines() == []


def test_one_key_decides_and_moves_on_and_every_decision_is_undone(reviewer):
    marks = {row.span: row.mark for row in reviewer.panel.model.lines}
    first, _, third, _ = marks.values()
    reviewer.press("R", "A")
    assert reviewer.selected == (3, FOLLOW)
    reviewer.press("A", "D")
    assert reviewer.decisions == [
        ("rejected", FOLLOW, ""),
        ("applied", "泳げます", ""),
        ("accepted", FOLLOW, ""),
        ("deferred", READ, ""),
    ]
    assert [reviewer.tab.document.decorations.shown_level(mark) for mark in (first, third)] == [
        None,
        "note",
    ]
    assert reviewer.lines == []
    assert "3 / 4" in reviewer.panel.progress.label.text()
    assert reviewer.parts.open_count.text() == "未処理 0"

    reviewer.press("Z", "Ctrl+Z", "Z", "Z")
    assert (reviewer.tab.document.text, reviewer.decisions) == (DRAFT, [])
    assert not reviewer.tab.document.modified
    assert reviewer.selected == (1, FOLLOW)
    reviewer.press("Y", "Y")
    assert [status for status, *_ in reviewer.decisions] == ["rejected", "applied"]


def test_keys_work_with_an_input_method_on_and_do_not_repeat(reviewer):
    view = reviewer.panel.list
    assert not view.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    plain = Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(view, QKeyEvent(QEvent.Type.KeyPress, ord("Ｒ"), plain, "ｒ"))
    QApplication.sendEvent(view, QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_R, plain, "r", True))
    assert reviewer.decisions == [("rejected", FOLLOW, "")]


def test_a_selection_is_decided_in_one_step(reviewer):
    reviewer.press("Shift+Down", "Shift+Down", "R")
    assert reviewer.lines == [READ]
    reviewer.press("Z")
    assert len(reviewer.lines) == 4


def test_groups_open_show_each_occurrence_and_are_decided_whole(reviewer):
    reviewer.press("G")
    assert reviewer.lines == ["に従って×2", "ことができる×2"]
    reviewer.press("Down", "Right")
    assert reviewer.lines == ["に従って×2", "ことができる×2", SWIM, READ]
    reviewer.press("A")
    assert reviewer.tab.document.text == DRAFT.replace(SWIM, "泳げます").replace(READ, "読めます")
    assert reviewer.lines == ["に従って×2"]
    reviewer.tab.editor.undo()
    assert (reviewer.tab.document.text, reviewer.decisions) == (DRAFT, [])


def test_filters(reviewer):
    filters = reviewer.panel.filters
    filters.rule.setCurrentIndex(filters.rule.findData("redundant"))
    assert reviewer.lines == [SWIM, READ]
    reviewer.press("/")
    commit(filters.words, "読む")
    assert reviewer.lines == [READ]
    reviewer.press("Return", "D")
    reviewer.show("deferred")
    assert reviewer.lines == [READ]
    reviewer.press("U")
    reviewer.show("open")
    filters.levels["advice"].click()
    assert reviewer.lines == [FOLLOW, FOLLOW]
    filters.levels["note"].click()
    assert "に関して" in reviewer.lines


def test_a_comment_stays_text_and_carries_the_name(reviewer):
    reviewer.window.preferences.reviewer = "校閲部"
    reviewer.write("C", "<b>要確認</b>")
    assert reviewer.decisions == [("open", FOLLOW, "<b>要確認</b>")]
    assert "<b>要確認</b>" in reviewer.detail
    assert "校閲部" in reviewer.detail
    reviewer.show("commented")
    assert reviewer.lines == [FOLLOW]


def test_the_reviewers_own_wording(reviewer):
    reviewer.press("Down")
    reviewer.write("E", "泳いでかまいません")
    assert reviewer.tab.document.text == DRAFT.replace(SWIM, "泳いでかまいません")
    reviewer.show("applied")
    assert reviewer.lines == ["泳いでかまいません"]
    reviewer.press("U")
    assert reviewer.tab.document.text == DRAFT


def test_never_flag_goes_on_the_list_and_can_be_undone(reviewer, path):
    reviewer.press("N")
    assert reviewer.lines == [SWIM, READ]
    assert ("compound", FOLLOW) in load_settings(path).ignored
    reviewer.press("Z")
    assert reviewer.lines == [FOLLOW, SWIM, FOLLOW, READ]
    assert not load_settings(path).ignored


def test_a_decision_stays_on_its_phrase_through_typing_and_undo(reviewer, type_text):
    reviewer.press("R")
    reviewer.tab.editor.select(0, 0, focus=True)
    type_text("𠮷田さんと")
    assert reviewer.lines == [SWIM, FOLLOW, READ]
    reviewer.tab.editor.select(14, 14)
    reviewer.press(*["Backspace"] * 6)
    assert reviewer.parts.listing.progress.gone == 1
    reviewer.press("Ctrl+Z")
    assert reviewer.lines == [SWIM, FOLLOW, READ]
    assert reviewer.parts.listing.progress.gone == 0


def test_the_context_menu_applies_only_to_unchanged_text(reviewer):
    def suggestion():
        menu = reviewer.window.desk.context_menu(DRAFT.index(SWIM) + 3)
        return next(action for action in menu.actions() if "→" in action.text())

    stale = suggestion()
    assert "泳げます" in stale.text()
    at = DRAFT.index(SWIM)
    reviewer.tab.document.apply_edits([Edit(at, at + 2, "遊ぶ")])
    stale.trigger()
    reviewer.settle()
    assert "遊ぶことができます" in reviewer.tab.document.text
    suggestion().trigger()
    assert reviewer.tab.document.text == DRAFT.replace(SWIM, "遊べます")


def test_all_safe_suggestions_are_previewed_and_leave_decided_ones_alone(reviewer, load):
    load(DRAFT + "荷物は車で運ぶことができます。\n")
    reviewer.focus()
    reviewer.press("Down", "D")

    def leave_out_the_first(dialog):
        assert [finding.text for finding, _ in dialog.chosen()] == [READ, "運ぶことができます"]
        press(dialog.list, "Space")
        assert dialog.apply_button.text() == "1件を適用"
        press(dialog.list, "Return")

    reviewer.in_dialog(leave_out_the_first)
    reviewer.press("Ctrl+Shift+A")
    assert reviewer.tab.document.text == DRAFT + "荷物は車で運べます。\n"


def test_the_strip_shows_where_findings_lie_and_goes_there(reviewer, qtbot):
    strip = reviewer.parts.strip
    qtbot.waitUntil(lambda: [level for _, level in strip.ticks] == ["question", "advice"] * 2)
    qtbot.mouseClick(strip, Qt.MouseButton.LeftButton, pos=QPoint(5, strip.ticks[3][0]))
    assert reviewer.selected == (5, READ)


def ask(reviewer):
    reviewer.press("F4")
    dialog = QApplication.activeModalWidget()
    return dialog, lambda *keys: [press(dialog.focusWidget(), key) for key in keys]


def test_questions_are_answered_skipped_and_gone_back_to(reviewer):
    dialog, keys = ask(reviewer)
    assert dialog.count.text() == "1 / 2"
    assert "係員の指示" in dialog.sentence.text()
    assert "" != dialog.accept_reading.text() != dialog.reject_reading.text()
    keys("S", "R")
    assert "1件" in dialog.sentence.text()
    keys("B")
    assert dialog.count.text() == "却下 · 2 / 2"
    keys("B", "Return")
    assert [status for status, *_ in reviewer.decisions] == ["accepted", "rejected"]
    keys("Z")
    assert (dialog.count.text(), len(reviewer.decisions)) == ("1 / 2", 1)
    keys("Esc")
    assert QApplication.activeModalWidget() is None


def test_an_answer_leads_to_wording_that_leaves_no_doubt(reviewer):
    dialog, keys = ask(reviewer)
    before = reviewer.window.document.text
    assert dialog.accept_button.text() == "採用：〜につれて (A)"
    assert dialog.reject_button.text() == "却下：従う (R)"
    keys("1", "R")
    assert [each.text() for each in dialog.wordings[:2]] == ["のとおりに (1)", "を守って (2)"]
    keys("1")
    assert reviewer.window.document.text == before.replace("指示に従って", "指示のとおりに", 1)
    assert not dialog.offer.isVisible()
    keys("Z")
    assert reviewer.window.document.text == before


def test_one_answer_for_every_match(reviewer):
    dialog, keys = ask(reviewer)
    keys("M", "R")
    assert reviewer.decisions == [("rejected", FOLLOW, "")] * 2
    assert not dialog.accept_button.isEnabled()
    keys("Return")
    assert QApplication.activeModalWidget() is None


def test_doubtful_stops_are_asked_about_on_request(reviewer, load):
    # で after a noun may be the copula or a particle.
    nouns = ("東京", "学生", "金物店", "調査", "病気", "木造", "一人", "公園", "予定", "手作り")
    load(
        "".join(f"{start}{noun}で、驚きました。\n" for start in ("", "父は") for noun in nouns)
        + DRAFT
    )
    reviewer.focus()
    stops = [
        m for m in reviewer.tab.document.marks if (m.rule, m.level) == ("continuative", "question")
    ]
    assert stops
    dialog, keys = ask(reviewer)
    assert dialog.count.text() == "1 / 2"
    keys("C")
    assert dialog.count.text() == f"1 / {2 + len(stops)}"
    assert reviewer.tab.editor.selection() == (stops[0].start, stops[0].end)
    keys("Esc")


def test_the_last_screen_points_to_the_stops_that_are_left(reviewer, load):
    nouns = ("東京", "学生", "金物店", "調査", "病気", "木造", "一人", "公園", "予定", "手作り")
    load("".join(f"{start}{noun}で、驚きました。\n" for start in ("", "父は") for noun in nouns))
    reviewer.focus()
    dialog, keys = ask(reviewer)
    assert "Cキー" in dialog.sentence.text()
    keys("C")
    assert dialog.accept_button.isEnabled()
    keys("Esc")


def test_a_findings_message_leaves_the_status_bar_with_the_selection(reviewer):
    status = reviewer.window.status
    reviewer.press("F9")
    assert FOLLOW in status.currentMessage()
    reviewer.press("Down")
    assert status.currentMessage() == ""
    reviewer.press("R")
    assert "却下" in status.currentMessage()


def test_a_groups_highlights_go_when_another_panel_is_shown(reviewer):
    def is_highlighted():
        page = reviewer.window.editor.viewport().grab().toImage().convertToFormat(RGB)
        return bytes(theme.colours().highlight.getRgb()[:3]) * 4 in bytes(page.constBits())

    reviewer.press("G", "End", "Home")
    assert is_highlighted()
    reviewer.window.show_panel("structure")
    assert not is_highlighted()


def test_the_list_and_the_review_agree_after_any_run_of_keys_and_edits(reviewer, load, type_text):
    load(DRAFT * 4)
    reviewer.focus()
    rng, tab, rows = random.Random(1), reviewer.tab, reviewer.parts.rows
    keys = ["A", "R", "D", "U", "Z", "Y", "G", "Del", "Down", "Shift+Down", "Home", "Right"]
    for _ in range(150):
        at, action = rng.randrange(len(tab.document.text) + 1), rng.random()
        if action < 0.6:
            reviewer.panel.list.setFocus()
            press(
                reviewer.panel.list, rng.choice(keys[1:] if reviewer.panel.chosen()[1:] else keys)
            )
        elif action < 0.75:
            tab.editor.select(at, at + rng.choice([0, 2, 20]), focus=True)
            type_text(rng.choice(["に従って", "。", "あ"]))
        elif action < 0.9:
            rng.choice([tab.editor.undo, tab.editor.redo])()
        else:
            reviewer.show(rng.choice(["", "open", "applied", "gone"]))
        if rng.random() < 0.5:
            reviewer.settle()

        listed = [*rows.by_mark.values(), *rows.unmarked.values()]
        assert +rows.tally == Counter((row.tone, row.state) for row in listed)
        assert {row.record for row in listed} - {None} == set(reviewer.parts.review.ledger.kept())
        assert all(tab.document.text[slice(*row.span)] == row.text for row in listed if row.span)

    def places():
        return {record.entry.id: record.span for record in reviewer.parts.review.ledger.kept()}

    before = places()
    assert reviewer.window.files.save()
    assert reviewer.window.files.reopen()
    assert places() == before


def test_the_text_follows_the_list_past_findings_that_vanish(reviewer, load):
    load(DRAFT.replace(SWIM, "泳げます"))
    reviewer.focus()
    reviewer.press("Down", "Up", "N")
    assert [row.text for row in reviewer.panel.chosen()] == [READ]
    assert reviewer.selected == (5, READ)
