import random

import pytest

from suikou.documents.opening import new_document, read_document
from suikou.review.changes import changes_since
from suikou.text.edits import Edit, apply_edits
from tests.documents.word_samples import deleted, inserted, paragraph, word_file

TRACKED = word_file(
    paragraph("推敲を", deleted("雑に"), inserted("丁寧に"), "行う。", deleted("終わり。")),
    paragraph("水を", inserted("必ず"), "用意する。"),
)
REJECTED = "推敲を雑に行う。終わり。\n水を用意する。"


def taken_back(text, changes):
    for change in reversed(changes):
        text = text[: change.start] + change.was + text[change.end :]
    return text


def shown(text, changes):
    return [(each.was, text[each.start : each.end], each.authors) for each in changes]


def test_a_text_file_is_compared_with_the_text_as_the_review_began():
    text = "費用は150万円だ。"
    assert shown(text, changes_since("費用は120万円だ。", text, new_document(text))) == [
        ("120", "150", ("",))
    ]


def test_tracked_changes_keep_their_authors_beside_new_ones():
    document = read_document(TRACKED, "a.docx")
    text = document.text.replace("水", "お茶")
    assert shown(text, changes_since(document.text, text, document)) == [
        ("雑に", "丁寧に", ("前任者",)),
        ("終わり。", "", ("前任者",)),
        ("水", "お茶", ("",)),
        ("", "必ず", ("前任者",)),
    ]


def test_changes_that_were_taken_back_are_none_after_saving_too():
    document = read_document(TRACKED, "a.docx")
    assert changes_since(document.text, REJECTED, document) == []
    saved = read_document(document.render(REJECTED), "a.docx")
    assert changes_since(saved.text, saved.text, saved) == []


@pytest.mark.parametrize("seed", range(40))
def test_taking_every_change_back_gives_the_text_before_any(seed):
    rng, document = random.Random(seed), read_document(TRACKED, "a.docx")
    text = document.text
    for _ in range(rng.randint(1, 4)):
        start = rng.randint(0, len(text))
        end = min(len(text), start + rng.randrange(4))
        text = apply_edits(text, [Edit(start, end, rng.choice(["", "新", "別の\n語"]))])
    assert taken_back(text, changes_since(document.text, text, document)) == REJECTED
    saved = read_document(document.render(text, author="校閲"), "a.docx")
    assert taken_back(text, changes_since(text, text, saved)) == REJECTED
