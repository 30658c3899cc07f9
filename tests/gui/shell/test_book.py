"""A folder of chapters: judged together, listed in the outline, and reopened next time."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QTranslator
from PySide6.QtWidgets import QTreeWidgetItemIterator

from suikou.folders import config_dir
from suikou_gui.features.export.book_dialog import BookExportDialog
from suikou_gui.startup.event_loop import Windows
from suikou_gui.widgets import file_choosers
from tests.gui.features.review.driver import Reviewer, press

CHAPTERS = {
    "第1章.md": "# 準備\nサーバーを買います。\n## 設置\nサーバーを置くことができます。\n# 運用\n",
    "第2章.txt": "サーバを止めます。\n",
    "第10章.txt": "電源を切った。\n",
}


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "本").mkdir()
    for name, text in CHAPTERS.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture
def book(window, folder, monkeypatch):
    monkeypatch.setattr(file_choosers, "folder_to_open", lambda *_: folder)
    keys(window, "Ctrl+Shift+O")
    return window.tabs.book


@pytest.fixture
def expect(window, qtbot):
    """Wait for the outline to show these counts."""

    def expect(**counts):
        def check():
            shown = {line.text(0).partition(".")[0]: line.text(1) for line in lines(window)}
            assert {title: shown.get(title) for title in counts} == counts

        qtbot.waitUntil(check, timeout=60_000)

    return expect


def keys(window, *chords):
    for chord in chords:
        press(window.focusWidget(), chord)


def lines(window):
    return [each.value() for each in QTreeWidgetItemIterator(window.outline)]


def test_the_outline_counts_what_is_judged_across_the_chapters(window, book, expect):
    expect(第1章="1", 準備="1", 設置="1", 運用="", 第2章="1", 第10章="1")
    assert [tab.title for tab in window.tabs.all] == ["第1章.md"]
    assert {each.analysis.pid for each in book.closed.values()} == {window.tab.analysis.pid}
    keys(window, "Ctrl+Shift+L", "Home", "Down", "Down", "Return")
    assert window.editor.hasFocus()
    assert window.document.text[window.editor.cursor_offset :].startswith("設置")
    keys(window, "Ctrl+Shift+T")
    assert not window.outline.isVisible()


def test_typing_in_one_chapter_changes_the_verdict_on_another(window, book, expect, type_text):
    expect(第2章="1")
    type_text("サーバがあります。サーバを使います。\n\n")
    expect(第1章="3", 第2章="")


def test_a_decision_counts_with_or_without_a_tab(window, book, expect, qtbot):
    expect(第10章="1")
    keys(window, "Ctrl+Shift+L", "End", "Return")
    reviewer = Reviewer(window, qtbot)
    reviewer.focus()
    assert reviewer.lines == ["切った"]
    reviewer.press("R")
    expect(第10章="")
    reviewer.press("Ctrl+S", "Ctrl+W")
    qtbot.waitUntil(lambda: len(book.closed) == 2 and not book.is_busy, timeout=60_000)
    window.outline.refresh()
    expect(第1章="1", 第2章="1", 第10章="")


def test_a_chapter_is_on_its_own_once_the_folder_is_closed(window, book, folder, expect):
    window.tabs.open(folder / "第2章.txt")
    expect(第2章="1")
    book.open(None)
    expect(第2章="", 第10章=None)


def test_a_text_saved_into_the_folder_joins_the_book(
    window, book, folder, expect, type_text, monkeypatch
):
    keys(window, "Ctrl+N")
    type_text("電源を入れた。")
    expect(無題="", 第2章="1")
    monkeypatch.setattr(file_choosers, "file_to_save", lambda *_: folder / "第3章.txt")
    keys(window, "Ctrl+S")
    expect(無題=None, 第3章="1")
    assert book.chapters[2] not in book.closed


def test_changes_on_disk_are_taken_in(window, book, folder, expect, make_window):
    expect(第2章="1")
    make_window()
    (folder / "第2章.txt").write_text("サーバーを止めます。", encoding="utf-8")
    (folder / "第3章.docx").write_bytes(b"PK")
    (folder / "第10章.txt").unlink()
    window.activateWindow()
    expect(第2章="", 第3章="!", 第10章=None)


def test_one_report_waits_for_every_chapter(window, book, type_text, tmp_path, answers, qtbot):
    type_text("未保存の題\n")
    next(each for each in window.menus.named["file"].actions() if "本全体" in each.text()).trigger()
    dialog = window.findChild(BookExportDialog)
    dialog.export_to(book.chapters[1])
    qtbot.waitUntil(lambda: bool(answers.errors), timeout=60_000)
    dialog.export_to(report := tmp_path / "report.html")
    qtbot.waitUntil(report.exists, timeout=60_000)
    for words in (*CHAPTERS, "未保存の題", "「サーバー」が2件"):
        assert words in report.read_text(encoding="utf-8")
    assert book.chapters[1].read_text(encoding="utf-8") == CHAPTERS["第2章.txt"]


@pytest.fixture
def start(qapp, styled, home, answers):
    opener, windows = Windows(qapp), []

    def start(path=None):
        windows.append(opener.open(path))
        return windows[-1]

    yield start
    answers.is_cleaning_up = True
    for window in windows:
        window.close()
        window.deleteLater()
    qapp.removeTranslator(opener.findChild(QTranslator))


def test_the_app_reopens_where_the_writer_left_off(start, folder, tmp_path, qtbot):
    (notes := tmp_path / "メモ.txt").write_text("一行です。\n" * 500, encoding="utf-8")
    first = start(folder)
    first.tabs.open(notes).editor.select(1800, 1800)
    first.tabs.open(folder / "第2章.txt")
    first.tabs.step(-1)
    first.close()
    (folder / "第1章.md").unlink()

    again = start()
    qtbot.wait(50)
    assert [tab.title for tab in again.tabs.all] == ["メモ.txt", "第2章.txt"]
    assert (again.document.path, again.editor.cursor_offset) == (notes, 1800)
    assert again.editor.visible_span()[0] < 1800 < again.editor.visible_span()[1]
    assert (again.tabs.book.folder, again.outline.isVisible()) == (folder, True)
    assert "第1章.md" in again.banners.text_of("session")


def test_a_version_1_file_keeps_all_it_held_and_gains_the_session(start, folder):
    frozen = json.loads((Path(__file__).parents[1] / "startup/version1/window.json").read_bytes())
    config_dir().mkdir(parents=True)
    (file := config_dir() / "window.json").write_text(json.dumps(frozen | {"colours": "light"}))
    window = start()
    assert window.document.path is None and window.document.text
    window.tabs.open(folder / "第2章.txt")
    window.close()
    stored = json.loads(file.read_bytes())
    assert (stored["version"], stored["reviewer"]) == (1, frozen["reviewer"])
    assert stored.keys() > frozen.keys()
    assert start().tab.title == "第2章.txt"


def test_nonsense_in_the_session_is_passed_over(start, folder):
    config_dir().mkdir(parents=True)
    path = str(folder / "第2章.txt")
    facts = {"path": path, "cursor": -9, "syntax": "none", "profile": [1, 2]}
    stored = {"session.files": [3, path, path], "session.folder": 1, "remembered": [0, facts]}
    (config_dir() / "window.json").write_text(json.dumps({"version": 1, **stored}))
    window = start()
    assert (window.tabs.count(), window.document.syntax, window.editor.cursor_offset) == (
        1,
        "plain",
        0,
    )


def test_starting_with_a_file_that_is_open_goes_to_its_window(window, folder, qtbot):
    for name in CHAPTERS:
        window.tabs.open(folder / name)
    with subprocess.Popen([sys.executable, "-m", "suikou_gui", folder / "第2章.txt"]) as second:
        try:
            qtbot.waitUntil(lambda: second.poll() is not None, timeout=60_000)
        finally:
            second.kill()
    assert (second.returncode, window.tab.title) == (0, "第2章.txt")
