import pytest

from suikou.checking.analyzer import Analyzer
from suikou.rewriting.expressions.conditions import CONDITIONS
from suikou.rewriting.expressions.families import patterns_of
from suikou.rewriting.expressions.matching import GAPS
from suikou.rewriting.expressions.methods import HOST_METHODS, NOUN_METHODS
from suikou.settings.choices import Settings
from suikou.text.edits import apply_edits

RULES = ["redundant", "double-negative"]
FAMILIES = {
    pattern.family.name: pattern.family
    for rule in RULES
    for pattern in patterns_of(f"rules/{rule}/families")
}


@pytest.fixture(scope="module")
def check():
    return Analyzer(rules=[*RULES, "dropped-ra"]).check


@pytest.mark.parametrize("name", FAMILIES)
def test_family_rewrites_its_example_and_leaves_the_result_alone(check, name):
    wordy, short = FAMILIES[name].example.split(" → ")
    (finding,) = check(wordy)
    assert name in finding.details["families"]
    assert apply_edits(wordy, finding.suggestions[0].edits) == short
    assert not check(short)


def test_families_name_only_what_exists():
    for pattern in (pattern for rule in RULES for pattern in patterns_of(f"rules/{rule}/families")):
        assert {name.removeprefix("not-") for name in pattern.family.when} <= set(CONDITIONS)
        assert pattern.wordy.slot in {"", *GAPS}
        assert pattern.short.slot in {pattern.wordy.slot, *HOST_METHODS, *NOUN_METHODS}


def test_redundant_has_at_least_forty_families():
    assert len({pattern.family.name for pattern in patterns_of("rules/redundant/families")}) >= 40


@pytest.mark.parametrize(
    ("text", "safe"),
    [
        ("設定を変えることができます。", True),
        ("夜間に点検を行うことができる。", True),
        ("朝は起きれない。", True),
        ("まず最初に手を洗う。", True),
        ("あらかじめ予約してください。", True),
        ("誰でも使うことができそうだ。", True),
        ("この紙を切ることができる。", True),
        ("すぐに切ることができる。", False),  # 切れる also says that it breaks
        ("賞を与えることができる。", False),
        ("無料で読むことができ、便利だ。", False),  # 読め、 looks like an order
        ("記録を取ったり、答えを返すことができる。", False),
        ("ここで泳ぐことはできない。", False),
        ("この語は名詞にも用いることができる。", False),  # 用いられる reads as a passive
        ("部屋に入ることができる。", False),  # 入れる is another verb
        ("機械を動作させることができる。", False),
        ("球を止めたり処理することができる。", False),
        ("球を止めたり投げたりすることができる。", True),
        ("床の清掃を行った。", False),
        ("部下に仕事を預けることができる。", False),
        ("事故は点検によって避けることができる。", False),
        ("検査を行う装置を買う。", False),  # 検査する装置 may be the one that is tested
        ("検査を行う必要がある。", True),
        ("無料で読むことが可能であり、便利だ。", False),
        ("変数へ代入したり、引数として渡すことができる。", False),
        ("この表は結合することはできません。", False),
        ("ここに問題があるというわけである。", False),
        ("申請を行うことができるというわけです。", False),
        ("そういうことも言えなくはない。", False),
        ("彼は「誰でも参加することができる」と言った。", False),
        ("彼は「朝は起きれない」と言った。", False),
    ],
)
def test_a_rewrite_is_safe_only_when_the_meaning_cannot_change(check, text, safe):
    (finding,) = check(text)
    assert {suggestion.safe for suggestion in finding.suggestions} == {safe}


def test_a_compound_can_keep_its_noun_or_give_up_its_object(check):
    text = "システムの設定変更を行う。"
    (finding,) = check(text)
    assert [apply_edits(text, each.edits) for each in finding.suggestions] == [
        "システムの設定変更をする。",
        "システムの設定を変更する。",
    ]


def test_a_block_quotation_is_never_rewritten_in_bulk(check):
    (finding,) = check("> 誰でも参加することができる。", "markdown")
    assert not finding.suggestions[0].safe


def test_official_documents_keep_their_set_phrases():
    text = "市長は、庁舎において申請を取り消すことができる。まず最初に通知する。"
    official = Analyzer(Settings(profile="official"), ["redundant"]).check(text)
    assert [finding.text for finding in official] == ["まず最初に"]
    assert len(Analyzer(rules=["redundant"]).check(text)) == 3


def test_all_inflections_are_grouped_under_one_expression(check):
    findings = check("書くことができた。読むことが出来ません。言えなくはありません。")
    assert [each.expression for each in findings] == ["ことができる", "ことができる", "なくはない"]
