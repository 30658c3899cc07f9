import io

import docx
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFileDialog

from suikou.text.edits import Edit
from suikou_gui.features.export import dialog as export
from suikou_gui.features.export.dialog import ExportDialog
from suikou_gui.features.review.feature import Reviewing
from tests.documents.word_samples import paragraph, sketch, word_file

TEXT = "費用に関して説明する。\n"


@pytest.fixture
def open_dialog(window):
    def open_dialog(target):
        dialog = ExportDialog(window.desk, window.findChild(Reviewing).review)
        dialog.choose(target)
        dialog.open()
        return dialog

    return open_dialog


def test_exports_from_the_menu_by_keyboard(qtbot, window, load, monkeypatch, tmp_path):
    load(TEXT)
    monkeypatch.setattr(export, "file_to_export", lambda parent, proposal, kind: proposal)
    (action,) = [
        each for each in window.findChildren(QAction) if each.text().startswith("書き出す")
    ]
    action.trigger()
    dialog = window.findChild(ExportDialog)
    qtbot.keyClick(dialog.form.targets, Qt.Key.Key_End)
    qtbot.keyClick(dialog.form.targets, Qt.Key.Key_Return)
    assert "費用【に関して】" in (tmp_path / "draft-複合表現.txt").read_text(encoding="utf-8")
    assert not dialog.isVisible()
    assert ExportDialog(window.desk, window.findChild(Reviewing).review).form.target == "marked"


def test_waits_for_the_analysis_of_the_latest_text(qtbot, window, load, open_dialog, tmp_path):
    load(TEXT)
    window.document.apply_edits([Edit(0, 0, "雨に対して備える。\n")])
    dialog, path = open_dialog("csv"), tmp_path / "out.csv"
    with qtbot.waitSignal(dialog.accepted, timeout=60_000):
        dialog.export_to(path)
        assert not path.exists()
        assert "待っています" in dialog.status.text()
    assert ",に対して," in path.read_text(encoding="utf-8")


def test_cancelling_while_it_waits_writes_nothing(
    qtbot, window, load, settle, open_dialog, tmp_path
):
    load(TEXT)
    window.document.apply_edits([Edit(0, 0, "雨。")])
    dialog = open_dialog("html")
    dialog.export_to(tmp_path / "out.html")
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    settle()
    assert not (tmp_path / "out.html").exists()


def test_findings_of_a_stopped_analysis_are_not_exported(
    window, load, open_dialog, answers, tmp_path
):
    load(TEXT)
    window.worker.close()
    open_dialog("html").export_to(tmp_path / "out.html")
    assert "解析が止まって" in answers.errors[0]
    assert not (tmp_path / "out.html").exists()


def test_asks_before_exporting_without_the_dictionary(window, load, open_dialog, answers, tmp_path):
    load(TEXT)
    window.tab.analysis.dictionary_error = "missing"
    dialog, path = open_dialog("html"), tmp_path / "out.html"
    answers.queue(None, "anyway")
    dialog.export_to(path)
    assert not path.exists()
    dialog.export_to(path)
    assert path.exists()


def test_offers_utf8_when_the_encoding_lacks_a_character(
    window, load, open_dialog, answers, tmp_path
):
    load(TEXT.encode("cp932"))
    window.document.apply_edits([Edit(0, 0, "𠮷")])
    dialog = open_dialog("text")
    assert dialog.form.encoding.currentText() == "Shift_JIS"
    answers.queue("utf-8")
    dialog.export_to(tmp_path / "out.txt")
    assert (tmp_path / "out.txt").read_bytes() == f"𠮷{TEXT}".encode()


def test_word_export_has_unsaved_changes_and_comments(window, load, open_dialog, tmp_path):
    load(word_file(paragraph(TEXT.strip())), "draft.docx")
    window.findChild(Reviewing).review.triage.comment(window.document.marks.findings()[:1], "硬い")
    window.document.apply_edits([Edit(0, 2, "日程")])
    dialog = open_dialog("docx")
    dialog.form.reviewer.setText("校閲")
    dialog.export_to(tmp_path / "out.docx")
    data = (tmp_path / "out.docx").read_bytes()
    assert sketch(data) == "⊖費用⊖⊕日程⊕に関して説明する。¶"
    comments = docx.Document(io.BytesIO(data)).comments
    assert [(each.author, each.text) for each in comments] == [("校閲", "硬い")]


def test_will_not_overwrite_the_document(load, open_dialog, answers):
    path = load(TEXT)
    dialog = open_dialog("html")
    dialog.export_to(path)
    assert "別のファイル" in answers.errors[0]
    assert path.read_text(encoding="utf-8") == TEXT
    assert dialog.isVisible()


def test_the_file_chooser_is_all_in_japanese(window, monkeypatch, tmp_path):
    labels = []
    monkeypatch.setattr(
        QFileDialog,
        "exec",
        lambda dialog: labels.append(dialog.labelText(dialog.DialogLabel.LookIn)),
    )
    assert export.file_to_export(window, tmp_path / "out.csv", "CSV") is None
    assert labels == ["場所(&L):"]
