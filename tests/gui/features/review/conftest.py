import pytest

from tests.gui.features.review.driver import DRAFT, Reviewer


@pytest.fixture
def path(load):
    return load(DRAFT)


@pytest.fixture
def reviewer(window, path, qtbot):
    reviewer = Reviewer(window, qtbot)
    reviewer.focus()
    return reviewer


@pytest.fixture
def another(make_window, qtbot):
    """Open a file in one more window."""

    def another(path=None):
        reviewer = Reviewer(make_window(), qtbot)
        assert path is None or reviewer.window.files.open(path)
        reviewer.focus()
        return reviewer

    return another
