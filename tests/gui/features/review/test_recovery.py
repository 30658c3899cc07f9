"""Unsaved work after a crash."""

import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest

from suikou.review.storage.store import load_review
from suikou.text.edits import Edit
from suikou_gui.features.review.storage.recorder import recovery_folder
from tests.gui.features.review.driver import DRAFT, FOLLOW, READ, SWIM


def files():
    return sorted(recovery_folder().glob("*.jsonl"))


def wait_for_offer(reviewer, qtbot):
    qtbot.waitUntil(lambda: bool(reviewer.window.banners.text_of("recovery")))


def test_a_killed_process_loses_at_most_five_seconds(tmp_path, another, qtbot):
    path = tmp_path / "draft.txt"
    path.write_text(DRAFT, encoding="utf-8")
    script = Path(__file__).with_name("crashing_window.py")
    with subprocess.Popen([sys.executable, script, path], stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout.readline().strip() == b"done"
            time.sleep(4.5)
        finally:
            process.kill()

    reviewer = another()
    wait_for_offer(reviewer, qtbot)
    reviewer.click_banner("復元")
    assert reviewer.tab.document.path == path
    assert reviewer.tab.document.text == "題名\n" + DRAFT.replace(SWIM, "泳げます")
    assert reviewer.decisions == [("rejected", FOLLOW, ""), ("applied", "泳げます", "")]
    assert reviewer.lines == [FOLLOW, READ]
    assert path.read_text(encoding="utf-8") == DRAFT
    assert len(files()) == 1  # its own, in place of the one recovered
    assert reviewer.window.files.save()
    assert load_review(path).original == DRAFT
    assert list(recovery_folder().iterdir()) == []


@pytest.fixture
def abandoned(reviewer, answers):
    """Leave a recovery file as a crash would."""
    reviewer.press("R")
    reviewer.tab.document.apply_edits([Edit(0, 0, "題名\n")])
    assert reviewer.parts.recorder.flush_now()
    copy = Path(shutil.copy(files()[0], recovery_folder() / "left.jsonl"))
    answers.queue("discard")
    reviewer.window.close()
    assert files() == [copy]
    return copy


def test_a_living_windows_work_is_not_offered(reviewer, another):
    reviewer.press("R")
    assert reviewer.parts.recorder.flush_now()
    second = another()
    second.parts.recovery.offer()
    assert second.window.banners.text_of("recovery") == ""


@pytest.mark.parametrize("fate", ["deleted", "edited"])
def test_work_is_recovered_apart_from_a_file_that_moved_on(
    abandoned, path, another, answers, qtbot, fate
):
    if fate == "deleted":
        path.unlink()
    else:
        path.write_text("別の内容", encoding="utf-8")
        answers.queue("new")
    reviewer = another()
    wait_for_offer(reviewer, qtbot)
    reviewer.click_banner("復元")
    assert (reviewer.tab.document.path, reviewer.tab.document.text) == (None, "題名\n" + DRAFT)
    assert reviewer.decisions == [("rejected", FOLLOW, "")]


def test_work_is_discarded_only_after_a_question(abandoned, another, answers, qtbot):
    reviewer = another()
    wait_for_offer(reviewer, qtbot)
    answers.queue(None, "discard")
    reviewer.click_banner("破棄")
    assert files() == [abandoned]
    reviewer.click_banner("破棄")
    assert files() == []


def test_a_newer_recovery_file_is_reported_and_kept(another, qtbot):
    recovery_folder().mkdir(parents=True)
    (file := recovery_folder() / "a.jsonl").write_text('{"format":"suikou-recovery","version":3}\n')
    banners = another().window.banners
    qtbot.waitUntil(lambda: "新しい版" in banners.text_of("recovery-unreadable"))
    assert files() == [file]


def test_a_recovery_folder_that_cannot_be_written_is_reported_and_retried(reviewer, qtbot):
    recovery_folder().parent.mkdir(parents=True, exist_ok=True)
    recovery_folder().write_text("in the way")
    reviewer.press("R")
    assert not reviewer.parts.recorder.flush_now()
    qtbot.waitUntil(lambda: bool(reviewer.window.banners.text_of("recovery-failed")))
    recovery_folder().unlink()
    assert reviewer.parts.recorder.flush_now()
    qtbot.waitUntil(lambda: not reviewer.window.banners.text_of("recovery-failed"))
