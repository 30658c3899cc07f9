import pytest

from suikou.review.storage.store import load_review
from tests.gui.features.review.driver import DRAFT


@pytest.mark.parametrize(
    ("choice", "names"),
    [("follow", ["第2稿.txt"]), ("recreate", ["draft.txt"]), (None, [])],
)
def test_saving_a_renamed_document_asks_where(reviewer, path, answers, type_text, choice, names):
    reviewer.press("R")
    path.rename(path.with_name("第2稿.txt"))
    type_text("前")
    answers.queue(choice)
    assert reviewer.window.files.save() == bool(choice)
    assert "第2稿.txt" in answers.asked[0]
    written = [p for p in path.parent.glob("*.txt") if p.read_text(encoding="utf-8") != DRAFT]
    assert [each.name for each in written] == names
    assert all(load_review(each).entries for each in written)
    assert path.exists() == (choice == "recreate")


def test_saving_a_deleted_document_asks_too(window, path, answers):
    path.unlink()
    answers.queue("recreate")
    assert window.files.save() and path.exists()
    assert "削除" in answers.asked[0]


def test_review_of_a_renamed_document_is_offered(reviewer, path):
    reviewer.press("R", "Ctrl+S")
    decisions = reviewer.decisions
    renamed = path.rename(path.with_name("第2稿.txt"))
    assert reviewer.window.files.open(renamed)
    assert reviewer.decisions == [] and "draft.txt" in reviewer.window.banners.text_of(
        "stray-review"
    )
    reviewer.click_banner("引き継ぐ")
    assert reviewer.decisions == decisions != []
    assert reviewer.window.files.save() and load_review(renamed).entries
