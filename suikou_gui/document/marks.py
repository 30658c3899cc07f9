"""Findings that follow the text as it is edited."""

from collections.abc import Iterable
from dataclasses import dataclass

from suikou.checking.live.messages import Patch
from suikou.findings import Finding, Level
from suikou.rules.prominence import is_everyday
from suikou_gui.document.moving_spans import Span, Spans


def _reach(finding: Finding) -> tuple[int, int]:
    """The stretch that a finding and its suggestions touch, counted from the finding's start."""
    edits = [edit for suggestion in finding.suggestions for edit in suggestion.edits]
    start = min([finding.start, *(edit.start for edit in edits)])
    end = max([finding.end, *(edit.end for edit in edits)])
    return start - finding.start, end - finding.start


class Mark(Span):
    """The same object for as long as the same rule marks the same stretch."""

    __slots__ = ("_found", "_reached", "layer")

    def __init__(self, finding: Finding, origin: int, text: str, layer: str) -> None:
        """`finding` counts its offsets from `origin` in `text`."""
        super().__init__(origin + finding.start, origin + finding.end)
        self.layer = layer
        self._found = finding
        self._reached = self._read_reach(text)

    @property
    def finding(self) -> Finding:
        """The finding, with offsets into the current text."""
        return self._found.shifted(self.start - self._found.start)

    @property
    def rule(self) -> str:
        return self._found.rule

    @property
    def level(self) -> Level:
        return self._found.level

    @property
    def text(self) -> str:
        return self._found.text

    @property
    def expression(self) -> str:
        return self._found.expression

    @property
    def message(self) -> str:
        return self._found.message

    @property
    def is_everyday(self) -> bool:
        return is_everyday(self._found)

    def is_intact(self, text: str) -> bool:
        """Whether all that the suggestions would touch still reads as it did when analysed."""
        return self.alive and self._read_reach(text) == self._reached

    def renew(self, other: "Mark") -> bool:
        """Take on a later analysis of the same place, and say whether it differs."""
        differs = self._found != other._found and self.finding != other.finding
        self._found, self._reached = other._found, other._reached
        return differs

    def _read_reach(self, text: str) -> str:
        if not self._found.suggestions:
            return ""
        start, end = _reach(self._found)
        return text[self.start + start : self.start + end]


@dataclass(frozen=True, slots=True)
class MarksChange:
    added: tuple[Mark, ...] = ()
    removed: tuple[Mark, ...] = ()
    updated: tuple[Mark, ...] = ()  # the same place, with a new level, message or suggestions

    def __bool__(self) -> bool:
        return bool(self.added or self.removed or self.updated)


class Marks(Spans[Mark]):
    def findings(self) -> list[Finding]:
        return [mark.finding for mark in self]

    def patch(self, patches: Iterable[Patch], text: str) -> MarksChange:
        """Take in results whose offsets count in `text`, and say what changed over all."""
        added: dict[Mark, None] = {}
        updated: dict[Mark, None] = {}
        removed: list[Mark] = []
        for patch in patches:
            step = self._patch(patch, text)
            removed += (mark for mark in step.removed if mark not in added)
            added.update(dict.fromkeys(step.added))
            updated.update(dict.fromkeys(mark for mark in step.updated if mark not in added))
        return MarksChange(
            tuple(mark for mark in added if mark.alive),
            tuple(removed),
            tuple(mark for mark in updated if mark.alive),
        )

    def _patch(self, patch: Patch, text: str) -> MarksChange:
        first, last = self.index_from(patch.start), self.index_from(patch.end)
        kept: list[Mark] = []
        earlier: dict[tuple[int, int, str], list[Mark]] = {}
        for mark in self[first:last]:
            if mark.layer == patch.layer:
                earlier.setdefault(_place(mark), []).append(mark)
            else:
                kept.append(mark)
        added, updated = [], []
        for finding in patch.findings:
            mark = Mark(finding, patch.origin, text, patch.layer)
            if same := earlier.get(_place(mark)):
                kept.append(same.pop(0))
                if kept[-1].renew(mark):
                    updated.append(kept[-1])
            else:
                added.append(mark)
        removed = [mark for marks in earlier.values() for mark in marks]
        if added or removed:
            self.splice(first, last, sorted(kept + added, key=_place), removed)
        return MarksChange(tuple(added), tuple(removed), tuple(updated))


def _place(mark: Mark) -> tuple[int, int, str]:
    return mark.start, mark.length, mark.rule
