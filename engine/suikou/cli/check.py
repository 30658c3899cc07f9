"""`suikou check`: the findings in documents, on every core when there is enough to read."""

import argparse
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from operator import attrgetter
from pathlib import Path

from suikou.api import shared_analyzer
from suikou.cli.findings_output import finding_line, findings_json
from suikou.cli.inputs import (
    STANDARD_STREAM,
    Inputs,
    add_input_arguments,
    open_input,
    reading_warnings,
)
from suikou.cli.options import add_format_option, add_rules_options, chosen_rules, settings_for
from suikou.cli.output import to_json, uses_colour, warn, write_lines
from suikou.documents.opening import Document
from suikou.errors import DictionaryError, SuikouError
from suikou.findings import LEVELS, Finding
from suikou.i18n import tr
from suikou.review import review_path
from suikou.rules.catalogue import rules_named, tone_of
from suikou.text.lines import LineIndex

# Below this, starting processes takes longer than the work that they would share.
_PARALLEL_BYTES = 400_000
_MOST_PROCESSES = 61  # the limit on Windows


@dataclass(eq=False, repr=False)
class Report:
    name: str
    rows: list[str] = field(default_factory=list)  # JSON objects or lines of text
    levels: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)


def configure(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    add_format_option(parser)
    add_rules_options(parser)
    parser.add_argument("--level", choices=LEVELS, help=tr("the lowest level to list"))
    parser.add_argument(
        "--surface-only", action="store_true", help=tr("run only the rules that need no dictionary")
    )


def run(args: argparse.Namespace) -> int:
    _warn_of_skipped_rules(args)
    inputs = Inputs(args)
    args.colour = uses_colour()
    args.level = args.level or ("note" if args.format == "json" else "question")
    levels: Counter[str] = Counter()
    files: list[str] = []
    said: set[str] = set()
    for report in _reports(inputs.names, args):
        for message in dict.fromkeys(report.warnings + report.errors):
            if message not in said:
                said.add(message)
                warn(message)
        inputs.failed |= bool(report.errors)
        levels += report.levels
        if args.format == "json":
            files.append(_file_json(report))
        else:
            write_lines(report.rows)
    if args.format == "json":
        print('{"version": 1, "files": [', ", ".join(files), "]}", sep="")
    elif args.colour:
        counts = {level: levels[level] for level in ("mistake", "advice", "question")}
        write_lines([tr("Mistakes {mistake} · Advice {advice} · Questions {question}", **counts)])
    return 2 if inputs.failed else int(levels["mistake"] + levels["advice"] > 0)


def _file_json(report: Report) -> str:
    error = ', "error": ' + to_json("\n".join(report.errors)) if report.errors else ""
    return f'{{"path": {to_json(report.name)}, "findings": [{", ".join(report.rows)}]{error}}}'


def _warn_of_skipped_rules(args: argparse.Namespace) -> None:
    named = rules_named(args.rules) if args.rules and args.surface_only else ()
    if skipped := ", ".join(rule.name for rule in named if rule.layer != "surface"):
        warn(tr("--surface-only skips the rules that need the dictionary: {rules}", rules=skipped))


def _reports(names: list[str], args: argparse.Namespace) -> Iterator[Report]:
    processes = min(len(names), _cores(), _MOST_PROCESSES)
    if processes < 2 or STANDARD_STREAM in names or _total_size(names) < _PARALLEL_BYTES:
        return map(partial(_check_file, args=args, cores=_cores()), names)
    from suikou.cli.processes import map_in_processes

    return map_in_processes(partial(_check_file, args=args, cores=1), names, processes)


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def _total_size(names: list[str]) -> int:
    total = 0
    for name in names:
        with suppress(OSError):
            total += Path(name).stat().st_size
    return total


def _check_file(name: str, args: argparse.Namespace, cores: int) -> Report:
    report = Report(name)
    try:
        document = open_input(name, args)
        findings = _findings(document, args, report, cores)
    except SuikouError as error:
        report.errors.append(str(error))
        return report
    report.warnings += reading_warnings(name, document)
    for (rule, level), count in Counter(map(attrgetter("rule", "level"), findings)).items():
        report.levels[tone_of(rule, level)] += count
    shown = LEVELS[LEVELS.index(args.level) :]
    lines = LineIndex(document.text)
    findings = [finding for finding in findings if finding.level in shown]
    if args.format == "json":
        report.rows = list(findings_json(findings, lines))
    else:
        report.rows = [finding_line(name, each, lines, args.colour) for each in findings]
    return report


def _findings(
    document: Document, args: argparse.Namespace, report: Report, cores: int
) -> list[Finding]:
    """A missing dictionary or a damaged review is an error, but what can be found is listed."""
    settings = settings_for(document)
    source = (document.text, document.syntax, document.line_kinds(document.text))
    rules, notes = chosen_rules(args, settings), args.level == "note"
    analyzer = shared_analyzer(settings, rules, args.surface_only, notes)
    try:
        if cores > 1:
            from suikou.cli.forking import map_forked

            findings = analyzer.check(*source, partial(map_forked, cores=cores))
        else:
            findings = analyzer.check(*source)
    except DictionaryError as error:
        report.errors.append(str(error))
        findings = shared_analyzer(settings, rules, True, notes).check(*source)
    report.warnings += analyzer.warnings
    if not document.path or not os.path.lexists(review_path(document.path)):
        return findings
    from suikou.review.ledger import Ledger
    from suikou.review.storage.store import load_review

    try:
        return Ledger(load_review(document.path, document), document.text).honour(findings)
    except SuikouError as error:
        report.errors.append(str(error))
        return findings
