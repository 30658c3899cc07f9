from dataclasses import replace

import pytest

from suikou.grammar.inflection import (
    Ending,
    Lexeme,
    causative,
    inflect,
    passive,
    potential,
    read_endings,
    read_predicate,
)
from suikou.grammar.inflection.tables import paradigms, spellings
from suikou.grammar.parser import Parser


@pytest.fixture(scope="module")
def morphemes_of():
    parser = Parser()
    return lambda text: parser.parse(text + "。")[0].morphemes[:-1]


@pytest.fixture(scope="module")
def word(morphemes_of):

    def last_word(text):
        morphemes = morphemes_of(text)
        return read_predicate(morphemes, len(morphemes) - 1).lexeme

    return last_word


@pytest.mark.parametrize(
    "row",
    [
        "書く 書いた 書かない 書きませんでした 書いて 書けば 書かず",
        "行く 行った 行かない 行きませんでした 行って 行けば 行かず",
        "泳ぐ 泳いだ 泳がない 泳ぎませんでした 泳いで 泳げば 泳がず",
        "死ぬ 死んだ 死なない 死にませんでした 死んで 死ねば 死なず",
        "買う 買った 買わない 買いませんでした 買って 買えば 買わず",
        "問う 問うた 問わない 問いませんでした 問うて 問えば 問わず",
        "変える 変えた 変えない 変えませんでした 変えて 変えれば 変えず",
        "する した しない しませんでした して すれば せず",
        "来る 来た 来ない 来ませんでした 来て 来れば 来ず",
        "くる きた こない きませんでした きて くれば こず",
        "ある あった ない ありませんでした あって あれば あらず",
        "愛する 愛した 愛さない 愛しませんでした 愛して 愛すれば 愛さず",
        "察する 察した 察しない 察しませんでした 察して 察すれば 察せず",
        "信ずる 信じた 信じない 信じませんでした 信じて 信ずれば 信ぜず",
        "くださる くださった くださらない くださいませんでした くださって くだされば くださらず",
        "高い 高かった 高くない 高くありませんでした 高くて 高ければ 高くなく",
        "いい よかった よくない よくありませんでした よくて よければ よくなく",
        "静かだ 静かだった 静かではない 静かではありませんでした 静かで 静かなら 静かではなく",
    ],
)
def test_each_class_conjugates(word, row):
    lemma, *expected = row.split()
    endings = [
        Ending(past=True),
        Ending(negative=True),
        Ending(past=True, negative=True, polite=True),
        Ending("te"),
        Ending("conditional"),
        Ending("continuative", negative=True),
    ]
    assert [inflect(word(f"とても{lemma}"), ending) for ending in endings] == expected


@pytest.mark.parametrize(
    ("verb", "expected"),
    [
        ("帰る", "帰れる"),
        ("変える", "変えられる"),
        ("行く", "行ける"),
        ("来る", "来られる"),
        ("くる", "こられる"),
        ("する", "できる"),
        ("愛する", "愛せる"),
        ("信ずる", "信じられる"),
        ("察する", None),
        ("ある", None),
        ("分かる", None),
        ("降る", None),
        ("いらっしゃる", None),
        ("くれる", None),
    ],
)
def test_potential(word, verb, expected):
    derived = potential(word(f"彼が{verb}"))
    assert (derived and derived.lemma) == expected


def test_voices_conjugate_in_turn(word):
    assert inflect(passive(causative(word("本を読む"))), Ending(past=True)) == "読ませられた"


@pytest.mark.parametrize(
    ("plain", "polite"),
    [
        ("本を読んでいなかった", "本を読んでいませんでした"),
        ("彼は学生だった", "彼は学生でした"),
        ("ここは静かではない", "ここは静かではありません"),
        ("景色が美しかった", "景色が美しかったです"),
        ("それでいい", "それでいいです"),
        ("時間がない", "時間がありません"),
        ("雨が降るだろう", "雨が降るでしょう"),
        ("先へ進もう", "先へ進みましょう"),
        ("そう思うのだ", "そう思うのです"),
        ("会議を行った", "会議を行いました"),
        ("学校へ行った", "学校へ行きました"),
    ],
)
def test_politeness_changes_both_ways(morphemes_of, plain, polite):
    for source, target in ((plain, polite), (polite, plain)):
        morphemes = morphemes_of(source)
        found = read_predicate(morphemes, len(morphemes) - 1)
        ending = replace(found.ending, polite=source is plain)
        assert source[: found.start] + inflect(found.lexeme, ending) == target


def test_a_shared_spelling_with_no_cue_is_uncertain(morphemes_of):
    morphemes = morphemes_of("彼も行った")
    assert not read_predicate(morphemes, len(morphemes) - 1).certain


def test_a_missing_form_is_none_and_negation_is_never_dropped():
    assert inflect(Lexeme("高い", "高い"), Ending("volitional")) is None
    assert inflect(Lexeme("書く", "書く"), Ending("volitional", negative=True)) is None


@pytest.mark.parametrize("name", paradigms())
def test_whatever_is_written_reads_back(name):
    model = Lexeme(name, name)
    for ending in spellings(name):
        text = inflect(model, ending)
        found = next(read_endings(model, text, 0))
        assert (found.end, inflect(model, found.ending)) == (len(text), text)
