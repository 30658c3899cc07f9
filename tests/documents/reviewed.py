"""A draft with a review beside it, as a reviewer would leave them."""

import suikou
from suikou.review.entries import Review
from suikou.review.ledger import Ledger
from suikou.review.storage.store import ReviewFile
from suikou.review.triage import Triage
from suikou.text.edits import apply_edits

ORIGINAL = (
    "係員の指示に従って避難する。\n"
    "広場に集まることができる。\n"
    "=1+1 <script>alert(1)</script>の件に関して調査を行う。\n"
    "費用に関して説明する。\n"
)
REVISED = ORIGINAL.replace("集まることができる", "集まれる")
COMMENT = '@著者 <b>"要確認"</b>,\n二行目'


class Desk:
    def __init__(self, text):
        self.ledger = Ledger(Review(), text)
        self.triage = Triage(self.ledger, self, lambda: "校閲")

    def apply_edits(self, edits):
        self.ledger.follow(edits, apply_edits(self.ledger.text, edits))
        return True

    def finding(self, rule, words):
        findings = suikou.check(self.ledger.text)
        return next(each for each in findings if each.rule == rule and words in each.text)


def write_reviewed_draft(path, encoding="utf-8"):
    desk = Desk(ORIGINAL)
    desk.triage.decide([desk.finding("compound", "に従って")], "rejected")
    desk.triage.comment([desk.finding("redundant", "を行う")], COMMENT)
    wordy = desk.finding("redundant", "ことができる")
    desk.triage.apply([(wordy, wordy.suggestions[0].edits)])
    path.write_bytes(desk.ledger.text.encode(encoding))
    ReviewFile(path).write(desk.ledger.snapshot("校閲"))
