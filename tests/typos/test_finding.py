from random import Random

import pytest

from suikou.typos import find_typos

MISTYPED = [
    ("kana", "明日の会議は中止になりまた。", "明日の会議は中止になりました。"),
    ("kana", "この機能はまだ実装されいません。", "この機能はまだ実装されていません。"),
    ("kana", "設定はデータベスーに保存される。", "設定はデータベースに保存される。"),
    ("kana", "詳しくは担当者にお問い合わせくだささい。", "詳しくは担当者にお問い合わせください。"),
    ("kana", "新しいアプリケーシヨンを開発した。", "新しいアプリケーションを開発した。"),
    ("particle", "法律基づいて手続きを進める。", "法律に基づいて手続きを進める。"),
    ("doubled", "結果をを画面に表示します。", "結果を画面に表示します。"),
    ("particle", "\ufffc を使うことをできます。", "\ufffc を使うことができます。"),
    (
        "conversion",
        "この昨日を使うと、設定を保存できます。",
        "この機能を使うと、設定を保存できます。",
    ),
    ("conversion", "四月移行は料金が変わります。", "四月以降は料金が変わります。"),
]
SOUND = [
    "一人一人の声を聞く。",
    "ははは、と父が笑った。",
    "医師が患者を診る。",
    "髙橋さんは鵜飼町の蕎麦屋で働いている。",
    "静かな部屋で音楽を聴いた。",
    "ご予約は、必ずご担当者が行ってください。",
    "円高による為替影響を受けた。",
    "テーマは「楽しい毎日を」です。",
    "第2章 設定ファイルの書き方",
    "Python 3.12 では \ufffc が非推奨になりました。",
    *(right for _, _, right in MISTYPED),
]


def corrected(sentence, typos):
    for typo in reversed(typos):
        sentence = sentence[: typo.start] + typo.corrections[0] + sentence[typo.end :]
    return sentence


@pytest.mark.parametrize(("wrong", "right"), [case[1:] for case in MISTYPED])
def test_the_first_correction_mends_an_everyday_slip(wrong, right):
    assert corrected(wrong, *find_typos([wrong], "normal")) == right


@pytest.mark.parametrize("at", [0, 5, 6, 9])
def test_a_typo_says_what_kind_it_is(at):
    kind, wrong, _ = MISTYPED[at]
    assert [typo.kind for typo in find_typos([wrong], "normal")[0]] == [kind]


@pytest.mark.parametrize("sentence", SOUND)
def test_sound_sentences_names_and_rare_spellings_pass(sentence):
    assert find_typos([sentence], "normal") == [[]]


def test_nothing_to_read_gives_nothing():
    assert find_typos([], "normal") == []
    assert find_typos(["", " ", "abc", "\ufffc"], "high") == [[], [], [], []]


def garbled(count):
    random = Random(0)
    for _ in range(count):
        chars = list(random.choice(SOUND))
        for _ in range(random.randrange(4)):
            at = random.randrange(len(chars))
            chars[at : at + random.randrange(2)] = random.choice(["", *"のをがいンー a1\n😀\ud800"])
        yield "".join(chars)


def test_typos_are_short_apart_and_change_only_japanese():
    sentences = list(garbled(300))
    found = find_typos(sentences, "high")
    assert sum(map(len, found)) > 50
    for sentence, typos in zip(sentences, found, strict=True):
        done = 0
        for start, end, corrections, _, _ in typos:
            assert done <= start < end <= min(start + 12, len(sentence))
            assert 1 <= len(corrections) == len(set(corrections) - {sentence[start:end]}) <= 3
            for correction in corrections:
                changed = set(correction) ^ set(sentence[start:end])
                assert all("ぁ" <= char <= "鿿" for char in changed)
            done = end


def test_the_rest_of_the_batch_makes_no_difference():
    sentences = list(garbled(60))
    for sentence, together in zip(sentences, find_typos(sentences, "high"), strict=True):
        (alone,) = find_typos([sentence], "high")
        assert [typo[:4] for typo in alone] == [typo[:4] for typo in together]


def test_high_sensitivity_finds_more():
    sentences = list(garbled(200))
    normal, high = (
        {(at, typo.start) for at, typos in enumerate(find_typos(sentences, step)) for typo in typos}
        for step in ("normal", "high")
    )
    assert normal < high


@pytest.mark.parametrize("lead", range(186, 204, 2))
def test_a_slip_is_found_once_wherever_a_long_sentence_is_cut(lead):
    filler = "資料を読み、内容を確かめ、" * 20
    wrong, right = (
        f"{filler[-lead:]}設定を{word}に保存し、{filler}提出する。"
        for word in ("データベスー", "データベース")
    )
    typos = [typo for typo in find_typos([wrong], "normal")[0] if typo.start > 20]
    assert corrected(wrong, typos) == right
