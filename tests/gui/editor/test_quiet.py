"""What the page underlines, and that it shows each change."""

from PySide6.QtCore import QPoint, Qt

from tests.gui.features.review.driver import Reviewer

FAR = "本文です。\n" * 200


def underlined(window):
    text = window.document.text
    return [mark.text for mark, _ in window.editor.decorations.underlined(0, len(text))]


def test_everyday_expressions_show_at_the_cursor_or_on_request(window, load):
    load("題\n雨が降っています。\n天気に関して話します。\n雪かもしれません。")
    always = ["に関して", "かもしれません"]
    assert underlined(window) == always
    window.editor.go_to_line(2)
    assert underlined(window) == ["ています", *always]
    window.editor.go_to_line(1)
    next(a for a in window.menus.named["view"].actions() if "ありふれた" in a.text()).trigger()
    assert underlined(window) == ["ています", *always]


def test_a_long_sentence_is_marked_in_the_margin(window, load, qtbot):
    sentence = "とても" * 40 + "長い文です。"
    load(sentence)
    assert sentence not in underlined(window)
    qtbot.mouseClick(window.editor.gutter, Qt.MouseButton.LeftButton, pos=QPoint(5, 15))
    assert window.editor.selection() == (0, len(sentence))


def test_a_chip_that_is_off_takes_its_underlines_along(window, load, qtbot):
    load("天気に関して話す。朝は起きれない。")
    reviewer = Reviewer(window, qtbot)
    reviewer.focus()
    chips = reviewer.panel.filters.levels
    chips["mistake"].click()
    seen = [(underlined(window), reviewer.lines)]
    for _ in range(3):
        chips["note"].click()
        seen.append((underlined(window), reviewer.lines))
    note = ["に関して"]
    assert seen == [(note, []), (note, note), ([], []), (note, [])]


def test_a_rewrite_is_shown_before_it_is_made_and_when_it_is_undone(window, load, qtbot):
    text = FAR + "誰でも泳ぐことができます。\n" + FAR
    load(text)
    reviewer, editor, place = Reviewer(window, qtbot), window.editor, len(FAR) + 3
    reviewer.focus()
    editor.verticalScrollBar().setValue(0)
    reviewer.press("A")
    assert window.document.text == text
    assert editor.shows(place, place)
    reviewer.press("A")
    assert "泳げます" in window.document.text
    for step in (editor.undo, editor.redo, lambda: reviewer.press("Z")):
        editor.verticalScrollBar().setValue(0)
        step()
        assert editor.shows(place, place)
        assert reviewer.selected[0] == 201
    assert window.document.text == text
