"""Short stretches of the text with a phrase or a change picked out, as runs and as rich text."""

import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from html import escape
from typing import Literal, NamedTuple

from PySide6.QtGui import QColor

from suikou.findings import Suggestion
from suikou.review.entries import Span
from suikou.text.edits import Edit
from suikou_gui.widgets.theme import colours

Look = Literal["context", "phrase", "removed", "added"]

_SENTENCE_END = re.compile(r"[。．！？]|\n\n|\n(?=[\s#>*|-])|(?<=[」』])\n")
_SENTENCE_REACH = 90
_LONGEST_RUN = 120
_LINE_BREAK = "↵"


class Run(NamedTuple):
    text: str
    look: Look = "context"


def line_before(text: str, offset: int, reach: int) -> str:
    return text[max(0, offset - reach) : offset].rpartition("\n")[2]


def line_after(text: str, offset: int, reach: int) -> str:
    return text[offset : offset + reach].partition("\n")[0]


def sentence_runs(text: str, span: Span, soft_breaks: bool = False) -> list[Run]:
    """The span in its sentence. With `soft_breaks`, a sentence may go on over a line end."""
    start, end = span
    if soft_breaks:
        before = text[max(0, start - _SENTENCE_REACH) : start]
        after = text[end : end + _SENTENCE_REACH]
    else:
        before = line_before(text, start, _SENTENCE_REACH)
        after = line_after(text, end, _SENTENCE_REACH)
    before = _SENTENCE_END.split(before)[-1]
    if _SENTENCE_END.match(text, end - 1):
        after = ""
    elif stop := _SENTENCE_END.search(after):
        after = after[: stop.end()]
    before = "…" + before if len(before) == _SENTENCE_REACH else before
    after = after + "…" if len(after) == _SENTENCE_REACH else after
    before, after = before.replace("\n", "").lstrip(), after.replace("\n", "")
    return [Run(before), Run(text[start:end], "phrase"), Run(after)]


def change_runs(text: str, edits: Sequence[Edit], reach: int = 8) -> tuple[list[Run], list[Run]]:
    """The wording before and after sorted edits, with `reach` characters around each."""
    lead = line_before(text, edits[0].start, reach + 1)
    before = [Run("…" + lead[1:] if len(lead) > reach else lead)]
    after = list(before)
    for edit, following in zip(edits, [*edits[1:], None], strict=True):
        if following:
            kept = Run(shortened(text[edit.end : following.start], 2 * reach + 1))
        else:
            trail = line_after(text, edit.end, reach + 1)
            kept = Run(trail[:-1] + "…" if len(trail) > reach else trail)
        before += [Run(text[edit.start : edit.end], "removed"), kept]
        after += [Run(edit.text, "added"), kept]
    return before, after


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most // 2]}…{text[-(most // 2) :]}"


def one_line(text: str, most: int = _LONGEST_RUN) -> str:
    return shortened(text, most).replace("\n", _LINE_BREAK).replace("\t", " ")


def local_time(stamp: str) -> str:
    try:
        return datetime.fromisoformat(stamp).astimezone().strftime("%Y-%m-%d %H:%M")
    except (ValueError, OverflowError, OSError):
        return ""


def background(look: Look) -> QColor | None:
    theme = colours()
    return {"phrase": theme.focus, "removed": theme.removed, "added": theme.added}.get(look)


def runs_html(runs: Iterable[Run]) -> str:
    return "".join(map(_run_html, runs))


def _run_html(run: Run) -> str:
    style = "white-space: pre-wrap;"
    if colour := background(run.look):
        style += f"background-color: {colour.name()};"
        style += "text-decoration: line-through;" if run.look == "removed" else "font-weight: 600;"
    return f'<span style="{style}">{escape(one_line(run.text))}</span>'


def change_html(text: str, edits: Sequence[Edit], reach: int = 8) -> str:
    before, after = change_runs(text, edits, reach)
    return (
        '<table width="100%" cellspacing="0" cellpadding="1" style="margin-bottom: 6px;">'
        f'<tr><td width="20"></td><td>{runs_html(before)}</td></tr>'
        f"<tr><td>→</td><td>{runs_html(after)}</td></tr></table>"
    )


def plain_html(text: str) -> str:
    return f'<span style="white-space: pre-wrap;">{escape(text)}</span>'


def muted_html(html: str) -> str:
    return f'<span style="color: {colours().muted.name()};">{html}</span>'


def before_and_after(text: str, suggestion: Suggestion) -> str:
    before, after = (
        one_line("".join(run.text for run in runs), 28)
        for runs in change_runs(text, suggestion.edits, reach=4)
    )
    return f"{before} → {after}"
