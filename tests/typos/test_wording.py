import pytest

from suikou.text.edits import Edit
from suikou.typos.plain import plain
from suikou.typos.wording import word_typo


def worded(sentence, *edits):
    typo = word_typo(sentence, plain(sentence), [Edit(*edit) for edit in edits], "kana", 0)
    return sentence[typo.start : typo.end], *typo.corrections


@pytest.mark.parametrize(
    ("sentence", "edit", "expected"),
    [
        ("新しいプロジェトクの計画", (7, 9, "クト"), ("プロジェトク", "プロジェクト")),
        ("ご確認くだい。", (5, 5, "さ"), ("くだい", "ください")),
        ("なっておりま。", (6, 6, "す"), ("おりま", "おります")),
        ("利用者の希望沿った案", (6, 6, "に"), ("希望沿った", "希望に沿った")),
        ("関係者意外は", (3, 5, "以外"), ("意外", "以外")),
        ("新しい制度がを導入", (5, 6, ""), ("制度がを", "制度を")),
        ("値は foo() 返す。", (3, 3, "を"), ("返す", "を返す")),
        ("\ufffc、返す。", (1, 1, "を"), ("、", "を、")),
        ("値は foo", (3, 3, "だ"), ("o", "oだ")),
    ],
)
def test_the_span_is_a_word_and_keeps_clear_of_code(sentence, edit, expected):
    assert worded(sentence, edit) == expected


def test_rival_corrections_share_one_span():
    found = worded("制度がを導入", (2, 3, ""), (3, 4, ""), (2, 4, "の"), (2, 4, "は"))
    assert found == ("制度がを", "制度を", "制度が", "制度の")


def test_a_long_word_is_not_marked_whole():
    typed, mended = worded("アンチエスタブリッシュメンタリアニズムム", (19, 20, ""))
    assert len(typed) <= 12
    assert typed == mended + "ム"
