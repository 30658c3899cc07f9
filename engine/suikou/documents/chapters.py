"""The documents of a folder, in reading order."""

import os
import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from itertools import islice
from pathlib import Path, PurePath

from suikou.datafiles import Value, read_toml
from suikou.documents.errors import FileError
from suikou.documents.opening import SUFFIXES
from suikou.i18n import tr

MOST_CHAPTERS = 500
_SKIPPED_FOLDERS = ("node_modules", "__pycache__")
WORD_LOCK = "~$"  # how the name of a lock file of Word begins
_SKIPPED_PREFIXES = (".", WORD_LOCK)


def documents_in(folder: str, on_error: Callable[[OSError], None] | None = None) -> Iterator[str]:
    for parent, folders, files in os.walk(folder, onerror=on_error):
        folders[:] = sorted(
            name for name in folders if not name.startswith(".") and name not in _SKIPPED_FOLDERS
        )
        for name in sorted(files):
            if name.lower().endswith(SUFFIXES) and not name.startswith(_SKIPPED_PREFIXES):
                yield str(Path(parent, name))


def chapters_in(folder: Path) -> list[Path]:
    """Raises FileError for a folder that is no book."""
    found = [Path(name) for name in islice(documents_in(str(folder)), MOST_CHAPTERS + 1)]
    if not found:
        kinds = " ".join(SUFFIXES)
        raise FileError(tr("{folder} holds no documents ({kinds}).", folder=folder, kinds=kinds))
    if len(found) > MOST_CHAPTERS:
        text = tr(
            "{folder} holds more than {most} documents. Choose the folder of one book.",
            folder=folder,
            most=MOST_CHAPTERS,
        )
        raise FileError(text)
    return sorted(found, key=reading_order)


def reading_order(path: PurePath | str) -> list[tuple[int, list[int | str]]]:
    """A sort key: はじめに, 第二章, 第10章, あとがき."""
    return [_place_of(name) for name in PurePath(path).parts]


@lru_cache(maxsize=2 * MOST_CHAPTERS)
def _place_of(name: str) -> tuple[int, list[int | str]]:
    name, order = unicodedata.normalize("NFKC", name).casefold(), _order()
    first, last, numbered = (
        "|".join(order[key].strings()) for key in ("first", "last", "numbered")
    )
    rank = 0
    if not name[:1].isdigit():  # whoever numbers the files has the last word
        rank = -1 if re.search(first, name) else 1 if re.search(last, name) else 0
    name = re.sub(numbered, lambda match: str(_number(match[0])), name)
    for word, counted in order["volumes"].items():
        name = name.replace(word, counted.of(str))
    pieces = re.split(r"(\d{1,18})", name)
    return rank, [int(each) if index % 2 else each for index, each in enumerate(pieces)]


def _number(kanji: str) -> int:
    """Both 二十一 and 二一 are 21."""
    digits, powers = _order()["digits"].of(str), _order()["powers"].of(str)
    total = pending = 0
    for character in kanji:
        if character in digits:
            pending = 10 * pending + digits.index(character)
        else:
            total, pending = total + (pending or 1) * 10 ** (powers.index(character) + 1), 0
    return total + pending


@cache
def _order() -> Value:
    return read_toml("overview.toml")["order"].only(
        "first", "last", "digits", "powers", "numbered", "volumes"
    )
