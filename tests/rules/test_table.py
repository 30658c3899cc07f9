import pytest

import suikou
from generators import needles
from suikou.checking.analyzer import Analyzer
from suikou.errors import DataError
from suikou.rules.catalogue import all_rules
from suikou.rules.entries import entry_of
from suikou.rules.examples import examples_of
from suikou.rules.openings import build_index, stored_index
from tests.cases import assert_holds

TABLE = """
[messages]
entry = { ja = "「{wrong}」は「{right}」です。", en = "“{wrong}” should be “{right}”." }

[[entry]]
wrong = "雪辱を〈晴らす〉"  # a comment
right = ["雪辱を〈果たす〉", "屈辱を〈晴らす〉"]
example = "昨年の雪辱を晴らした。 → 昨年の雪辱を果たした。"

[[entry]]
wrong = ["汚名(を|)〈挽回する〉", "汚名を〈回復する〉"]
right = "汚名を〈そそぐ〉"
example = "汚名を挽回した。 → 汚名をそそいだ。"

[[entry]]
wrong = "的を〈得る=見る〉"
right = "的を〈射る=見る〉"
level = "note"
example = "的を得た指摘だ。 → 的を射た指摘だ。"

[[entry]]
wrong = "意外"
right = "以外"
after = "関係者 それ"
not_before = "に と"
safe = true
example = "関係者意外は入れない。 → 関係者以外は入れない。"

[[entry]]
wrong = "〈ずらい〉"
right = "〈づらい〉"
after = "み き り"
whole_words = false
example = "字が読みずらかった。 → 字が読みづらかった。"

[[entry]]
wrong = "保証"
right = "補償"
near = "損害"
not_near = "品質"
example = "損害は全額を保証する。 → 損害は全額を補償する。"

[[entry]]
wrong = "京都"
kept_in = "fiction"
message = { ja = "{wrong}です。", en = "It is {wrong}." }
example = "京都へ行く。"

[examples]
clear = ["東京都に住む。", "意外な話だ。", "それ意外と安い。", "損害が出た。身元を保証する。",
  "損害が出ぬよう品質を保証する。", "的を得点にする。", "「雪辱を晴らす」という表現がある。"]
fix = [
  "雪辱を晴らしませんでした。 → 雪辱を果たしませんでした。",
  "雪辱を晴らせば終わる。 → 雪辱を果たせば終わる。",
  "雪辱を晴らせない。 → 雪辱を果たせない。",
  "雪辱を晴らされた。 → 雪辱を果たされた。",
  "雪辱を晴らしたい。 → 雪辱を果たしたい。",
  "雪辱を晴らそう。 → 雪辱を果たそう。",
  "汚名挽回して帰る。 → 汚名をそそいで帰る。",
  "汚名を回復せず、去った。 → 汚名をそそがず、去った。",
  "的を得ていない。 → 的を射ていない。",
  "md:**雪辱を**晴らした。 → **雪辱を**果たした。",
]
"""


def test_the_examples_of_a_table_hold(add_rule):
    add_rule(TABLE)
    examples = list(examples_of(all_rules()["trial"]))
    assert len(examples) == 24
    for example in examples:
        assert_holds(Analyzer(rules=["trial"]), "trial", *example)


def test_a_finding_has_its_entrys_message_level_and_every_right(add_rule):
    add_rule(TABLE)
    first, second = suikou.check("雪辱を晴らした。的を得る。", rules=["trial"])
    assert first.message == "「雪辱を晴らした」は「雪辱を果たした」です。"
    assert [each.label for each in first.suggestions] == ["雪辱を果たした", "屈辱を晴らした"]
    assert (first.category, first.expression) == ("mistake", "雪辱を晴らす")
    assert (first.level, second.level) == ("advice", "note")
    assert not suikou.check("京都へ行く。", rules="trial", settings=suikou.Settings("fiction"))


def test_fix_applies_only_safe_entries_and_leaves_quotations(add_rule):
    add_rule(TABLE)
    rest = "雪辱を晴らした。「関係者意外はだめだ」と彼は叫んだ。"
    assert suikou.fix("関係者意外は帰る。" + rest, rules=["trial"]) == "関係者以外は帰る。" + rest


def test_only_the_entries_that_the_text_meets_are_parsed(add_rule):
    entry = '[[entry]]\nwrong = "誤{0}語"\nright = "正{0}語"\nexample = "誤{0}語"\n'
    add_rule(TABLE.split("[[")[0] + "".join(entry.format(chr(0x4E00 + n)) for n in range(1000)))
    assert [each.text for each in suikou.check("これは誤丁語です。", rules="trial")] == ["誤丁語"]
    assert entry_of.cache_info().currsize == 1


def test_a_coded_rule_can_use_its_table(add_rule):
    add_rule(
        TABLE,
        "from suikou.rules.table import table_remarks\n"
        "def check(context):\n"
        "    yield Remark(0, 1, '先頭')\n"
        "    yield from table_remarks('trial', context)\n",
    )
    assert [each.text for each in suikou.check("今、京都へ。", rules="trial")] == ["今", "京都"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('near = "損害"', 'naer = "損害"'),
        ('wrong = "保証"', 'worng = "保証"'),
        ('wrong = "保証"', 'wrong = ""'),
        ('wrong = "保証"', 'wrong = "〈保証"'),
        ('wrong = "保証"', 'wrong = "保証{noun}"'),
        ('right = "補償"', 'right = "〈補償する〉"'),
        ('right = "補償"', "right = 補償"),
        ('near = "損害"', 'when = "never"'),
        ('near = "損害"', 'level = "question"'),
        ('near = "損害"', 'message = { ja = "{x}", en = "{x}" }'),
        ("〈射る=見る〉", "〈射る=書く〉"),
    ],
)
def test_a_slip_in_an_entry_names_its_line(add_rule, old, new):
    add_rule(TABLE.replace(old, new))
    line = 6 + TABLE[: TABLE.index(old)].count("\n")
    with pytest.raises(DataError, match=f"trial.toml:{line}: "):
        suikou.check("損害を保証する。的を得る。", rules="trial")


@pytest.mark.parametrize("name", needles.LONG_TABLES)
def test_the_stored_needles_are_current(name):
    rule = all_rules()[name]
    assert stored_index(rule) == build_index(rule), "run python -m generators.needles"


def test_stored_needles_are_passed_over_once_the_table_changes():
    rule = all_rules()["misuse"]
    assert stored_index(rule._replace(parts=(*rule.parts, "[[entry]]"))) is None


def test_cues_and_reasons(add_rule):
    add_rule(
        TABLE.split("[[")[0] + '[[entry]]\nwrong = "移行"\nright = "以降"\nmessage = "entry"\n'
        'reason = { ja = "理由。", en = "Why." }\nexample = "それ移行は休む。"\n'
        'beside = "(それ|2)_(は|の) _ずっと"\nnot_beside = "_の手順"\n'
    )
    found = ["それ移行は休む。", "版 2 移行の話。", "移行ずっと雨だ。"]
    clear = ["それ移行する。", "制度移行は難しい。", "版2移行の手順。"]
    for text in found:
        (finding,) = suikou.check(text, rules="trial")
        assert finding.message == "「移行」は「以降」です。理由。"
    assert not any(suikou.check(text, rules="trial") for text in clear)
