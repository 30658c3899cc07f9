import re

import pytest

from suikou.text.edits import Edit
from suikou.typos.taste import is_matter_of_taste


def judged(marked):
    before, typed, proposed, after = re.split(r"[\[>\]]", marked)
    edit = Edit(len(before), len(before + typed), proposed)
    return is_matter_of_taste(before + typed + after, edit)


@pytest.mark.parametrize(
    "marked",
    [
        "開発センタ[>ー]を置く",
        "プリンタ[ー>]",
        "長[ー>]い坂",
        "楽しいです[ヨ>ね]",
        "[ご>]担当者",
        "内容を[>お]確かめください",
        "お問い合[>わ]せ",
        "受[>け]付",
        "努力[は>]した",
        "書くこと[と>]話すこと",
        "ずっと[ずっと>]待った",
        "文部科学[相>省]は",
        "警戒[態勢>体制]を",
        "為替[>の]影響",
        "「明るい町[を>]」",
        "鬼を[も>]泣かせる",
    ],
)
def test_both_wordings_are_sound(marked):
    assert judged(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "メニュ[>ー]を開く",
        "サ[>ー]ビス",
        "オペ[ー>]レータ",
        "確認する[お>]場合",
        "ため[>の]準備",
        "町[を>]の",
        "考[>え]れば",
        "結果を[を>]して",
        "などと[と>]",
    ],
)
def test_a_slip_is_no_matter_of_taste(marked):
    assert not judged(marked)
