"""How each line should look on a page, whether its markup or a Word file says so."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Literal, NamedTuple

from suikou.markup.protocol import Region
from suikou.markup.splitting import Reading
from suikou.text.changes import find_edits
from suikou.text.edits import moved_offset
from suikou.text.paragraphs import Kind

Alignment = Literal["left", "center", "right"]
_LONGEST_HEADING_LINE = 200  # a longer line holds other blocks too, as HTML's may


class Cell(NamedTuple):
    """Neighbouring lines with one `row` stand side by side."""

    row: int
    left: float  # as a share of the table's width
    right: float
    is_head: bool = False


class Shape(NamedTuple):
    """What holds for a line as a whole."""

    kind: Kind = "body"
    level: int = 0  # of a heading or a list item, from 1
    marker: str = ""  # a bullet or a number, which is not in the text
    alignment: Alignment = "left"
    cell: Cell | None = None
    is_aside: bool = False  # in a note, a text box, a header or a footer
    label: str = ""  # names the aside, on its first line


class Look(NamedTuple):
    shape: Shape = Shape()
    text: str = ""  # the line that the offsets below count in
    runs: tuple[Region, ...] = ()
    notes: tuple[tuple[int, str], ...] = ()  # where a note is referred to, and its number

    def fitted_to(self, text: str) -> "Look":
        """The look of the same line after edits. Typing at the end of emphasis extends it."""
        if text == self.text or not (self.runs or self.notes):
            return self._replace(text=text)
        edits = find_edits(self.text, text)
        runs = (
            run._replace(
                start=moved_offset(run.start, edits, after=True),
                end=moved_offset(run.end, edits, after=run.role in ("strong", "emphasis")),
            )
            for run in self.runs
        )
        notes = tuple((moved_offset(at, edits), number) for at, number in self.notes)
        return Look(self.shape, text, tuple(run for run in runs if run.start < run.end), notes)


def looks_between(reading: Reading, start: int, end: int) -> tuple[int, list[Look]]:
    """The lines that a stretch touches: the first one's index, and the look of each."""
    text = reading.text
    start = text.rfind("\n", 0, max(0, start)) + 1
    end = (text.find("\n", end) + 1 or len(text) + 1) - 1
    lines = text[start:end].split("\n")
    coming = reading.styles(start, end)[::-1]
    looks, here = [], list[Region]()
    starts = accumulate((len(line) + 1 for line in lines), initial=start)
    for line, at in zip(lines, starts, strict=False):
        while coming and coming[-1].start <= at + len(line):
            here.append(coming.pop())
        here = [region for region in here if region.end > at]
        looks.append(_look_of(line, at, here))
    return text.count("\n", 0, start), looks


def _look_of(line: str, at: int, regions: Sequence[Region]) -> Look:
    shape, runs = Shape(), []
    for start, end, role, level in regions:
        if role in ("code", "unreadable") and start <= at and end > at + len(line):
            return Look(Shape("code"), line)
        if role == "heading" and len(line) <= _LONGEST_HEADING_LINE:
            shape = Shape("heading", level)
        elif start < at + len(line):
            role = "strong" if role == "heading" else role
            runs.append(Region(max(start - at, 0), min(end - at, len(line)), role))
    return Look(shape, line, tuple(runs))
