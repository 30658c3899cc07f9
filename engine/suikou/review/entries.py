"""What a review holds."""

from dataclasses import dataclass
from typing import Literal

from suikou.documents.base import Reply, comment_key
from suikou.errors import SuikouError
from suikou.findings import Level
from suikou.i18n import tr, tr_as

Span = tuple[int, int]
Status = Literal["open", "accepted", "rejected", "deferred", "applied"]
STATUSES: tuple[Status, ...] = ("open", "accepted", "rejected", "deferred", "applied")
COMMENT = "comment"  # stands for the rule, in an entry that is about no finding


class ReviewError(SuikouError):
    """A review or recovery file is damaged, newer than this program, or out of reach."""


@dataclass(frozen=True, slots=True)
class Rivals:
    """How closely other places with the same text resembled this one.

    A place that fits no better than these did may be one of them, and gets no decision.
    """

    copy: int = 1  # which of the identical sentences this is
    copies: int = 1
    before: int = 0  # the most characters of context that another place shared, on each side
    after: int = 0
    neighbours: bool = False  # another place stood between the same neighbouring sentences


@dataclass(frozen=True, slots=True)
class Anchor:
    """A phrase with the rest of its sentence, and a little more, on both sides."""

    before: str
    text: str
    after: str
    rivals: Rivals = Rivals()
    gone: bool = False  # it had no place when last looked for


@dataclass(frozen=True, slots=True)
class Entry:
    """A decision, a comment or an applied change."""

    id: str
    rule: str
    level: Level
    anchor: Anchor
    status: Status = "open"
    expression: str = ""
    message: str = ""  # for showing only; never part of the key
    was: str = ""  # what an applied change replaced; the anchor holds the new wording
    comment: str = ""
    commenter: str = ""
    reviewer: str = ""
    time: str = ""
    replies: tuple[Reply, ...] = ()
    resolved: bool = False
    comment_id: str = ""  # what a Word file knows the comment by
    stand_in: Anchor | None = None  # where the comment stood when stored, if its words were gone

    @property
    def thread(self) -> tuple[str, tuple[Reply, ...], bool]:
        return self.comment, self.replies, self.resolved

    @property
    def thread_key(self) -> str:
        return self.comment_id or comment_key(self.id)

    @property
    def claim(self) -> str:
        """A place takes one decision of a rule, but any number of comments."""
        return self.id if self.rule == COMMENT else self.rule

    @property
    def is_general(self) -> bool:
        """Whether it is a comment on the whole document."""
        return self.rule == COMMENT and not self.anchor.text

    @property
    def is_blank(self) -> bool:
        return self.status == "open" and not self.comment


@dataclass(frozen=True, slots=True)
class Review:
    entries: tuple[Entry, ...] = ()
    original: str | None = None  # the text as the review began
    reviewer: str = ""

    def __bool__(self) -> bool:
        return bool(self.entries)


def status_label(status: Status) -> str:
    return {
        "open": tr_as("status", "Open"),
        "accepted": tr("Accepted"),
        "rejected": tr("Rejected"),
        "deferred": tr("Deferred"),
        "applied": tr("Applied"),
    }[status]
