"""What the rules' own examples cannot show: settings, safety and the surface pass."""

import random
import subprocess
import sys

import pytest

from suikou import apply_edits
from suikou.checking.analyzer import Analyzer
from suikou.checking.fixing import fix_text
from suikou.choices import Settings, Term, Thresholds
from suikou.rules.sentences._statements import statements

RULES = [
    *("conjunctive-ga", "continuative", "continuative-chain", "doubled-particle", "long-sentence"),
    *("spelling-variant", "style-mix", "term", "unpaired-bracket", "watch"),
]
SERVER = (Term("サーバー", ("サーバ",)),)


def check(rule, text, **settings):
    return Analyzer(Settings(**settings), [rule]).check(text)


@pytest.mark.parametrize(
    ("rule", "threshold", "count", "text"),
    [
        ("long-sentence", "sentence_characters", 9, "今日は朝から雨だ。"),
        ("long-sentence", "sentence_characters", 9, "Python で書いた本。"),
        ("long-sentence", "sentence_clauses", 3, "本を読んで、茶を飲んで、床に就いた。"),
        ("continuative-chain", "continuative_stops", 2, "本を読み、茶を飲み、床に就いた。"),
        ("conjunctive-ga", "conjunctive_ga", 2, "探したが、なかったが、諦めない。"),
        ("doubled-particle", "chained_no", 2, "兄の友人の家に泊まった。"),
    ],
)
def test_a_threshold_is_the_highest_value_that_passes(rule, threshold, count, text):
    assert not check(rule, text, thresholds=Thresholds(**{threshold: count}))
    assert check(rule, text, thresholds=Thresholds(**{threshold: count - 1}))


@pytest.mark.parametrize(
    ("style", "flagged"),
    [("auto", ["寝る"]), ("polite", ["寝る"]), ("plain", ["起きます", "働きます"])],
)
def test_the_chosen_style_overrules_the_majority(style, flagged):
    findings = check("style-mix", "朝に起きます。\n昼は働きます。\n夜は寝る。", style=style)
    assert [finding.text for finding in findings] == flagged


def test_with_no_majority_the_first_style_and_the_standard_spelling_stand():
    assert [f.text for f in check("style-mix", "雨だ。風も吹きます。")] == ["吹きます"]
    (finding,) = check("spelling-variant", "サーバを止める。サーバーを直す。")
    assert finding.text == "サーバ"
    assert not finding.suggestions[0].safe


@pytest.mark.parametrize(
    ("rule", "text", "safe"),
    [
        ("spelling-variant", "式を行う。会を行う。試験を行なう。", True),
        ("spelling-variant", "意味が分かる。道が分かる。答えがわかる。", False),
        ("spelling-variant", "フィルムを買う。フィルムを巻く。山田フイルムに勤める。", False),
        ("spelling-variant", "データーを読む。データーを書く。データを消す。", False),
        ("term", "サーバを止める。", True),
        ("term", "「サーバ設定」を押す。", False),
        ("unpaired-bracket", "期限（金曜)を守る。", True),
        ("unpaired-bracket", "「また明日』と言った。", False),
        ("style-mix", "晴れです。暖かいです。海へ行く。", False),
        ("continuative", "駅へ行き、電車に乗った。", False),
    ],
)
def test_only_what_cannot_change_the_meaning_is_safe(rule, text, safe):
    (finding,) = check(rule, text, terms=SERVER)
    assert finding.suggestions[0].safe is safe


def test_a_term_wins_over_the_commoner_spelling():
    analyzer = Analyzer(Settings(terms=SERVER), ["term", "spelling-variant"])
    text = "サーバを止める。サーバを直す。サーバーを動かす。"
    assert {finding.rule for finding in analyzer.check(text)} == {"term"}
    assert (
        fix_text(text, analyzer.check).text
        == "サーバーを止める。サーバーを直す。サーバーを動かす。"
    )


def test_terms_that_contradict_each_other_change_nothing():
    terms = (*SERVER, Term("サーバ", ("サーバー",)))
    assert not check("term", "サーバとサーバーがある。", terms=terms)


def test_of_overlapping_watched_phrases_the_longest_is_marked():
    findings = check("watch", "早まったということです。", watched=("という", "ということ"))
    assert [(finding.level, finding.text) for finding in findings] == [("note", "ということ")]


def test_the_surface_pass_marks_the_same_stops_and_offers_nothing():
    text = "駅へ行き、電車に乗った。姉は医師で、妹は画家だ。"
    full = check("continuative", text)
    quick = Analyzer(None, ["continuative"], surface_only=True).check(text)
    assert [(f.start, f.end, f.level) for f in quick] == [(f.start, f.end, f.level) for f in full]
    assert all(finding.suggestions for finding in full)
    assert not any(finding.suggestions for finding in quick)


def test_the_surface_pass_imports_no_grammar():
    program = (
        "import sys, suikou;"
        f"assert suikou.check({'駅へ行き、乗る'!a}, surface_only=True);"
        "sys.exit('suikou.grammar.inflection' in sys.modules or 'fugashi' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


def jumbles(count):
    marks = "「|」|（|）|(|)|『|』|1)|:)|、|、|。|。|！|\n|𠮷"
    words = "本を|読み|読んだ|が|の|ので|高く|です|ます|サーバ|サーバー|行なう|行う"
    pieces = f"{marks}|{words}|彼は|で|て|し|ない|か".split("|")
    chance = random.Random(4)
    return ["".join(chance.choices(pieces, k=chance.randint(1, 30))) for _ in range(count)]


def test_any_jumble_gets_marks_and_edits_inside_its_text():
    limits = Thresholds(10, 1, 0, 0, 0)
    analyzer = Analyzer(Settings(thresholds=limits, terms=SERVER, watched=("ので",)), RULES)
    seen = set()
    for text in jumbles(600):
        for finding in analyzer.check(text):
            seen.add(finding.rule)
            assert 0 <= finding.start < finding.end <= len(text)
            assert all(apply_edits(text, each.edits) != text for each in finding.suggestions)
    assert seen == set(RULES)


@pytest.mark.parametrize("keep_phrases", [False, True])
def test_statements_share_out_every_character_once(keep_phrases):
    for text in jumbles(300):
        found = statements(f"前{text}後", 1, len(text) + 1, keep_phrases)
        offsets = sorted(at for pieces in found for piece in pieces for at in range(*piece))
        assert offsets == list(range(1, len(text) + 1))
