"""Which notes are worth an underline everywhere, and which would only crowd the page."""

from functools import cache, lru_cache

from suikou.datafiles import Table, read_lists
from suikou.findings import Finding


def is_everyday(finding: Finding) -> bool:
    """ています, がある and という are; に関して and ことができる are not."""
    if (finding.rule, finding.level) != ("compound", "note"):
        return False
    return _is_everyday(finding.expression, finding.details["class"])


@lru_cache(maxsize=4096)
def _is_everyday(expression: str, kind: str) -> bool:
    lists = _lists().lists
    if kind == "particle":
        return expression in lists["everyday"]
    return not any(cue in expression for cue in lists["roundabout"])


@cache
def _lists() -> Table:
    return read_lists("rules/compound/everyday.tsv", ("roundabout", "everyday"))
