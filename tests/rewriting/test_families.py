import pytest

from suikou.checking.analyzer import Analyzer
from suikou.choices import Settings
from suikou.errors import DataError
from suikou.rewriting.expressions.family_files import patterns_of
from suikou.text.edits import apply_edits

RULES = ["redundant", "double-negative"]
PATTERNS = [pattern for rule in RULES for pattern in patterns_of(f"rules/{rule}/families")]
FAMILIES = {pattern.family.name: pattern.family for pattern in PATTERNS}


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


@pytest.mark.parametrize(
    "slip",
    [
        'when = "after-nown"',
        'unsafe_when = "before-nown"',
        'wen = "after-noun"',
        'after = "@no-such-list"',
        'kept_in = "oficial"',
        'safe = "yes"',
        'message = { ja = "長い" }',
        'rewrites = ["ことが〈できる〉 {potential}"]',
        'rewrites = ["ことが〈できる → {potential}"]',
        'rewrites = ["(こと|事が〈できる〉 → {potential}"]',
        'rewrites = ["ことが〈でき〉 → {potential}"]',
        'rewrites = ["ことが〈できる〉 → {potental}"]',
        'rewrites = ["約{numbr}程度 → 約{numbr}"]',
    ],
)
def test_a_slip_in_a_family_names_its_file_and_line(tmp_path, slip):
    rest = "" if slip.startswith("rewrites") else 'rewrites = ["各位様 → 各位"]'
    text = f'message = {{ ja = "あ", en = "a" }}\n[one]\nexample = ""\n{slip}\n{rest}\n'
    (tmp_path / "slip.toml").write_text(text, encoding="utf-8")
    with pytest.raises(DataError, match=r"slip\.toml:4: "):
        list(patterns_of(str(tmp_path)))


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
        ("方法を考えることができる。", False),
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


@pytest.mark.parametrize(
    ("profile", "text"),
    [("official", "窓口で本人確認を行う。"), ("fiction", "やっと家に入ることができた。")],
)
def test_a_profile_passes_over_a_rewrite_that_would_not_suit_it(check, profile, text):
    assert check(text)
    assert not Analyzer(Settings(profile=profile), ["redundant"]).check(text)
