from PySide6.QtCore import Qt

from tests.documents.word_samples import paragraph, run, sketch, table, word_file

DRAFT = word_file(paragraph("前文"), table(["左", "右"]), paragraph("後文"))


def test_backspace_at_the_start_of_a_cell_is_refused(qtbot, window, load):
    load(DRAFT, "draft.docx")
    window.editor.select(5, 5)
    with qtbot.waitSignal(window.document.buffer.refused):
        qtbot.keyClick(window.editor, Qt.Key.Key_Backspace)
    assert window.document.text == "前文\n左\n右\n後文"


def test_line_typed_at_the_start_of_a_cell_is_saved_there(qtbot, window, load, type_text):
    path = load(DRAFT, "draft.docx")
    window.editor.select(5, 5)
    type_text("新")
    qtbot.keyClick(window.editor, Qt.Key.Key_Return)
    window.editor.undo()
    window.editor.redo()
    assert window.files.save()
    assert sketch(path.read_bytes()) == "前文¶[左¶][⊕新¶⊕右¶]後文¶"


def test_what_is_not_checked_is_named_for_the_open_document_only(window, load):
    load(word_file(paragraph("文", run("隠", "<w:vanish/>"))), "a.docx")
    assert window.banners.text_of("unchecked") == "チェック対象外：隠し文字"
    load("文")
    assert window.banners.text_of("unchecked") == ""
