import csv

import pytest
from lxml import html

from tests.documents.reviewed import COMMENT, write_reviewed_draft
from tests.documents.word_samples import MANUSCRIPT


@pytest.fixture
def book(tmp_path):
    (book := tmp_path / "本").mkdir()
    (book / "第2章.md").write_text("サーバーを買う。サーバーを置くことができる。", encoding="utf-8")
    (book / "第10章&.txt").write_bytes('サーバを止める。 id="a"'.encode("cp932"))
    write_reviewed_draft(book / "はじめに.txt", "utf-8")
    return book


def test_one_report_holds_every_chapter_and_its_review(suikou, book):
    outcome = suikou("export", book, "--to", "html", "-o", "-")
    page = html.fromstring(outcome.out)
    assert page.xpath("//h2[@id]/text()") == ["はじめに.txt", "第2章.md", "第10章&.txt"]
    anchors = page.xpath("//@id")
    assert len(anchors) == len(set(anchors)) > 3
    assert {link[1:] for link in page.xpath("//@href")} <= set(anchors)
    for words in (COMMENT, "「サーバー」が2件", 'id="a"'):
        assert words in page.text_content()


def test_the_table_names_each_findings_file(suikou, book):
    outcome = suikou("export", book, "--to", "csv", "--rules", "spelling-variant", "-o", "-")
    rows = list(csv.reader(outcome.out.splitlines()))
    assert [row[:3] for row in rows if "spelling-variant" in row] == [["第10章&.txt", "1", "1"]]


@pytest.mark.parametrize("target", ["html", "csv"])
def test_the_comments_of_a_word_chapter_are_carried(suikou, book, target):
    (book / "第3章.docx").write_bytes(MANUSCRIPT)
    assert "運動靴ですか" in suikou("export", book, "--to", target, "-o", "-").out


def test_nothing_is_written_over_a_chapter_or_without_one(suikou, book, tmp_path):
    before = (book / "第2章.md").read_bytes()
    assert suikou("export", book, "--to", "html", "-o", book / "第2章.md").status == 2
    assert (book / "第2章.md").read_bytes() == before
    assert "html" in suikou("export", book, "--to", "docx", "-o", tmp_path / "out").err
    (book / "壊れた.docx").write_bytes(b"PK")
    assert "壊れた.docx" in suikou("export", book, "--to", "html", "-o", tmp_path / "out").err
    assert not (tmp_path / "out").exists()
