import site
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


@pytest.fixture
def desktop(tmp_path, monkeypatch):
    """A checkout under a Japanese path, and the file that pip writes for it."""
    root = tmp_path / "デスクトップ"
    packages = root / ".venv/lib/python3.11/site-packages"
    packages.mkdir(parents=True)
    (root / "engine").mkdir()
    (root / "pyproject.toml").touch()
    (root / ".venv/python").touch()
    monkeypatch.setattr(launch, "ROOT", root)
    monkeypatch.setattr(launch, "ENVIRONMENT", root / ".venv")
    monkeypatch.setattr(launch, "PYTHON", str(root / ".venv/python"))
    monkeypatch.setattr(launch, "has_working_environment", lambda: True)
    return packages / "_editable_impl_suikou.pth"


def test_paths_that_a_code_page_would_misread_are_respelled(desktop, monkeypatch):
    def pip(command, **_):
        if "pip" in command:
            desktop.write_text(str(launch.ROOT / "engine"), encoding="utf-8")
        return 0

    monkeypatch.setattr("subprocess.call", pip)
    monkeypatch.setattr(sys, "path", sys.path[:])
    launch.install()
    assert desktop.read_bytes().isascii()
    pip(["pip"])  # as an earlier launcher left it, with its stamp set
    monkeypatch.setattr("subprocess.call", None)
    launch.install()
    assert desktop.read_bytes().isascii()
    site.addsitedir(str(desktop.parent))
    assert str(launch.ROOT / "engine") in sys.path


def test_install_that_does_not_start_is_not_stamped(desktop, monkeypatch):
    monkeypatch.setattr("subprocess.call", lambda command, **_: "-c" in command)
    with pytest.raises(SystemExit, match="does not start"):
        launch.install()
    assert not list(launch.ENVIRONMENT.glob("installed-*"))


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
