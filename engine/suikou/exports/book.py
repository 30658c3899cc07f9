"""One report, or one table of findings, for all the chapters of a folder."""

import re
from collections.abc import Mapping

from suikou.documents.textfile.encodings import find_encoding
from suikou.documents.textfile.splicing import encode
from suikou.exports.manuscript import Manuscript
from suikou.exports.report import page, sections, summary, table, tally
from suikou.exports.report_text import as_html
from suikou.exports.table import chapters_csv
from suikou.exports.targets import Export
from suikou.i18n import tr, tr_as
from suikou.review.entries import STATUSES, status_label

BOOK_TARGETS = ("html", "csv")


def render_book(export: Export, name: str, chapters: Mapping[str, Manuscript]) -> bytes:
    """`chapters` are in reading order, under their names within the folder."""
    if export.target == "csv":
        return encode(chapters_csv(chapters), find_encoding(export.encoding or "utf-8-sig"))
    return _report(name, chapters).encode("utf-8", "replace")  # a file's name may be undecodable


def _report(name: str, chapters: Mapping[str, Manuscript]) -> str:
    items = [item for chapter in chapters.values() for item in chapter.items]
    numbered = list(enumerate(chapters.items(), 1))
    rows = [
        [str(number), f'<a href="#chapter{number}">{as_html(title)}</a>', *tally(chapter.items)]
        for number, (title, chapter) in numbered
    ]
    headings = [tr("No."), tr_as("column", "File"), tr("Count"), *map(status_label, STATUSES)]
    parts = [
        f"<h2>{tr('Chapters')}</h2>",
        table("summary", headings, [*rows, ["", tr("Total"), *tally(items)]]),
        f"<h2>{tr('Summary')}</h2>",
        summary(items),
        *(_chapter(number, title, chapter) for number, (title, chapter) in numbered),
    ]
    return page(name, "\n".join(parts))


def _chapter(number: int, title: str, chapter: Manuscript) -> str:
    """Its own report, a heading level down and with links of its own. Users' text is escaped."""
    body = re.sub(r"<(/?)h2>", r"<\1h3>", sections(chapter))
    body = re.sub(r' (id="|href="#)', rf" \g<1>chapter{number}-", body)
    return f'<h2 class="chapter" id="chapter{number}">{as_html(title)}</h2>\n{body}'
