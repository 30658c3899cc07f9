"""The documents of a folder, in reading order."""

import re
import unicodedata
from pathlib import PurePath


def reading_order(path: PurePath | str) -> list[list[int | str]]:
    """A sort key that puts 第2章 before 第10章."""
    names = (unicodedata.normalize("NFKC", name).casefold() for name in PurePath(path).parts)
    pieces = (re.split(r"(\d{1,18})", name) for name in names)
    return [[int(each) if n % 2 else each for n, each in enumerate(name)] for name in pieces]
