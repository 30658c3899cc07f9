"""Offsets under random edits, against the plain and slow way of working them out."""

import random

import pytest

from suikou.text.edits import Edit, apply_edits
from suikou_gui.changes import Change, difference_at
from suikou_gui.document.buffer import Buffer, insert_exactly
from suikou_gui.document.moving_spans import Span, Spans
from suikou_gui.document.utf16 import Utf16Index, units

AWKWARD = (
    "あにに字𠮷😀\U000e0100\ufe0f\u3099\u00a0\t\n\n "
    "\u2028\u2029\r\ufdd0\ufdd1\ufffc\ufeff\ufffe\u2060\x00"
)


def random_text(chance, most):
    return "".join(chance.choices(AWKWARD, k=chance.randrange(most)))


def random_edits(chance, text):
    count = 2 * min(chance.choice([1, 1, 3]), (len(text) + 1) // 2)
    starts = sorted(chance.sample(range(len(text) + 1), count))
    pairs = list(zip(starts[::2], starts[1::2], strict=True)) or [(0, 0)]
    return tuple(
        Edit(start, min(end, start + chance.randrange(4)), random_text(chance, 5))
        for start, end in pairs
    )


@pytest.mark.parametrize("seed", range(10))
def test_utf16_positions_match_the_encoding(seed):
    chance = random.Random(seed)
    text = random_text(chance, 40)
    index = Utf16Index(text)
    for _ in range(30):
        edit = random_edits(chance, text)[0]
        text = apply_edits(text, [edit])
        index.follow(edit)
        for offset in range(len(text) + 1):
            assert index.position(offset) == units(text[:offset])
            assert index.offset(index.position(offset)) == offset


@pytest.mark.parametrize("seed", range(20))
def test_spans_move_as_each_would_alone(seed):
    chance = random.Random(seed)
    text, spans, expected = "あ" * 200, Spans(), {}
    for _ in range(80):
        start = chance.randrange(len(text))
        span = Span(start, min(len(text), start + chance.randint(1, 12)))
        spans.splice(at := spans.index_from(start), at, [span], [])
        expected[span] = (span.start, span.end)
        change = Change(random_edits(chance, text), text)
        text = apply_edits(text, change.edits)
        moved = {span: change.moved_span(*place) for span, place in expected.items()}
        expected = {span: place for span, place in moved.items() if place}

        assert set(spans.follow(change.edits)) == set(moved) - set(expected)
        assert {span: (span.start, span.end) for span in spans} == expected
        assert set(spans.at(50)) == {s for s, (a, b) in expected.items() if a <= 50 < b}
        assert apply_edits(text, change.inverse()) == change.before


@pytest.mark.parametrize("seed", range(20))
def test_buffer_keeps_every_character_through_edits_undo_and_redo(qapp, seed):
    chance = random.Random(seed)
    buffer, changes = Buffer(), []
    buffer.changed.connect(changes.append)
    buffer.load(original := random_text(chance, 80), lambda: None)
    expected = original
    for _ in range(15):
        edits = random_edits(chance, expected)
        if chance.random() < 0.5:
            buffer.apply(edits)
            expected = apply_edits(expected, edits)
        else:
            insert_exactly(buffer.cursor_over(edits[0].start, edits[0].end), edits[0].text)
            expected = apply_edits(expected, edits[:1])
        assert buffer.text == expected
    while buffer.document.isUndoAvailable():
        buffer.replay("undo", buffer.document.undo)
    assert buffer.text == original
    while buffer.document.isRedoAvailable():
        buffer.replay("redo", buffer.document.redo)
    assert buffer.text == expected

    replayed = original
    for change in changes:
        assert change.before == replayed
        replayed = apply_edits(replayed, change.edits)
    assert replayed == expected


def test_undoing_many_edits_reports_each_of_them(qapp):
    buffer, changes = Buffer(), []
    buffer.load("一つ目と二つ目と三つ目", lambda: None)
    buffer.apply([Edit(0, 1, "ひと"), Edit(8, 9, "みっ")])
    buffer.changed.connect(changes.append)
    buffer.replay("undo", buffer.document.undo)
    assert [(c.edits, c.origin) for c in changes] == [
        ((Edit(0, 2, "一"), Edit(9, 11, "三")), "undo")
    ]


def test_a_refused_keystroke_leaves_the_earlier_ones(qapp):
    buffer = Buffer()
    buffer.load("一\n二三四", lambda: None)
    buffer.refusal = lambda text, edits: "no" if text[edits[0].start] == "\n" else None
    cursor = buffer.cursor_over(4, 4)
    for _ in range(3):
        cursor.deletePreviousChar()
    assert buffer.text == buffer.document.toPlainText() == "一\n四"
    buffer.replay("undo", buffer.document.undo)
    assert buffer.text == "一\n二三四"


def test_a_repeated_character_is_placed_at_the_cursor():
    assert difference_at("に従って", "にに従って", 1) == Edit(0, 0, "に")
    assert difference_at("について", "についてて", 5) == Edit(4, 4, "て")
