import pytest

from suikou.errors import SettingsError
from suikou.settings.exclusions import not_excluded
from suikou.settings.term_tables import read_terms, write_terms

TERMS = {"サーバー": ["サーバ", "サーヴァ"], "問い合わせ": ["問合せ"]}


@pytest.mark.parametrize(
    ("source", "encoding"),
    [
        ("サーバー,サーバ,サーヴァ\r\n問い合わせ,問合せ,\r\n,,\r\n", "cp932"),
        (
            '用語集,\n使う表記,避ける表記\nサーバー,"サーバ\nサーヴァ"\n問い合わせ,問合せ',
            "utf-8-sig",
        ),
        ("誤\t正\t備考\nサーバ、サーヴァ\tサーバー\t長音\n問合せ\t問い合わせ\t", "utf-16"),
        (
            "No.,正,誤,担当者\n1,サーバー,サーバ、サーヴァ,田中\n2,問い合わせ,問合せ,佐藤",
            "cp932",
        ),
        ("Preferred spelling,Avoid\nサーバー,サーバ,サーヴァ\n問い合わせ,問合せ", "utf-8"),
        ("サーバー;サーバ\nサーバー;サーヴァ\n問い合わせ;問合せ", "utf-8"),
    ],
)
def test_terms_are_read_as_spreadsheets_save_them(tmp_path, source, encoding):
    (tmp_path / "a.csv").write_bytes(source.encode(encoding))
    assert read_terms(tmp_path / "a.csv") == TERMS


def test_a_round_trip_keeps_text_that_looks_like_a_formula(tmp_path):
    terms = {**TERMS, "=SUM": ["+sum", "'@sum"]}
    write_terms(tmp_path / "a.csv", terms)
    assert "\n'=SUM,'+sum" in (tmp_path / "a.csv").read_text(encoding="utf-8")
    assert read_terms(tmp_path / "a.csv") == terms


def test_half_a_row_is_named_with_its_line(tmp_path):
    (tmp_path / "a.csv").write_text("サーバー,サーバ\n問い合わせ,\n", encoding="utf-8")
    with pytest.raises(SettingsError, match=r"a\.csv:2: .*問い合わせ"):
        read_terms(tmp_path / "a.csv")


def test_exclude_counts_from_its_own_file(tmp_path):
    (tmp_path / "suikou.toml").write_text('exclude = ["old/**", "*.bak.md"]', encoding="utf-8")
    names = ["a.md", "old/a.md", "old/b/c.md", "new/old/a.md", "new/a.bak.md"]
    assert not_excluded(tmp_path / name for name in names) == [tmp_path / names[n] for n in (0, 3)]
