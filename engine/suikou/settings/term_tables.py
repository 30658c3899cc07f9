"""Preferred terms as CSV: a row is the preferred spelling, then those to avoid."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from suikou.documents.files import write_atomically
from suikou.errors import SettingsError
from suikou.i18n import tr
from suikou.settings.files import read_source

Terms = dict[str, list[str]]
_HEADINGS = re.compile(
    "表記|用語|推奨|^(?:正|誤|正しい.*|誤り|変更[前後]|preferred.*|expected|term|avoid.*)$", re.I
)
_AVOID_HEADING = re.compile("避け|誤|非推奨|変更前|avoid|(?<![a-z])NG(?![a-z])", re.I)
_NOTE_HEADING = re.compile("備考|メモ|理由|説明|コメント|note|comment", re.I)
_FORMULA = re.compile("^(?='*[-=+@])")


def spellings_in(cell: str) -> list[str]:
    return [each.strip() for each in re.split("[、,，\n]", cell) if each.strip()]


def read_terms(path: Path) -> Terms:
    """In any encoding, with commas, tabs or semicolons. Raises SettingsError, naming the line."""
    text = read_source(path)
    delimiter = max(",\t;", key=text[:2000].count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter)
    try:
        rows = [(reader.line_num, cells) for row in reader if any(cells := _cells(row))]
    except csv.Error as error:
        raise SettingsError(f"{path}:{reader.line_num}: {error}") from error
    # A title may stand above the headings.
    heading = next((at for at, (_, row) in enumerate(rows[:3]) if _is_heading(row)), -1)
    names = rows[heading][1] if heading >= 0 else []
    notes = {at for at, name in enumerate(names) if name and not _heads_spellings(name)}
    preferred = (at for at, name in enumerate(names) if _heads_preferred(name))
    first = next(preferred, 0)
    terms: Terms = {}
    for line, row in rows[heading + 1 :]:
        good = "".join(row[first : first + 1])
        others = (cell for at, cell in enumerate(row) if at != first and at not in notes)
        avoid = [each for cell in others for each in spellings_in(cell)]
        if not good or not avoid:
            problem = tr("The term “{text}” needs both columns.", text=next(filter(None, row)))
            raise SettingsError(f"{path}:{line}: {problem}")
        terms = add_terms(terms, [(good, avoid)])
    if not terms:
        raise SettingsError(f"{path}: " + tr("There are no terms in this file."))
    return terms


def add_terms(terms: Terms, more: Iterable[tuple[str, list[str]]]) -> Terms:
    for good, avoid in more:
        terms[good] = list(dict.fromkeys(terms.get(good, []) + avoid))
    return terms


def write_terms(path: Path, terms: Mapping[str, Sequence[str]]) -> None:
    """With the byte-order mark that Excel needs, and no cell that it would take for a formula."""
    out = io.StringIO()
    rows = [[tr("Preferred"), tr("Avoid (separate with commas)")]]
    rows += ([_FORMULA.sub("'", cell) for cell in (good, *bad)] for good, bad in terms.items())
    csv.writer(out).writerows(rows)
    write_atomically(path, out.getvalue().encode("utf-8-sig"))


def _cells(row: list[str]) -> list[str]:
    return [re.sub("^'(?='*[-=+@])", "", cell.strip()) for cell in row]


def _is_heading(row: list[str]) -> bool:
    return sum(bool(_HEADINGS.search(cell) or _AVOID_HEADING.fullmatch(cell)) for cell in row) >= 2


def _heads_spellings(name: str) -> bool:
    """Any other column, such as 担当者, holds words that `fix` must not replace."""
    is_known = _HEADINGS.search(name) or _AVOID_HEADING.search(name)
    return bool(is_known) and not _NOTE_HEADING.search(name)


def _heads_preferred(name: str) -> bool:
    return _heads_spellings(name) and not _AVOID_HEADING.search(name)
