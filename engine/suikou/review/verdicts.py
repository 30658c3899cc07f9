"""What a decision does to its finding."""

from dataclasses import replace

from suikou.findings import Finding, Level
from suikou.review.entries import Entry, Status


def level_after(level: Level, status: Status) -> Level | None:
    """A rejected finding goes, and an accepted question stays as a confirmed note."""
    if status == "rejected":
        return None
    return "note" if status == "accepted" and level == "question" else level


def is_held_back(entry: Entry) -> bool:
    """Whether the reviewer has reserved the finding, so that no bulk fix may touch it."""
    return not entry.is_blank and entry.status != "accepted"


def with_verdict(finding: Finding, entry: Entry) -> Finding | None:
    if entry.is_blank:
        return finding
    level = level_after(finding.level, entry.status)
    if level is None:
        return None
    suggestions = finding.suggestions
    if is_held_back(entry):
        suggestions = tuple(replace(suggestion, safe=False) for suggestion in suggestions)
    details = {**finding.details, "status": entry.status}
    if entry.comment:
        details["comment"] = entry.comment
    return replace(finding, level=level, suggestions=suggestions, details=details)
