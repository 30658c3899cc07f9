"""Build the self-contained desktop bundle in dist/, for the system that this runs on."""

import re
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
LICENCES = ROOT / "build" / "licences"
BUNDLE = ROOT / "dist" / "Suikou"
_LICENCE_FILE = re.compile("licen[cs]e|copying|notice", re.IGNORECASE)


def main() -> int:
    gather_licences()
    build = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN"]
    if subprocess.call([*build, str(HERE / "suikou.spec")], cwd=ROOT):
        return 1
    for name in ("LICENSE", "NOTICE.md"):
        shutil.copy(ROOT / name, BUNDLE)
    if sys.platform.startswith("linux"):
        shutil.copy(HERE / "linux" / "suikou.desktop", BUNDLE)
        shutil.copy(HERE / "linux" / "add-to-menu.sh", BUNDLE)
        shutil.copy(ROOT / "resources" / "suikou_resources" / "icons" / "suikou.svg", BUNDLE)
    print(f"Built {BUNDLE.with_suffix('.app') if sys.platform == 'darwin' else BUNDLE}")
    return 0


def gather_licences() -> None:
    shutil.rmtree(LICENCES, ignore_errors=True)
    shutil.copytree(HERE / "licences", LICENCES / "Qt")  # Qt's wheels carry no licence text
    for name in sorted(requirements_of("suikou") | {"suikou"}):
        for file in metadata.files(name) or ():
            if _LICENCE_FILE.search(file.name) and file.suffix not in (".py", ".pyc"):
                _copy(Path(str(file.locate())), LICENCES / name / "-".join(file.parts[1:]))
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (licence := Path(folder, "LICENSE.txt")).exists():
            _copy(licence, LICENCES / "Python" / licence.name)


def requirements_of(name: str) -> set[str]:
    """The installed distributions that `name` needs at run time, directly or not."""
    found: set[str] = set()
    for requirement in metadata.requires(name) or ():
        needed = re.split(r"[^\w.-]", requirement)[0]
        if "extra ==" not in requirement and any(metadata.distributions(name=needed)):
            found |= {needed, *requirements_of(needed)}
    return found


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(source, target)


if __name__ == "__main__":
    sys.exit(main())
