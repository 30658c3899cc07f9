import pytest

from suikou.datafiles import Table, read_lists, read_toml
from suikou.errors import DataError


@pytest.fixture
def file(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "data").write_bytes(text.encode(encoding))
        return str(tmp_path / "data")

    return write


def test_a_table_has_rows_and_lists(file):
    table = Table(file("\ufeff# note\r\n@a\tx y\r\n@b\t@a z\n@a\tw\n\nk\t@b v\n"), 2, optional=1)
    assert table == [["k", "@b v", ""]]
    assert table.words(table[0][1], table[0]) == ["x", "y", "z", "v"]
    assert table.named("a") == ["x", "y", "w"]


@pytest.mark.parametrize("row", ["a", "a\tb\tc", "a\t", "\tb", "@a", "@a\t@b", "a\t@b", "c\tx"])
def test_a_bad_row_is_blamed(file, row):
    with pytest.raises(DataError, match="data:3: "):
        read_lists(file(f"# note\na\tx\n{row}\n"), ["a"])


def test_another_encoding_is_blamed(file):
    with pytest.raises(DataError, match="data:2: "):
        Table(file("a\n語\n", "cp932"), 1)


TOML = (
    '# note\nname = "x"\n\n[[entry]]\nkey = 1\n\n[[entry]]\nwords = [\n  "a",\n  2,\n]\nkey = ""\n'
)


@pytest.mark.parametrize(
    ("read", "line"),
    [
        (lambda top: top.only("entry"), 2),
        (lambda top: top["name"].one_of("x", ["y"]), 2),
        (lambda top: [entry["words"] for entry in top["entry"]], 4),
        (lambda top: [entry.get("words", []).strings() for entry in top["entry"]], 8),
        (lambda top: [entry["key"].of(int) for entry in top["entry"]], 12),
    ],
)
def test_a_toml_value_is_blamed(file, read, line):
    with pytest.raises(DataError, match=f"data:{line}: "):
        read(read_toml(file(TOML)))


def test_broken_toml_is_blamed(file):
    with pytest.raises(DataError, match="data:2: "):
        read_toml(file("a = 1\nb = \nc = 2\n"))
