"""Opening, saving and closing never lose or alter a writer's text."""

import docx
import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from suikou_gui.widgets import file_choosers


@pytest.fixture
def save_as(monkeypatch):
    return lambda path: monkeypatch.setattr(file_choosers, "file_to_save", lambda *_: path)


def press_save(window, qtbot):
    qtbot.keyClick(window.editor, Qt.Key.Key_S, Qt.KeyboardModifier.ControlModifier)


def test_untouched_lines_keep_their_bytes(window, load, type_text, qtbot, save_as, tmp_path):
    odd = "\ufeff一\r\n二\u00a0\u2028三\u2029四\r五\ufdd0\ufffc\ufeff𠮷\n六"
    for data, encoding in (
        (odd.encode(), "utf-8"),
        (odd.encode("utf-16-le"), "utf-16-le"),
        (
            "髙橋さんの記号は".encode("cp932") + b"\x87\x90\xfa\x5b\r\n" + "です。".encode("cp932"),
            "cp932",
        ),
        ("これは日本語の文です。\n".encode("euc-jp"), "euc-jp"),
    ):
        load(data)
        save_as(copy := tmp_path / "copy.txt")
        assert window.files.save_as()
        assert copy.read_bytes() == data

        window.editor.select(len(window.document.text), len(window.document.text))
        type_text("あ")
        assert window.isWindowModified()
        press_save(window, qtbot)
        assert copy.read_bytes() == data + "あ".encode(encoding)
        assert not window.isWindowModified()


def test_a_character_beyond_the_encoding_gets_an_offer_of_utf8(window, load, type_text, answers):
    path = load(original := "吉田さんは日本語で書く。\r\n".encode("cp932"))
    assert (window.status.encoding.text(), window.status.line_ends.text()) == ("Shift_JIS", "CRLF")
    type_text("𠮷")
    answers.queue(None, "utf-8")
    assert not window.files.save()
    assert (path.read_bytes(), window.editor.selection()) == (original, (0, 1))
    assert window.files.save()
    assert path.read_bytes() == "𠮷吉田さんは日本語で書く。\r\n".encode()
    assert window.status.encoding.text() == "UTF-8"


def test_reopening_with_another_encoding(window, load, answers):
    load("あい".encode("euc-jp"))
    choices = {action.text(): action for action in window.menus.encodings.actions()}
    choices["Shift_JIS"].trigger()
    assert window.document.text == "､｢､､"
    choices["UTF-8"].trigger()
    assert answers.errors and choices["Shift_JIS"].isChecked()
    choices["EUC-JP"].trigger()
    assert window.document.text == "あい"


def test_closing_with_unsaved_text_asks(window, load, type_text, answers):
    path = load("本文")
    type_text("新しい")
    answers.queue(None, "save")
    assert not window.close()
    assert path.read_text(encoding="utf-8") == "本文"
    assert window.close()
    assert path.read_text(encoding="utf-8") == "新しい本文"


def test_cancelling_the_file_dialog_keeps_an_untitled_text(window, type_text, answers, save_as):
    type_text("下書き")
    answers.queue("save")
    save_as(None)
    assert not window.files.new()
    assert window.document.text == "下書き"


def test_reopening_after_the_offered_save_shows_what_was_saved(window, load, type_text, answers):
    path = load("本文")
    type_text("新しい")
    answers.queue("save")
    assert window.files.open(path)
    assert window.document.text == "新しい本文"


def test_saving_over_an_outside_change_asks(window, load, type_text, answers, save_as, tmp_path):
    path = load("本文")
    type_text("私の")
    path.write_text("同僚の本文", encoding="utf-8")
    answers.queue(None, "overwrite", "save_as")
    assert not window.files.save()
    assert path.read_text(encoding="utf-8") == "同僚の本文"
    assert window.files.save()
    assert path.read_text(encoding="utf-8") == "私の本文"

    path.write_text("同僚の第二稿", encoding="utf-8")
    save_as(other := tmp_path / "mine.txt")
    assert window.files.save()
    assert path.read_text(encoding="utf-8") == "同僚の第二稿"
    assert (other.read_text(encoding="utf-8"), window.document.path) == ("私の本文", other)


def test_coming_back_to_the_window_notices_an_outside_change(window, make_window, load, qtbot):
    path = load("本文")
    make_window()
    path.write_text("書き直した本文", encoding="utf-8")
    window.activateWindow()
    qtbot.waitUntil(lambda: "draft.txt" in window.banners.text_of("outside"))


def test_files_that_cannot_be_read_or_written_lose_nothing(
    window, type_text, answers, save_as, tmp_path
):
    type_text("下書き")
    (tmp_path / "photo.txt").write_bytes(b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(256)))
    assert not window.files.open(tmp_path / "photo.txt")
    assert not window.files.open(tmp_path / "missing.txt")
    save_as(tmp_path / "no folder" / "new.txt")
    assert not window.files.save()
    for name, error in zip(("photo.txt", "missing.txt", "new.txt"), answers.errors, strict=True):
        assert name in error
    assert (window.document.text, window.document.modified) == ("下書き", True)


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")  # older Qt has only this form
def test_a_dropped_file_opens_and_becomes_recent(window, tmp_path, qtbot):
    (path := tmp_path / "R&D 原稿.md").write_text("# 見出し", encoding="utf-8")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    how = (
        Qt.DropAction.CopyAction,
        data,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    QApplication.sendEvent(window.editor.viewport(), QDragEnterEvent(QPoint(5, 5), *how))
    QApplication.sendEvent(window.editor.viewport(), QDropEvent(QPointF(5, 5), *how))
    qtbot.waitUntil(lambda: window.document.text == "# 見出し")

    window.files.new()
    window.menus.recent.aboutToShow.emit()
    window.menus.recent.actions()[0].trigger()
    assert (window.document.path, window.document.syntax) == (path, "markdown")


def test_an_edit_that_word_cannot_carry_is_refused_when_made(window, tmp_path, type_text, qtbot):
    source = docx.Document()
    left, right = source.add_table(1, 2).rows[0].cells
    left.text, right.text = "左の欄", "右の欄"
    source.save(path := tmp_path / "table.docx")
    assert window.files.open(path)
    text = window.document.text
    window.editor.select(text.index("右"), text.index("右"))

    qtbot.keyClick(window.editor, Qt.Key.Key_Backspace)
    assert window.document.text == window.editor.toPlainText() == text
    assert window.banners.text_of("refusal")

    type_text("一番")
    assert not window.banners.text_of("refusal")
    assert window.files.save() and window.files.reopen()
    assert window.document.text == text.replace("右", "一番右")
