"""The report's copy of the text, with its underlines, changes and finding numbers."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from html import escape

from suikou.exports.manuscript import Manuscript
from suikou.review.outcome import Item
from suikou.text.changes import find_edits, join_close

_STRONGEST_FIRST = ("mistake", "advice", "question", "note")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f]")


def as_html(text: str) -> str:
    return escape(_UNPRINTABLE.sub("\ufffd", text))


def marked_lines(manuscript: Manuscript, numbered: Sequence[Item]) -> str:
    """A paragraph for each line. Findings overlap, so each stretch shows the strongest one."""
    steps: defaultdict[int, Counter[str]] = defaultdict(Counter)
    asides: defaultdict[int, list[str]] = defaultdict(list)
    for number, item in enumerate(numbered, 1):
        if item.span:
            link = f'<a class="number" id="at{number}" href="#item{number}">{number}</a>'
            asides[item.span[1]].append(link)
    spans = [
        (style, *item.span) for item in manuscript.items if item.span and (style := _style(item))
    ]
    for number, comment in enumerate(manuscript.threads, 1):
        if comment.is_placed:
            spans.append(("mark", comment.start, comment.end))
            link = f'<a class="pin" id="on{number}" href="#thread{number}">{number}</a>'
            asides[comment.end].append(link)
    for start, removed, added in _changes(manuscript):
        spans.append(("ins", start, start + len(added)))
        if removed:
            asides[start].append(f"<del>{as_html(removed).replace(chr(10), '¶')}</del>")
    for style, start, end in spans:
        steps[start][style] += 1
        steps[end][style] -= 1
    parts, done = [], 0
    active: Counter[str] = Counter()
    for offset in sorted({*steps, *asides, len(manuscript.text)}):
        parts += [_stretch(manuscript.text[done:offset], active), *asides[offset]]
        active.update(steps[offset])
        done = offset
    lines = "".join(parts).removesuffix("\n").split("\n")
    return "\n".join(f'<p data-line="{n}">{line}</p>' for n, line in enumerate(lines, 1))


def _style(item: Item) -> str:
    if item.finding is None or item.status == "rejected":
        return ""
    return "note" if (item.level, item.status) == ("question", "accepted") else item.tone


def _changes(manuscript: Manuscript) -> Iterator[tuple[int, str, str]]:
    """Each change's offset in the revised text, what it removed and what it added."""
    original, shift = manuscript.original, 0
    for edit in join_close(original, find_edits(original, manuscript.text)):
        yield edit.start + shift, original[edit.start : edit.end], edit.text
        shift += len(edit.text) - (edit.end - edit.start)


def _stretch(text: str, active: Counter[str]) -> str:
    level = next((level for level in _STRONGEST_FIRST if active[level]), "")
    opening, closing = (f'<span class="{level}">', "</span>") if level else ("", "")
    for tag in ("ins", "mark"):
        if active[tag]:
            opening, closing = f"<{tag}>{opening}", f"{closing}</{tag}>"
    return "\n".join(line and opening + as_html(line) + closing for line in text.split("\n"))
