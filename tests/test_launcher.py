import sys
from types import SimpleNamespace

import pytest

import launch
import system_packages


@pytest.fixture
def commands(monkeypatch):
    """Record what would be run, on a system that has apt-get."""
    ran = []
    monkeypatch.setattr("subprocess.call", lambda command, **_: ran.append(command) or 0)
    monkeypatch.setattr("shutil.which", lambda name: name)
    return ran


def test_missing_packages_are_installed_where_we_may(commands, monkeypatch):
    monkeypatch.setattr(system_packages, "_root_prefix", list)
    system_packages.ensure(["libegl1", "fonts-noto-cjk"])
    assert commands[0][-1] == "update"
    assert commands[1][-2:] == ["libegl1", "fonts-noto-cjk"]


def test_otherwise_the_exact_command_is_printed(commands, monkeypatch, capsys):
    monkeypatch.setattr(system_packages, "_root_prefix", lambda: None)
    system_packages.ensure(["libegl1"])
    assert commands == []
    assert "sudo apt-get install -y libegl1" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_with_no_display_it_points_to_check(commands, monkeypatch, capsys):
    monkeypatch.setattr(launch, "install", lambda: None)
    for variable in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(variable, raising=False)
    assert launch.main([]) == 2
    assert "suikou check" in capsys.readouterr().err
    assert commands == []


def test_any_failing_check_fails_the_run_and_the_others_still_run(monkeypatch):
    ran = []
    monkeypatch.setattr(launch, "install", lambda extra: None)
    monkeypatch.setattr(system_packages, "missing_for_qt", lambda window: [])
    monkeypatch.setattr(
        "subprocess.call", lambda c, **_: ran.append(c[0].name) or "mypy" in ran[-1]
    )
    assert launch.main(["--test"]) == 1
    assert ran == ["ruff", "ruff", "mypy", "lint-imports", "pytest"]


@pytest.mark.parametrize(
    ("families", "enough"),
    [(b"", False), (b"Droid Sans Fallback\n", False), (b"Droid Sans Fallback\nIPAGothic\n", True)],
)
def test_a_fallback_font_is_not_a_japanese_font(commands, monkeypatch, families, enough):
    monkeypatch.setattr("subprocess.run", lambda *_, **__: SimpleNamespace(stdout=families))
    assert system_packages._has_japanese_font() == enough
