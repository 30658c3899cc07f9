import pytest

import suikou


@pytest.mark.parametrize(
    "text",
    [
        "記録命令付差押え、捜索又は検証をする。",
        "争いを煽動する者を除く。",
        "店に立ち入り、調べる。倉庫に立ち入り、数える。前項の規定による立入り、質問は昼に限る。",
    ],
)
def test_fix_keeps_the_spellings_of_official_writing(text):
    assert suikou.fix(text, settings=suikou.Settings(profile="official")) == text


def test_fix_never_spreads_a_clipped_verb():
    text = "株を引受けた。債券を引受けた。保険を引き受けた。"
    assert suikou.check(text, rules=["spelling-variant"])
    assert suikou.fix(text) == text


def test_fix_leaves_a_potential_that_is_said_twice():
    assert (
        suikou.fix("海を見れることができる。", rules=["dropped-ra"]) == "海を見れることができる。"
    )
