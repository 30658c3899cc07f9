"""Applying the safe suggestions in bulk."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from suikou.choices import Settings
from suikou.findings import Finding, Suggestion
from suikou.rules.catalogue import all_rules, rules_named
from suikou.text.edits import Edit, apply_edits, compose

# A fix can uncover another. Rules that undid each other would go on for ever.
_MOST_ROUNDS = 10


@dataclass(frozen=True, slots=True)
class Fixed:
    text: str
    edits: tuple[Edit, ...]  # counted in the original text
    count: int  # of suggestions applied


def fixing_rules(names: Iterable[str] | None, settings: Settings) -> tuple[str, ...]:
    """The named rules, or those that are on, less the learned one: it has nothing safe to offer."""
    if names is None:
        names = [name for name, rule in all_rules().items() if rule.is_on(settings)]
    return tuple(rule.name for rule in rules_named(names) if not rule.learned)


def safe_edits(findings: Iterable[Finding]) -> list[tuple[Finding, Suggestion]]:
    """Each finding's first safe suggestion, leaving out those that touch an earlier one."""
    offers = []
    for finding in findings:
        if safe := next((each for each in finding.suggestions if each.safe), None):
            start = min(finding.start, safe.edits[0].start)
            offers.append((start, max(finding.end, safe.edits[-1].end), finding, safe))
    chosen = []
    taken = -1
    for start, end, finding, suggestion in sorted(offers, key=lambda offer: offer[:2]):
        if start > taken:
            chosen.append((finding, suggestion))
            taken = end
    return chosen


def fix_text(
    text: str,
    check: Callable[[str], Sequence[Finding]],
    on_edits: Callable[[list[Edit]], object] | None = None,
) -> Fixed:
    """Apply safe suggestions until none is left, so that fixing twice equals fixing once."""
    edits: list[Edit] = []
    count = 0
    for _ in range(_MOST_ROUNDS):
        chosen = safe_edits(check(text))
        if not chosen:
            break
        more = [edit for _, suggestion in chosen for edit in suggestion.edits]
        edits = compose(edits, more, text)
        text = apply_edits(text, more)
        count += len(chosen)
        if on_edits:
            on_edits(more)
    return Fixed(text, tuple(edits), count)
