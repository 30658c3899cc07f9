import multiprocessing
from pathlib import Path

import pytest
from PySide6.QtCore import Qt

from suikou.choices import Word
from suikou.errors import DictionaryError
from suikou.grammar.parser import Parser
from suikou.settings.files import user_settings_path
from suikou.text.edits import Edit
from suikou_gui.features.phrases.panel import PhrasesPanel
from suikou_gui.worker.phrases import Snapshot, serve, survey

ESSAY = (Path(__file__).parents[3] / "phrases" / "essay.txt").read_text(encoding="utf-8")
BOOK = ESSAY * 200
PATIENCE_MS = 60_000
TERMS, HABITS, ENDINGS = range(3)
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def panel(window):
    return window.findChild(PhrasesPanel)


@pytest.fixture
def finish(qtbot, panel):
    return lambda: qtbot.waitUntil(lambda: not panel.search.is_running, timeout=PATIENCE_MS)


@pytest.fixture
def show(window, load, finish):
    def show(text, name="draft.txt"):
        load(text, name)
        window.show_panel("phrases")
        finish()

    return show


@pytest.fixture
def click(qtbot, panel):
    def click(text, view=TERMS):
        qtbot.mouseClick(panel.views, LEFT, pos=panel.views.tabRect(view).center())
        (item,) = panel.bars.findItems(text, Qt.MatchFlag.MatchExactly)
        panel.bars.scrollToItem(item)
        qtbot.mouseClick(panel.bars.viewport(), LEFT, pos=panel.bars.visualItemRect(item).center())

    return click


@pytest.fixture
def highlighted(window, monkeypatch):
    """The texts that the panel last had highlighted."""
    tab, texts = window.tab, []
    set_highlights = tab.document.set_highlights

    def record(name, spans, *rest, **options):
        if name == "phrases":
            texts[:] = [tab.document.text[start:end] for start, end in spans]
        set_highlights(name, spans, *rest, **options)

    monkeypatch.setattr(tab.document, "set_highlights", record)
    return texts


def listed(panel):
    return {row.phrase.text: row.phrase.count for row in panel.bars.rows}


def marked(window, rule):
    return [mark.text for mark in window.document.marks if mark.rule == rule]


def test_nothing_runs_until_the_panel_is_shown(panel, load):
    panel.hide()
    load(ESSAY)
    assert not panel.search.is_running and panel.survey is None


def test_separate_views(panel, show, click):
    show(ESSAY)
    assert listed(panel)["ぬか床"] == 7 and "しかし" not in listed(panel)
    panel.only_unknown.click()
    assert "産膜酵母" in listed(panel) and "祖母" not in listed(panel)
    click("しかし", HABITS)
    assert "ぬか床" not in listed(panel)
    assert "少なくて不明" in panel.detail.text()
    click("ことができる", ENDINGS)
    assert not panel.actions_row.add_button.isVisible()


def test_a_click_highlights_all_and_the_keys_walk_through_them(
    qtbot, window, panel, show, click, highlighted
):
    text = "😀𠮷\n\n`ぬか床`\n\n" + ESSAY
    show(text, "draft.md")
    click("ぬか床")
    assert highlighted == ["ぬか床"] * 7
    assert "祖母から【ぬか床】を分けて" in panel.occurrences.model().index(1).data()

    panel.occurrences.setFocus()
    panel.occurrences.setCurrentIndex(panel.occurrences.model().index(0))
    qtbot.keyClick(panel.occurrences, Qt.Key.Key_Down)
    start = text.index("ぬか床を分けて")
    assert window.editor.selection() == (start, start + 3)
    qtbot.keyClick(panel.bars, Qt.Key.Key_Escape)
    assert highlighted == []


def test_occurrences_follow_an_edit_and_the_counts_catch_up(
    qtbot, window, panel, show, click, highlighted
):
    show(ESSAY)
    window.document.apply_edits([Edit(0, 0, "私はぬか床が好きだ。\n")])
    click("ぬか床")
    assert highlighted == ["ぬか床"] * 7
    qtbot.waitUntil(lambda: listed(panel)["ぬか床"] == 8, timeout=PATIENCE_MS)
    assert highlighted == ["ぬか床"] * 8


def test_adding_a_term_makes_it_one_word_with_no_mark_inside(
    qtbot, window, panel, show, click, settle
):
    term = "踊ってみた動画"
    frames = [
        "{}を読む。",
        "昨日は{}が話題だった。",
        "あの{}の評判。",
        "父も{}に驚く。",
        "今、{}は人気だ。",
    ]
    show("\n".join(frame.format(term) for frame in frames))
    assert marked(window, "compound")

    click(term)
    qtbot.mouseClick(panel.actions_row.add_button, LEFT)
    settle()
    assert window.tab.settings.words == (Word(term, "名詞"),)
    assert marked(window, "compound") == []
    (sentence,) = Parser(window.tab.settings.words).parse(f"{term}を読む。")
    assert (sentence.morphemes[0].text, sentence.morphemes[0].pos) == (term, "名詞")
    assert not panel.actions_row.add_button.isEnabled()


def test_a_term_is_added_with_its_estimated_part_of_speech(qtbot, window, panel, show, click):
    show(ESSAY)
    click("管理")
    qtbot.mouseClick(panel.actions_row.add_button, LEFT)
    assert window.tab.settings.words == (Word("管理", "動詞(サ変)"),)


def test_a_watched_habit_is_underlined_from_then_on(
    qtbot, window, make_window, panel, show, click, settle, load
):
    show(ESSAY)
    click("基本的に", HABITS)
    qtbot.mouseClick(panel.actions_row.watch_button, LEFT)
    settle()
    assert marked(window, "watch") == ["基本的に"] * 3
    other = make_window()
    load("基本的に晴れだ。", "other.txt", into=other)
    assert marked(other, "watch") == ["基本的に"]

    qtbot.mouseClick(panel.actions_row.watch_button, LEFT)
    settle()
    assert marked(window, "watch") == []


def test_damaged_settings_are_reported_and_left_alone(qtbot, panel, show, click, answers):
    show(ESSAY)
    user_settings_path().parent.mkdir(parents=True, exist_ok=True)
    user_settings_path().write_text("[broken", encoding="utf-8")
    click("ぬか床")
    qtbot.mouseClick(panel.actions_row.add_button, LEFT)
    assert len(answers.errors) == 1
    assert user_settings_path().read_text(encoding="utf-8") == "[broken"


def test_cancel_ends_the_process_and_refresh_starts_another(qtbot, window, panel, load, finish):
    panel.hide()
    load(ESSAY)
    window.show_panel("phrases")
    panel.show()
    process = panel.search.process
    qtbot.mouseClick(panel.button, LEFT)
    qtbot.waitUntil(lambda: not process.is_alive())
    assert (panel.status.text(), listed(panel)) == ("中止しました。", {})
    qtbot.mouseClick(panel.button, LEFT)
    finish()
    assert "ぬか床" in listed(panel)


def test_underlines_arrive_while_a_search_is_stuck(qtbot, window, panel, type_text, monkeypatch):
    window.show_panel("phrases")
    # A process that is never given its text stands in for a long search.
    pipes = []
    monkeypatch.setattr(
        "suikou_gui.features.phrases.search._converse", lambda *held: pipes.append(held)
    )
    type_text("雨が")
    panel.button.click()
    type_text("降り、風が吹いた。")
    qtbot.waitUntil(lambda: bool(marked(window, "continuative")), timeout=PATIENCE_MS)
    assert panel.search.process.is_alive()


def test_a_search_that_dies_is_reported(window, panel, show, finish):
    show(ESSAY)
    panel.button.click()
    panel.search.process.kill()
    finish()
    assert "集計できませんでした" in panel.status.text()
    assert window.document.text == ESSAY


def test_the_search_ends_with_the_window(qtbot, window, panel, show):
    show(ESSAY)
    panel.button.click()
    process = panel.search.process
    window.close()
    qtbot.waitUntil(lambda: not process.is_alive())
    assert process.exitcode != 0


def test_the_search_ends_when_the_window_crashes():
    context = multiprocessing.get_context("spawn")
    their_orders, orders = context.Pipe(duplex=False)
    replies, their_replies = context.Pipe(duplex=False)
    process = context.Process(target=serve, args=(their_orders, their_replies), daemon=True)
    process.start()
    # Nobody reads the replies, so a process that ran on would block on its large result.
    orders.send(Snapshot(BOOK, "plain", None))
    orders.close()
    process.join(PATIENCE_MS / 1000)
    assert process.exitcode == 0
    replies.close()


def test_phrases_are_listed_without_the_dictionary(monkeypatch):
    def fail(terms):
        raise DictionaryError("no dictionary")

    monkeypatch.setattr("suikou.grammar.vocabulary.unknown_terms", fail)
    result = survey(Snapshot(ESSAY, "plain", None), lambda done: None)
    assert (result.unknown, result.phrases[0].text) == (None, "ぬか床")
