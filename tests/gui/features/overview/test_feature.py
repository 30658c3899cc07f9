"""The status bar's syntax, profile and sheets."""

import pytest
from PySide6.QtWidgets import QApplication

from suikou_gui.features.overview.feature import Overviewing
from suikou_gui.widgets import file_choosers
from tests.checking.test_overview import NOVEL
from tests.gui.features.review.driver import Reviewer, press

MARKDOWN = "# 題\n\n```\n読むことができます。\n```\n"


@pytest.fixture
def bar(window):
    return window.tab.findChild(Overviewing)


@pytest.fixture
def offer(window, qtbot):
    def offer(key):
        qtbot.waitUntil(lambda: bool(window.banners.text_of(key)), timeout=60_000)
        return Reviewer(window, qtbot)

    return offer


def choose(button, text):
    button.click()
    menu = QApplication.activePopupWidget()
    menu.setActiveAction(next(each for each in menu.actions() if each.text() == text))
    press(menu, "Return")


def test_pasted_markdown_is_read_and_saved_as_markdown(window, bar, offer, settle, monkeypatch):
    QApplication.clipboard().setText(MARKDOWN)
    press(window.editor, "Ctrl+V")
    offer("syntax")
    settle()
    assert (bar.syntax.text(), len(window.document.marks)) == ("Markdown", 0)
    proposals = []
    monkeypatch.setattr(file_choosers, "file_to_save", lambda _, path: proposals.append(path))
    window.files.save()
    assert proposals[0].suffix == ".md"
    choose(bar.syntax, "プレーンテキスト")
    settle()
    assert "redundant" in {mark.rule for mark in window.document.marks}


def test_a_text_file_is_only_offered_its_syntax_and_keeps_it(window, load, offer, type_text):
    load(MARKDOWN)
    reviewer = offer("syntax")
    assert window.document.syntax == "plain"
    reviewer.click_banner("Markdown")
    type_text("\n")
    assert window.files.save() and window.document.syntax == "markdown"
    assert window.files.reopen() and window.document.syntax == "markdown"


def test_a_novel_is_offered_its_profile_which_stays_with_it(window, bar, load, offer, tmp_path):
    novel = load(NOVEL)
    offer("profile").click_banner("「小説」")
    assert (bar.profile.text(), window.tab.settings.skip_dialogue) == ("小説", True)
    load("連絡です。", "memo.txt")
    assert bar.profile.text() == "一般"
    window.files.open(novel)
    assert bar.profile.text() == "小説"
    (tmp_path / "suikou.toml").write_text('profile = "technical"', encoding="utf-8")
    window.tab.reload_settings()
    assert bar.profile.text() == "技術文書"


def test_a_chapters_profile_is_the_whole_books(window, bar, tmp_path, qtbot):
    (folder := tmp_path / "本").mkdir()
    for number in range(3):
        (folder / f"{number}.txt").write_text("本文", encoding="utf-8")
    window.tabs.open(folder)
    other = window.tabs.open(folder / "1.txt")
    window.tabs.step(1)
    choose(bar.profile, "公用文")
    (closed,) = window.tabs.book.closed.values()
    assert {each.settings.profile for each in (window.tab, other, closed)} == {"official"}


def test_sheets_follow_the_typing_and_the_chart_opens_by_key(window, bar, load, type_text, qtbot):
    load("雨が降る。\n" * 20)
    assert bar.sheets.text() == "原稿用紙1枚"
    type_text("あ" * 134 + "。\n")
    qtbot.waitUntil(lambda: bar.sheets.text() == "原稿用紙2枚")
    press(window.editor, "Ctrl+Shift+K")
    qtbot.waitUntil(lambda: QApplication.activePopupWidget() is not None)
    chart = QApplication.activePopupWidget()
    assert chart.bars.counts == [20, *[0] * 11, 1]
    assert "19%" in chart.accessibleDescription()
    press(chart, "Esc")
    assert QApplication.activePopupWidget() is None
