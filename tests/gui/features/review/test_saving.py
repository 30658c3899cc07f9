"""Decisions on disk, and everything that can stand in their way."""

import csv
import errno
import os
import subprocess
import sys

import docx
import pytest

from suikou.folders import cache_dir
from suikou.review import ledger, review_path
from suikou.review.storage import place_cache
from suikou.review.storage.store import load_review
from suikou_gui.features.export.dialog import ExportDialog
from suikou_gui.widgets import file_choosers
from tests.gui.features.review.driver import DRAFT, FOLLOW, READ, SWIM


def stored(path):
    return [(entry.status, entry.anchor.text) for entry in load_review(path).entries]


def test_open_triage_close_edit_outside_reopen_export(reviewer, path, answers, another, tmp_path):
    reviewer.press("R", "A")
    reviewer.write("C", "=規則の名前を")
    reviewer.press("D", "R")
    answers.queue("save")
    assert reviewer.window.close()

    first, second, _, fourth, fifth = path.read_text(encoding="utf-8").splitlines(keepends=True)
    assert "泳げます" in second
    new = "年齢に従って料金を決めます。\n"
    path.write_text(fifth + new + second + "必ず" + first + fourth, encoding="utf-8")

    later = another(path)
    assert later.lines == [FOLLOW]
    assert later.panel.model.lines[0].span[0] == len(fifth) + 2
    later.panel.progress.label.linkActivated.emit("gone")
    assert later.lines == [FOLLOW]
    assert "本文からなくなって" in later.detail
    assert "規則の名前を" in later.detail

    for target in ("csv", "diff"):
        dialog = ExportDialog(later.window.desk, later.parts.review)
        dialog.choose(target)
        dialog.export_to(tmp_path / f"out.{target}")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as table:
        rows = [" ".join(row) for row in csv.reader(table)]
    assert sum("却下" in row for row in rows) == 2
    assert any("修正済み" in row and "泳げます" in row for row in rows)
    assert any("規則の名前を" in row for row in rows)
    assert f"-会場では誰でも{SWIM}。" in (tmp_path / "out.diff").read_text(encoding="utf-8")

    command = [sys.executable, "-m", "suikou", "check", str(path)]
    checked = subprocess.run(command, capture_output=True, check=False)
    assert checked.returncode == 0  # the only advice left was rejected
    assert answers.errors == []


def test_decisions_are_unsaved_work_and_leave_the_document_untouched(reviewer, path):
    reviewer.press("Ctrl+S")
    assert not review_path(path).exists()
    path.chmod(0o444)
    reviewer.press("R")
    assert reviewer.window.isWindowModified()
    reviewer.press("Ctrl+S")
    assert stored(path) == [("rejected", FOLLOW)]
    assert not reviewer.window.isWindowModified()


def test_save_as_takes_the_decisions_along(reviewer, path, monkeypatch):
    reviewer.press("R", "Ctrl+S", "D")
    copy = path.with_name("copy.txt")
    monkeypatch.setattr(file_choosers, "file_to_save", lambda *_: copy)
    assert reviewer.window.files.save_as()
    assert stored(path) == [("rejected", FOLLOW)]
    assert stored(copy) == [("rejected", FOLLOW), ("deferred", SWIM)]


@pytest.mark.parametrize("data", ["{", '{"format": "suikou-review", "version": 9}'])
def test_a_damaged_or_newer_review_is_reported_and_kept(reviewer, path, answers, data):
    review_path(path).write_text(data)
    reviewer.window.files.reopen()
    reviewer.focus()
    assert review_path(path).name in reviewer.window.banners.text_of("review-file")
    reviewer.press("R")
    answers.queue("save")
    assert not reviewer.window.close()
    assert review_path(path).read_text() == data
    assert reviewer.decisions == [("rejected", FOLLOW, "")]


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS, errno.EACCES])
def test_a_full_disk_or_read_only_folder_loses_nothing(reviewer, path, answers, monkeypatch, code):
    def fail(_):
        raise OSError(code, os.strerror(code))

    reviewer.press("R", "Ctrl+S", "D")
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", fail)
        answers.queue("save")
        assert not reviewer.window.close()
    assert len(answers.errors) == 1
    assert stored(path) == [("rejected", FOLLOW)]
    assert sorted(path.parent.iterdir()) == [path, review_path(path)]
    assert reviewer.window.files.save()
    assert stored(path) == [("rejected", FOLLOW), ("deferred", SWIM)]


def test_two_windows_merge_their_decisions_and_ask_where_they_differ(
    reviewer, path, another, answers
):
    second = another(path)
    second.press("A", "D", "Ctrl+S")
    reviewer.focus()
    reviewer.press("R", "End", "R")
    answers.queue(None)
    reviewer.press("Ctrl+S")
    assert stored(path) == [("accepted", FOLLOW), ("deferred", SWIM)]
    assert "1行：係員の指示【に従って】避難します。" in answers.details[0]
    assert "自分：却下　相手：採用" in answers.details[0]
    assert reviewer.tab.document.modified
    answers.queue("ours")
    reviewer.press("Ctrl+S")
    merged = [("rejected", FOLLOW), ("deferred", SWIM), ("rejected", READ)]
    assert stored(path) == merged
    assert reviewer.lines == [FOLLOW]

    second.focus()
    second.press("Ctrl+S")
    assert stored(path) == merged
    assert second.lines == [FOLLOW]
    assert path.read_text(encoding="utf-8") == DRAFT


def test_a_word_file_is_signed_and_commented_by_the_reviewer(reviewer, path, answers):
    manuscript = docx.Document()
    for line in DRAFT.splitlines():
        manuscript.add_paragraph(line)
    manuscript.save(path := path.with_suffix(".docx"))
    reviewer.window.files.open(path)
    reviewer.focus()
    reviewer.window.preferences.reviewer = "校閲部"
    reviewer.write("C", "要確認")
    reviewer.press("R", "A", "Ctrl+S")

    saved = docx.Document(path)
    assert [(each.author, each.text) for each in saved.comments] == [("校閲部", "要確認")]
    assert set(saved.element.xpath("//w:ins/@w:author")) == {"校閲部"}
    reviewer.window.files.reopen()
    assert reviewer.decisions == [("rejected", FOLLOW, "要確認"), ("applied", "泳げます", "")]
    assert (reviewer.lines, answers.errors) == ([FOLLOW, READ], [])


def test_the_status_bar_says_saved_only_when_the_decisions_are_too(reviewer, path, answers):
    reviewer.press("R", "Ctrl+S")
    assert reviewer.window.status.currentMessage() == "保存しました。"
    review_path(path).write_text("{", encoding="utf-8")
    reviewer.press("R", "Ctrl+S")
    assert len(answers.errors) == 1
    assert reviewer.window.status.currentMessage() == ""


@pytest.fixture
def searches(reviewer, monkeypatch, tmp_path):
    """After a save that counts as a long text's, the number of entries in each search."""
    monkeypatch.setenv("SUIKOU_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(place_cache, "SHORTEST_TEXT", 0)
    reviewer.press("R", "D", "Ctrl+S")
    sizes, search = [], ledger.find_places
    monkeypatch.setattr(
        ledger, "find_places", lambda text, keys: sizes.append(len(keys)) or search(text, keys)
    )
    return sizes


def spans(reviewer):
    return [record.span for record in reviewer.parts.review.ledger.kept()]


def test_a_long_text_reopens_without_a_search_until_it_changes(reviewer, path, searches):
    before = spans(reviewer)
    assert reviewer.window.files.reopen()
    assert (spans(reviewer), searches) == (before, [])
    path.write_text(f"題\n{DRAFT}", encoding="utf-8")
    assert reviewer.window.files.reopen()
    assert (spans(reviewer), searches) == ([(start + 2, end + 2) for start, end in before], [2])


@pytest.mark.parametrize(
    "damage", [("{", ""), ("[[", "[[0, 1], ["), ("[[5", "[[4"), ("[[5", '[["5"')]
)
def test_damaged_places_are_searched_for_again(reviewer, searches, damage):
    before = spans(reviewer)
    (file,) = (cache_dir() / "places").iterdir()
    file.write_text(file.read_text(encoding="utf-8").replace(*damage), encoding="utf-8")
    assert reviewer.window.files.reopen()
    assert (spans(reviewer), searches) == (before, [2])
