import pytest

from suikou.choices import Word
from suikou.grammar.dictionary.loading import shipped_collocations
from suikou.grammar.entries import collocation_problem, word_classes, word_problem
from suikou.grammar.parser import Parser


def tagged(parser, text):
    return " ".join(f"{w.text}/{w.pos}" for s in parser.parse(text) for w in s.morphemes)


def test_every_shipped_entry_compiles():
    entries = shipped_collocations()
    assert len(set(entries)) == len(entries) >= 139
    assert Parser(collocations=tuple(entries)).warnings == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("これは本物ではありません。", "で/判定詞 は/助詞 あり/接尾辞"),
        ("確認をお願いします。", "お/接頭辞 願い/動詞 し/動詞"),
        ("確認を お願いした。", "お/接頭辞 願い/動詞 した/動詞"),
        ("功績は補ってあまりある。", "あまり/名詞 ある/動詞"),
    ],
)
def test_a_collocation_wins_and_comes_out_as_morphemes(text, expected):
    assert expected in tagged(Parser(), text)
    assert expected not in tagged(Parser(use_collocations=False), text)


def test_a_left_condition_is_judged_at_each_place():
    found = tagged(Parser(), "そんな例があまりあるとは思えないが、欠点を補ってあまりある。")
    assert found.index("あまり/副詞") < found.index("あまり/名詞")


def test_alpha_decides_whether_an_entry_wins():
    entry, text = "本/名詞 か/助詞", "本かんがえる。"
    assert "かんがえる/動詞" in tagged(Parser(collocations=(f"{entry} α=1",)), text)
    assert "か/助詞" in tagged(Parser(collocations=(f"{entry} α=0.01",)), text)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("", "二つ以上"),
        ("こと/名詞", "二つ以上"),
        ("こと に/助詞", "表記/品詞"),
        ("こと/名刺 に/助詞", "名刺"),
        ("する/動詞/* こと/名詞", "最後の形態素"),
        ("こと/名詞 に/助詞 α=2", "α"),
        ("こと/名詞 に/助詞 α=nan", "α"),
        ("こと/名詞 に/助詞 after=", "after="),
        ("こと/名詞 に/助詞 after=\0", "after="),
        ("こと/名詞 に/助詞 beta=1", "beta"),
        ("こ\0と/名詞 に/助詞", "表記/品詞"),
        ("こと/名詞 " * 40, "60文字"),
    ],
)
def test_a_malformed_entry_is_explained(entry, cause):
    assert cause in collocation_problem(entry)


def test_bad_entries_are_named_each_time_and_the_rest_keep_working():
    words = (Word("推\t敲"), Word("ぬるぽ", "名刺"), Word("すもももも"))
    entries = ("ほげほげ/動詞 に/助詞", "こと/名詞 に/助詞/*", "こと", "すもももも/名詞 もも/名詞")
    for _ in ("compiling", "cached"):
        parser = Parser(words, entries)
        named = [warning.split("」")[0][1:] for warning in parser.warnings]
        assert named == ["推\t敲", "ぬるぽ", *entries[:3]]
        assert tagged(parser, "すもももももも") == "すもももも/名詞 もも/名詞"


@pytest.mark.parametrize(
    ("word", "text", "expected"),
    [
        (Word("形態素解析器"), "形態素解析器を使う", "形態素解析器/名詞"),
        (Word("読み込み待ち"), "読み込み待ちになる", "読み込み待ち/名詞"),
        (Word("Pull Request"), "この Pull Request を出す", "Pull Request/名詞 を/助詞"),
        (Word("C++"), "C++で書く", "C++/名詞"),
        (Word('a,"b'), 'a,"bを使う', 'a,"b/名詞'),
        (Word("𠮷野家"), "𠮷野家で食べる", "𠮷野家/名詞"),
        (Word("でぷろい", "動詞(サ変)"), "でぷろいした", "でぷろい/名詞 した/動詞"),
        (Word("もふもふ", "形容動詞"), "もふもふな猫", "もふもふな/形容詞"),
        (Word("エモい", "形容詞"), "曲がエモかった", "エモかった/形容詞"),
        (Word("ググ", "動詞(ラ行五段)"), "名前をググった", "ググった/動詞"),
        (Word("ぬるっと", "副詞"), "ぬるっと動く", "ぬるっと/副詞"),
        (Word("ログ"), "プログラムのログ", "プログラム/名詞 の/助詞 ログ/名詞"),
    ],
)
def test_a_users_word_is_one_morpheme(word, text, expected):
    assert word_problem(word) is None
    assert expected in tagged(Parser((word,), use_collocations=False), text)


def test_every_word_class_compiles():
    words = tuple(Word("ホゲ", name) for name in word_classes())
    assert Parser(words, use_collocations=False).warnings == []
