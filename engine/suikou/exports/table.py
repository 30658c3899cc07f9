"""The findings as CSV for a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping

from suikou.documents.base import Comment
from suikou.exports.comments import place_label
from suikou.exports.manuscript import Manuscript, level_name, rule_title
from suikou.i18n import tr, tr_as
from suikou.review.entries import COMMENT, status_label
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
    for comment in manuscript.threads:
        place = lines.position(comment.start) if comment.is_placed else (place_label(comment), "")
        yield from ([*place, *map(_as_text, row)] for row in _thread_cells(comment, manuscript))


def _thread_cells(comment: Comment, manuscript: Manuscript) -> Iterator[list[str]]:
    """A row for the comment, unless its finding's row says it all, and one for each reply."""
    before, after = manuscript.context_at(comment.start, comment.end) if comment.end else ("", "")
    place = [before, manuscript.text[comment.start : comment.end], after]
    about = comment.quote and tr("Written about: {text}", text=comment.quote)
    status = tr("Resolved") if comment.resolved else ""
    for number, said in enumerate(comment.messages):
        if number or not comment.rule or comment.resolved:
            kind = tr("Reply") if number else tr("Comment")
            yield ["", kind, *place, about, "", status, said.text, said.author, COMMENT]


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
