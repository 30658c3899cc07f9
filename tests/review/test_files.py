"""The review file and the recovery file."""

import json
import random
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from suikou.findings import Suggestion
from suikou.review import review_path
from suikou.review.entries import Review, ReviewError
from suikou.review.ledger import Ledger
from suikou.review.merging import plan_merge
from suikou.review.outcome import ledger_items
from suikou.review.storage import journal
from suikou.review.storage.codec import decode_review, encode_review
from suikou.review.storage.store import ReviewFile, load_review
from suikou.text.edits import Edit
from tests.review.helpers import Desk, finding_at

# Files as format 1 wrote them. Never regenerate them: every later release must open them.
FROZEN = Path(__file__).parent / "version1"
DRAFT = "指示⟦に従って⟧動く。\n予算⟦について⟧話す。\n"


def test_a_version_1_review_still_opens():
    text = (FROZEN / "draft.txt").read_text(encoding="utf-8")
    review = load_review(FROZEN / "draft.txt")
    assert [
        (i.status, i.text, i.span, i.comment) for i in ledger_items(Ledger(review, text), [])
    ] == [
        ("rejected", "に従って", (5, 9), ""),
        ("applied", "集まれます", (16, 21), ""),
        ("accepted", "に関して", (39, 43), ""),
        ("deferred", "について", None, "著者に確認"),
    ]
    assert review.entries[1].was == "集まることができます"
    assert "集まることができます" in review.original
    assert review.reviewer == "校閲"


def test_a_version_1_recovery_file_still_opens():
    assert journal.read_source(FROZEN / "recovery.jsonl").path == "draft.txt"
    work = journal.read_work(FROZEN / "recovery.jsonl")
    assert work.text == "上司の指示に従って動く。"
    assert [(entry.status, span) for entry, span in work.records] == [("rejected", (5, 9))]


def test_no_file_is_written_until_there_is_something_to_keep(tmp_path):
    file, desk = ReviewFile(tmp_path / "a.txt"), Desk("指示に従って動く。")
    file.write(desk.ledger.snapshot())
    assert list(tmp_path.iterdir()) == []
    desk.comment_on([(2, 6)])
    file.write(desk.ledger.snapshot())
    assert load_review(tmp_path / "a.txt") == desk.ledger.snapshot()
    desk.triage.forget(desk.ledger.kept())
    file.write(desk.ledger.snapshot())
    assert list(tmp_path.iterdir()) == []


def test_one_more_decision_changes_one_line_even_after_an_edit_elsewhere():
    filler = "これは間を埋めるための、二十字より長い一文である。\n"
    desk = Desk.commented(f"{filler}年齢によって違う。\n{filler}{DRAFT}")
    before = encode_review(desk.saved()).decode().splitlines()
    desk.triage.decide([finding_at(desk.text, (28, 32))], "accepted")
    desk.apply_edits([Edit(0, 0, "題名\n")])
    after = encode_review(desk.saved()).decode().splitlines()
    (added,) = set(after) ^ set(before)
    assert '"text": "によって"' in added


def test_any_text_survives_the_round_trip():
    desk = Desk('"\\\u2028\x00\ud800に従って\r\n')
    desk.comment_on([(5, 9)])
    assert desk.saved() == desk.ledger.snapshot("校閲")


def test_a_review_that_git_or_notepad_rewrote_still_opens():
    data = encode_review(Desk.commented(DRAFT).saved())
    rewritten = b"\xef\xbb\xbf" + data.replace(b"\n", b"\r\n")
    assert decode_review(rewritten, "a") == decode_review(data, "a")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "壊れて"),
        (b'{\n<<<<<<< HEAD\n"format": 1}', "2 行目"),
        (b"\xff\xfe\xfd", "壊れて"),
        (b"[" * 100_000, "壊れて"),
        (b'{"format": "suikou-review", "version": 1}', "entries"),
        (b'{"format": "suikou-review", "version": 3}', "新しい版"),
    ],
    ids=["empty", "conflict", "binary", "nested", "incomplete", "newer"],
)
def test_a_damaged_or_newer_file_is_reported_and_never_overwritten(tmp_path, data, cause):
    review_path(tmp_path / "a.txt").write_bytes(data)
    file = ReviewFile(tmp_path / "a.txt")
    with pytest.raises(ReviewError, match=cause):
        file.read_if_changed()
    for review in (Desk.commented(DRAFT).saved(), Review()):
        with pytest.raises(ReviewError):
            file.write(review)
    assert file.path.read_bytes() == data


def mutations(data, seed):
    rng = random.Random(seed)
    odd = [b"null", b"-1", b"[]", b"{}", b"true", b"1e99", b'""', b"[9, 9]", b"[0]", b"9" * 5000]
    for _ in range(1500):
        at = rng.randrange(len(data))
        colon = data.find(b": ", at) + 2
        yield rng.choice(
            [
                data[:at],
                data[:at] + bytes([rng.randrange(256)]) + data[at + 1 :],
                data[:at] + data[at + rng.randint(1, 40) :],
                data[:colon] + rng.choice(odd) + b', "was_here": ' + data[colon:],
            ]
        )


def test_a_mutated_review_is_refused_or_usable():
    text = (FROZEN / "draft.txt").read_text(encoding="utf-8")
    outcomes = set()
    for data in mutations(review_path(FROZEN / "draft.txt").read_bytes(), 1):
        try:
            review = decode_review(data, "a")
        except ReviewError:
            outcomes.add("refused")
        else:
            assert len(Desk(text, review).saved().entries) <= len(review.entries)
            outcomes.add("read")
    assert outcomes == {"refused", "read"}


def test_a_mutated_recovery_file_is_refused_or_usable(tmp_path):
    outcomes = set()
    for data in mutations((FROZEN / "recovery.jsonl").read_bytes(), 2):
        (tmp_path / "file").write_bytes(data)
        try:
            work = journal.read_work(tmp_path / "file")
        except ReviewError:
            outcomes.add("refused")
        else:
            assert all(span[1] <= len(work.text) for _, span in work.records if span)
            outcomes.add("read")
    assert outcomes == {"refused", "read"}


def test_a_recovery_file_cut_off_in_mid_line_gives_what_came_before(tmp_path):
    file = Path(shutil.copy(FROZEN / "recovery.jsonl", tmp_path))
    journal.extend_journal(file, [[Edit(0, 0, "まず")], [Edit(2, 2, "、")]], [])
    journal.extend_journal(file, [[Edit(0, 3, "")]], [])
    file.write_bytes(file.read_bytes()[:-9])
    work = journal.read_work(file)
    assert (work.text, work.records[0][1]) == ("まず、上司の指示に従って動く。", (8, 12))


def test_a_newer_recovery_file_is_reported(tmp_path):
    (tmp_path / "file").write_text(json.dumps({"format": journal.FORMAT, "version": 3}) + "\n")
    with pytest.raises(ReviewError, match="新しい版"):
        journal.read_source(tmp_path / "file")


def test_what_each_decision_does_to_its_finding():
    desk = Desk("一つ二つ三つ四つ")
    safe = (Suggestion("", True, (Edit(0, 1, ""),)),)
    levels = ["advice", "question", "advice", "advice"]
    findings = [
        finding_at(desk.text, (2 * i, 2 * i + 2), "rule", level, safe)
        for i, level in enumerate(levels)
    ]
    for finding, status in zip(findings, ("rejected", "accepted", "deferred"), strict=False):
        desk.triage.decide([finding], status)
    confirmed, deferred, untouched = Ledger(desk.saved(), desk.text).honour(findings)
    assert (confirmed.level, confirmed.details) == ("note", {"status": "accepted"})
    assert (deferred.level, deferred.suggestions[0].safe) == ("advice", False)
    assert untouched == findings[3]


class TestMerging:
    @pytest.fixture(autouse=True)
    def two_desks(self):
        first = Desk.commented(DRAFT + "年齢によって違う。")
        self.base = first.saved()
        self.ours, self.theirs = first.reopened(), first.reopened()
        self.new = finding_at(first.text, (22, 26))

    def merged(self, prefer_theirs=False):
        merge = plan_merge(self.ours.ledger, self.base, self.theirs.saved())
        merge.carry_out(self.ours.ledger, prefer_theirs)
        return len(merge.disputed), [(e.status, e.comment) for e in self.ours.saved().entries]

    def test_separate_work_is_joined(self):
        self.ours.triage.decide(self.ours.ledger.kept()[:1], "accepted")
        self.theirs.triage.forget(self.theirs.ledger.kept()[1:])
        self.theirs.triage.decide([self.new], "deferred")
        assert self.merged() == (0, [("accepted", "0"), ("deferred", "")])

    @pytest.mark.parametrize(("theirs", "status"), [(False, "accepted"), (True, "rejected")])
    def test_opposite_decisions_are_disputed_and_both_comments_stay(self, theirs, status):
        for desk, decision, comment in (
            (self.ours, "accepted", "甲"),
            (self.theirs, "rejected", "乙"),
        ):
            desk.triage.decide([self.new], decision)
            desk.triage.comment([self.new], comment)
        disputes, entries = self.merged(theirs)
        assert (disputes, entries[2:]) == (1, [(status, "甲\n校閲: 乙")])

    def test_a_missing_file_takes_nothing_back(self):
        merge = plan_merge(self.ours.ledger, self.base, replace(self.base, entries=()))
        assert not merge.entries
