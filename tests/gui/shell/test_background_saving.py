"""A long document is saved and exported by another process, while the window carries on."""

import os
from functools import partial

import pytest

from suikou.documents.opening import open_document
from suikou.review.storage.store import load_review
from suikou.text.edits import Edit
from suikou_gui.document import open_document as open_documents
from suikou_gui.features.export.dialog import ExportDialog
from suikou_gui.features.review.feature import Reviewing
from suikou_gui.features.review.storage.recorder import recovery_folder
from tests.documents.word_samples import sketch, table, word_file
from tests.gui.conftest import PATIENCE_MS
from tests.gui.features.review.driver import DRAFT, press


@pytest.fixture(autouse=True)
def all_are_long(monkeypatch):
    monkeypatch.setattr(open_documents, "_LONG_TEXT", 0)


@pytest.fixture
def finish(qtbot, window):
    return lambda: qtbot.waitUntil(lambda: not window.tab.saving.is_busy, timeout=PATIENCE_MS)


def test_typing_and_deciding_during_a_save_stay_unsaved(window, load, type_text, finish):
    path, review = load(DRAFT), window.findChild(Reviewing).review
    first = window.document.marks.findings()[0]
    review.triage.decide([first], "rejected")
    type_text("前")
    press(window.editor, "Ctrl+S")
    assert window.status.saving.isVisible()
    second = window.document.marks.findings()[-1]
    review.triage.decide([second], "deferred")
    type_text("後")
    finish()
    assert path.read_text(encoding="utf-8") == "前" + DRAFT
    assert [entry.status for entry in load_review(path).entries] == ["rejected"]
    assert review.has_unsaved_decisions and not window.status.saving.isVisible()
    press(window.editor, "Ctrl+S")
    finish()
    assert path.read_text(encoding="utf-8") == "前後" + DRAFT
    assert [entry.status for entry in load_review(path).entries] == ["rejected", "deferred"]
    assert not window.document.modified and not list(recovery_folder().glob("*.jsonl"))
    assert window.status.currentMessage() == "保存しました。"


def test_line_typed_in_a_cell_during_a_save_stays_in_that_cell(window, load, finish):
    path = load(word_file(table(["左", "右"])), "a.docx")
    window.document.apply_edits([Edit(1, 1, "\n上")])
    window.files.save()
    window.document.apply_edits([Edit(3, 3, "\n下")])
    window.files.save()  # waits for the first
    finish()
    assert sketch(path.read_bytes(), "accept") == "[左¶上¶下¶][右¶]"


@pytest.mark.parametrize("is_under_way", [True, False])
def test_closing_sees_the_save_through(window, load, type_text, answers, is_under_way):
    path = load(DRAFT)
    window.findChild(Reviewing).review.triage.decide(window.document.marks.findings(), "rejected")
    type_text("前")
    window.files.save() if is_under_way else answers.queue("save")
    assert window.close()
    assert open_document(path).text == "前" + DRAFT
    assert load_review(path).entries


def test_failed_save_keeps_the_window_open(window, load, type_text, answers):
    load(DRAFT).chmod(0o444)
    type_text("前")
    answers.queue("save")
    assert not window.close()
    assert "読み取り専用" in answers.errors[0] and window.document.modified


def test_remedy_is_offered_afterwards(window, load, type_text, answers, finish):
    path = load(DRAFT.encode("cp932"))
    type_text("𠮷")
    answers.queue("utf-8")
    window.files.save()
    finish()
    assert path.read_text(encoding="utf-8") == "𠮷" + DRAFT


def test_process_that_dies_is_reported(window, finish):
    outcomes = []
    window.tab.saving.run("…", partial(os._exit, 1), outcomes.append, outcomes.append, True)
    finish()
    assert "途中で止まりました" in str(outcomes[0])


@pytest.mark.parametrize("cancelled", [False, True])
def test_export_shows_progress_and_can_be_cancelled(window, load, qtbot, tmp_path, cancelled):
    load(DRAFT)
    dialog = ExportDialog(window.desk, window.findChild(Reviewing).review)
    dialog.choose("html")
    dialog.open()
    with qtbot.waitSignal(dialog._rendering._ended, timeout=PATIENCE_MS):
        dialog.export_to(path := tmp_path / "out.html")
        assert dialog.activity.isVisible() and not dialog.button.isEnabled()
        if cancelled:
            press(dialog, "Escape")
    qtbot.waitUntil(lambda: not dialog.isVisible())
    qtbot.wait(20)
    assert path.exists() != cancelled
    assert cancelled or "泳げます" in path.read_text(encoding="utf-8")
