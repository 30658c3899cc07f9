"""Programs that are not ours must agree. test_word_revising.py checks the same without them."""

import pytest

from suikou.documents.base import Comment
from suikou.documents.opening import read_document
from suikou.documents.word.document import word_document_from
from tests.documents.other_readers import LIBREOFFICE, PANDOC, libreoffice, pandoc
from tests.documents.word_samples import MANUSCRIPT, MANUSCRIPT_TEXT

REWORDINGS = {
    "集まることができます": "集まれます",
    "市の案内": "市の掲示",
    "丁寧に何度も行う": "丁寧にする",
    "確認を行う": "確認する",
    "使うことができる": "使える",
}
RESTRUCTURINGS = {
    "推敲": "推理",
    "水を用意する\n": "",
    "と地図": "",
    "\n備考": "",
    "見て": "見て\n",
}


def replaced(text, replacements):
    for old, new in replacements.items():
        assert old in text
        text = text.replace(old, new)
    return text


def revised(replacements):
    text = replaced(MANUSCRIPT_TEXT, replacements)
    comments = [Comment(10, 15, "短くしました"), Comment(len(text) - 4, len(text), "脚注も")]
    return read_document(MANUSCRIPT, "a.docx").render(text, author="校閲", comments=comments)


@pytest.mark.skipif(not PANDOC, reason="needs pandoc")
class TestPandoc:
    def test_rejecting_gives_the_original(self):
        assert pandoc(revised(REWORDINGS), "reject") == pandoc(MANUSCRIPT, "reject")

    def test_accepting_gives_the_revision(self):
        expected = replaced(pandoc(MANUSCRIPT, "accept", "plain"), REWORDINGS)
        accepted = pandoc(revised(REWORDINGS), "accept", "plain")
        assert accepted.replace("-", "").split() == expected.replace("-", "").split()

    def test_sees_the_name_and_the_comments(self):
        everything = pandoc(revised(REWORDINGS), "all")
        assert '{.deletion author="校閲"' in everything
        assert "[短くしました]{.comment-start" in everything

    def test_text_revision(self):
        data = word_document_from("雨が降る。\n風も吹く。").render("雪が降る。\n風も吹く。")
        assert pandoc(data, "reject").split() == ["雨が降る。", "風も吹く。"]
        assert pandoc(data, "accept").split() == ["雪が降る。", "風も吹く。"]


@pytest.mark.skipif(not LIBREOFFICE, reason="needs LibreOffice")
def test_libreoffice_accepts_and_rejects(tmp_path):
    everything = REWORDINGS | RESTRUCTURINGS
    from_text = word_document_from("雨が降る。\n風も吹く。").render(
        "雪が\n降る。風も吹く。\n以上。"
    )
    original, revision, text = libreoffice([MANUSCRIPT, revised(everything), from_text], tmp_path)

    def plain(shown):
        return shown.replace("    • ", "")

    assert plain(revision[0]) == replaced(plain(original[0]), everything)
    assert revision[1] == original[1]
    assert text == ("雪が\n降る。風も吹く。\n以上。\n", "雨が降る。\n風も吹く。\n")
