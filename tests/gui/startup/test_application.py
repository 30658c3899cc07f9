"""Starting, ending, and what the window remembers."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QWidget,
)

from suikou import i18n
from suikou.errors import SuikouError
from suikou.folders import config_dir
from suikou.settings.files import preferred_language
from suikou_gui.features.review.feature import Reviewing
from suikou_gui.shell.help_dialogs import Guide
from suikou_gui.startup import desktop
from suikou_gui.startup.event_loop import ErrorReporter, Windows
from suikou_gui.widgets import theme

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="about X11")


def run_python(*arguments, **variables):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    return subprocess.run(
        [sys.executable, *arguments],
        env={**environment, "PYTHONUTF8": "1", **variables},
        capture_output=True,
        encoding="utf-8",
        timeout=60,
    )


def trigger(window, text):
    next(action for action in window.findChildren(QAction) if action.text() == text).trigger()


def cancel_label():
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    return box.buttons()[0].text().replace("&", "")


@on_linux
@pytest.mark.parametrize("variables", [{}, {"QT_QPA_PLATFORM": "no-such-platform"}])
def test_without_a_display_it_points_to_the_command_line(variables):
    result = run_python("-m", "suikou_gui", **variables)
    assert result.returncode == 2
    assert "suikou check" in result.stderr
    assert "Traceback" not in result.stderr


def test_the_worker_imports_no_qt():
    code = "import sys, suikou_gui.app, suikou_gui.worker.link, suikou_gui.worker.process;"
    assert run_python("-c", code + "print('PySide6' in sys.modules)").stdout.strip() == "False"


def test_the_worker_ends_with_a_window_that_is_killed():
    # The worker inherits the captured pipes, so this returns only once it has ended too.
    code = (
        "import os; from suikou_gui.worker.link import Link; l = Link(); print(l.pid, flush=True)"
    )
    result = run_python("-c", code + "; os._exit(9)")
    assert result.returncode == 9
    assert int(result.stdout) > 0


def test_fcitx_is_reached_through_ibus():
    for environment in ({"QT_IM_MODULE": "fcitx"}, {"XMODIFIERS": "@im=fcitx"}):
        desktop.use_ibus_for_fcitx(environment)
        assert environment["QT_IM_MODULE"] == "ibus"
    desktop.use_ibus_for_fcitx(chosen := {"QT_IM_MODULE": "wayland", "XMODIFIERS": "@im=fcitx"})
    assert chosen["QT_IM_MODULE"] == "wayland"


def test_the_window_remembers_its_layout(window, make_window, qtbot):
    plain_size = window.editor.font().pointSizeF()
    qtbot.keyClick(window.editor, Qt.Key.Key_Plus, Qt.KeyboardModifier.ControlModifier)
    trigger(window, "パネルを表示(&P)")
    trigger(window, "ダーク")
    window.close()
    theme.apply("light")

    again = make_window()
    assert again.editor.font().pointSizeF() > plain_size
    assert not again.side_panel.isVisible()
    assert again.editor.viewport().grab().toImage().pixelColor(300, 300).lightness() < 60
    theme.apply("light")


def test_a_version_1_layout_still_opens(make_window):
    config_dir().mkdir(parents=True)
    frozen = Path(__file__).parent / "version1" / "window.json"
    (config_dir() / "window.json").write_bytes(frozen.read_bytes())
    window = make_window()
    was_dark = theme.colours().dark
    theme.apply("light")
    assert was_dark
    assert window.banners.text_of("preferences") == ""
    assert window.editor.font().pointSizeF() == theme.text_font(13 * 1.25).pointSizeF()
    assert window.side_panel.current_name == "structure"
    assert window.side_panel.currentWidget().switch.isChecked()
    assert (window.files.recent, window.preferences.reviewer) == ([Path("draft.md")], "校閲部")
    filters = window.findChild(Reviewing).panel.filters
    assert (filters.filter.levels, filters.grouped.isChecked()) == (
        {"mistake", "advice", "note"},
        True,
    )
    switches = {action.text(): action.isChecked() for action in window.findChildren(QAction)}
    assert (switches["複合表現の下線を表示"], switches["提案の下線を表示"]) == (False, True)


@pytest.mark.parametrize("stored", ["{not json", "[]", json.dumps({"version": 99})])
def test_a_damaged_or_newer_layout_is_reported_and_kept(make_window, stored):
    config_dir().mkdir(parents=True)
    (path := config_dir() / "window.json").write_text(stored, encoding="utf-8")
    window = make_window()
    assert "window.json" in window.banners.text_of("preferences")
    window.close()
    assert path.read_text(encoding="utf-8") == stored


def test_the_language_switch_reopens_the_document(qapp, styled, tmp_path, qtbot):
    (path := tmp_path / "draft.txt").write_text("本文", encoding="utf-8")
    windows = Windows(qapp)
    first = windows.open(path)
    assert cancel_label() == "キャンセル"
    trigger(first, "English")
    qtbot.waitUntil(lambda: windows.window is not first)
    assert windows.window.menuBar().actions()[0].text() == "&File"
    assert (windows.window.document.text, i18n.language(), preferred_language()) == (
        "本文",
        "en",
        "en",
    )
    assert cancel_label() == "Cancel"
    windows.window.close()


def test_an_uncaught_error_becomes_one_message(qapp, answers, caplog):
    report = ErrorReporter()
    for error in (SuikouError("cause"), KeyError("inner"), KeyError("inner")):
        report(type(error), error, None)
    assert answers.errors[0] == "cause"
    assert len(answers.errors) == 2 and "inner" not in answers.errors[1]
    assert "KeyError" in caplog.text


def test_every_control_has_a_name_for_screen_readers(window):
    window.desk.notify("test", "text")
    window.find_bar.start(replacing=True)
    kinds = (QAbstractButton, QAbstractScrollArea, QLineEdit)
    controls = [w for w in window.findChildren(QWidget) if isinstance(w, kinds) and w.isVisible()]
    nameless = [
        control
        for control in controls
        if control.focusPolicy() != Qt.FocusPolicy.NoFocus
        and not QAccessible.queryAccessibleInterface(control).text(QAccessible.Text.Name)
    ]
    assert len(controls) > 8
    assert nameless == []


def test_no_two_commands_share_a_key(window):
    actions = [a for menu in window.menus.named.values() for a in menu.actions()]
    keys = [key.toString() for action in actions for key in action.shortcuts()]
    assert len(keys) == len(set(keys))
    assert "Shift+F8" in [
        label.text() for label in Guide(window, window.menus.key_lists).findChildren(QLabel)
    ]


def test_the_guide_lists_the_review_keys(window):
    labels = {label.text() for label in Guide(window, window.menus.key_lists).findChildren(QLabel)}
    assert {"F4", "Ctrl+Shift+A", "R", "却下", "N", "この表現を今後指摘しない"} <= labels
