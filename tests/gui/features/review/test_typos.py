import pytest
from PySide6.QtCore import Qt, QUrl

from suikou.settings.files import load_settings
from tests.gui.features.review.driver import Reviewer


@pytest.fixture
def window(typo_model, make_window):
    return make_window()


def typos(window):
    return [mark for mark in window.document.marks if mark.rule == "typo"]


def test_a_typo_shows_once_the_word_is_left_and_one_key_mends_it(window, type_text, settle, qtbot):
    window.editor.setFocus()
    type_text("添付の資料をご確認くだい")
    settle()
    assert not typos(window)
    type_text("。明日")
    settle()
    assert typos(window)
    qtbot.keyClick(window.editor, Qt.Key.Key_F2)
    assert window.document.text == "添付の資料をご確認ください。明日"
    assert window.editor.selection() == (16, 16)


def test_mistakes_have_their_own_chip_and_a_word_is_added_in_one_click(window, load, settle, qtbot):
    load("四月移行は料金が変わります。話すことができます。")
    reviewer = Reviewer(window, qtbot)
    reviewer.focus()
    panel = reviewer.panel
    qtbot.waitUntil(lambda: panel.filters.levels["mistake"].text() == "誤り 1")
    panel.filters.levels["advice"].click()
    assert [row.rule for row in panel.model.lines] == ["typo"]
    word = typos(window)[0].text
    assert "辞書に追加" in panel.detail.page.toPlainText()
    panel.detail.page.anchorClicked.emit(QUrl("learn"))
    settle()
    assert not typos(window)
    assert [each.text for each in load_settings().words] == [word]
