"""What the rules for mistakes promise beyond their examples."""

import random
from datetime import date, timedelta

import pytest

import suikou
from suikou import Settings
from suikou.choices import Term, Word
from suikou.review.anchoring.anchors import describe
from suikou.review.entries import Entry, Review
from suikou.review.ledger import Ledger
from suikou.settings.files import merge
from suikou.settings.layer import layer_from

# A sentence, the rule that reported it in the first release with its text and expression there,
# and the rule that does now.
MOVED = [
    ("手紙をを書いた。", "doubled-particle", "をを", "をを", "repeated"),
    ("電車がが遅れた。", "doubled-particle", "がが", "がが", "repeated"),
    (
        "明日は休まさせていただきます。",
        "redundant",
        "させていただきます",
        "させていただく",
        "colloquial",
    ),
    ("休まさせて頂く。", "redundant", "させて頂く", "させて頂く", "colloquial"),
    ("字が読めれる。", "dropped-ra", "読めれる", "読めれる", "colloquial"),
    (
        "先生がおっしゃられた。",
        "redundant",
        "おっしゃられた",
        "おっしゃられる",
        "honorific",
    ),
    ("資料をご覧になられましたか。", "redundant", "になられました", "お〜になられる", "honorific"),
    ("関係者各位殿", "redundant", "各位殿", "各位様", "honorific"),
]
moved = pytest.mark.parametrize(("text", "old", "marked", "expression", "new"), MOVED)


def advice(text, **choices):
    return [each for each in suikou.check(text, **choices) if each.level == "advice"]


def settings(**table):
    return merge([layer_from(table, "suikou.toml")])


def rejecting(text, rule, marked, expression):
    start = text.index(marked)
    (anchor,) = describe(text, [(start, start + len(marked))], [])
    return Ledger(Review((Entry("a", rule, "advice", anchor, "rejected", expression),)), text)


@moved
def test_a_moved_fault_shows_once_and_still_under_its_old_name(text, old, marked, expression, new):
    assert [each.rule for each in advice(text)] == [new]
    assert [each.rule for each in advice(text, rules=[old])] == [old]


@moved
def test_a_rejection_under_the_old_name_holds(text, old, marked, expression, new):
    assert not rejecting(text, old, marked, expression).honour(advice(text))


@moved
def test_an_ignore_entry_under_the_old_name_holds(text, old, marked, expression, new):
    assert not advice(text, settings=settings(ignore={old: [expression]}))


@pytest.mark.parametrize(("usual", "odd"), [("データ", "ﾃﾞｰﾀ"), ("ABC", "ＡＢＣ")])
def test_a_decision_on_a_variant_of_width_holds_under_the_rules_for_width(usual, odd):
    text = f"{usual}を見る。{usual}を読む。{odd}を書く。"
    assert [each.text for each in advice(text)] == [odd]
    assert not rejecting(text, "spelling-variant", odd, odd).honour(advice(text))
    assert not advice(text, settings=settings(ignore={"spelling-variant": [odd]}))


def test_rejecting_another_fault_at_the_place_hides_nothing():
    text = "隣の部署のの課長の机だ。"
    ledger = rejecting(text, "doubled-particle", "のの課長の", "の…の…の")
    assert [each.rule for each in ledger.honour(advice(text))] == ["repeated"]


def test_a_tautology_is_reported_once():
    assert [each.rule for each in advice("朝から頭痛が痛かった。")] == ["redundant"]


def test_dropped_ra_keeps_what_is_not_an_extra_re():
    assert [each.rule for each in advice("海が見れる。")] == ["dropped-ra"]


@pytest.mark.parametrize(
    "text",
    [
        "彼は「シュミレーションをしよう」と言った。",
        "株式会社シュミレーションに勤める。",
        "シュミレーションという店に入る。",
        "シュミレーションと書く人が多い。",
        "次の画面（シュミレーションの設定）を開く。",
        "関係者意外は入れない。",
        "この資料資料を配る。",
    ],
)
def test_fix_leaves_quotations_names_mentions_and_guesses(text):
    assert suikou.fix(text) == text


def test_fix_mends_a_plain_misspelling():
    assert suikou.fix("シュミレーションをしてます。") == "シミュレーションをしています。"


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("避難のシュミレーションをする。", "シュミレーション"),
        ("店の名は入カ屋だ。", "入カ屋"),
        ("この資料資料を配る。", "資料資料"),
        ("汚名挽回する。", "汚名挽回"),
    ],
)
def test_the_users_words_and_terms_are_left_alone(text, word):
    rules = ["misuse", "lookalike", "repeated"]
    assert advice(text, rules=rules)
    assert not advice(text, rules=rules, settings=Settings(words=(Word(word),)))
    assert not advice(text, rules=rules, settings=Settings(terms=(Term(word, ()),)))


def test_a_users_word_typed_twice_is_still_a_slip():
    assert advice("この資料資料を配る。", settings=Settings(words=(Word("資料"),)))


def in_kanji(number):
    tens, ones = divmod(number, 10)
    digits = ["", *"一二三四五六七八九"]
    return (digits[tens] if tens > 1 else "") + ("十" if tens else "") + digits[ones]


def test_every_weekday_but_the_right_one_is_reported_in_any_digits():
    chance = random.Random(11)
    wide = str.maketrans("0123456789", "０１２３４５６７８９")
    for _ in range(150):
        day = date(2019, 5, 1) + timedelta(chance.randrange(9000))
        western = f"{day.year}年{day.month}月{day.day}日"
        year = in_kanji(day.year - 2018) if day.year > 2019 else "元"
        japanese = f"令和{year}年{in_kanji(day.month)}月{in_kanji(day.day)}日"
        written = chance.choice([western, western.translate(wide), japanese, f"{day:%Y/%m/%d}"])
        right, wrong = (
            "月火水木金土日"[(day.weekday() + n) % 7] for n in (0, chance.randint(1, 6))
        )
        assert not advice(f"{written}（{right}）に開く。", rules="calendar")
        (found,) = advice(f"{written}（{wrong}）に開く。", rules="calendar")
        assert found.suggestions[0].label == right
        assert found.text == f"{written}（{wrong}）"
