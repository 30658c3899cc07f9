"""Windows with real workers, and a stand-in for the person who answers their questions."""

import pytest
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication

from suikou_gui.shell.window import MainWindow
from suikou_gui.startup.assembly import install_features
from suikou_gui.widgets import prompts, theme

PATIENCE_MS = 60_000


class Answers:
    def __init__(self):
        self.asked = []
        self.details = []
        self.errors = []
        self.is_cleaning_up = False
        self._queued = []

    def queue(self, *keys):
        """Answer the coming questions with these keys; None cancels."""
        self._queued += keys

    def choose(self, parent, text, choices, detail=""):
        if self.is_cleaning_up:
            return "discard" if "discard" in choices else next(iter(choices))
        self.asked.append(text)
        self.details.append(detail)
        assert self._queued, f"unexpected question: {text}"
        key = self._queued.pop(0)
        assert key is None or key in choices
        return key

    def show_error(self, parent, text, detail=""):
        self.errors.append(text)


@pytest.fixture(autouse=True)
def answers(monkeypatch):
    answers = Answers()
    monkeypatch.setattr(prompts, "choose", answers.choose)
    monkeypatch.setattr(prompts, "show_error", answers.show_error)
    return answers


@pytest.fixture(scope="session")
def styled(qapp):
    theme.style_application()


@pytest.fixture
def make_window(qtbot, styled, answers, home):
    windows = []

    def make():
        windows.append(window := MainWindow(install_features))
        window.resize(1200, 720)
        window.show()
        window.files.new()
        with qtbot.waitActive(window):
            window.activateWindow()
        return window

    yield make
    answers.is_cleaning_up = True
    for window in windows:
        window.close()
        window.worker.close()
        window.deleteLater()


@pytest.fixture
def window(make_window):
    return make_window()


@pytest.fixture
def settle(qtbot, request):
    def settle(window=None):
        tab = (window or request.getfixturevalue("window")).tab
        qtbot.waitUntil(lambda: not tab.analysis.is_busy, timeout=PATIENCE_MS)

    return settle


@pytest.fixture
def load(tmp_path, settle, request):
    def load(text, name="draft.txt", into=None):
        window = into or request.getfixturevalue("window")
        path = tmp_path / name
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        assert window.files.open(path)
        settle(window)
        return path

    return load


@pytest.fixture
def type_text(request):
    def type_text(text, into=None):
        event = QInputMethodEvent()
        event.setCommitString(text)
        QApplication.sendEvent((into or request.getfixturevalue("window")).editor, event)

    return type_text
