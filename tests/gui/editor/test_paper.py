from PySide6.QtGui import QAction
from PySide6.QtPrintSupport import QPrintDialog

from suikou_gui.editor.paper import paper_of
from suikou_gui.widgets import file_choosers


def trigger(window, text):
    next(each for each in window.findChildren(QAction) if each.text().startswith(text)).trigger()


def test_paper_has_the_tables_numbers_and_labels(window, load, report):
    load(report, "a.docx")
    paper = paper_of(window.document, window.editor.appearance)
    (table,) = paper.rootFrame().childFrames()
    assert (table.rows(), table.columns()) == (2, 3)
    assert paper.toPlainText().endswith("1. 一つ目\n2. 二つ目\n［ヘッダー］社外秘")


def test_paper_has_the_underlines_that_are_shown(window, load):
    def underlined():
        ranges = (
            (paper := paper_of(window.document, window.editor.appearance)).begin().textFormats()
        )
        assert paper.toPlainText() == window.document.text
        return [(r.start, r.length) for r in ranges if r.format.underlineStyle().value]

    load("𠮷田は起きれない。")
    assert underlined() == [(4, 5)]
    window.document.set_tones_hidden(frozenset({"mistake"}))
    assert underlined() == []


def test_a_pdf_is_saved_but_never_over_the_document(window, load, tmp_path, monkeypatch, answers):
    own = load("本文です。\n" * 100)
    for path in (tmp_path / "a.pdf", own):
        monkeypatch.setattr(file_choosers, "file_to_export", lambda *_, path=path: path)
        trigger(window, "PDFとして保存")
    assert (tmp_path / "a.pdf").read_bytes().count(b"/Type /Page\n") > 2
    assert len(answers.errors) == 1
    assert own.read_text(encoding="utf-8").startswith("本文")


def test_printing_goes_to_the_chosen_printer(window, load, tmp_path, monkeypatch):
    def choose(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return 1

    load("本文です。")
    monkeypatch.setattr(QPrintDialog, "exec", choose)
    trigger(window, "印刷")
    assert (tmp_path / "printed.pdf").read_bytes().startswith(b"%PDF")
