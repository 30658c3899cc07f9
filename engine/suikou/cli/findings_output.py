"""A finding as a line of text, and as JSON."""

from typing import Any

from suikou.cli.output import paint, printable
from suikou.findings import Finding
from suikou.text.lines import LineIndex

_LONGEST_QUOTE = 40


def finding_json(finding: Finding, lines: LineIndex) -> dict[str, Any]:
    line, column = lines.position(finding.start)
    return {
        "rule": finding.rule,
        "category": finding.category,
        "level": finding.level,
        "start": finding.start,
        "end": finding.end,
        "line": line,
        "column": column,
        "text": finding.text,
        "message": finding.message,
        "suggestions": [
            {
                "label": suggestion.label,
                "safe": suggestion.safe,
                "edits": [
                    {"start": e.start, "end": e.end, "text": e.text} for e in suggestion.edits
                ],
            }
            for suggestion in finding.suggestions
        ],
        "expression": finding.expression,
        **finding.details,
    }


def finding_line(name: str, finding: Finding, lines: LineIndex, colour: bool) -> str:
    line, column = lines.position(finding.start)
    parts = [
        paint(f"{printable(name)}:{line}:{column}:", "bold", colour),
        paint(finding.level, finding.level, colour),
        f"【{_short(finding.text)}】",
        printable(finding.message),
    ]
    if finding.suggestions:
        parts.append(paint(f"→ {_short(finding.suggestions[0].label)}", "good", colour))
    return " ".join([*parts, paint(f"[{finding.rule}]", "dim", colour)])


def _short(text: str) -> str:
    half = _LONGEST_QUOTE // 2
    return printable(text if len(text) <= _LONGEST_QUOTE else f"{text[:half]}…{text[-half:]}")
