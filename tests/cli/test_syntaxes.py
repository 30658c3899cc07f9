import pytest

TEX = "% 予約することができる\n予約することができる。\n"
FIXED = "% 予約することができる\n予約できる。\n"


@pytest.mark.parametrize(
    ("name", "options"),
    [("a.tex", ()), ("a.txt", ("--syntax", "latex")), ("a.x", ("--syntax", "tex"))],
)
def test_the_suffix_or_the_option_chooses_the_syntax(suikou, tmp_path, name, options):
    (tmp_path / name).write_bytes(TEX.encode())
    outcome = suikou("fix", name, "-o", "-", *options)
    assert outcome.out == FIXED
    assert "--syntax" not in outcome.err


def test_standard_input_takes_a_syntax(suikou):
    assert suikou("fix", "-", "-o", "-", "--syntax", "latex", stdin=TEX.encode()).out == FIXED


def test_a_wrong_name_lists_the_syntaxes(suikou):
    outcome = suikou("check", "-", "--syntax", "troff")
    assert outcome.status == 2
    assert "troff" in outcome.err and "asciidoc" in outcome.err


def test_fix_says_when_it_does_not_know_the_suffix(suikou, tmp_path):
    (tmp_path / "a.org").write_bytes(TEX.encode())
    assert "--syntax" in suikou("fix", "a.org", "-o", "-").err


def test_a_folder_yields_every_syntax(suikou, tmp_path):
    names = ["a.adoc", "a.html", "a.mdx", "a.re", "a.rst", "a.tex"]
    for name in (*names, "a.py"):
        (tmp_path / name).write_bytes(TEX.encode())
    assert [
        each["path"] for each in suikou("check", ".", "--format", "json").json["files"]
    ] == names


@pytest.mark.parametrize("verb", [("check",), ("parse",), ("fix", "-o", "-")])
def test_unread_lines_are_named(suikou, tmp_path, verb):
    (tmp_path / "a.html").write_bytes("<p>本文\n<script>\nあ".encode())
    outcome = suikou(*verb, "a.html")
    assert "a.html" in outcome.err and "2–3" in outcome.err
