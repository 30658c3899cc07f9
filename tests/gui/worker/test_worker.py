"""The worker gives what the command line gives, however it is hurried, and survives its faults."""

import os
import random
import signal

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.text.edits import Edit
from suikou_gui.worker import link, shared
from tests.gui.worker import faulty_workers

PIECES = [
    "この件に関して話すことができます。",
    "雨が降り、風が吹き、雷が鳴り、夜になった。",
    "調査を行なう。",
    "𠮷田さんにとって大切です。",
    "（",
    "\n",
    "\n\n",
    "\n```\n",
    "\n- ",
    "**",
]


@pytest.fixture
def window_with(monkeypatch, make_window):
    def make(worker):
        monkeypatch.setattr(link, "_serve", worker)
        return make_window()

    return make


def rules_found(window):
    return {mark.rule for mark in window.document.marks}


def in_order(findings):
    return sorted(findings, key=lambda f: (f.start, f.end, f.rule, f.message))


@pytest.mark.parametrize("name", ["draft.txt", "draft.md"])
def test_marks_end_up_as_a_fresh_check_gives_them(window, load, settle, qtbot, name):
    chance, tab, analyzer = random.Random(name), window.tab, Analyzer()
    load("".join(chance.choices(PIECES, k=120)), name)
    mirror = set(tab.document.marks)

    def keep_up(change):
        mirror.difference_update(change.removed)
        mirror.update(change.added)

    tab.document.marks_changed.connect(keep_up)
    for _ in range(25):
        for _ in range(chance.randint(1, 6)):
            start = chance.choice(
                [0, len(tab.document.text), *chance.choices(range(len(tab.document.text)), k=6)]
            )
            end = min(len(tab.document.text), start + chance.choice([0, 0, 1, 4, 30]))
            tab.document.apply_edits([Edit(start, end, chance.choice([*PIECES, "", ""]))])
            qtbot.wait(chance.choice([0, 0, 1, 3]))
            assert all(
                tab.document.text[mark.start : mark.end] == mark.text for mark in tab.document.marks
            )
        settle()
        expected = analyzer.check(tab.document.text, tab.document.syntax)
        assert in_order(tab.document.marks.findings()) == in_order(expected)
        assert mirror == set(tab.document.marks)


def test_the_paragraphs_in_view_come_first(window, tmp_path, qtbot):
    lines = [f"第{number}の件に関して話す。" for number in range(3000)]
    (path := tmp_path / "long.txt").write_text("\n".join(lines), encoding="utf-8")
    arrived = []
    window.document.marks_changed.connect(lambda change: arrived.extend(change.added))
    window.files.open(path)
    window.editor.select(len(window.document.text), len(window.document.text))
    qtbot.waitUntil(lambda: len(arrived) == len(lines), timeout=60_000)
    assert arrived.index(window.document.marks[-1]) < len(lines) // 2


def test_a_killed_worker_restarts(window, load, type_text, settle):
    load("この件に関して話す。")
    first = window.tab.analysis.pid
    os.kill(first, signal.SIGTERM)
    type_text("彼にとって、")
    settle()
    assert window.tab.analysis.pid != first
    assert [mark.text for mark in window.document.marks] == ["にとって", "に関して"]


def test_a_slip_in_the_data_is_named(window_with, load):
    window = window_with(faulty_workers.has_a_slip_in_its_data)
    load("本に関して話す。", into=window)
    assert "verbs.tsv:2: " in window.banners.text_of("paragraph")


def test_a_paragraph_that_kills_the_worker_is_passed_over(window_with, load):
    window = window_with(faulty_workers.dies_of_one_paragraph)
    load("毒に関して話す。\n本を読むことができる。", into=window)
    assert window.document.marks[0].text == "に関して"
    assert "redundant" in rules_found(window)
    assert "毒に関して" in window.banners.text_of("paragraph")


@pytest.mark.parametrize(
    "worker", [faulty_workers.has_no_dictionary, faulty_workers.dies_of_the_dictionary]
)
def test_without_the_dictionary_surface_marks_go_on(window_with, load, worker):
    window = window_with(worker)
    load("本を読むことができる。", into=window)
    assert rules_found(window) == {"compound"}
    assert window.tab.analysis.dictionary_error
    assert window.tab.analysis.dictionary_error in window.banners.text_of("dictionary")


def test_the_next_document_does_not_wait_for_a_stuck_worker(
    window_with, load, type_text, answers, monkeypatch, qtbot
):
    monkeypatch.setattr(shared, "_SECONDS_TO_BE_STUCK", 0.1)
    window = window_with(faulty_workers.hangs_on_one_paragraph)
    load("本文", into=window)
    type_text("毒", into=window)
    qtbot.wait(300)
    answers.queue("discard")
    load("この件に関して話す。", into=window)
    assert rules_found(window) == {"compound"}


def test_surface_marks_do_not_wait_for_the_dictionary(window_with, type_text, qtbot):
    window = window_with(faulty_workers.never_gets_its_dictionary)
    for count, sentence in enumerate(["この件に関して話す。", "彼にとって痛い。"], 1):
        type_text(sentence, into=window)
        qtbot.waitUntil(lambda count=count: len(window.document.marks) == count, timeout=30_000)


def test_a_worker_that_cannot_start_is_given_up(window_with, type_text, settle, monkeypatch):
    real = link._serve
    window = window_with(faulty_workers.dies_at_once)
    settle(window)
    assert window.banners.text_of("worker")
    type_text("この件に関して話す。", into=window)
    monkeypatch.setattr(link, "_serve", real)
    window.tab.analysis.load()
    settle(window)
    assert rules_found(window) == {"compound"}


def test_only_the_latest_request_on_the_current_text_is_answered(window, load, type_text, qtbot):
    load("一行目\n二行目")
    tab, answers = window.tab, []
    tab.analysis.request("dropped", faulty_workers.paragraph_source, 0, on_result=answers.append)
    type_text("第")
    for offset in (0, 6):
        tab.analysis.request(
            "line", faulty_workers.paragraph_source, offset, on_result=answers.append
        )
    qtbot.waitUntil(lambda: bool(answers))
    assert answers == ["二行目"]


def test_a_wrong_setting_is_shown_and_the_marks_go_on(window, load, tmp_path, settle):
    (settings := tmp_path / "suikou.toml").write_text("no_such_key = 1\n", encoding="utf-8")
    load("この件に関して話す。")
    assert "no_such_key" in window.banners.text_of("settings")
    assert rules_found(window) == {"compound"}
    settings.write_text("[rules]\ncompound = false\n", encoding="utf-8")
    window.tab.reload_settings()
    settle()
    assert not window.banners.text_of("settings")
    assert rules_found(window) == set()


def test_comments_and_unclosed_markup_take_effect_as_they_are_typed(
    window, load, type_text, settle
):
    load("\n本を読むことができる。", "draft.tex")
    assert "redundant" in rules_found(window)
    type_text("% suikou-disable redundant")
    settle()
    assert rules_found(window) == {"compound"}
    type_text("\n$")
    settle()
    assert "2–3" in window.banners.text_of("markup")
    type_text("x$")
    settle()
    assert not window.banners.text_of("markup")
