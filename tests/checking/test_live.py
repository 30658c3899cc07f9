"""Live checking with no window and no process: patches add up to what a fresh check finds."""

import random
from queue import SimpleQueue

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.checking.live.blame import Blame
from suikou.checking.live.messages import Edited, Load, Results
from suikou.checking.live.scheduler import Scheduler
from suikou.choices import Settings
from suikou.text.edits import Edit, apply_edits

PIECES = [
    "話すことができます。",
    "調査を行なう。",
    "調査を行う。",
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

    def edit(self, edit):
        shift = len(edit.text) - (edit.end - edit.start)
        self.findings = [
            (layer, f if f.end <= edit.start else f.shifted(shift))
            for layer, f in self.findings
            if f.end <= edit.start or f.start >= edit.end
        ]
        self.text, self.revision = apply_edits(self.text, [edit]), self.revision + 1
        self.inbox.put(Edited(self.revision, (edit,), None))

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
def test_patches_add_up_to_a_fresh_check(syntax):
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
