import codecs
import random
import subprocess
import sys

import pytest

from suikou.documents.errors import FileError, UndecodableError, UnencodableError
from suikou.documents.opening import new_document, read_document
from suikou.documents.textfile.decoding import decode
from suikou.documents.textfile.encodings import ENCODINGS

SENTENCES = (
    "係員の指示に従って避難し、広場に集まります。",
    "雨",
    "はい",
    "東京都",
    "会議は3時です",
    "Use the API: 説明を読む",
    "カタカナ",
    "。",
    "年度末決算報告書",
)


def encoded(text, name):
    return ENCODINGS[name].bom + text.encode(ENCODINGS[name].codec)


def read(data, encoding=None):
    return read_document(data, "a.txt", encoding)


@pytest.mark.parametrize("name", ENCODINGS)
def test_detects_even_short_files(name):
    for sentence in SENTENCES:
        document = read(encoded(sentence + "\r\n", name))
        assert (document.encoding, document.text) == (name, sentence + "\n")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("ﾃｽﾄﾃﾞｰﾀ", "cp932"),
        ("あ", "euc-jp"),
        ("日本語", "euc-jp"),
        ("ｶﾅと漢字", "euc-jp"),
        ("ｶﾅと漢字", "iso-2022-jp"),
        ("あいう、え", "utf-16-le"),
        ("plain words\n", "utf-16-be"),
        ("café", "utf-8"),
        ("😀", "utf-8"),
        ("한국어", "utf-8"),
        ("\x1b[31mred\x1b[0m", "utf-8"),
        ("雨が\0降る\x07。", "utf-8"),
        ("雨が降る。\r\n\x1a", "cp932"),
        ("a" * 10_000 + "最後だけ日本語", "euc-jp"),
        ("", "utf-8"),
    ],
    ids=lambda value: ascii(value[:12]),
)
def test_detects_awkward_files(text, name):
    assert read(encoded(text, name)).encoding == name


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (b"\xad\xa1\xfc\xe2\xa4\xce", "euc-jp"),
        (b"\x1b$B-!|b$N\x1b(B", "iso-2022-jp"),
        (b"\x87\x40\xfb\xfc\x82\xcc", "cp932"),
    ],
)
def test_characters_that_windows_added(data, name):
    assert decode(data) == "①髙の"
    assert decode(new_document().render("①髙の", encoding=name)) == "①髙の"


def test_new_text_takes_the_codes_that_windows_writes_or_those_of_the_file():
    assert new_document().render("髙", encoding="cp932") == b"\xfb\xfc"
    assert read(b"\x82\xcc\xee\xe0").render("髙髙") == b"\xee\xe0\xee\xe0"


def test_untouched_lines_keep_duplicate_codes_and_their_line_ends():
    lines = [b"\x82\xa0\x87\x90\r\n", b"\x82\xa2\n", b"\x82\xa4\x81\xe0\r", b"\xfb\xfc\xee\xe0"]
    document = read(b"".join(lines))
    assert document.line_end_label == "改行混在"
    revised = document.render(document.text.replace("い", "え"))
    assert revised == b"".join([lines[0], b"\x82\xa6\n", *lines[2:]])


def test_shift_state_that_runs_over_line_ends_is_restored():
    document = read(b'\x1b$B$"\x1b(J\n\\1\n\\2\n')
    assert document.text == "あ\n¥1\n¥2\n"
    assert decode(document.render("あ\n¥1\nい\\\n¥2\n")) == "あ\n¥1\nい\\\n¥2\n"


def test_new_lines_take_the_usual_line_end():
    assert read(b"a\r\nb\r\nc").render("a\nx\nb\nc\nd") == b"a\r\nx\r\nb\r\nc\r\nd"


def test_paragraph_separator_and_no_break_space_survive():
    document = read("一\u2029二\xa0\u2028三\n四".encode())
    assert document.text == "一\n二\xa0\u2028三\n四"
    assert document.render(document.text + "五") == "一\u2029二\xa0\u2028三\n四五".encode()


@pytest.mark.parametrize("name", ["cp932", "euc-jp", "iso-2022-jp"])
@pytest.mark.parametrize("character", ["𠮷", "😀", "\u3099", "\xa0"])
def test_character_that_the_encoding_lacks_is_named(name, character):
    document = read(encoded("一行目\n二行目", name))
    text = f"一行目\n二{character}"
    with pytest.raises(UnencodableError, match="2 行目") as caught:
        document.render(text)
    assert (caught.value.character, caught.value.offset) == (character, 5)
    assert document.render(text, encoding="utf-8") == text.encode()


def test_yen_sign_never_becomes_a_backslash():
    with pytest.raises(UnencodableError):
        new_document().render("¥100", encoding="euc-jp")


def test_dashes_typed_on_any_system_fit_shift_jis():
    assert new_document().render("〜～—―", encoding="cp932") == b"\x81\x60\x81\x60\x81\x5c\x81\x5c"


def test_lone_surrogate_is_refused():
    with pytest.raises(UnencodableError, match="D800"):
        new_document().render("あ\ud800")


@pytest.mark.parametrize(
    ("alias", "name"),
    [
        ("Shift_JIS", "cp932"),
        ("sjis", "cp932"),
        ("eucjp", "euc-jp"),
        ("JIS", "iso-2022-jp"),
        ("utf8", "utf-8-sig"),
        ("utf-8-sig", "utf-8"),
        ("UTF16", "utf-16-be-sig"),
    ],
)
def test_given_encoding(alias, name):
    document = read(encoded("雨です", name), alias)
    assert (document.encoding, document.text) == (name, "雨です")


@pytest.mark.parametrize(
    ("data", "encoding", "error", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n", None, FileError, "バイナリ"),
        (bytes(100), None, FileError, "バイナリ"),
        (bytes(range(256)) * 4, None, FileError, "バイナリ"),
        (b"\0\1\2\3", "utf-8", FileError, "バイナリ"),
        ("あめ\nがふる".encode()[:-1], None, UndecodableError, "UTF-8 として読めません。2 行目"),
        (codecs.BOM_UTF16_LE + b"\x42\x30\x44", None, UndecodableError, "UTF-16"),
        ("café au lait, déjà vu.".encode("latin-1"), None, UndecodableError, "判別できません"),
        ("雨です".encode("cp932"), "utf-8", UndecodableError, "1 行目"),
        (b"abc", "rot13", FileError, "対応していません"),
    ],
    ids=range(9),
)
def test_refusal_names_the_cause(data, encoding, error, cause):
    with pytest.raises(error, match=cause):
        read(data, encoding)


@pytest.mark.parametrize("name", ENCODINGS)
def test_random_revisions_read_back_and_keep_untouched_lines(name):
    generator = random.Random(name)
    for _ in range(100):
        lines = [
            f"{number}{generator.choice(SENTENCES)}" + generator.choice(["\n", "\r\n", "\r"])
            for number in range(8)
        ]
        document = read(encoded("".join(lines), name), name)
        revised = document.text.split("\n")[:-1]
        for _ in range(3):
            at = generator.randrange(len(revised))
            revised[at : at + generator.randrange(2)] = generator.choice([[], [""], ["新", ""]])
        text = "\n".join(revised) + "\n"
        data = document.render(text)
        assert decode(data, encoding=name) == text
        kept = [line for line in lines if line.rstrip("\r\n") in revised]
        assert all(line.encode(ENCODINGS[name].codec) in data for line in kept)


def test_any_bytes_are_refused_or_come_back_the_same():
    generator = random.Random(0)
    opened = 0
    for _ in range(1500):
        data = bytearray(encoded("\n".join(SENTENCES[:3]), generator.choice(list(ENCODINGS))))
        data[generator.randrange(len(data))] = generator.randrange(256)
        try:
            document = read(bytes(data))
        except FileError:
            continue
        opened += 1
        assert document.render(document.text) == data
        revised = "新\n" + document.text
        assert decode(document.render(revised), encoding=document.encoding) == revised
    assert opened > 100


def test_reading_text_imports_nothing_heavy():
    program = (
        "import sys; from suikou.documents.opening import read_document;"
        "read_document('雨です'.encode('cp932'), 'a.txt');"
        "print({'lxml', 'zipfile', 'regex', 'difflib', 'PySide6'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b"set()"
