"""Following a Word file's cells, notes and headings through edits to its text."""

from array import array
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import TypeVar

from suikou.documents.errors import UnsupportedEditError
from suikou.documents.word.reading import OBJECT
from suikou.i18n import tr
from suikou.text.changes import find_edits, join_touching
from suikou.text.edits import Edit, apply_edits
from suikou.text.paragraphs import Kind

_REMEMBERED = 64
T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Outline:
    """A revision, with the offsets of the characters that must stay and the kind of each line."""

    text: str
    walls: Sequence[int]
    kinds: tuple[Kind, ...]
    origins: tuple[int, ...]  # the opened line that each line takes after, or -1
    locked: frozenset[int] = frozenset()  # stretches between walls, by the number of walls before

    def fit(self, edits: Iterable[Edit]) -> list[Edit]:
        """Edits with the same result that remove no wall. Raises UnsupportedEditError."""
        parts = [part for edit in sorted(edits) for part in self._keeping_lines(edit)]
        fitted = join_touching(self._fit(parts, 0, len(self.text), self._taken_apart))
        for edit in fitted:
            changes = edit.text != self.text[edit.start : edit.end]
            if changes and bisect_left(self.walls, edit.start) in self.locked:
                raise _locked()
        return fitted

    def after(self, fitted: Sequence[Edit]) -> "Outline":
        walls, done, shift = array("q"), 0, 0
        for edit in fitted:
            upto = bisect_left(self.walls, edit.start)
            walls.extend([wall + shift for wall in self.walls[done:upto]])
            done, shift = upto, shift + len(edit.text) - (edit.end - edit.start)
        walls.extend([wall + shift for wall in self.walls[done:]])
        kinds = self.lines_after(self.kinds, fitted, "body")
        origins = self.lines_after(self.origins, fitted, -1)
        return Outline(apply_edits(self.text, fitted), walls, kinds, origins, self.locked)

    def lines_after(self, lines: tuple[T, ...], edits: Sequence[Edit], body: T) -> tuple[T, ...]:
        """Carry something that each line has through edits. New body text gets `body`."""
        if not any("\n" in edit.text + self.text[edit.start : edit.end] for edit in edits):
            return lines
        carried = [lines[0]]
        line = done = 0
        for edit in edits:
            passed = self.text.count("\n", done, edit.start)
            carried += lines[line + 1 : line + 1 + passed]
            removed = self.text.count("\n", edit.start, edit.end)
            line, done = line + passed + removed, edit.end
            if removed and not edit.text and self._starts_line(edit.start):
                carried[-1] = lines[line]
            carried += [lines[line]] * edit.text.count("\n")
            if self.kinds[line] == "heading" and "\n" in edit.text:
                self._keep_one_heading(carried, edit, body)
        return (*carried, *lines[line + 1 :])

    def _keeping_lines(self, edit: Edit) -> list[Edit]:
        """Lines that a wide replacement writes back keep their kinds."""
        wide = edit.text and self.text.find("\n", edit.start, edit.end) >= 0
        return self._taken_apart(edit) if wide else [edit]

    def _keep_one_heading(self, lines: list[T], edit: Edit, body: T) -> None:
        """New lines before or after a heading are body text."""
        added = edit.text.count("\n")
        if self.text[edit.end : edit.end + 1] in ("\n", ""):
            lines[-added:] = [body] * added
        elif self._starts_line(edit.start):
            lines[-added - 1 : -1] = [body] * added

    def _starts_line(self, offset: int) -> bool:
        return offset == 0 or self.text[offset - 1] == "\n"

    def _walls_in(self, edit: Edit) -> Sequence[int]:
        return self.walls[bisect_left(self.walls, edit.start) : bisect_left(self.walls, edit.end)]

    def _slid(self, edit: Edit, low: int, high: int) -> list[Edit]:
        """Whole lines can be deleted with the line end before them or with the one after."""
        for step in () if edit.text else (-1, 1):
            moved = edit.shifted(step)
            start, end = min(edit.start, moved.start), max(edit.end, moved.end)
            inside = low <= start and end <= high
            if inside and self.text[start] == self.text[end - 1] and not self._walls_in(moved):
                return [moved]
        return []

    def _fit(
        self, edits: list[Edit], low: int, high: int, divide: Callable[[Edit], list[Edit]]
    ) -> list[Edit]:
        fitted: list[Edit] = []
        for edit, following in zip_longest(edits, edits[1:]):
            if self._walls_in(edit):
                room = (fitted[-1].end if fitted else low, following.start if following else high)
                fitted += self._slid(edit, *room) or divide(edit)
            else:
                fitted.append(edit)
        return fitted

    def _taken_apart(self, edit: Edit) -> list[Edit]:
        """A replacement may span walls if it writes them back, as a paste over cells does."""
        old = self.text[edit.start : edit.end]
        narrow = [each.shifted(edit.start) for each in find_edits(old, edit.text)]
        narrow = list(self._after_previous_lines(narrow, edit.start))
        with suppress(UnsupportedEditError):
            return self._fit(narrow, edit.start, edit.end, self._between_walls)
        # Cells with equal text can lead the comparison astray.
        if old.count("\n") != edit.text.count("\n"):
            return self._fit(self._with_line_ends(narrow, edit), 0, 0, self._between_walls)
        parts, start = [], edit.start
        for was, now in zip(old.split("\n"), edit.text.split("\n"), strict=True):
            parts += self._between_walls(Edit(start, start + len(was), now))
            start += len(was) + 1
        return parts

    def _after_previous_lines(self, edits: list[Edit], low: int) -> Iterator[Edit]:
        """Lines that appear at a wall most likely continue the text before it, tables apart."""
        line = done = 0
        for edit in edits:
            line += self.text.count("\n", done, edit.start)
            done, at = edit.start, edit.start - 1
            adds_lines = edit.start == edit.end and edit.text.endswith("\n")
            at_wall = at >= low and self.text[at] == "\n" and self._walls_in(Edit(at, at + 1, ""))
            if adds_lines and at_wall and self.kinds[line - 1] != "table":
                yield Edit(at, at, "\n" + edit.text[:-1])
            else:
                yield edit
            low = edit.end

    def _with_line_ends(self, narrow: list[Edit], whole: Edit) -> list[Edit]:
        """Widen edits over a wall to the line ends around them, which may be that wall."""
        widened: list[Edit] = []
        for index, edit in enumerate(narrow):
            start, end = edit.start, edit.end
            if self._walls_in(edit):
                low = widened[-1].end if widened else whole.start
                high = narrow[index + 1].start if index + 1 < len(narrow) else whole.end
                start = max(self.text.rfind("\n", low, start), low)
                found = self.text.find("\n", end, high)
                end = high if found < 0 else found + 1
            text = self.text[start : edit.start] + edit.text + self.text[edit.end : end]
            widened.append(Edit(start, end, text))
        return widened

    def _between_walls(self, edit: Edit) -> list[Edit]:
        parts, end, text_end = [], edit.end, len(edit.text)
        for wall in reversed(self._walls_in(edit)):
            at = edit.text.rfind(self.text[wall], 0, text_end)
            if at < 0:
                raise _refusal(self.text[wall])
            parts.append(Edit(wall + 1, end, edit.text[at + 1 : text_end]))
            end, text_end = wall, at
        return [Edit(edit.start, end, edit.text[:text_end]), *reversed(parts)]


class Tracker:
    """Finds the outline of any revision: exactly for edits it was told of, else by comparison.

    The text alone cannot say whether a new line ends one cell or begins the next.
    """

    def __init__(self, original: Outline) -> None:
        self.original = original
        self._latest = original
        self._expected: list[Edit] = []
        self._earlier: dict[int, tuple[Sequence[int], tuple[Kind, ...], tuple[int, ...]]] = {}

    def fixed_at(self, text: str) -> "Tracker":
        fixed = Tracker(self.original)
        fixed._latest = self.outline_of(text)
        return fixed

    def expect(self, text: str, edits: Iterable[Edit]) -> None:
        self._expected = self.outline_of(text).fit(edits)

    def outline_of(self, text: str) -> Outline:
        latest = self._latest
        if text != latest.text:
            found = self._find(text)
            self._earlier.pop(hash(latest.text), None)
            self._earlier[hash(latest.text)] = (latest.walls, latest.kinds, latest.origins)
            if len(self._earlier) > _REMEMBERED:
                del self._earlier[next(iter(self._earlier))]
            # With the caller's own string, the next comparison ends at once.
            self._latest, self._expected = replace(found, text=text), []
        return self._latest

    def _find(self, text: str) -> Outline:
        expected = self._latest.after(self._expected)
        if expected.text == text:
            return expected
        if text == self.original.text:
            return self.original
        if earlier := self._earlier.get(hash(text)):  # undo and redo
            return Outline(text, *earlier, self.original.locked)
        return self._latest.after(self._latest.fit([Edit(0, len(self._latest.text), text)]))


def _locked() -> UnsupportedEditError:
    return UnsupportedEditError(
        tr("This text is in a content control that is locked or filled in by Word.")
    )


def _refusal(wall: str) -> UnsupportedEditError:
    if wall == OBJECT:
        return UnsupportedEditError(
            tr("An equation or an empty content control can only be changed in Word.")
        )
    if wall != "\n":
        return _locked()
    return UnsupportedEditError(
        tr(
            "This edit cannot be written back to the Word file: it crosses the edge of a table "
            "cell, a footnote, a text box, a header, a figure, hidden text or a section. "
            "Edit each side separately."
        )
    )
