"""Decisions after the document was edited in another program."""

import random
import unicodedata

import pytest

from suikou.findings import Finding
from tests.review.helpers import Desk, finding_at, phrase_spans, sentence, unmark

A = "春の会議は午後三時から本館で開かれた。"
B = "議長は冒頭で昨年度の経緯を述べている。"
C = "資料は当日の朝に全員へ配られたという。"
TWIN = "この件に関して説明する。"
MINE = "この件⟦に関して⟧説明する。"

SURVIVES = {
    "text added around": (f"{A}{MINE}{B}", f"前書き\n\n{C}{A}{MINE}{C}{B}"),
    "paragraph moved": (f"{A}\n{MINE}\n{B}\n{C}", f"{B}\n{C}\n{MINE}\n{A}"),
    "word before changed": (
        "係員の指示⟦に従って⟧広場へ避難する。",
        "警察の指示⟦に従って⟧広場へ避難する。",
    ),
    "word put in after": (MINE, "この件⟦に関して⟧詳しく説明する。"),
    "both sides edited in place": (
        f"{A}新しい制度の導入の件⟦に関して⟧担当者から詳しく説明する。{B}",
        f"{A}新しい制度の導入⟦に関して⟧は担当者から詳しく説明する。{B}",
    ),
    "edited beside a near twin": (
        f"{A}{MINE}{B}この件に関して報告する。",
        f"{A}この件⟦に関して⟧詳しく説明する。{B}この件に関して報告する。",
    ),
    "indented, with other commas": ("雨が⟦降り⟧、風も吹く。", "　雨が⟦降り⟧，風も吹く．"),
    "one sentence to a line": (f"{A}{MINE}{B}", f"{A}\n{MINE}\n{B}"),
    "wrapped": (
        "新しい制度の導入⟦に関して⟧担当者から詳しく説明する。",
        "新しい制度の導入⟦に関して⟧担当者から\n詳しく説明する。",
    ),
    "second twin": (f"{TWIN}\n{MINE}\n{TWIN}", f"{A}\n{TWIN}\n{MINE}\n{TWIN}\n{B}"),
    "twins swapped with their paragraphs": (
        f"{A}\n{MINE}{B}\n{TWIN}{C}\n",
        f"{A}\n{TWIN}{C}\n{MINE}{B}\n",
    ),
    "other twin deleted": (f"{A}{TWIN}{B}\n{C}{MINE}{A}", f"{A}{B}\n{C}{MINE}{A}"),
    "other twin's paragraph deleted": (f"{A}\n{TWIN}{B}\n{MINE}{C}", f"{A}\n{MINE}{C}"),
    "copied": (f"{A}{MINE}{B}", f"{C}{TWIN}\n{A}{MINE}{B}"),
    "twin edited in place": (
        f"{A}{MINE}{B}{C}{TWIN}",
        f"{A}この件⟦に関して⟧説明します。{B}{C}{TWIN}",
    ),
    "spaces in the phrase": ("これは⟦ Web API ⟧です。", f"{A}これは⟦ Web API ⟧です。"),
    "only spaces": ("これは⟦　⟧空白です。", "これは⟦　⟧空白です。"),
    "beyond the basic plane": (
        "𠮷田さん👨‍👩‍👧⟦について⟧話す。",
        "😀\n𠮷田さん👨‍👩‍👧⟦について⟧話す。",
    ),
}

GONE = {
    "sentence deleted": (f"{A}{MINE}{B}", A + B),
    "phrase reworded": (f"{A}{MINE}予算に関して話す。", f"{A}この件を説明する。予算に関して話す。"),
    "twin slides into its place": (f"{A}\n{MINE}\n{TWIN}\n{B}", f"{A}\n{TWIN}\n{B}"),
    "twin elsewhere": (f"{A}{MINE}{B}{C}{TWIN}", f"{A}{B}{C}{TWIN}"),
    "twin's paragraph slides up": (f"{A}\n{MINE}{B}\n{TWIN}{C}", f"{A}\n{TWIN}{C}"),
    "near twin slides up": (
        f"{A}{MINE}この件に関して報告する。{B}",
        f"{A}この件に関して報告する。{B}",
    ),
    "another sentence in its place": (f"{A}{MINE}{B}", f"{A}来年の予算に関して質問が出た。{B}"),
    "twice in one sentence": (
        f"{A}予算⟦に関して⟧も人事に関しても説明する。{B}",
        f"{A}人事に関しても説明する。{B}",
    ),
    "one twin deleted and another added": (
        f"{A}{MINE}{B}{TWIN}{C}",
        f"{B}{TWIN}{C}\n{A}\nおわりに\n{TWIN}",
    ),
    "rows of a form": (
        f"{A}第一号の件⟦に関して⟧説明する。{A}第二号の件に関して説明する。{A}",
        f"{A}第二号の件に関して説明する。{A}",
    ),
    "emptied": (MINE, ""),
}


@pytest.mark.parametrize("case", SURVIVES)
def test_a_decision_survives(case):
    before, after = SURVIVES[case]
    text, spans = unmark(after)
    assert Desk.commented(before).reopened(text).spans() == spans


@pytest.mark.parametrize("case", GONE)
def test_a_decision_whose_text_is_gone_takes_no_other_phrase(case):
    before, after = GONE[case]
    reopened = Desk.commented(before).reopened(after)
    assert reopened.spans() == [None]
    assert reopened.reopened().spans() == [None]
    assert reopened.saved().entries[0].anchor.text == "に関して"


@pytest.mark.parametrize("case", GONE)
def test_a_gone_decision_returns_with_its_text(case):
    before, after = GONE[case]
    text, spans = unmark(before)
    assert Desk.commented(before).reopened(after).reopened(text).spans() == spans


def test_decomposed_dakuten_make_no_difference():
    marked = "話すことが⟦できず⟧、黙った。"
    text, spans = unmark(unicodedata.normalize("NFD", marked))
    assert Desk.commented(marked).reopened(text).spans() == spans


def test_the_rule_is_part_of_the_key_and_the_message_is_not():
    desk = Desk.commented(MINE).reopened()
    other_rule = finding_at(desk.text, (3, 7), rule="redundant")
    reworded = Finding("compound", "note", 3, 7, "に関して", "新")
    assert desk.ledger.honour([other_rule, reworded]) == [other_rule]


def test_a_hundred_identical_lines_keep_their_own_decisions():
    desk = Desk.commented(f"{MINE}\n" * 100)
    text, spans = unmark(f"{A}\n" + f"{MINE}\n" * 100)
    assert desk.reopened(text).spans() == spans


@pytest.mark.parametrize("unit", ["⟦「⟧", "指示⟦に従って⟧動き、"])
def test_one_endless_repetitive_line_keeps_every_decision(unit):
    assert Desk.commented(unit * 300).reopened().spans() == unmark(unit * 300)[1]


@pytest.mark.parametrize("seed", range(40))
def test_any_span_of_any_text_is_found_in_the_same_text(seed):
    rng = random.Random(seed)
    text = "".join(rng.choices("あいがか。、，\n 　𠮷", k=rng.randint(20, 400)))
    starts = rng.sample(range(len(text) - 6), 10)
    spans = [(start, start + rng.randint(1, 6)) for start in starts]
    spans = [(s, e) for s, e in spans if text[s] not in " 　" and text[e - 1] not in " 　"]
    desk = Desk(text)
    desk.comment_on(spans)
    assert desk.reopened().spans() == spans


@pytest.mark.parametrize("seed", range(30))
def test_decisions_follow_shuffled_paragraphs_and_never_outlive_deleted_ones(seed):
    rng = random.Random(seed)
    sentences = list(dict.fromkeys(sentence(rng) for _ in range(300)))
    paragraphs = ["".join(sentences[i : i + 3]) + "\n" for i in range(0, len(sentences), 3)]
    desk = Desk("".join(paragraphs))
    spans = rng.sample(phrase_spans(desk.text), 120)
    desk.comment_on(spans)

    text = "".join(rng.sample(paragraphs, len(paragraphs) * 2 // 3))
    expected = []
    for start, end in spans:
        first = desk.text.rfind("\n", 0, start) + 1
        at = ("\n" + text).find("\n" + desk.text[first : desk.text.index("\n", end) + 1])
        expected.append((at + start - first, at + end - first) if at >= 0 else None)
    assert desk.reopened(text).spans() == expected


def test_many_different_phrases_are_found_in_one_pass():
    text = "".join(f"第{number}条の規定を適用する。\n" for number in range(500))
    spans = [(at, text.index("条", at) + 1) for at in range(len(text)) if text[at] == "第"]
    desk = Desk(text)
    desk.comment_on(spans)
    assert desk.reopened("序\n" + text).spans() == [(s + 2, e + 2) for s, e in spans]
