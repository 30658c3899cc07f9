from pathlib import Path

import pytest

from suikou import i18n
from suikou.datafiles import Table
from suikou.grammar.names import clause_name
from suikou.grammar.parser import Parser

ROWS = Path(__file__).with_name("clauses.tsv").read_text(encoding="utf-8").splitlines()[1:]
LABELS = {row[0] for row in Table("grammar/clauses.tsv", 2) if row[0] != "-"}


@pytest.fixture(scope="module")
def parser():
    return Parser()


def labels_at(parser, marked):
    text = marked.replace("⟦", "").replace("⟧", "")
    end = marked.index("⟧") - 1
    end += text.startswith("、", end)
    return [c.label for sentence in parser.parse(text) for c in sentence.clauses if c.end == end]


def holds(parser, row):
    expected, marked = row.split("\t")
    found = labels_at(parser, marked)
    if expected == "-":
        return found in ([], ["主題"])
    return any(label.startswith(expected) for label in found)


@pytest.mark.parametrize("label", sorted({row.split("\t")[0] for row in ROWS}))
def test_examples(parser, label):
    assert [row for row in ROWS if row.startswith(label + "\t") and not holds(parser, row)] == []


def test_every_label_has_an_example(parser):
    found = {label for row in ROWS for label in labels_at(parser, row.split("\t")[1])}
    assert LABELS - found == set()


def test_every_label_has_an_english_name():
    i18n.set_language("en")
    assert clause_name("副詞節/時/後") == "Adverbial · time · after"
    assert [label for label in LABELS if any("一" <= c <= "龥" for c in clause_name(label))] == []


@pytest.mark.parametrize(
    "units",
    [
        "太郎が|重い|荷物を|軽々と|運んだので|花子は|驚いた。",
        "東京都立図書館で|勉強している。",
        "彼は|「もう|帰る」と|言った。",
        "ここで|泳ぐことができるかもしれない。",
        "手紙を|書き始めたのは|昨日だ。",
        "毎日|お弁当を|作っていただきたい。",
        "2024年|4月に|Python 3.11を|使った。",
        "都会で|生きようとして|故郷を|捨てた。",
    ],
)
def test_bunsetsu(parser, units):
    text = units.replace("|", "")
    assert "|".join(text[u.start : u.end] for u in parser.parse(text)[0].bunsetsu) == units


@pytest.mark.parametrize(
    ("text", "present", "absent"),
    [
        (
            "読まれませんでしたが、",
            "predicate verb passive polite negative conjunctive:が comma",
            "noun",
        ),
        ("歌うのを", "predicate nominalized case:を", "noun"),
        ("学生だった", "copula past form:plain", "verb"),
        ("そのせいで", "noun formal-noun head:せい tail:で", "predicate"),
        ("花の香りを", "noun case:を", "predicate form:continuative"),
    ],
)
def test_features(parser, text, present, absent):
    features = parser.parse(text)[0].bunsetsu[-1].features
    assert set(present.split()) <= features
    assert features.isdisjoint(absent.split())
