"""Drafts with places marked ⟦ ⟧, and a text owner with undo that stands in for the window."""

import re

from suikou.findings import Finding
from suikou.review.entries import Review
from suikou.review.ledger import Ledger
from suikou.review.records import inverse_edits
from suikou.review.storage.codec import decode_review, encode_review
from suikou.review.triage import Triage
from suikou.text.edits import apply_edits

NOUNS = re.findall("..", "予算計画契約納期品質人事設備広告在庫物流研修監査特許価格採用安全")
PHRASES = ["に関して", "について", "に従って", "によって"]
ENDINGS = ["説明した。", "報告します。", "検討を続ける。", "意見を聞いた。", "変更がある。"]


def unmark(marked):
    spans = [
        (match.start() - 2 * index, match.end() - 2 * index - 2)
        for index, match in enumerate(re.finditer("⟦[^⟧]*⟧", marked))
    ]
    return re.sub("[⟦⟧]", "", marked), spans


def finding_at(text, span, rule="compound", level="question", suggestions=()):
    return Finding(rule, level, *span, text[span[0] : span[1]], "…", suggestions)


def sentence(rng):
    subject = "と".join(rng.sample(NOUNS, rng.randint(1, 3)))
    return subject + rng.choice(PHRASES) + rng.choice(NOUNS) + "部が" + rng.choice(ENDINGS)


def phrase_spans(text):
    return [match.span() for match in re.finditer("|".join(PHRASES), text)]


class Desk:
    def __init__(self, text, review=None):
        self.ledger = Ledger(review or Review(), text)
        self.triage = Triage(self.ledger, self, lambda: "校閲")
        self._undo, self._redo = [], []

    @classmethod
    def commented(cls, marked):
        """Each marked place is rejected, with its number as the comment."""
        text, spans = unmark(marked)
        desk = cls(text)
        desk.comment_on(spans)
        return desk

    def comment_on(self, spans):
        for number, span in enumerate(spans):
            self.triage.decide([finding_at(self.text, span)], "rejected")
            self.triage.comment([finding_at(self.text, span)], str(number))

    @property
    def text(self):
        return self.ledger.text

    def spans(self):
        records = sorted(self.ledger.kept(), key=lambda record: int(record.entry.comment))
        return [record.span for record in records]

    def saved(self):
        return decode_review(encode_review(self.ledger.snapshot("校閲")), "review")

    def reopened(self, text=None):
        return Desk(self.text if text is None else text, self.saved())

    def apply_edits(self, edits):
        edits = sorted(edits)
        self._undo.append(inverse_edits(self.text, edits))
        self._redo.clear()
        self.ledger.follow(edits)
        return True

    def undo(self):
        edits = self._undo.pop()
        self._redo.append(inverse_edits(self.text, edits))
        self.ledger.follow_undo(edits, apply_edits(self.text, edits))

    def redo(self):
        edits = self._redo.pop()
        self._undo.append(inverse_edits(self.text, edits))
        self.ledger.follow_redo(edits, apply_edits(self.text, edits))
