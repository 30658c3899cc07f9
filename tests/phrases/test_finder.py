import random
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest

from suikou.markup.splitting import split_paragraphs
from suikou.phrases.characters import class_of, encode
from suikou.phrases.corpus import Corpus, context
from suikou.phrases.counting import LONGEST, repeats_by_length
from suikou.phrases.finder import find_phrases
from suikou.text.spans import occurrences

ESSAY = Path(__file__).with_name("essay.txt").read_text(encoding="utf-8")
NOUN_FRAMES = [
    "{}を見た。",
    "昨日は{}が届いた。",
    "あの{}の話だ。",
    "窓から{}に触れる。",
    "雨でも、{}は平気だ。",
    "古い{}を捨てる。",
    "猫と{}で遊ぶ。",
]


def corpus_of(text, syntax="plain"):
    return Corpus(split_paragraphs(text, syntax))


def phrases_in(text, syntax="plain"):
    return {phrase.text: phrase for phrase in find_phrases(corpus_of(text, syntax).prose)}


def framed(*words, frames=NOUN_FRAMES):
    return "\n".join(frame.format(word) for word in words for frame in frames)


def repeats_in(text):
    return [repeat for found, _ in repeats_by_length(encode(text)) for repeat in found]


@pytest.mark.parametrize(
    ("text", "kind", "count"),
    [
        ("ぬか床", "term", 7),
        ("産膜酵母", "term", 3),
        ("捨て漬け", "term", 3),
        ("きゅうり", "term", 3),
        ("しかし", "habit", 4),
        ("基本的に", "habit", 3),
        ("について", "habit", 4),
        ("ことができる", "ending", 5),
        ("と思う", "ending", 4),
        ("なければならない", "ending", 3),
        ("ような気がする", "ending", 3),
    ],
)
def test_a_short_essay_gives_its_terms_habits_and_endings(text, kind, count):
    phrase = phrases_in(ESSAY)[text]
    assert (phrase.kind, phrase.count) == (kind, count)


def test_no_fragments_bare_particles_or_words_with_a_particle():
    unwanted = {"か床", "酵母", "乳酸", "漬け", "ができる", "ことが", "には", "する", "ぬか床を"}
    assert not unwanted & phrases_in(ESSAY).keys()


def test_the_commonest_come_first():
    counts = [phrase.count for phrase in phrases_in(ESSAY).values()]
    assert counts == sorted(counts, reverse=True)


@pytest.mark.parametrize(
    ("fragment", "words"),
    [
        ("ール", ["メールマガジン", "ボールペン", "ツールバー", "ゴール", "ルール"]),
        ("ット", ["セットアップ", "ネットワーク", "ペット", "ヨット"]),
        ("ログ", ["プログラム", "ブログ", "カタログ", "アナログレコード"]),
        ("りの", ["祭りの夜", "帰りの道", "残りの米", "周りの山"]),
        ("取り", ["取り皿", "取り引き", "取り組み", "取り扱い"]),
        ("込み", ["申し込み", "読み込み", "書き込み", "飛び込み"]),
        ("世紀", ["19世紀", "8世紀", "21世紀", "5世紀"]),
        ("ion", ["actions", "optional", "union"]),
    ],
)
def test_a_fragment_is_dropped_although_its_neighbours_vary(fragment, words):
    text = framed(*words)
    assert fragment in {repeat.text for repeat in repeats_in(text)}
    assert fragment not in phrases_in(text)


@pytest.mark.parametrize(
    "term",
    [
        "形態素解析",
        "𠮷野家",
        "問い合わせ",
        "ふるさと納税",
        "ひらがな",
        "りんご",
        "Pull Request",
        "Node.js",
        "UTF-8",
        "3Dプリンター",
    ],
)
def test_a_term_is_found_whole_and_none_of_its_parts(term):
    found = phrases_in(framed(term))
    assert (found[term].kind, found[term].pos, found[term].count) == ("term", "名詞", 7)
    assert [text for text in found if text in term] == [term]


def test_a_part_stays_when_it_also_occurs_alone():
    assert {"正規表現", "表現"} <= phrases_in(framed("正規表現", "表現")).keys()


@pytest.mark.parametrize(
    ("word", "frames", "classes", "pos"),
    [
        (
            "マウント",
            "{}する。 盤を{}した。 先に{}される。 再び{}して、 板が{}すれば 皿も{}しない",
            ("jr", "sh"),
            "動詞(サ変)",
        ),
        (
            "優雅",
            "{}な人。 実に{}に舞う。 姿が{}な鳥。 最も{}だ。 彼の{}な声。 猫は{}に歩く。",
            ("jr", "kd"),
            "形容動詞",
        ),
        (
            "として",
            "係{}働く。 記念{}贈る。 例{}、挙げる。 親{}叱る。 ゲスト{}招く。 趣味{}続ける。",
            ("kj", "ry"),
            "格助詞",
        ),
        (
            "ちなみに",
            "{}、雨だ。 {}私は行く。 {}、猫もいる。 {}昨日も来た。 {}、赤だ。",
            ("jr", "ry"),
            "副詞",
        ),
    ],
)
def test_the_neighbours_tell_the_part_of_speech(word, frames, classes, pos):
    phrase = phrases_in(framed(word, frames=frames.split()))[word]
    assert ((phrase.left, phrase.right), phrase.pos, phrase.too_rare) == (classes, pos, False)


def test_one_stray_na_does_not_make_an_adjective():
    assert phrases_in(ESSAY)["乳酸菌"].pos == "名詞"


def test_candidates_are_ranked():
    rankings = [phrase.right_candidates for phrase in phrases_in(ESSAY).values()]
    assert any(len(ranking) > 1 for ranking in rankings)
    for ranking in rankings:
        shares = [share for _, share in ranking]
        assert shares == sorted(shares, reverse=True)
        assert sum(shares) == pytest.approx(1, abs=0.1)


def test_a_rare_string_is_said_to_be_too_rare():
    found = phrases_in(ESSAY)
    assert (found["つまり"].pos, found["つまり"].too_rare) == ("不明", True)
    assert (found["産膜酵母"].pos, found["産膜酵母"].too_rare) == ("名詞", True)


def test_only_prose_counts():
    hidden = framed("秘密鍵")
    links = "".join(f"`秘密鍵`と[例](https://example.com/秘密鍵{n})。" for n in range(5))
    text = f"```\n{hidden}\n```\n\n{links}\n\n{framed('公**開**鍵')}\n"
    found = phrases_in(text, "markdown")
    assert found["公開鍵"].count == 7
    assert "秘密鍵" not in found


def test_text_as_people_save_it_gives_the_same_list():
    saved = unicodedata.normalize("NFD", ESSAY).replace("、", "，").replace("。", "．")
    assert phrases_in(saved) == phrases_in(ESSAY)


@pytest.mark.parametrize(
    "text", ["", "あ", "、" * 5000, "あ" * 5000, "「" * 5000, "あい" * 2500, "\0\ud800 -" * 50]
)
def test_degenerate_text_has_no_phrases(text):
    assert find_phrases(text) == []


@pytest.mark.parametrize("seed", range(5))
def test_counts_and_neighbours_match_a_plain_count(seed):
    text = "".join(random.Random(seed).choices("あいう山𠮷。", k=400))
    repeats = repeats_in(text)
    assert len(repeats) > 20
    for repeat in repeats:
        starts = [start for start in range(len(text)) if text.startswith(repeat.text, start)]
        assert repeat.count == len(starts)
        assert len(repeat.text) <= LONGEST and "。" not in repeat.text
        before = sum(text[start - 1 : start] == "あ" for start in starts)
        after = sum(text.startswith("い", start + len(repeat.text)) for start in starts)
        assert repeat.before[class_of("あ")] == pytest.approx(before / len(starts))
        assert repeat.after[class_of("い")] == pytest.approx(after / len(starts))


def test_progress_rises_to_the_end():
    reports = []
    find_phrases(ESSAY, reports.append)
    assert len(reports) > 3 and reports == sorted(reports) and reports[-1] == 1


def test_occurrences_point_into_the_source():
    text = "# 😀公開鍵\n\n`公開鍵`ではなく、公**開**鍵を\n使う。\n"
    corpus = corpus_of(text, "markdown")
    found = corpus.locate({"公開鍵": [at for at, _ in occurrences(corpus.prose, "公開鍵")]})[
        "公開鍵"
    ]
    spans = zip(found.starts, found.ends, strict=True)
    assert [text[start:end] for start, end in spans] == ["公開鍵", "公**開**鍵"]
    around = [context(corpus.prose, start, start + 3) for start in found.in_prose]
    assert around == [("😀", ""), ("\ufffcではなく、", "を使う。")]


def test_no_morphological_analyser_takes_part():
    script = (
        "import sys; from suikou.cli import main; main(['phrases', sys.argv[1]]);"
        "sys.exit('fugashi' in sys.modules)"
    )
    essay = Path(__file__).with_name("essay.txt")
    done = subprocess.run([sys.executable, "-c", script, essay], capture_output=True, check=True)
    assert "ぬか床" in done.stdout.decode()
