import pytest

import suikou
from suikou.checking.notices import reading_notices
from suikou.markup.splitting import read_markup

LINE = "星が見れるし、予約することができる。"
BOTH = {"dropped-ra", "redundant"}


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("<!-- suikou-disable -->\n\n○\n\n<!-- suikou-enable -->\n○", [set(), BOTH]),
        ("<!--suikou-disable dropped-ra-->\n○\n\n○", [{"redundant"}, {"redundant"}]),
        ("<!-- suikou-disable dropped-ra, redundant -- 例 -->\n○", [set()]),
        ("<!-- suikou-disable -->\n○\n<!-- suikou-enable redundant -->\n○", [set(), {"redundant"}]),
        ("○<!-- suikou-disable-next-line -->\n○\n○", [BOTH, set(), BOTH]),
        ("<!-- suikou-disable-next-line redundant -->\n\n○\n○", [{"dropped-ra"}, BOTH]),
        ("○<!-- textlint-disable -->○<!-- textlint-enable -->○", [BOTH, set(), BOTH]),
        ("<!-- textlint-disable ja-technical-writing/x -->\n○", [BOTH]),
        ("`<!-- suikou-disable -->`\n\n```\n<!-- suikou-disable -->\n```\n○", [BOTH]),
        ("<!-- 例には suikou-disable と書く -->\nsuikou-disable\n\n○", [BOTH]),
    ],
)
def test_comments_switch_rules_off(text, left):
    text = text.replace("○", LINE)
    findings = suikou.check(text, markdown=True, rules=BOTH)
    starts = [at for at in range(len(text)) if text.startswith(LINE, at)]
    assert [{f.rule for f in findings if 0 <= f.start - at < len(LINE)} for at in starts] == left


def test_text_that_is_switched_off_does_not_sway_the_rest():
    text = "設定を開きます。\n\n<!-- suikou-disable -->\n\n" + "これは例である。" * 5
    assert suikou.check(text, markdown=True, rules="style-mix") == []


def test_a_misspelt_rule_is_named():
    (notice,) = reading_notices(read_markup("% suikou-disable redundant droped-ra\n", "latex"))
    assert notice.endswith("droped-ra")
