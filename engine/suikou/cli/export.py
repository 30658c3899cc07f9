"""`suikou export`: a report, a table, a diff or a revised file, honouring the review."""

import argparse
import os
import sys
from pathlib import Path

from suikou.api import shared_analyzer
from suikou.choices import Settings
from suikou.cli.inputs import (
    STANDARD_STREAM,
    add_file_and_output_arguments,
    open_input,
    reading_warnings,
)
from suikou.cli.options import add_rules_options, chosen_rules, settings_for
from suikou.cli.output import warn
from suikou.documents.chapters import chapters_in
from suikou.documents.files import write_atomically
from suikou.documents.opening import Document
from suikou.errors import SuikouError
from suikou.exports import marked
from suikou.exports.book import BOOK_TARGETS, render_book
from suikou.exports.manuscript import Manuscript
from suikou.exports.targets import TARGETS, TARGETS_WITH_ENCODING, Export, check_destination
from suikou.findings import Finding
from suikou.i18n import tr
from suikou.review.commenting import comments_of, ledger_of
from suikou.review.outcome import ledger_items
from suikou.review.storage.store import load_review
from suikou.settings.exclusions import not_excluded


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--to", required=True, choices=TARGETS, help=tr("what to write"))
    add_file_and_output_arguments(parser)
    add_rules_options(parser)
    parser.add_argument(
        "--output-encoding", metavar="NAME", help=tr("the encoding of text, csv or marked")
    )
    parser.add_argument("--author", default="", help=tr("the reviewer's name"))
    parser.add_argument(
        "--clean", action="store_true", help=tr("docx: accept the changes instead of tracking them")
    )
    parser.add_argument(
        "--advice", action="store_true", help=tr("docx: add the remaining advice as comments")
    )
    parser.add_argument(
        "--comments", action="store_true", help=tr("text: list the comments after the text")
    )


def run(args: argparse.Namespace) -> int:
    if args.output_encoding and args.to not in TARGETS_WITH_ENCODING:
        raise SuikouError(tr("--output-encoding applies only to text, csv and marked."))
    export = Export(args.to, args.output_encoding, not args.clean, args.advice, args.comments)
    if args.file != STANDARD_STREAM and os.path.isdir(args.file):  # noqa: PTH112 - never raises
        _write(_book(export, Path(args.file), args), args.output)
        return 0
    document = open_input(args.file, args)
    if args.output != STANDARD_STREAM:
        check_destination(document, args.output)
    findings = _findings(document, args) if export.needs_findings else []
    manuscript = _manuscript(document, findings, args.author)
    data = export.render(manuscript, args.output)
    _write(data, args.output)
    if args.to == "diff" and manuscript.original == manuscript.text:
        warn(tr("The text has not changed since the review began, so the diff is empty."))
    return 0


def _write(data: bytes, output: str) -> None:
    if output == STANDARD_STREAM:
        sys.stdout.buffer.write(data)
    else:
        write_atomically(output, data)


def _book(export: Export, folder: Path, args: argparse.Namespace) -> bytes:
    if export.target not in BOOK_TARGETS:
        raise SuikouError(tr("A folder can be exported only to html or csv."))
    documents = {path: open_input(str(path), args) for path in not_excluded(chapters_in(folder))}
    alike: dict[Settings, list[Document]] = {}  # chapters under other settings are judged apart
    for document in documents.values():
        check_destination(document, args.output)
        for warning in reading_warnings(document.name, document):
            warn(warning)
        alike.setdefault(settings_for(document), []).append(document)
    found: dict[Document, list[Finding]] = {}
    for settings, group in alike.items():
        analyzer = shared_analyzer(settings, chosen_rules(args, settings), False)
        sources = ((each.text, each.syntax, each.line_kinds(each.text)) for each in group)
        found.update(zip(group, analyzer.check_chapters(sources), strict=True))
        for warning in analyzer.warnings:
            warn(warning)
    chapters = {
        path.relative_to(folder).as_posix(): _manuscript(document, found[document], args.author)
        for path, document in documents.items()
    }
    return render_book(export, folder.resolve().name, chapters)


def _manuscript(document: Document, findings: list[Finding], author: str) -> Manuscript:
    review = load_review(document.path, document)
    ledger, author = ledger_of(document, review), author or review.reviewer
    items = ledger_items(ledger, findings)
    return Manuscript(document, ledger.text, ledger.original, items, author, comments_of(ledger))


def _findings(document: Document, args: argparse.Namespace) -> list[Finding]:
    only_compounds = args.to == "marked"
    settings = settings_for(document)
    rules = (marked.RULE,) if only_compounds else chosen_rules(args, settings)
    analyzer = shared_analyzer(settings, rules, only_compounds)
    findings = analyzer.check(document.text, document.syntax, document.line_kinds(document.text))
    for warning in (*analyzer.warnings, *reading_warnings(args.file, document)):
        warn(warning)
    return findings
