"""What lies over the text: marks, and the highlights that panels ask for."""

from collections.abc import Callable, Iterable, Sequence
from typing import Literal

from suikou.findings import Level
from suikou.rules.catalogue import tone_of
from suikou.text.edits import Edit
from suikou_gui.document.marks import Mark, Marks
from suikou_gui.document.moving_spans import Span, Spans

HighlightStyle = Literal["changed", "fill", "focus", "boundary"]
_LONG_MARK = 30
_KINDS_OF_RULES = {
    "compound": "compound",
    "continuative": "continuative",
    "continuative-bare": "continuative",
}


def kind_of(mark: Mark, level: Level) -> str:
    """What the View menu switches: the tone, or for a note what it is about."""
    return _KINDS_OF_RULES.get(mark.rule, "note") if level == "note" else tone_of(mark.rule, level)


def is_in_margin(mark: Mark, level: Level) -> bool:
    """A whole sentence underlined would drown the marks inside it."""
    return level == "advice" and (mark.length > _LONG_MARK or mark.rule == "long-sentence")


class Decorations:
    def __init__(self) -> None:
        self.marks = Marks()
        self.highlights: dict[str, tuple[HighlightStyle, Spans[Span]]] = {}
        self.appearance: Callable[[Mark], Level | None] = lambda mark: mark.level
        self.hidden_tones: frozenset[str] = frozenset()
        self.paragraph = range(0)  # the one at the cursor
        self._hidden_kinds: set[str] = set()

    def set_kind_shown(self, kind: str, shown: bool) -> None:
        if shown:
            self._hidden_kinds.discard(kind)
        else:
            self._hidden_kinds.add(kind)

    def shown_level(self, mark: Mark) -> Level | None:
        level = self.appearance(mark)
        if level is None or tone_of(mark.rule, level) in self.hidden_tones:
            return None
        is_quiet = "everyday" in self._hidden_kinds and mark.start not in self.paragraph
        is_hidden = kind_of(mark, level) in self._hidden_kinds or (is_quiet and mark.is_everyday)
        return None if is_hidden else level

    def shown(self, start: int, end: int) -> list[tuple[Mark, Level]]:
        marks = self.marks.overlapping(start, end)
        return [(mark, level) for mark in marks if (level := self.shown_level(mark))]

    def in_margin(self, start: int, end: int) -> list[tuple[Mark, Level]]:
        marks = (
            each for each in self.marks.overlapping(start, end) if is_in_margin(each, each.level)
        )
        return [(mark, level) for mark in marks if (level := self.shown_level(mark)) == "advice"]

    def underlined(self, start: int, end: int) -> list[tuple[Mark, str]]:
        """The marks that are drawn in the text, each with its kind."""
        shown = self.shown(start, end)
        return [(pair[0], kind_of(*pair)) for pair in shown if not is_in_margin(*pair)]

    def set_highlights(
        self, name: str, spans: Iterable[tuple[int, int]], style: HighlightStyle
    ) -> None:
        if style == "boundary":
            spans = ((end - 1, end) for _, end in spans)
        self.highlights[name] = style, Spans(Span(start, end) for start, end in spans)

    def follow(self, edits: Sequence[Edit]) -> list[Mark]:
        """Move with the text, and return the marks that the edits cut into."""
        for _, spans in self.highlights.values():
            spans.follow(edits)
        return self.marks.follow(edits)

    def clear(self) -> None:
        self.marks.clear()
        self.highlights.clear()
