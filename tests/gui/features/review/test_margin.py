import random

import docx
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from suikou.text.edits import Edit
from tests.documents.word_samples import MANUSCRIPT
from tests.gui.features.review.driver import DRAFT, SWIM, commit, press
from tests.gui.features.review.test_recovery import wait_for_offer
from tests.review.test_changes import taken_back


def select(reviewer, words):
    start = reviewer.tab.document.text.index(words)
    reviewer.tab.editor.select(start, start + len(words), focus=True)


def comments(reviewer):
    text = reviewer.tab.document.text
    said = (each for each in reviewer.parts.review.comments() if each.text)
    return [(text[each.start : each.end], each.text) for each in said]


def margin(reviewer):
    reviewer.parts.annotating.margin.arrange()
    return reviewer.parts.annotating.margin


def cards(reviewer):
    return [card.page.toPlainText() for card in margin(reviewer).cards]


def click_link(reviewer, link):
    view = margin(reviewer)
    (card,) = (card for card in view.cards if card.is_open)
    layout, size = card.page.documentLayout(), card.area.size()
    points = (QPoint(x, y) for y in range(0, size.height(), 4) for x in range(0, size.width(), 4))
    point = next(each for each in points if layout.anchorAt(QPointF(each)) == link)
    QTest.mouseClick(
        view, Qt.MouseButton.LeftButton, pos=card.area.topLeft() + point + QPoint(6, 2)
    )


def test_comments_on_a_selection_a_sentence_and_the_document(reviewer, path, another):
    assert margin(reviewer).isHidden()
    select(reviewer, "会場")
    reviewer.window.show_panel("findings", focus=True)
    reviewer.write("C", "<b>どこ</b>")
    reviewer.tab.editor.select(2, 2, focus=True)
    reviewer.write("Ctrl+Alt+M", "長い")
    reviewer.write("Ctrl+Alt+Shift+M", "全体に硬い")
    expected = [("", "全体に硬い"), (DRAFT.split()[0], "長い"), ("会場", "<b>どこ</b>")]
    assert sorted(comments(reviewer)) == sorted(expected)
    assert all(said in card for (_, said), card in zip(expected, cards(reviewer), strict=True))
    assert "会場" not in reviewer.lines
    assert reviewer.window.files.save()
    reviewer.window.close()
    reopened = another(path)
    assert sorted(comments(reopened)) == sorted(expected)
    reopened.press("Ctrl+Alt+P", "Ctrl+Alt+P", "Ctrl+Alt+K")
    assert [each.text for each in reopened.parts.review.comments() if each.resolved] == [
        "<b>どこ</b>"
    ]
    reopened.press("Ctrl+Alt+Z")
    assert not reopened.tab.document.modified


def test_retyping_in_a_word_file_keeps_comments_and_answers(reviewer, load):
    path = load(MANUSCRIPT, "a.docx")
    assert not reviewer.tab.document.modified
    assert cards(reviewer)[0].split() == ["前任者", "運動靴ですか"]
    reviewer.press("Ctrl+Alt+N")
    reviewer.write("Ctrl+Alt+R", "はい")
    click_link(reviewer, "resolve")
    select(reviewer, "水")
    reviewer.write("Ctrl+Alt+M", "量は")
    select(reviewer, "水")
    reviewer.press("Del")
    for piece in "お茶":
        commit(reviewer.tab.editor, piece)
    assert comments(reviewer) == [("お茶", "量は"), ("靴", "運動靴ですか")]
    for _ in range(2):
        assert reviewer.window.files.save()
        assert [each.text for each in docx.Document(path).comments] == [
            "運動靴ですか",
            "量は",
            "はい",
        ]
        assert reviewer.window.files.open(path)
        reviewer.tab.document.apply_edits([Edit(0, 0, "新")])
    assert [each.resolved for each in reviewer.parts.review.comments()] == [False, True]


def test_a_reworded_comment_is_recovered_after_a_crash(reviewer, another, qtbot, answers):
    select(reviewer, "会場")
    reviewer.write("Ctrl+Alt+M", "どこ")
    assert reviewer.parts.recorder.flush_now()
    select(reviewer, "会場")
    commit(reviewer.tab.editor, "プール")
    assert reviewer.parts.recorder.flush_now()
    file = reviewer.parts.recorder._file
    left = file.read_bytes()
    answers.queue("discard")
    reviewer.window.close()
    file.write_bytes(left)
    recovered = another()
    wait_for_offer(recovered, qtbot)
    recovered.click_banner("復元")
    assert comments(recovered) == [("プール", "どこ")]


def test_changes_show_without_touching_the_document_and_can_be_taken_back(reviewer, load):
    load(MANUSCRIPT, "a.docx")
    editor, document = reviewer.tab.editor, reviewer.tab.document
    plain = editor.viewport().grab().toImage()
    reviewer.press("Ctrl+Shift+D")
    assert cards(reviewer)[0].startswith("雑に → 丁寧")
    assert editor.viewport().grab().toImage() != plain
    assert not document.modified and not editor.document().isUndoAvailable()
    reviewer.press("F7")
    assert "前任者" in cards(reviewer)[0]
    click_link(reviewer, "take_back")
    assert "推敲を雑に行う。" in document.text
    assert not reviewer.parts.annotating.changes.spans


def test_taking_back_a_suggestion_opens_its_finding_again(reviewer):
    select(reviewer, SWIM)
    reviewer.window.show_panel("findings", focus=True)
    reviewer.press("A")
    assert SWIM not in reviewer.lines
    reviewer.press("F7", "Ctrl+Alt+B")
    assert (reviewer.tab.document.text, reviewer.decisions) == (DRAFT, [])
    assert SWIM in reviewer.lines


def test_changes_follow_typing_and_leave_a_composition_alone(reviewer):
    editor, changes, rng = reviewer.tab.editor, reviewer.parts.annotating.changes, random.Random(0)
    reviewer.press("Ctrl+Shift+D")
    editor.setFocus()
    for _ in range(150):
        start = rng.randint(0, len(reviewer.tab.document.text))
        if rng.random() < 0.4:
            editor.select(start, start + rng.choice([0, 0, 3]))
        press(editor, rng.choice(["X", "Backspace", "Del", "Return", "Ctrl+Z"]))
        assert taken_back(reviewer.tab.document.text, changes.spans) == DRAFT
    editor.select(1, 1)
    text, spans = reviewer.tab.document.text, list(changes.spans)
    QApplication.sendEvent(editor, QInputMethodEvent("へんかん", []))
    margin(reviewer)
    editor.grab()
    assert editor.textCursor().block().layout().preeditAreaText() == "へんかん"
    assert (reviewer.tab.document.text, list(changes.spans)) == (text, spans)
    commit(editor, "変換")
    assert taken_back(reviewer.tab.document.text, changes.spans) == DRAFT


def test_crowded_cards_do_not_overlap_and_the_chosen_one_is_in_sight(reviewer):
    for number in range(80):
        last = reviewer.parts.review.triage.comment_on((number // 2, number // 2 + 1), str(number))
    reviewer.parts.annotating.attention.choose(last)
    view = margin(reviewer)
    assert all(
        a.area.bottom() < b.area.top() for a, b in zip(view.cards, view.cards[1:], strict=False)
    )
    assert [view.rect().contains(c.area) for c in view.cards if c.subject is last] == [True]


def test_ones_own_comment_heads_the_detail(reviewer):
    reviewer.write("C", "要確認です")
    assert "要確認です" in reviewer.detail.splitlines()[1]


def test_commenting_on_several_findings_replaces_no_earlier_comment(reviewer):
    reviewer.write("C", "最初")
    reviewer.press("Shift+Down")
    reviewer.write("C", "両方")
    said = [[m.text for m in each.messages] for each in reviewer.parts.review.comments()]
    assert said == [["最初", "両方"], ["両方"]]
