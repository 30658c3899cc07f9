import docx
import pytest

from tests.documents.test_word_parts import with_macros
from tests.documents.word_samples import paragraph, run, text_box, word_file


@pytest.fixture
def notice(tmp_path):
    body = paragraph(run("見れる。", "<w:vanish/>"), text_box(paragraph("朝ご飯を食べれる。")))
    (tmp_path / "a.docx").write_bytes(word_file(body))


def test_text_box_is_checked_and_the_rest_is_named(suikou, notice):
    checked = suikou("check", "a.docx", "--rules", "dropped-ra", "--format", "json")
    assert [each["text"] for each in checked.json["files"][0]["findings"]] == ["食べれる"]
    assert "a.docx: チェック対象外：隠し文字" in checked.err
    assert "チェック対象外：隠し文字" in suikou("fix", "a.docx", "-o", "b.docx").err
    assert "チェック対象外：隠し文字" in suikou("export", "a.docx", "--to", "html", "-o", "-").out


def test_lock_file_is_passed_over(suikou, notice, tmp_path):
    (tmp_path / "~$a.docx").write_bytes(b"\x05owner")
    checked = suikou("check", "a.docx", "~$a.docx", "--format", "json")
    assert ([each["path"] for each in checked.json["files"]], checked.status) == (["a.docx"], 1)
    assert "一時ファイル" in suikou("check", "~$a.docx").err


@pytest.mark.parametrize("verb", [["fix"], ["export", "--to", "docx"]])
def test_file_with_macros_becomes_an_ordinary_one(suikou, tmp_path, verb):
    (tmp_path / "a.docm").write_bytes(with_macros())
    suikou(*verb, "a.docm", "-o", "b.docx")
    assert docx.Document(tmp_path / "b.docx").paragraphs[0].text == "雨"
