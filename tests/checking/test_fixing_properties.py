"""What must hold for any document, tried on seeded random ones."""

import random
import re

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.checking.fixing import fix_text
from suikou.text.edits import apply_edits

SUBJECTS = [
    "",
    "誰でも",
    "夜間に",
    "設定を",
    "まず最初に",
    "約10分程度で",
    "床の",
    "𠮷野さんは",
    "各部署ごとに",
]
VERBS = ["変える", "書く", "利用する", "点検を行う", "調査を実施する", "来る", "知る", "見れる"]
TAILS = [
    "",
    "ことができる",
    "ことができませんでした",
    "ことが可能です",
    "こともできます",
    "ことができるというわけである",
    "ことができないわけではない",
    "ことができ、安心です",
]
# Each holds a wordy expression that would be rewritten if it were prose.
UNTOUCHABLE = [
    "`利用することができる`",
    "<https://example.com/利用することができる>",
    "[案内](https://example.com/点検を行う)",
    "\n\n```\n朝は起きれない。点検を行う。\n```\n\n",
    "<!-- 利用することができる -->",
]
MARKUP = re.compile(r"[*`\[\]()<>#]|^- ", re.MULTILINE)


def sentence(rng):
    text = rng.choice(SUBJECTS) + rng.choice(VERBS) + rng.choice(TAILS)
    start, end = sorted(rng.sample(range(len(text) + 1), 2))
    opening, closing = rng.choice([("", ""), ("", ""), ("**", "**"), ("[", "](a.md)"), ("\n", "")])
    return f"{text[:start]}{opening}{text[start:end]}{closing}{text[end:]}。"


def document(seed):
    rng = random.Random(seed)
    return "".join(
        rng.choice(["", "", "\n\n", "\n\n- "]) + sentence(rng) + rng.choice(["", *UNTOUCHABLE])
        for _ in range(12)
    )


@pytest.fixture(scope="module")
def check():
    analyzer = Analyzer()
    return lambda text: analyzer.check(text, "markdown")


@pytest.fixture(scope="module", params=range(40))
def fixing(request, check):
    text = document(request.param)
    fixed = fix_text(text, check)
    assert fixed.count > 0
    return text, fixed


def test_fixing_twice_equals_fixing_once(fixing, check):
    _, fixed = fixing
    assert fix_text(fixed.text, check).text == fixed.text


def test_nothing_outside_the_edits_changes(fixing):
    text, fixed = fixing
    assert apply_edits(text, fixed.edits) == fixed.text
    for edit in fixed.edits:
        assert "。" not in text[edit.start : edit.end]


def test_code_addresses_and_markup_survive_every_suggestion(fixing, check):
    text, fixed = fixing
    offers = [each.edits for finding in check(text) for each in finding.suggestions]
    for result in [fixed.text, *(apply_edits(text, edits) for edits in offers)]:
        assert [result.count(each) for each in UNTOUCHABLE] == list(map(text.count, UNTOUCHABLE))
        assert MARKUP.findall(result) == MARKUP.findall(text)
