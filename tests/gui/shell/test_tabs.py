"""Several documents in one window: each keeps its own text, review and messages."""

import gc
import os
import signal

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from suikou.review.storage.store import load_review
from suikou_gui.features.review.storage.recorder import Recorder, recovery_folder
from tests.gui.features.review.driver import DRAFT, FOLLOW, Reviewer, press


@pytest.fixture
def open_tabs(window, tmp_path, settle):
    def open_tabs(*texts):
        paths = [tmp_path / f"{number}.txt" for number in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text, encoding="utf-8")
            assert window.tabs.open(path)
            settle()
        return paths

    return open_tabs


def keys(window, *chords):
    for chord in chords:
        press(window.focusWidget(), chord)


def test_keys_act_on_the_tab_in_front(window, open_tabs, type_text):
    first, second = open_tabs("一", "二")
    type_text("第")
    keys(window, "Ctrl+PgDown")
    type_text("その")
    keys(window, "Ctrl+S", "Ctrl+Tab")
    assert [path.read_text(encoding="utf-8") for path in (first, second)] == ["その一", "二"]
    assert [window.tabs.tabText(index) for index in (0, 1)] == ["0.txt", "1.txt ●"]
    assert window.windowTitle().startswith("1.txt") and window.isWindowModified()
    keys(window, "Ctrl+Z")
    assert [tab.document.text for tab in window.tabs.all] == ["その一", "二"]


def test_each_tab_has_its_own_review(window, open_tabs, qtbot):
    first, second = open_tabs(DRAFT, DRAFT)
    Reviewer(window, qtbot).focus()
    Reviewer(window, qtbot).press("R", "Ctrl+PgUp")
    Reviewer(window, qtbot).press("D", "Ctrl+Alt+Z", "A", "Ctrl+Alt+S")
    stored = [[(e.status, e.anchor.text) for e in load_review(p).entries] for p in (first, second)]
    assert stored == [[("accepted", FOLLOW)], [("rejected", FOLLOW)]]


def test_opening_an_open_file_goes_to_it(window, open_tabs, type_text, tmp_path):
    _, second = open_tabs("一", "二")
    type_text("第")
    keys(window, "Ctrl+N")
    (tmp_path / "sub").mkdir()
    window.tabs.open(tmp_path / "sub" / ".." / second.name)
    assert (window.tabs.count(), window.document.text) == (3, "第二")


def test_a_file_that_cannot_be_read_gets_no_tab(window, open_tabs, answers, tmp_path):
    open_tabs("一")
    assert window.tabs.open(tmp_path / "missing.txt") is None
    assert window.tabs.count() == len(answers.errors) == 1


def test_quitting_asks_about_every_unsaved_tab(window, open_tabs, type_text, answers):
    paths = open_tabs("一", "二", "三")
    for index in (0, 2):
        window.tabs.setCurrentIndex(index)
        type_text("第")
    answers.queue("discard", None)
    assert not window.close()
    assert [tab.document.text for tab in window.tabs.all] == ["第一", "二", "第三"]
    answers.queue("discard", "save")
    assert window.close()
    assert ["0.txt" in answers.asked[2], "2.txt" in answers.asked[3]] == [True, True]
    assert [path.read_text(encoding="utf-8") for path in paths] == ["一", "二", "第三"]


def test_a_closed_tab_is_gone_and_the_last_leaves_an_empty_page(
    window, open_tabs, type_text, answers, settle
):
    open_tabs(DRAFT, DRAFT)
    type_text("第")
    answers.queue(None, "discard")
    keys(window, "Ctrl+W", "Ctrl+W")
    assert [tab.title for tab in window.tabs.all] == ["0.txt"]
    window.tabs.tabButton(0, window.tabs.ButtonPosition.RightSide).click()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    assert len(window.findChildren(Recorder)) == 1
    type_text("この件に関して話す。")
    settle()
    assert (window.document.path, window.document.marks[0].text) == (None, "に関して")


def test_ten_tabs_share_one_worker_and_outlive_it(window, open_tabs, type_text, qtbot):
    open_tabs(*(f"第{number}の件に関して話す。" for number in range(10)))
    tabs = window.tabs.all
    (pid,) = {tab.analysis.pid for tab in tabs}
    os.kill(pid, signal.SIGTERM)
    type_text("彼にとって、")
    qtbot.waitUntil(lambda: not any(tab.analysis.is_busy for tab in tabs), timeout=60_000)
    assert [len(tab.document.marks) for tab in tabs] == [1] * 9 + [2]


def test_a_banner_stays_with_its_tab_and_settings_reach_them_all(window, open_tabs, tmp_path):
    first, _ = open_tabs("一", "二")
    first.write_text("書き直し", encoding="utf-8")
    keys(window, "Ctrl++", "Ctrl+PgUp")
    assert "0.txt" in window.banners.text_of("outside")
    keys(window, "Ctrl+PgUp")
    assert not window.banners.text_of("outside")
    assert len({tab.editor.font().pointSizeF() for tab in window.tabs.all}) == 1
    (tmp_path / "suikou.toml").write_text('profile = "fiction"', encoding="utf-8")
    window.tab.reload_settings()
    assert [tab.settings.profile for tab in window.tabs.all] == ["fiction"] * 2


def test_a_crash_loses_no_tab(window, open_tabs, type_text, make_window, answers, qtbot):
    paths = open_tabs("一", "二")
    window.tabs.new()
    for index in range(3):
        window.tabs.setCurrentIndex(index)
        type_text("第")
        assert window.tab.findChild(Recorder).flush_now()
    left = [file.read_bytes() for file in recovery_folder().glob("*.jsonl")]
    answers.queue(*["discard"] * 3)
    assert window.close()
    for number, data in enumerate(left):
        (recovery_folder() / f"{number}.jsonl").write_bytes(data)

    again = make_window()
    qtbot.waitUntil(lambda: bool(again.banners.text_of("recovery")))
    Reviewer(again, qtbot).click_banner("3件すべて")
    recovered = {tab.document.path: tab.document.text for tab in again.tabs.all}
    assert recovered == {paths[0]: "第一", paths[1]: "第二", None: "第"}
    assert not again.banners.text_of("recovery")
