"""Set Suikou up in .venv and run it. Needs only Python's standard library.

python packaging/launch.py [FILE]         open the editor
python packaging/launch.py --test         run ruff, mypy, import-linter and the tests
python packaging/launch.py --cli ARGS...  run the `suikou` command
python packaging/launch.py --bundle       build the desktop bundle in dist/
"""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

import system_packages

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / ("python.exe" if os.name == "nt" else "python"))
OLDEST_PYTHON = (3, 11)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Suikou needs Python 3.11 or newer; this is {sys.version.split()[0]}.")
    mode, rest = (arguments[0], arguments[1:]) if arguments else ("", [])
    if mode in ("-h", "--help"):
        print(__doc__)
        return 0
    if mode == "--test":
        return run_checks(rest)
    if mode == "--cli":
        install()
        return subprocess.call([PYTHON, "-m", "suikou", *rest])
    if mode == "--bundle":
        install("bundle")
        system_packages.ensure(system_packages.missing_for_qt(window=True))
        return subprocess.call([PYTHON, str(ROOT / "packaging" / "bundle.py")])
    return open_editor(arguments)


def open_editor(files: list[str]) -> int:
    install()
    if not has_display():
        print(
            "There is no display, so the editor cannot open. Use `suikou check` instead:\n"
            "画面がないため、エディターを開けません。代わりに `suikou check` をお使いください。\n"
            f"    {SCRIPTS / 'suikou'} check FILE",
            file=sys.stderr,
        )
        return 2
    system_packages.ensure(system_packages.missing_for_qt(window=True))
    return subprocess.call([PYTHON, "-m", "suikou_gui", *files])


def run_checks(pytest_arguments: list[str]) -> int:
    install("test")
    system_packages.ensure(system_packages.missing_for_qt(window=False))
    checks = (
        ["ruff", "check"],
        ["ruff", "format", "--check"],
        ["mypy"],
        ["lint-imports", "--no-cache"],
        ["pytest", "-q", *pytest_arguments],
    )
    failed = [" ".join(c) for c in checks if subprocess.call([SCRIPTS / c[0], *c[1:]], cwd=ROOT)]
    if failed:
        print(f"Failed: {', '.join(failed)}", file=sys.stderr)
    return int(bool(failed))


def has_display() -> bool:
    variables = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, variables))


def install(extra: str = "") -> None:
    """Install the project into .venv, unless this pyproject.toml is installed there already."""
    recipe = (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    wanted = hashlib.sha256(recipe).hexdigest()
    respell_paths()
    stamp = ENVIRONMENT / f"installed-{extra or 'app'}"
    if Path(PYTHON).exists() and stamp.exists() and stamp.read_text(encoding="ascii") == wanted:
        return
    print("Setting Suikou up in .venv. This takes a minute, once.", file=sys.stderr)
    if not has_working_environment():
        create_environment()
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    target = f".[{extra}]" if extra else "."
    if subprocess.call([*pip, "--editable", target], cwd=ROOT, stdout=sys.stderr):
        sys.exit("pip could not install Suikou's libraries. See its message above, and try again.")
    respell_paths()
    if subprocess.call([PYTHON, "-c", "import suikou, suikou_resources"], cwd=ENVIRONMENT):
        sys.exit(
            f"Suikou was installed in {ENVIRONMENT}, but does not start. See the message above."
        )
    # pip compiles what it copies, but not an editable install, and the start would be slow.
    subprocess.call(
        [PYTHON, "-m", "compileall", "-q", "engine", "resources", "suikou_gui"], cwd=ROOT
    )
    for done in {stamp, ENVIRONMENT / "installed-app"}:
        done.write_text(wanted, encoding="ascii")


def respell_paths() -> None:
    """Make the editable install's paths relative, and so ASCII.

    They are written in UTF-8, which Python before 3.13 reads in the system's code page. Under
    デスクトップ and cp932, it then dies as it starts, or finds nothing there.
    """
    for pattern in ("Lib/site-packages/*suikou*.pth", "lib/*/site-packages/*suikou*.pth"):
        for file in ENVIRONMENT.glob(pattern):
            if not (data := file.read_bytes()).isascii():
                paths = map(Path, data.decode("utf-8", "surrogateescape").splitlines())
                # Any others are from before the folder was moved, and pip is about to run again.
                own = (os.path.relpath(p, file.parent) for p in paths if p.is_relative_to(ROOT))
                file.write_text("".join(f"{path}\n" for path in own), encoding="ascii")


def has_working_environment() -> bool:
    probe = [PYTHON, "-m", "pip", "--version"]
    return Path(PYTHON).exists() and subprocess.run(probe, capture_output=True).returncode == 0


def create_environment() -> None:
    system_packages.ensure(system_packages.missing_for_venv())
    shutil.rmtree(ENVIRONMENT, ignore_errors=True)
    if subprocess.call([sys.executable, "-m", "venv", str(ENVIRONMENT)], stdout=sys.stderr):
        sys.exit(f"Could not create {ENVIRONMENT}. See the message above.")


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
