import pytest
from hypothesis import given
from hypothesis import strategies as st

from suikou.markup.masking import read_prose
from suikou.markup.source_edits import to_source
from suikou.text.conventions import conventions_of
from suikou.text.edits import Edit, apply_edits, compose, difference
from suikou.text.paragraphs import Paragraph
from suikou.text.prose import OPAQUE

TEXTS = st.text("あい𠮷", max_size=12)


def draw_edits(data, text):
    cuts = sorted(data.draw(st.sets(st.integers(0, len(text)), max_size=6)))
    pairs = zip(cuts[::2], cuts[1::2], strict=False)
    return [Edit(a, data.draw(st.sampled_from((a, b))), data.draw(TEXTS)) for a, b in pairs]


@given(TEXTS, TEXTS)
def test_difference_is_the_smallest_edit(old, new):
    edit = difference(old, new)
    assert apply_edits(old, [edit]) == new
    removed = old[edit.start : edit.end]
    if removed and edit.text:
        assert removed[0] != edit.text[0]
        assert removed[-1] != edit.text[-1]


@given(TEXTS, st.data())
def test_two_rounds_of_edits_compose(text, data):
    first = draw_edits(data, text)
    between = apply_edits(text, first)
    second = draw_edits(data, between)
    assert apply_edits(text, compose(first, second, between)) == apply_edits(between, second)


def test_overlapping_edits_are_refused():
    with pytest.raises(ValueError, match="overlap"):
        apply_edits("あいう", [Edit(0, 2, ""), Edit(1, 3, "")])


@pytest.mark.parametrize(
    ("source", "old", "new", "expected"),
    [
        ("**保存**することができる", "することができる", "できる", "**保存**できる"),
        ("**変える**ことができる", "変えることができる", "変えられる", "**変えられ**る"),
        ("**開き**、値", "開き、", "開く。", "**開く**。値"),
        ("保存する\nことができる", "することができる", "できる", "保存\nできる"),
        ("行き，会う．", "行き、", "行く。", "行く．会う．"),
        ("行き, 会う. また.", "行き、", "行く。", "行く. 会う. また."),
        ("て\u3099も行う", "行う", "できる", "て\u3099もて\u3099きる"),
        ("見《み》れる", "見れる", "見られる", "見《み》られる"),
        ("保存**することが**できる", "することができる", "できる", None),
        ("保存[することが](a)できる", "することができる", "できる", None),
        ("保存\nすることが\nできる", "することができる", "できる", None),
        ("点検を行《おこな》う", "を行う", "する", None),
        ("[点検を行う]", "を行う", "する", None),
        ("約`n`程度", f"約{OPAQUE}程度", f"{OPAQUE}ほど", None),
        ("**「甲」である**と", "である", "", None),
        ("まず1. から", "まず", "", None),
    ],
)
def test_an_edit_keeps_the_markup_or_is_withheld(source, old, new, expected):
    prose = read_prose(Paragraph(0, source, "markdown"))
    start = prose.text.index(old)
    edits = to_source(prose, [Edit(start, start + len(old), new)], conventions_of(source))
    assert (edits and apply_edits(source, edits)) == expected
