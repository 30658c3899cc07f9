"""The worker's copy of the document, and how far each paragraph has been analysed."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from operator import attrgetter
from typing import TYPE_CHECKING

from suikou.checking.analyzer import ParagraphResult
from suikou.checking.live.messages import Edited, Load
from suikou.findings import Finding
from suikou.markup.splitting import Reading, Splitter, read_until
from suikou.text.conventions import conventions_of
from suikou.text.edits import apply_edits, moved_offset
from suikou.text.paragraphs import Paragraph

if TYPE_CHECKING:
    from suikou.grammar.parser import Parser

UNREAD, SURFACE_READ, FULLY_READ = range(3)
_LONG_REST = 3000
_WORD_TAIL = 2


class Workspace:
    """Requests may use `text`, `parser`, `reading`, `paragraph_at` and `paragraphs_in`."""

    def __init__(self, order: Load, get_parser: Callable[[], "Parser"]) -> None:
        self.revision = order.revision
        self.text = order.text
        self.view = order.view
        self.path = order.path
        self.conventions = conventions_of(order.text)
        self.reading = Reading("", [], [], [])
        self.paragraphs: list[Paragraph] = []
        self.stages = bytearray()
        self.results: list[ParagraphResult | None] = []
        # What the window was last told of each paragraph by the document rules, if anything.
        self.compared: list[tuple[Finding, ...] | None] = []
        self.typos: list[tuple[Finding, ...] | None] = []  # and by the typo pass
        self.typing_at: int | None = None
        self._get_parser = get_parser
        self._syntax = order.syntax
        self._line_kinds = order.line_kinds
        self._splitter = Splitter(order.syntax)
        # How much at the text's start and end is untouched since the last split.
        self._untouched: tuple[int, int] | None = (0, 0)

    @property
    def parser(self) -> "Parser":
        return self._get_parser()

    def paragraph_at(self, offset: int) -> Paragraph | None:
        """The paragraph that holds a cursor at this offset, its very end included."""
        index = bisect_right(self.paragraphs, offset, key=attrgetter("start")) - 1
        inside = index >= 0 and offset <= self.paragraphs[index].end
        return self.paragraphs[index] if inside else None

    def paragraphs_in(self, start: int, end: int) -> list[Paragraph]:
        return [self.paragraphs[index] for index in self.indexes_in(start, end)]

    def indexes_in(self, start: int, end: int) -> range:
        first = bisect_left(self.paragraphs, start, key=attrgetter("end"))
        return range(first, bisect_right(self.paragraphs, end, key=attrgetter("start")))

    def territory(self, index: int) -> tuple[int, int]:
        """A paragraph with the non-prose before it, where old marks may need clearing."""
        start = self.paragraphs[index - 1].end if index else 0
        is_last = index == len(self.paragraphs) - 1
        return start, len(self.text) if is_last else self.paragraphs[index].end

    def first_screen(self) -> Reading | None:
        """A reading as far as the view, without the wait for all of a long file to be split."""
        if len(self.text) < self.view[1] + _LONG_REST or self._line_kinds is not None:
            return None
        return read_until(self.text, self._syntax, self.view[1])

    @property
    def has_markup(self) -> bool:
        return self._line_kinds is None

    def edit(self, order: Edited) -> None:
        head, tail = self._untouched or (len(self.text), len(self.text))
        self._untouched = (
            min(head, order.edits[0].start),
            min(tail, len(self.text) - order.edits[-1].end),
        )
        self.revision = order.revision
        self.text = apply_edits(self.text, order.edits)
        self.view = (
            moved_offset(self.view[0] - 1, order.edits),
            moved_offset(self.view[1], order.edits),
        )
        last = order.edits[-1]
        self.typing_at = last.start + len(last.text) if order.is_typed else None
        if order.line_kinds is not None:
            self._line_kinds = order.line_kinds

    def is_being_typed(self, start: int, end: int) -> bool:
        """Whether the last keystroke fell in this stretch, or just after it in the same word."""
        at = self.typing_at
        if at is None or not start < at <= end + _WORD_TAIL:
            return False
        return self.text[min(end, at - 1) : at].isalnum()

    @property
    def needs_split(self) -> bool:
        return self._untouched is not None

    def split(self) -> None:
        """Find the paragraphs again, and mark as unread those that the edits may have changed."""
        self.reading = self._splitter.read(self.text, self._line_kinds)
        old, new = self.paragraphs, self.reading.paragraphs
        before, after = self._unchanged(old, new)
        changed, count = slice(before, len(old) - after), len(new) - before - after
        self.stages[changed] = bytes(count)
        self.results[changed] = [None] * count
        self.compared[changed] = [None] * count
        self.typos[changed] = [None] * count
        self.paragraphs, self._untouched = new, None

    def review_conventions(self) -> bool:
        """If the document now punctuates differently, have it all read again and say so."""
        earlier, self.conventions = self.conventions, conventions_of(self.text)
        if self.conventions != earlier:
            self.stages = bytearray(len(self.stages))
        return self.conventions != earlier

    def _unchanged(self, old: list[Paragraph], new: list[Paragraph]) -> tuple[int, int]:
        """How many paragraphs at the start and at the end keep their territory and their text."""
        head, tail = self._untouched or (0, 0)
        before = 0
        for was, now in zip(old, new, strict=False):
            if now.end >= head or was.start != now.start or not _reads_alike(was, now):
                break
            before += 1
        after = 0
        shift = new[-1].start - old[-1].start if old and new else 0
        for was, now in zip(reversed(old[before:]), reversed(new[before:]), strict=False):
            moved_along = now.start > len(self.text) - tail and now.start - was.start == shift
            if not (moved_along and _reads_alike(was, now)):
                break
            after += 1
        # The changed stretch ends in the territory of the next paragraph, or else of the last.
        return (before, after - 1) if after else (max(before - 1, 0), 0)


def _reads_alike(first: Paragraph, second: Paragraph) -> bool:
    return first[1:] == second[1:]  # all but the start
