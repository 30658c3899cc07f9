"""A unified diff, as `patch` and git read it."""

import re
from collections.abc import Iterator, Sequence

from suikou.exports.comments import comment_lines
from suikou.exports.manuscript import Manuscript
from suikou.text.alignment import Gap, find_gaps

_CONTEXT = 3
_LINE = re.compile(r"[^\n]*\n|[^\n]+")


def unified_diff(manuscript: Manuscript) -> str:
    """Empty when nothing has changed. difflib would take quadratic time on a revised book."""
    old, new = _LINE.findall(manuscript.original), _LINE.findall(manuscript.text)
    lines = [line for gaps in _hunks(find_gaps(old, new)) for line in _hunk(gaps, old, new)]
    # A closing tab tells `patch` that spaces belong to the name.
    name = manuscript.name + ("\t" if " " in manuscript.name else "")
    preamble = (f"# {line}\n" for line in comment_lines(manuscript))  # `patch` and git skip it
    return "".join([*preamble, f"--- a/{name}\n+++ b/{name}\n", *lines]) if lines else ""


def _hunks(gaps: Sequence[Gap]) -> list[list[Gap]]:
    hunks: list[list[Gap]] = []
    for gap in gaps:
        if hunks and gap.old_start - hunks[-1][-1].old_end <= 2 * _CONTEXT:
            hunks[-1].append(gap)
        else:
            hunks.append([gap])
    return hunks


def _hunk(gaps: Sequence[Gap], old: Sequence[str], new: Sequence[str]) -> Iterator[str]:
    first, last = gaps[0], gaps[-1]
    before, after = min(_CONTEXT, first.old_start), min(_CONTEXT, len(old) - last.old_end)
    old_range = _range(first.old_start - before, last.old_end + after)
    new_range = _range(first.new_start - before, last.new_end + after)
    yield f"@@ -{old_range} +{new_range} @@\n"
    done = first.old_start - before
    for gap in gaps:
        yield from _signed(" ", old[done : gap.old_start])
        yield from _signed("-", old[gap.old_start : gap.old_end])
        yield from _signed("+", new[gap.new_start : gap.new_end])
        done = gap.old_end
    yield from _signed(" ", old[done : done + after])


def _range(start: int, end: int) -> str:
    return f"{start + (end > start)},{end - start}"


def _signed(sign: str, lines: Sequence[str]) -> Iterator[str]:
    for line in lines:
        yield sign + line + ("" if line.endswith("\n") else "\n\\ No newline at end of file\n")
