import random
import struct

import pytest

from suikou.documents.errors import FileError
from suikou.documents.opening import read_document
from suikou.documents.word import package
from tests.documents.word_samples import (
    EARLIER,
    EQUATION,
    MAIN,
    MANUSCRIPT,
    MANUSCRIPT_TEXT,
    field,
    paragraph,
    parts_of,
    run,
    table,
    word_file,
    zipped,
)

DELETED_MARK = f'<w:rPr><w:del w:id="7" {EARLIER}/></w:rPr>'
EMOJI = (
    '<w:r><mc:AlternateContent><mc:Choice Requires="v"/><mc:Fallback><w:t>😀</w:t></mc:Fallback>'
    "</mc:AlternateContent></w:r>"
)


def test_reads_body_tables_and_notes():
    document = read_document(MANUSCRIPT, "a.docx")
    assert document.text == MANUSCRIPT_TEXT
    assert document.line_kinds(document.text) == (
        ("heading", "body", "body", "body", "list", "list", "list", "body")
        + ("table",) * 5
        + ("body", "list")
    )


def test_is_told_by_content():
    assert read_document(MANUSCRIPT, "-").is_word


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("", ""),
        (paragraph("前", formatting=DELETED_MARK) + paragraph("後"), "前後"),
        (paragraph(f"<w:moveFrom>{run('元')}</w:moveFrom><w:moveTo>{run('先')}</w:moveTo>"), "先"),
        (paragraph(field(r"EQ \* jc2 \* hps10 \o\ad(\s\up 9(すいこう),推敲)"), "する"), "推敲する"),
        (paragraph(f'<w:fldSimple w:instr="PAGE">{run("3")}</w:fldSimple>', "頁"), "3頁"),
        (paragraph(field("TOC", field("PAGEREF a", "12"))), "12"),
        (paragraph('<w:r><w:fldChar w:fldCharType="begin"/></w:r>') + paragraph("続き"), "\n続き"),
        (f"<w:sdt><w:sdtContent>{paragraph('表紙')}</w:sdtContent></w:sdt>", "表紙"),
        (paragraph("値", EQUATION, "を", EMOJI), "値\ufffcを😀"),
        (paragraph("<w:r><w:t>一</w:t><w:tab/><w:t>二\n三</w:t></w:r>"), "一\t二 三"),
        (table(["外", table(["内"]) + paragraph()]), "外\n内\n"),
        (table(["上"], ["<w:tcPr><w:vMerge/></w:tcPr><w:p/>"]), "上"),
        (
            table(["消"], ["残"]).replace("<w:tr>", "<w:tr><w:trPr><w:del/></w:trPr>", 1),
            "残",
        ),
    ],
)
def test_reads_what_word_shows(body, text):
    document = read_document(word_file(body), "a.docx")
    assert document.text == text
    assert read_document(document.render(text, tracked=False), "a.docx").text == text


@pytest.mark.parametrize(
    ("style", "formatting", "kind"),
    [
        ("own", "", "heading"),
        ("q", "", "quote"),
        ("code", "", "code"),
        ("loop", "", "body"),
        ("", '<w:outlineLvl w:val="1"/>', "heading"),
        ("", '<w:numPr><w:numId w:val="0"/></w:numPr>', "body"),
        ("1", '<w:numPr><w:numId w:val="1"/></w:numPr>', "heading"),
    ],
)
def test_kind_follows_the_style(style, formatting, kind):
    data = word_file(paragraph("文", style=style, formatting=formatting))
    assert read_document(data, "a.docx").line_kinds("文") == (kind,)


def with_part(name, data):
    return zipped(parts_of(MANUSCRIPT) | {name: data})


COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)
STRICT = parts_of(MANUSCRIPT)["word/document.xml"].replace(
    MAIN.encode(), b"http://purl.oclc.org/ooxml/wordprocessingml/main"
)
ENTITY = b'<!DOCTYPE d [<!ENTITY e "x">]>' + parts_of(MANUSCRIPT)["word/document.xml"]


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.doc", COMPOUND_FILE, "古い Word 形式"),
        ("a.docx", COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "パスワードを解除"),
        ("a.rtf", rb"{\rtf1 abc}", "RTF"),
        ("a.docx", b"", "壊れて"),
        ("a.docx", "ただの文".encode(), "壊れて"),
        ("a.docx", MANUSCRIPT[:-200], "壊れて"),
        ("a.docx", with_part("word/document.xml", "<w:document"), "壊れて"),
        ("a.docx", with_part("word/comments.xml", "<"), "壊れて"),
        ("a.docx", with_part("word/document.xml", ENTITY), "壊れて"),
        ("a.docx", with_part("word/document.xml", STRICT), "Strict"),
        ("a.zip", zipped({"a.txt": "文"}), "Word 文書ではありません"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusal_names_the_cause(name, data, cause):
    with pytest.raises(FileError, match=cause):
        read_document(data, name)


def with_stated_size(data, size):
    at = data.rindex(b"PK\x01\x02") + 24
    return data[:at] + struct.pack("<I", size) + data[at + 4 :]


def test_archive_past_the_limit_is_refused_from_its_directory():
    with pytest.raises(FileError, match="200 MB"):
        read_document(with_stated_size(MANUSCRIPT, package.MAX_UNPACKED), "a.docx")


def test_archive_that_understates_its_size_is_damaged():
    with pytest.raises(FileError, match="壊れて"):
        read_document(with_stated_size(with_part("padding", bytes(100_000)), 10), "a.docx")


def test_damaged_bytes_are_refused_or_read():
    generator = random.Random(1)
    refused = 0
    for _ in range(300):
        data = bytearray(MANUSCRIPT)
        data[generator.randrange(len(data))] = generator.randrange(256)
        try:
            document = read_document(bytes(data), "a.docx")
        except FileError:
            refused += 1
        else:
            revised = "新" + document.text
            assert read_document(document.render(revised), "a.docx").text == revised
    assert 0 < refused < 300
