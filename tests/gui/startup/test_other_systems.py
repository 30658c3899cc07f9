"""Starting with no console, and on macOS. The systems themselves are stood in for."""

import ctypes
import logging
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtGui import QAction, QFileOpenEvent

from suikou import i18n
from suikou_gui import app
from suikou_gui.error_log import log_path
from suikou_gui.shell import menus
from suikou_gui.startup import desktop, event_loop, failure
from suikou_gui.worker import link

MACOS = SimpleNamespace(platform="darwin")


@pytest.mark.parametrize(
    ("arguments", "cause"), [([], "no processes"), (["a.txt", "b.txt"], "b.txt")]
)
def test_failure_with_no_console_is_shown_and_logged(monkeypatch, arguments, cause):
    def fail():
        raise OSError("no processes")

    shown = []
    user32 = SimpleNamespace(MessageBoxW=lambda _, text, *rest: shown.append(text))
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(user32=user32), raising=False)
    system = SimpleNamespace(platform="win32", stderr=None, exception=sys.exception)
    monkeypatch.setattr(failure, "sys", system)
    monkeypatch.setattr(link, "Link", fail)
    monkeypatch.setattr(logging.root, "handlers", [])
    monkeypatch.setattr("threading.excepthook", None)
    with pytest.raises(SystemExit, match="2"):
        sys.exit(app.main(arguments))
    assert cause in shown[0] and "Traceback" not in shown[0]
    assert cause in log_path().read_text(encoding="utf-8")


def test_the_library_that_is_really_missing_is_named(monkeypatch):
    warnings = ["From 6.5.0, xcb-cursor0 or libxcb-cursor0 is needed", "Could not load xcb"]
    listing = SimpleNamespace(stdout=b"\tlibxcb-cursor.so.0 => /lib/libxcb-cursor.so.0\n")
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: listing)
    assert failure.cause_among(warnings, Path()) == warnings[1]
    listing.stdout += b"\tlibxcb-icccm.so.4 => not found\n\tlibxkbcommon-x11.so.0 => not found\n"
    cause = failure.cause_among(warnings, Path())
    assert cause.endswith("libxcb-icccm4 libxkbcommon-x11-0") and "cursor" not in cause


def test_on_macos_the_worker_starts_once_the_language_is_known(qapp, styled, monkeypatch):
    def start(*_, real=link.Link.__init__):
        languages.append(i18n.language())
        real(*_)

    def run(path, first_link):
        event_loop.Windows(qapp).open(path, first_link).close()

    languages = []
    english = SimpleNamespace(uiLanguages=lambda: ["en-US"])
    monkeypatch.setattr(desktop, "sys", MACOS)
    monkeypatch.setattr(event_loop, "QLocale", SimpleNamespace(system=lambda: english))
    monkeypatch.setattr(event_loop, "run", run)
    monkeypatch.setattr(link.Link, "__init__", start)
    monkeypatch.setattr(app, "log_to_file", lambda: None)
    monkeypatch.setenv("LANGUAGE", "ja")
    i18n.set_language("")
    app.main([])
    assert languages == ["en"]


def test_the_launcher_script_is_not_opened_as_the_document(qapp, styled, monkeypatch, tmp_path):
    script, draft = tmp_path / "suikou-gui", tmp_path / "a.txt"
    for path in (script, draft):
        path.write_text("文", encoding="utf-8")
    monkeypatch.setattr(sys, "argv", [str(script)])
    windows = event_loop.Windows(qapp)
    window = windows.open(None)
    for path, opened in ((script, None), (draft, draft)):
        windows.eventFilter(qapp, QFileOpenEvent(str(path)))
        assert window.document.path == opened
    window.close()


def test_on_macos_replace_leaves_the_key_that_hides(make_window, monkeypatch):
    monkeypatch.setattr(menus, "sys", MACOS)
    keys = {key.toString() for a in make_window().findChildren(QAction) for key in a.shortcuts()}
    assert "Ctrl+Alt+F" in keys and "Ctrl+H" not in keys
