"""The house-style rules together: their profiles, and what `fix` may do unattended."""

import random
import unicodedata

import pytest

import suikou
from suikou.rules.catalogue import all_rules
from suikou.rules.notation.numerals import _in_digits
from suikou.settings.files import merge
from suikou.settings.layer import Layer

EVERYWHERE = {"character", "notation-mix", "repeated-conjunction"}
TECHNICAL = {"missing-period", "exclamation", "weak-phrase", "kanji-run", "comma-count"}
OFFICIAL = {"okurigana", "joyo-kanji"}
BOTH = {"kana-preferred", "numerals"}
HOUSE = EVERYWHERE | TECHNICAL | OFFICIAL | BOTH
DRAFT = (
    "だが、データが届かない事がある。だが、二回までは待って下さい。\n"
    "サーバーは速い。サーバーは安い。サーバが止まるかもしれない。\n"
    "会議が終ったら、机を12台、椅子を40脚、箱を３０個（予備）運ぶ。\n"
)


def profile(name):
    return merge([Layer(profile=name)])


def advice(text, name="general"):
    return [each for each in suikou.check(text, settings=profile(name)) if each.level == "advice"]


@pytest.mark.parametrize(
    ("name", "added"),
    [
        ("general", set()),
        ("fiction", set()),
        ("technical", TECHNICAL | BOTH),
        ("official", OFFICIAL | BOTH),
    ],
)
def test_each_profile_has_its_rules(name, added):
    assert {rule for rule in HOUSE if all_rules()[rule].is_on(profile(name))} == EVERYWHERE | added


def decomposed(text):
    return unicodedata.normalize("NFD", text)


def academic(text):
    return text.replace("、", "，").replace("。", "．")


@pytest.mark.parametrize("saved", [decomposed, academic])
@pytest.mark.parametrize("name", ["general", "technical", "official"])
def test_a_way_of_saving_changes_no_other_finding_and_survives_fix(saved, name):
    others = [(f.rule, f.text) for f in advice(saved(DRAFT), name) if f.rule != "character"]
    assert others == [(f.rule, saved(f.text)) for f in advice(DRAFT, name)]
    fixed = suikou.fix(DRAFT, settings=profile(name))
    assert fixed != DRAFT
    assert suikou.fix(saved(DRAFT), settings=profile(name)) == saved(fixed)


def test_a_decomposed_file_gets_a_few_findings_that_count_the_rest():
    found = suikou.check(decomposed("かばんを選ぶ。\n" * 20), rules=["character"])
    assert len(found) == 10
    assert "40" in found[0].message


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("データはか\u3099っこうにある。", "データはがっこうにある。"),
        ("ﾃﾞｰﾀの利⽤\u200b者。", "データの利用者。"),
        ("欄に「ﾃﾞｰﾀ」と打つ。", None),
        ("朝は晴れ、昼は曇り、夜は雨で，寒い。", "朝は晴れ、昼は曇り、夜は雨で、寒い。"),
        ("朝は晴れ、夜は雨で，寒い。", None),
        ("これはPythonとRubyと Perl で動く。", None),
        ("ウイルスを調べた。ウイルスは変わる。ウィルス博士が来た。", None),
        ("メアリーが来た。メアリーが笑う。メアリが帰る。", None),
    ],
)
def test_fix_applies_only_what_is_certain(text, fixed):
    assert suikou.fix(text) == (fixed or text)


@pytest.mark.parametrize(
    ("name", "text", "rules"),
    [
        ("technical", "読む事がある。書く事もある。話すこともある。", ["kana-preferred"] * 2),
        ("official", "式を行なう。会を行なう。劇を行う。", ["okurigana"] * 2),
        ("official", "月末迄に返す。", ["kana-preferred"]),
        ("general", "PCを買う。PCを使う。ＰＣを売る。", ["notation-mix"]),
        ("general", "サーバーを直す。サーバーを使う。ｻｰﾊﾞｰを止める。", ["character"]),
        ("general", "古いサｰバーを止める。", ["character"]),
        ("general", "本社（東京）と支社（大阪)を回る。", ["unpaired-bracket"]),
    ],
)
def test_one_fault_gets_one_finding_and_the_house_form_is_never_outvoted(name, text, rules):
    assert [each.rule for each in advice(text, name)] == rules


def test_official_writing_keeps_kanji_for_the_native_readings():
    assert [each.text for each in advice("案は三つあり、期間は三年だ。", "official")] == ["三"]


def test_the_users_words_and_limits_are_heeded():
    text = "障害対応手順書式を決める。"
    assert [each.rule for each in advice(text, "technical")] == ["kanji-run"]
    for chosen in ({"words": {"障害対応手順": "名詞"}}, {"thresholds": {"kanji_run": 8}}):
        settings = merge([Layer(profile="technical", **chosen)])
        assert not suikou.check(text, rules=["kanji-run"], settings=settings)


def test_any_number_in_kanji_is_read_back():
    def in_kanji(number):
        places = zip(f"{number:04}", ("千", "百", "十", ""), strict=True)
        return "".join(
            "〇一二三四五六七八九"[int(digit)] * (digit != "1" or not power) + power
            for digit, power in places
            if digit != "0"
        )

    chance = random.Random(1)
    for high, low in ([chance.randint(1, 9999) for _ in range(2)] for _ in range(300)):
        assert _in_digits(f"{in_kanji(high)}万{in_kanji(low)}", False) == f"{high:,}万{low:,}"
