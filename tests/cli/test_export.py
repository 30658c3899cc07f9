import codecs
import csv
import io
import os
from pathlib import Path

import docx
import pytest
from lxml import html

from suikou.review import review_path
from tests.documents.reviewed import COMMENT, ORIGINAL, REVISED, write_reviewed_draft
from tests.documents.word_samples import MANUSCRIPT, MANUSCRIPT_TEXT, paragraph, sketch, word_file

TARGETS = ["html", "csv", "diff", "marked", "text", "docx"]


@pytest.fixture
def draft(tmp_path):
    write_reviewed_draft(path := tmp_path / "draft.txt", "cp932")
    return path


@pytest.fixture
def export(suikou):
    def export(source, target, *options):
        outcome = suikou("export", source, "--to", target, "-o", "out", *options)
        assert outcome.status == 0, outcome.err
        return Path("out").read_bytes()

    return export


def test_text_keeps_its_encoding_or_takes_another(export, draft):
    assert export(draft, "text") == REVISED.encode("cp932")
    assert export(draft, "text", "--output-encoding", "euc-jp") == REVISED.encode("euc-jp")


def test_diff_is_against_the_text_as_the_review_began(export, draft):
    first, old, *rest = ORIGINAL.splitlines()
    lines = export(draft, "diff").decode().splitlines()
    said = COMMENT.splitlines()
    assert lines == [
        *("# 3行目 「調査を行う」", f"#     校閲: {said[0]}", f"#     {said[1]}"),
        *("--- a/draft.txt", "+++ b/draft.txt", "@@ -1,4 +1,4 @@"),
        *(f" {first}", f"-{old}", "+広場に集まれる。", *(f" {line}" for line in rest)),
    ]


def test_diff_with_no_review_says_why_it_is_empty(suikou):
    outcome = suikou("export", "-", "--to", "diff", "-o", "-", stdin="雨。".encode())
    assert (outcome.status, outcome.out) == (0, "")
    assert "差分はありません" in outcome.err


def test_csv_opens_in_excel_and_holds_no_formula(export, draft):
    data = export(draft, "csv")
    assert data.startswith(codecs.BOM_UTF8)
    assert data.endswith(b"\r\n")
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))
    assert not [cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@"))]
    assert [(row["行"], row["コメント"]) for row in rows if row["コメント"]] == [
        ("3", "'" + COMMENT)
    ]
    assert [row["該当箇所"] for row in rows if row["状態"] == "却下"] == ["に従って"]
    (applied,) = [row for row in rows if row["状態"] == "修正済み"]
    assert applied["修正案"].endswith("集まれる")
    assert applied["校閲者"] == "校閲"


def test_report_is_self_contained_and_keeps_text_as_text(export, draft):
    page = html.fromstring(export(draft, "html"))
    assert not page.xpath("//script | //link | //*[@src] | //*[@class='comment']/b")
    assert {link[1:] for link in page.xpath("//@href")} == set(page.xpath("//@id"))
    assert page.find_class("comment")[0].text.strip() == COMMENT
    assert "却下" in page.find_class("findings")[0].text_content()
    (body,) = page.find_class("manuscript")
    for line, revised in zip(body, REVISED.splitlines(), strict=True):
        assert "".join(line.xpath(".//text()[not(ancestor::a or ancestor::del)]")) == revised
    assert body.xpath(".//del/text()") == ["ることができ"]
    assert "に従って" not in "".join(body.xpath(".//span/text()"))


def test_marked_leaves_out_rejected_expressions(export, draft):
    text, table = export(draft, "marked").decode().split("-" * 40 + "\n")
    assert text.startswith("係員の指示に従って避難する。")
    assert "費用【に関して】説明する。" in text
    assert text.replace("【", "").replace("】", "") == REVISED + "\n"
    expression, count, gloss, unconfirmed = table.splitlines()[1].split("\t")
    assert (expression, count, unconfirmed) == ("に関して", "2", "0")
    assert gloss.isascii()
    assert gloss


def test_comments_follow_the_marked_text_and_on_request_the_revised_one(export, draft):
    appendix = export(draft, "marked").decode().split("=" * 40)[1]
    assert COMMENT.splitlines()[0] in appendix
    revised = export(draft, "text", "--comments").decode("cp932").replace("\r\n", "\n")
    assert revised == f"{REVISED}\n{'=' * 40}{appendix}"


def test_every_export_has_the_comments_of_a_word_file(export, tmp_path):
    (source := tmp_path / "a.docx").write_bytes(MANUSCRIPT)
    for target in ("html", "csv", "marked", "text"):
        written = export(source, target, "--comments").decode()
        assert written.count("運動靴ですか") == written.count("前任者") == 1


def test_marked_avoids_brackets_that_the_text_uses(suikou):
    stdin = "【注意】費用に関して".encode()
    outcome = suikou("export", "-", "--to", "marked", "-o", "-", stdin=stdin)
    assert outcome.out.startswith("【注意】費用⟦に関して⟧\n")


def test_text_revision_becomes_a_tracked_word_file(export, draft):
    data = export(draft, "docx")
    assert sketch(data, "reject") == (ORIGINAL + "\n").replace("\n", "¶")
    assert sketch(data, "accept") == (REVISED + "\n").replace("\n", "¶")
    comments = docx.Document(io.BytesIO(data)).comments
    assert [(each.author, each.text) for each in comments] == [("校閲", COMMENT)]
    assert sketch(export(draft, "docx", "--clean")) == sketch(data, "accept")


def test_word_file_as_text_and_with_advice_as_comments(export, tmp_path):
    (source := tmp_path / "a.docx").write_bytes(MANUSCRIPT)
    assert export(source, "text").decode().splitlines() == MANUSCRIPT_TEXT.splitlines()
    comments = docx.Document(io.BytesIO(export(source, "docx", "--advice"))).comments
    assert any("→ 集まれます" in each.text for each in comments)


def test_decision_whose_text_is_gone_is_still_listed(export, draft):
    draft.write_text("すべて書き直した。", encoding="utf-8")
    assert "該当箇所なし" in export(draft, "csv").decode()
    assert "に従って" in export(draft, "html").decode()


@pytest.mark.parametrize("target", TARGETS)
def test_empty_file(export, tmp_path, target):
    (source := tmp_path / "empty.md").touch()
    assert bool(export(source, target)) == (target not in ("diff", "text"))


def test_never_overwrites_its_input(suikou, draft):
    os.link(draft, "alias.txt")
    before = draft.read_bytes(), review_path(draft).read_bytes()
    for output in ("draft.txt", "alias.txt", review_path(draft)):
        outcome = suikou("export", draft, "--to", "html", "-o", output)
        assert (outcome.status, "別のファイル" in outcome.err) == (2, True)
    assert (draft.read_bytes(), review_path(draft).read_bytes()) == before


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--to", "text", "--output-encoding", "sjis", "-o", "out"], "U+20BB7"),
        (["--to", "html", "--output-encoding", "sjis", "-o", "out"], "--output-encoding"),
        (["--to", "text", "-o", "none/out"], "見つかりません"),
    ],
)
def test_failure_names_the_cause_and_writes_nothing(suikou, tmp_path, options, cause):
    outcome = suikou("export", "-", *options, stdin="𠮷野家".encode())
    assert (outcome.status, cause in outcome.err) == (2, True)
    assert not list(tmp_path.iterdir())


def test_damaged_review_stops_the_export(suikou, draft):
    review_path(draft).write_text("{", encoding="utf-8")
    assert suikou("export", draft, "--to", "csv", "-o", "out").status == 2
    assert not Path("out").exists()


def test_code_in_a_word_file_gets_no_findings(export, tmp_path):
    line = "集まることができる。"
    (source := tmp_path / "a.docx").write_bytes(
        word_file(paragraph(line, style="code"), paragraph(line))
    )
    rows = csv.DictReader(io.StringIO(export(source, "csv").decode("utf-8-sig")))
    assert {row["行"] for row in rows} == {"2"}
