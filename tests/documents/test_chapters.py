import random

import pytest

from suikou.documents import chapters
from suikou.errors import SuikouError


@pytest.mark.parametrize(
    "names",
    [
        "はじめに.md 第1章.md 第２章.docx 第10章.md あとがき.md",
        "序章.txt 第一章.txt 第二章.txt 第九章.txt 第十章.txt 第二十一章.txt 終章.txt",
        "一.txt 二.txt 三_海.txt 十.txt",
        "00_付録.md 01_はじめに.md 02_本論.md",
        "README.md ch2/a.md ch2/B.md ch10/a.md appendix.md",
        "海_前編.txt 海_中編.txt 海_後編.txt",
    ],
)
def test_chapters_come_in_reading_order(names):
    shuffled = random.Random(names).sample(names.split(), len(names.split()))
    assert sorted(shuffled, key=chapters.reading_order) == names.split()


def test_a_folder_with_nothing_or_too_much_is_refused(tmp_path, monkeypatch):
    for name in ("~$1.docx", ".1.txt", "図.png"):
        (tmp_path / name).touch()
    with pytest.raises(SuikouError, match=tmp_path.name):
        chapters.chapters_in(tmp_path)
    monkeypatch.setattr(chapters, "MOST_CHAPTERS", 1)
    (tmp_path / "1.txt").touch()
    assert chapters.chapters_in(tmp_path) == [tmp_path / "1.txt"]
    (tmp_path / "2.txt").touch()
    with pytest.raises(SuikouError, match=tmp_path.name):
        chapters.chapters_in(tmp_path)
