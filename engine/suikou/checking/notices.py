"""What the writer should know about how a document was read."""

import re

from suikou.i18n import tr
from suikou.markup.splitting import Reading
from suikou.rules.catalogue import all_rules
from suikou.text.lines import LineIndex

_MOST_LISTED = 10


def reading_notices(reading: Reading) -> list[str]:
    notices = []
    japanese = re.compile("[ぁ-ヿ]")
    unread = [
        (start, end)
        for start, end, role, _ in reading.regions
        if role == "unreadable" and japanese.search(reading.text, start, end)
    ]
    if unread:
        notices.append(
            tr(
                "These lines were not checked, because their markup is unclosed, "
                "unknown or nested too deep: {lines}",
                lines=_listed(_line_ranges(reading.text, unread)),
            )
        )
    if unknown := {name for each in reading.directives for name in each.rules} - set(all_rules()):
        names = _listed(sorted(unknown))
        notices.append(
            tr("A comment switches off a rule that does not exist: {names}", names=names)
        )
    return notices


def _line_ranges(text: str, spans: list[tuple[int, int]]) -> list[str]:
    lines = LineIndex(text)
    ranges: list[tuple[int, int]] = []
    for start, end in spans:
        first, last = lines.position(start)[0], lines.position(end - 1)[0]
        ranges.append((ranges.pop()[0] if ranges and first <= ranges[-1][1] + 1 else first, last))
    return [f"{first}–{last}" if first < last else str(first) for first, last in ranges]


def _listed(items: list[str]) -> str:
    return ", ".join(items[:_MOST_LISTED] + ["…"] * (len(items) > _MOST_LISTED))
