"""The findings as CSV for a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping

from suikou.exports.manuscript import Manuscript, level_name, rule_title
from suikou.i18n import tr, tr_as
from suikou.review.entries import status_label
from suikou.review.outcome import Item
from suikou.text.lines import LineIndex

# Japanese Excel also starts a formula at the full-width signs.
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")
_LONGEST_CELL = 16_000  # Excel holds 32,767 UTF-16 units, and spills the rest into new rows


def findings_csv(manuscript: Manuscript) -> str:
    return _csv([_headings(), *_rows(manuscript)])


def chapters_csv(chapters: Mapping[str, Manuscript]) -> str:
    rows = ([_as_text(name), *row] for name, each in chapters.items() for row in _rows(each))
    return _csv([[tr_as("column", "File"), *_headings()], *rows])


def _csv(rows: Iterable[Iterable[object]]) -> str:
    output = io.StringIO()
    csv.writer(output, lineterminator="\r\n").writerows(rows)
    return output.getvalue()


def _rows(manuscript: Manuscript) -> Iterator[list[object]]:
    lines = LineIndex(manuscript.text)
    for item in manuscript.items:
        place = lines.position(item.span[0]) if item.span else (tr("Text gone"), "")
        yield [*place, *map(_as_text, _cells(item, manuscript))]


def _headings() -> list[str]:
    return [
        tr("Line"),
        tr("Column"),
        tr("Level"),
        tr("Rule"),
        tr("Text before"),
        tr_as("column", "Text"),
        tr("Text after"),
        tr("Message"),
        tr("Rewrite"),
        tr("Status"),
        tr("Comment"),
        tr("Reviewer"),
        tr("Rule ID"),
    ]


def _cells(item: Item, manuscript: Manuscript) -> list[str]:
    before, after = manuscript.context_of(item)
    return [
        level_name(item.level),
        rule_title(item.rule),
        before,
        item.text,
        after,
        item.message,
        "\n".join(f"{was} → {now}" for was, now in manuscript.rewrites_of(item)),
        status_label(item.status) if item.entry or item.level != "note" else "",
        item.comment,
        (item.entry.reviewer or item.entry.commenter) if item.entry else "",
        item.rule,
    ]


def _as_text(cell: str) -> str:
    cell = _CONTROL.sub(" ", cell)
    if len(cell) > _LONGEST_CELL:
        cell = cell[:_LONGEST_CELL] + "…"
    return f"'{cell}" if _FORMULA.match(cell) else cell
