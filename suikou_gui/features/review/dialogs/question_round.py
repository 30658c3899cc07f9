"""One pass through the open questions, and the place reached in it."""

from suikou.findings import Suggestion
from suikou.review.entries import Status
from suikou_gui.features.review.controller import ReviewController
from suikou_gui.features.review.rows import Row, Rows

_ASKED_BY_DEFAULT = "compound"
_READINGS = {"accepted": "accept", "rejected": "reject"}


def _is_waiting(row: Row) -> bool:
    return row.state in ("open", "deferred")


class QuestionRound:
    def __init__(self, review: ReviewController, rows: Rows) -> None:
        self._review, self._all = review, rows
        self.rows: list[Row] = []
        self.position = 0  # one past the last when the round is over
        self.stops = 0  # questions that are asked only on request
        self._with_stops = False
        self._answered: list[Row] = []

    @property
    def current(self) -> Row | None:
        return self.rows[self.position] if self.position < len(self.rows) else None

    @property
    def unanswered(self) -> int:
        return sum(map(_is_waiting, self.rows))

    @property
    def can_undo(self) -> bool:
        return bool(self._answered)

    def gather(self, with_stops: bool) -> None:
        """Take in the questions as they now are. Those answered in this round stay, for Back."""
        current, earlier = self.current, set(self.rows)
        widened, self._with_stops = with_stops and not self._with_stops, with_stops
        rows = (self._all.by_mark[mark] for mark in self._review.document.marks)
        asked = [r for r in rows if r.level == "question" and (_is_waiting(r) or r in earlier)]
        self.stops = sum(row.rule != _ASKED_BY_DEFAULT for row in asked)
        self.rows = [row for row in asked if with_stops or row.rule == _ASKED_BY_DEFAULT]
        # The question on show stays, unless the reviewer has just asked for more.
        new = (
            at
            for at, row in enumerate(self.rows)
            if row is current or (row not in earlier and (widened or current is None))
        )
        waiting = (at for at, row in enumerate(self.rows) if current and _is_waiting(row))
        self.position = next(new, next(waiting, len(self.rows)))

    def matches(self) -> list[Row]:
        """The current question and the waiting ones about the same expression."""
        if (current := self.current) is None:
            return []
        return [
            row
            for row in self.rows
            if (row.rule, row.expression) == (current.rule, current.expression)
            if row is current or _is_waiting(row)
        ]

    def answer(self, status: Status, every_match: bool) -> None:
        if (current := self.current) is None:
            return
        rows = self.matches() if every_match else [current]
        if changed := [row for row in rows if row.is_current and row.state != status]:
            self._review.triage.decide([row.target for row in changed], status)
            self._answered.append(current)
        onward = range(self.position + 1, len(self.rows))
        self.position = next((at for at in onward if _is_waiting(self.rows[at])), len(self.rows))

    def wordings(self) -> list[Suggestion]:
        """For the last question answered, the wordings that say only what its answer meant."""
        row = self._answered[-1] if self._answered else None
        if row is None or row.mark is None or not row.is_current:
            return []
        by_reading = row.mark.finding.details.get("wordings", {})
        labels = by_reading.get(_READINGS.get(row.state), ())
        return [each for each in row.mark.finding.suggestions if each.label in labels]

    def reword(self, choice: int) -> None:
        wordings, row = self.wordings(), self._answered[-1]
        if row.mark and self._review.triage.apply([(row.mark.finding, wordings[choice].edits)], []):
            self._answered.append(row)

    @property
    def last_answered(self) -> Row:
        return self._answered[-1]

    def move(self, by: int) -> None:
        self.position = max(0, min(self.position + by, len(self.rows)))

    def undo(self) -> None:
        self._review.triage.undo()
        row = self._answered.pop()
        if row in self.rows:
            self.position = self.rows.index(row)
