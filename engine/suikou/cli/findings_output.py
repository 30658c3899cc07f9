"""A finding as a line of text, and as JSON."""

from collections.abc import Iterator, Sequence
from json.encoder import encode_basestring as quoted

from suikou.cli.output import paint, printable, to_json
from suikou.findings import Finding, Suggestion
from suikou.text.lines import LineIndex

_LONGEST_QUOTE = 40


def findings_json(findings: Sequence[Finding], lines: LineIndex) -> Iterator[str]:
    """Written out, because a dictionary for each finding takes three times as long."""
    written: dict[int, str] = {}  # many findings share their details
    for finding in findings:
        line, column = lines.position(finding.start)
        suggestions = finding.suggestions and to_json([*map(_fields, finding.suggestions)])
        if (details := written.get(id(finding.details))) is None:
            details = f", {to_json(dict(finding.details))[1:]}" if finding.details else "}"
            written[id(finding.details)] = details
        yield (
            f'{{"rule": {quoted(finding.rule)}, "category": "{finding.category}", '
            f'"level": "{finding.level}", "start": {finding.start}, "end": {finding.end}, '
            f'"line": {line}, "column": {column}, "text": {quoted(finding.text)}, '
            f'"message": {quoted(finding.message)}, "suggestions": {suggestions or "[]"}, '
            f'"expression": {quoted(finding.expression)}{details}'
        )


def _fields(suggestion: Suggestion) -> dict[str, object]:
    edits = [{"start": e.start, "end": e.end, "text": e.text} for e in suggestion.edits]
    return {"label": suggestion.label, "safe": suggestion.safe, "edits": edits}


def finding_line(name: str, finding: Finding, lines: LineIndex, colour: bool) -> str:
    line, column = lines.position(finding.start)
    parts = [
        paint(f"{printable(name)}:{line}:{column}:", "bold", colour),
        paint(finding.level, finding.level, colour),
        f"【{_short(finding.text)}】",
        printable(finding.message),
    ]
    # A question's wordings each suit one answer.
    if finding.suggestions and "wordings" not in finding.details:
        parts.append(paint(f"→ {_short(finding.suggestions[0].label)}", "good", colour))
    return " ".join([*parts, paint(f"[{finding.rule}]", "dim", colour)])


def _short(text: str) -> str:
    half = _LONGEST_QUOTE // 2
    return printable(text if len(text) <= _LONGEST_QUOTE else f"{text[:half]}…{text[-half:]}")
