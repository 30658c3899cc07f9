"""Decisions while the text is being edited."""

import random

import pytest

from suikou.text.edits import Edit, apply_edits
from tests.review.helpers import Desk, finding_at, phrase_spans, sentence

DRAFT = "会議を開く。\n係員の指示⟦に従って⟧避難する。\n以上で終わる。\n"
PHRASE = (12, 16)


def test_typing_at_either_end_leaves_a_decision_on_its_phrase():
    desk = Desk.commented(DRAFT)
    desk.apply_edits([Edit(16, 16, "速やかに")])
    desk.apply_edits([Edit(12, 12, "書")])
    assert desk.spans() == [(13, 17)]


def test_editing_the_phrase_loses_the_place_and_keeps_the_context():
    desk = Desk.commented(DRAFT)
    desk.apply_edits([Edit(13, 15, "沿っ")])
    (entry,) = desk.saved().entries
    assert desk.spans() == [None]
    assert entry.anchor.gone
    assert (entry.anchor.before[-2:], entry.anchor.text) == ("指示", "に従って")


def test_retyping_the_phrase_brings_the_decision_back():
    desk = Desk.commented(DRAFT)
    for edit in (Edit(15, 16, ""), Edit(14, 15, ""), Edit(14, 14, "っ"), Edit(15, 15, "て")):
        desk.apply_edits([edit])
    assert desk.spans() == [PHRASE]


def test_one_undo_of_many_backspaces_brings_the_decision_back():
    desk = Desk.commented(DRAFT)
    text = desk.text
    for end in range(21, 9, -1):
        desk.ledger.follow([Edit(end - 1, end, "")])
    desk.ledger.follow_undo([Edit(9, 9, text[9:21])], text)
    assert desk.spans() == [PHRASE]


def test_a_decision_is_cut_and_pasted_with_its_paragraph():
    desk = Desk.commented(DRAFT)
    paragraph = desk.text[7:22]
    desk.apply_edits([Edit(7, 22, "")])
    desk.apply_edits([Edit(0, 0, paragraph)])
    assert desk.spans() == [(5, 9)]
    desk.undo()
    desk.undo()
    assert desk.spans() == [PHRASE]


def test_a_decision_is_dragged_with_its_paragraph():
    desk = Desk.commented(DRAFT)
    desk.apply_edits([Edit(0, 0, desk.text[7:22]), Edit(7, 22, "")])
    assert desk.spans() == [(5, 9)]


def test_pasting_a_revision_over_everything_keeps_decisions():
    desk = Desk.commented(DRAFT)
    desk.apply_edits([Edit(0, len(desk.text), "係員の指示に従って避難する。\n会議を開く。")])
    assert desk.spans() == [(5, 9)]


def test_deleting_one_twin_never_passes_its_decision_to_the_other():
    desk = Desk.commented("この件⟦に関して⟧説明する。\nこの件に関して説明する。\n")
    desk.apply_edits([Edit(0, 13, "")])
    assert desk.spans() == desk.reopened().spans() == [None]
    desk.apply_edits([Edit(0, 13, "")])
    desk.undo()
    assert desk.spans() == [None]
    desk.undo()
    assert desk.spans() == [(3, 7)]


@pytest.mark.parametrize("seed", range(30))
def test_random_edits_keep_decisions_on_their_text_and_undo_restores_them_all(seed):
    rng = random.Random(seed)
    desk = Desk("".join(sentence(rng) + rng.choice(["", "\n"]) for _ in range(80)))
    desk.comment_on(phrase_spans(desk.text))
    phrases = [desk.text[start:end] for start, end in desk.spans()]
    states = [desk.spans()]
    for _ in range(25):
        cuts = sorted(rng.sample(range(0, len(desk.text) - 30, 30), rng.choice([1, 1, 3])))
        edits = [
            Edit(at, at + rng.choice([0, 1, 5, 29]), "追加" * rng.randint(1, 3)) for at in cuts
        ]
        if apply_edits(desk.text, edits) == desk.text:
            continue
        untouched = [
            span and not any(e.start < span[1] and e.end > span[0] for e in edits)
            for span in desk.spans()
        ]
        desk.apply_edits(edits)
        for span, phrase, must_stay in zip(desk.spans(), phrases, untouched, strict=True):
            assert desk.text[span[0] : span[1]] == phrase if span else not must_stay
        states.append(desk.spans())
    assert desk.reopened().spans() == desk.spans()
    for state in reversed(states[:-1]):
        desk.undo()
        assert desk.spans() == state
    for state in states[1:]:
        desk.redo()
        assert desk.spans() == state


def rewritten():
    desk = Desk("彼は泳ぐことができる。私も歩くことができる。")
    findings = [finding_at(desk.text, span, "redundant", "advice") for span in ((2, 10), (13, 21))]
    desk.triage.comment(findings[:1], "短く")
    desk.triage.apply([(findings[0], [Edit(3, 9, "げ")]), (findings[1], [Edit(14, 20, "け")])])
    return desk


def summary(desk):
    return [(e.status, e.was, e.anchor.text, e.comment) for e in desk.saved().entries]


APPLIED = [
    ("applied", "泳ぐことができる", "泳げる", "短く"),
    ("applied", "歩くことができる", "歩ける", ""),
]
UNAPPLIED = [("open", "", "泳ぐことができる", "短く")]


def test_applied_changes_are_recorded_with_the_comment_made_before():
    desk = rewritten()
    assert desk.text == "彼は泳げる。私も歩ける。"
    assert summary(desk) == summary(desk.reopened()) == APPLIED


@pytest.mark.parametrize("by", ["editor", "triage"])
def test_undoing_a_change_takes_its_record_away_and_redoing_brings_it_back(by):
    desk = rewritten()
    history = desk if by == "editor" else desk.triage
    history.undo()
    assert summary(desk) == UNAPPLIED
    history.redo()
    assert summary(desk) == APPLIED


def test_undoing_a_decision_leaves_later_typing_alone():
    desk = rewritten()
    desk.apply_edits([Edit(0, 0, "実は、")])
    desk.triage.undo()
    assert desk.text == "実は、彼は泳ぐことができる。私も歩くことができる。"
    assert summary(desk) == UNAPPLIED


def test_a_change_that_the_editor_undid_is_not_undone_twice():
    desk = rewritten()
    desk.undo()
    desk.triage.undo()
    assert (desk.text[:6], summary(desk)) == ("彼は泳ぐこと", [])


def test_a_change_from_an_earlier_day_can_be_reverted():
    desk = rewritten().reopened()
    desk.triage.reopen(desk.ledger.kept()[1:])
    assert desk.text == "彼は泳げる。私も歩くことができる。"
    assert summary(desk) == APPLIED[:1]


def test_a_deletion_is_recorded_too():
    desk = Desk("まず最初に話す。")
    desk.triage.apply([(finding_at(desk.text, (0, 2), "redundant", "advice"), [Edit(0, 2, "")])])
    desk = desk.reopened()
    desk.triage.reopen(desk.ledger.kept())
    assert desk.text == "まず最初に話す。"


def test_decisions_are_undone_and_redone_in_order():
    desk = Desk("指示に従って動く。")
    finding = finding_at(desk.text, (2, 6))
    for status in ("deferred", "accepted"):
        desk.triage.decide([finding], status)
    desk.apply_edits([Edit(0, 0, "上の")])
    seen = []
    for step in (desk.triage.undo, desk.triage.undo, desk.triage.redo):
        step()
        seen.append([(record.entry.status, record.span) for record in desk.ledger.kept()])
    assert seen == [[("deferred", (4, 8))], [], [("deferred", (4, 8))]]
