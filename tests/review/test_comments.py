import json
import random
from pathlib import Path

import pytest

from suikou.review.commenting import comments_of
from suikou.review.entries import Review, ReviewError
from suikou.review.ledger import Ledger
from suikou.review.merging import plan_merge
from suikou.review.storage import codec, journal
from suikou.review.storage.store import load_review
from suikou.text.edits import Edit
from tests.review.helpers import Desk, finding_at, phrase_spans, sentence, unmark

BEFORE, AFTER = "見積もりの内訳は別紙のとおりです。", "保守の契約は来年の四月から始まります。"
DRAFT = f"{BEFORE}初期費用は⟦120万円⟧を見込んでいます。{AFTER}\n"
SENTENCE = "初期費用は120万円を見込んでいます。"


def commented(marked=DRAFT):
    text, (span,) = unmark(marked)
    desk = Desk(text)
    return desk, desk.triage.comment_on(span, "税込みですか")


def words(desk):
    return [desk.text[each.start : each.end] for each in comments_of(desk.ledger) if each.text]


def threads(desk):
    said = (each for each in comments_of(desk.ledger) if each.text)
    return [([message.text for message in each.messages], each.resolved) for each in said]


def rewrite(desk, old, new):
    start = desk.text.index(old)
    desk.apply_edits([Edit(start, start + len(old), new)])
    return start + len(new)


def type_at(desk, offset, text):
    for index, character in enumerate(text):
        desk.apply_edits([Edit(offset + index, offset + index, character)])


@pytest.mark.parametrize(
    ("removed", "typed", "expected"),
    [
        ("120万円", "百五十万円", "百五十万円"),
        ("120", "98", "98万円"),
        ("万円", "億円", "120億円"),
        ("120万円", "", "初期費用はを見込んでいます。"),
        (SENTENCE, "", AFTER),
        (SENTENCE, "費用は未定です。次の文です。", "費用は未定です。"),
        ("を見込んで", "と考えて", "120万円"),
    ],
)
def test_a_comment_stays_with_the_new_wording_or_the_sentence(removed, typed, expected):
    desk, _ = commented()
    type_at(desk, rewrite(desk, removed, ""), typed)
    assert words(desk) == words(desk.reopened()) == words(desk.reopened().reopened()) == [expected]
    for _ in range(len(typed) + 1):
        desk.undo()
    assert words(desk) == ["120万円"]
    for _ in range(len(typed) + 1):
        desk.redo()
    assert words(desk) == [expected]


def test_a_reworded_comment_follows_cut_and_paste_and_pasting_over():
    desk, _ = commented()
    rewrite(desk, "120", "150")
    rewrite(desk, moved := SENTENCE.replace("120", "150"), "")
    desk.apply_edits([Edit(0, 0, moved)])
    assert words(desk) == ["150万円"]
    rewrite(desk, desk.text, "題名\n" + desk.text.replace("150万円", "二百万円"))
    assert words(desk) == ["二百万円"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("120万円", "1億ドル", "1億ドル"),
        ("120万円", "", "初期費用はを見込んでいます。"),
        (SENTENCE, "", AFTER),
    ],
)
def test_editing_in_another_program(old, new, expected):
    desk, _ = commented()
    reopened = desk.reopened("前置きを足した。\n" * 9 + desk.text.replace(old, new))
    assert words(reopened) == [expected]
    assert comments_of(reopened.ledger)[0].quote == "120万円"


def test_without_a_trace_it_is_on_the_document_until_its_text_is_back():
    desk, _ = commented()
    elsewhere = desk.reopened("まったく別の文章になった。")
    (comment,) = comments_of(elsewhere.ledger)
    assert (comment.is_placed, comment.quote, comment.text) == (False, "120万円", "税込みですか")
    assert words(elsewhere.reopened(desk.text)) == ["120万円"]


def test_two_comments_on_one_phrase_and_one_on_an_empty_document():
    desk, record = commented()
    desk.triage.comment_on(record.span, "根拠は")
    assert words(desk.reopened("題名\n" + desk.text)) == ["120万円"] * 2
    empty = Desk("")
    empty.triage.comment_on(None, "これから書く")
    assert [r.entry.is_general for r in empty.reopened().reopened("本文。").ledger.kept()] == [True]


def test_what_is_said_of_an_applied_change_outlives_its_undoing():
    desk = Desk(SENTENCE)
    desk.triage.apply([(finding_at(SENTENCE, (5, 10)), [Edit(5, 8, "98")])])
    desk.triage.comment(desk.ledger.kept(), "確認済み")
    desk.undo()
    assert (words(desk), threads(desk)) == (["120万円"], [(["確認済み"], False)])


class TestMerging:
    def setup_method(self):
        self.base = commented()[0].saved()
        self.ours, self.theirs = (Desk(unmark(DRAFT)[0], self.base) for _ in range(2))
        (self.mine,), (self.yours,) = self.ours.ledger.kept(), self.theirs.ledger.kept()

    def merged(self):
        plan_merge(self.ours.ledger, self.base, self.theirs.saved()).carry_out(self.ours.ledger)
        return threads(self.ours)

    def test_replies_of_both_sides_stay_and_outlive_undo(self):
        self.ours.triage.reply(self.mine, "税抜きです")
        self.theirs.triage.reply(self.yours, "確認します")
        self.theirs.triage.resolve(self.yours)
        self.theirs.triage.comment_on(None, "全体に硬い")
        general = (["全体に硬い"], False)
        assert self.merged() == [general, (["税込みですか", "税抜きです", "確認します"], True)]
        self.ours.triage.undo()
        assert threads(self.ours) == [general, (["税込みですか", "確認します"], True)]

    def test_a_reply_keeps_a_comment_that_the_other_side_deleted(self):
        self.ours.triage.comment([self.mine], "")
        self.theirs.triage.reply(self.yours, "はい")
        assert self.merged() == [(["税込みですか", "はい"], False)]


@pytest.mark.parametrize("seed", range(40))
def test_no_run_of_edits_loses_a_comment(seed, tmp_path):
    rng = random.Random(seed)
    desk = Desk("".join(sentence(rng) + rng.choice(["", "\n"]) for _ in range(12)))
    desk.comment_on(rng.sample(phrase_spans(desk.text), 3))
    for number in range(3, 6):
        start = rng.randrange(len(desk.text) - 20)
        desk.triage.comment_on((start, start + rng.randint(1, 20)), str(number))

    def places(ledger):
        said = {each.text: (each.start, each.end) for each in comments_of(ledger) if each.text}
        assert sorted(said) == list("012345")
        assert all(0 <= start < end <= len(ledger.text) for start, end in said.values())
        return said

    history = [places(desk.ledger)]
    for _ in range(25):
        start = rng.randrange(len(desk.text))
        end = min(len(desk.text), start + rng.choice([0, 1, 4, 25]))
        edit = Edit(start, end, rng.choice(["新", "別の語", sentence(rng), *[""] * (end > start)]))
        if desk.text[start:end] != edit.text:
            desk.apply_edits([edit])
            history.append(places(desk.ledger))
    assert places(desk.reopened().ledger) == places(desk.ledger.standing().ledger()) == history[-1]

    placed = [(record.entry, record.span) for record in desk.ledger.kept()]
    work = journal.Work(desk.text, None, placed, desk.ledger.stand_ins())
    journal.start_journal(tmp_path / "file", journal.Source("", "", ""), work)
    work, recovered = journal.read_work(tmp_path / "file"), Ledger(Review(), desk.text)
    recovered.restore(work.records, work.stand_ins)
    assert places(recovered) == history[-1]

    outside = desk.reopened(desk.text[:40] + sentence(rng) + desk.text[70:])
    assert len(threads(outside.reopened())) == 6
    for earlier in reversed(history[:-1]):
        desk.undo()
        assert places(desk.ledger) == earlier


def test_a_version_1_review_is_written_back_as_version_2_with_all_it_held():
    draft = Path(__file__).with_name("version1") / "draft.txt"
    stored = json.loads(Path(f"{draft}.suikou.json").read_bytes())
    assert json.loads(codec.encode_review(load_review(draft))) == stored | {"version": 2}
    ledger = Ledger(load_review(draft), draft.read_text(encoding="utf-8"))
    said = {entry["comment"] for entry in stored["entries"] if "comment" in entry}
    assert {comment.text for comment in comments_of(ledger)} == said != set()


@pytest.mark.parametrize(
    "field", [{"replies": [3]}, {"replies": {}}, {"stand_in": {"text": 1}}, {"comment_id": "<"}]
)
def test_damage_to_a_thread_is_reported(field):
    stored = json.loads(codec.encode_review(commented()[0].saved()))
    stored["entries"][0] |= field
    with pytest.raises(ReviewError, match="壊れて"):
        codec.decode_review(json.dumps(stored).encode(), "review")
