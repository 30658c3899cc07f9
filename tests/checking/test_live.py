"""Live checking with no window and no process: patches add up to what a fresh check finds."""

import random
from queue import SimpleQueue
from threading import Event

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.checking.live.blame import Blame
from suikou.checking.live.messages import Edited, Load, Notice, Results, WordLeft
from suikou.checking.live.scheduler import Scheduler
from suikou.choices import Settings
from suikou.errors import DataError
from suikou.text.edits import Edit, apply_edits

PIECES = [
    "話すことができます。",
    "調査を行なう。",
    "調査を行う。",
    "ミナモリに行く。",
    "ご確認くだい。",
    "（",
    "\n",
    "\n\n",
    "\n```\n",
    "**",
]


class FrontEnd:
    def __init__(self, text, syntax, view=(0, 50)):
        self.text, self.revision, self.findings, self.replies = text, 0, [], []
        self.inbox = SimpleQueue()
        self.scheduler = Scheduler(self.inbox, self.replies.append, Blame())
        self.inbox.put(Load(0, text, syntax, None, Settings(), view))

    def edit(self, edit, is_typed=False):
        shift = len(edit.text) - (edit.end - edit.start)
        self.findings = [
            (layer, f if f.end <= edit.start else f.shifted(shift))
            for layer, f in self.findings
            if f.end <= edit.start or f.start >= edit.end
        ]
        self.text, self.revision = apply_edits(self.text, [edit]), self.revision + 1
        self.inbox.put(Edited(self.revision, (edit,), None, is_typed))

    def settle(self):
        self.replies.clear()
        wait = 0
        while Results(self.revision, [], 100, finished=True) not in self.replies[-1:]:
            wait = self.scheduler.turn(wait)
        patches = [p for reply in self.replies if isinstance(reply, Results) for p in reply.patches]
        for patch in patches:
            self.findings = [
                (layer, f)
                for layer, f in self.findings
                if layer != patch.layer or not patch.start <= f.start < patch.end
            ] + [(patch.layer, f.shifted(patch.origin)) for f in patch.findings]
        return patches


def in_order(findings):
    return sorted(findings, key=lambda f: (f.start, f.end, f.rule, f.message))


@pytest.mark.parametrize("syntax", ["plain", "markdown"])
def test_patches_add_up_to_a_fresh_check(syntax, scripted_model):
    chance, analyzer = random.Random(syntax), Analyzer()
    front = FrontEnd("".join(chance.choices(PIECES, k=60)), syntax)
    for _ in range(40):
        front.settle()
        expected = analyzer.check(front.text, syntax)
        assert in_order(f for _, f in front.findings) == in_order(expected)
        start = chance.randrange(len(front.text))
        end = min(len(front.text), start + chance.choice([0, 1, 9]))
        front.edit(Edit(start, end, chance.choice(PIECES)))


def test_an_edit_has_only_its_neighbourhood_read_again():
    line = "この件に関して話す。\n"
    front = FrontEnd(line * 100, "plain")
    front.settle()
    front.edit(Edit(len(line) * 50 + 2, len(line) * 50 + 3, "点"))
    assert {patch.origin // len(line) for patch in front.settle()} == {50, 51}


def test_the_word_being_typed_is_left_alone_until_the_cursor_leaves(scripted_model):
    front = FrontEnd("ミナモリです。ご確認くだ", "plain")
    front.edit(Edit(12, 12, "い"), is_typed=True)
    front.settle()
    assert [f.text for layer, f in front.findings if layer == "typos"] == ["ミナモリ"]
    front.inbox.put(WordLeft())
    front.settle()
    assert [f.text for layer, f in front.findings if layer == "typos"] == ["ミナモリ", "くだい"]


def test_no_other_mark_waits_for_the_model(scripted_model, monkeypatch):
    asked, released = Event(), Event()

    def stuck(sentences, _):
        asked.set()
        assert released.wait(60)
        return [[] for _ in sentences]

    def layers():
        results = [reply for reply in front.replies if isinstance(reply, Results)]
        return {patch.layer for each in results for patch in each.patches if patch.findings}

    monkeypatch.setattr("suikou.typos.find_typos", stuck)
    front = FrontEnd("調査を行う。\n", "plain")
    while not asked.is_set():
        front.scheduler.turn(0.01)
    front.edit(Edit(7, 7, "この件に関して調査を行なう。朝は起きれない。"))
    while layers() != {"surface", "grammar", "document"}:
        front.scheduler.turn(0.01)
    assert not any(isinstance(each, Results) and each.finished for each in front.replies)
    released.set()
    front.settle()


def test_a_damaged_model_gets_a_notice_and_the_rest_goes_on(scripted_model, monkeypatch):
    def damaged(*_):
        raise DataError("damaged")

    monkeypatch.setattr("suikou.typos.find_typos", damaged)
    front = FrontEnd("朝は起きれない。", "plain")
    front.settle()
    assert Notice("typos", "damaged") in front.replies
    assert "dropped-ra" in [finding.rule for _, finding in front.findings]
