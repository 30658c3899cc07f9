"""Reviews that were made under another name, or on version 1's reading of a Word file."""

import pytest

from suikou.documents.opening import open_document
from suikou.review.anchoring.anchors import describe
from suikou.review.entries import Entry, Review
from suikou.review.ledger import Ledger
from suikou.review.storage.journal import Work, digest, upgraded_work
from suikou.review.storage.store import ReviewFile, load_review
from suikou.review.storage.strays import stray_review
from tests.documents.word_samples import control, paragraph, run, text_box, word_file

SENTENCE = "朝ご飯を食べれる。"
VERSION_1 = f"注意書き\n名前を入力\n{SENTENCE}"
TODAY = f"\ufffc\n{SENTENCE}\n{SENTENCE}\n{SENTENCE}"


@pytest.fixture
def word(tmp_path):
    path = tmp_path / "a.docx"
    path.write_bytes(
        word_file(
            paragraph("注意書き", style="memo"),
            paragraph(control("<w:showingPlcHdr/>", run("名前を") + run("入力"))),
            paragraph(SENTENCE, text_box(paragraph(SENTENCE))),
            header=paragraph(SENTENCE),
        )
    )
    return open_document(path)


def span_in(text):
    return text.index("食べれる"), text.index("食べれる") + 4


def write_review(path, text, original):
    (anchor,) = describe(text, [span_in(text)])
    review = Review((Entry("1", "dropped-ra", "advice", anchor, "rejected"),), original)
    ReviewFile(path).write(review)
    return review


def test_version_1_review_keeps_its_place_and_shows_only_the_real_changes(word):
    assert word.text == TODAY
    write_review(word.path, VERSION_1, VERSION_1.replace("朝", "昼"))
    review = load_review(word.path, word)
    assert [record.span for record in Ledger(review, TODAY).kept()] == [span_in(TODAY)]
    assert review.original == TODAY.replace("朝", "昼", 1)


def test_todays_review_is_left_as_it_is(word):
    review = write_review(word.path, TODAY, TODAY.replace("朝", "昼"))
    assert load_review(word.path, word) == review


def test_version_1_recovery_is_carried_over(word):
    text = VERSION_1.replace("朝", "今日の朝") + "完"
    (entry,) = write_review(word.path, text, None).entries
    work = Work(text, VERSION_1, [(entry, span_in(text))])
    upgraded = upgraded_work(work, digest(VERSION_1), word)
    assert upgraded.text == f"\ufffc\n今日の{SENTENCE}完\n{SENTENCE}\n{SENTENCE}"
    assert (upgraded.original, upgraded.records[0][1]) == (TODAY, span_in(upgraded.text))
    assert upgraded_work(work, digest(TODAY), word) is None


@pytest.mark.parametrize(
    ("name", "text", "renamed", "offered"),
    [
        ("第2稿.txt", f"前書き。\n{SENTENCE}", True, True),
        ("初稿 のコピー.txt", SENTENCE, False, True),
        ("別の章.txt", SENTENCE, False, False),
        ("第2稿.txt", "まったく別の話で、魚を食べれるという。", True, False),
    ],
)
def test_review_under_an_earlier_name_is_found(tmp_path, name, text, renamed, offered):
    earlier, path = tmp_path / "初稿.txt", tmp_path / name
    review = write_review(earlier, SENTENCE, SENTENCE)
    if not renamed:
        earlier.write_text(SENTENCE, encoding="utf-8")
    (tmp_path / "壊れた.txt.suikou.json").write_text("{", encoding="utf-8")
    path.write_text(text, encoding="utf-8")
    assert stray_review(open_document(path)) == ((earlier, review) if offered else None)
    write_review(path, text, text)
    assert stray_review(open_document(path)) is None
