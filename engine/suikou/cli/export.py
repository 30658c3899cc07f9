"""`suikou export`: a report, a table, a diff or a revised file, honouring the review."""

import argparse
import sys

from suikou.api import shared_analyzer
from suikou.cli.inputs import (
    STANDARD_STREAM,
    add_file_and_output_arguments,
    open_input,
    reading_warnings,
)
from suikou.cli.options import add_rules_options, chosen_rules, settings_for
from suikou.cli.output import warn
from suikou.documents.files import write_atomically
from suikou.documents.opening import Document
from suikou.errors import SuikouError
from suikou.exports import marked
from suikou.exports.manuscript import Manuscript
from suikou.exports.targets import TARGETS, TARGETS_WITH_ENCODING, Export, check_destination
from suikou.findings import Finding
from suikou.i18n import tr
from suikou.review.ledger import Ledger
from suikou.review.outcome import ledger_items
from suikou.review.storage.store import load_review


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


def run(args: argparse.Namespace) -> int:
    if args.output_encoding and args.to not in TARGETS_WITH_ENCODING:
        raise SuikouError(tr("--output-encoding applies only to text, csv and marked."))
    export = Export(args.to, args.output_encoding, not args.clean, args.advice)
    document = open_input(args.file, args)
    if args.output != STANDARD_STREAM:
        check_destination(document, args.output)
    review = load_review(document.path, document)
    text = document.text
    original = text if review.original is None else review.original
    findings = _findings(document, args) if export.needs_findings else []
    items = ledger_items(Ledger(review, text), findings)
    data = export.render(
        Manuscript(document, text, original, items, args.author or review.reviewer), args.output
    )
    if args.output == STANDARD_STREAM:
        sys.stdout.buffer.write(data)
    else:
        write_atomically(args.output, data)
    if args.to == "diff" and original == text:
        warn(tr("The text has not changed since the review began, so the diff is empty."))
    return 0


def _findings(document: Document, args: argparse.Namespace) -> list[Finding]:
    only_compounds = args.to == "marked"
    settings = settings_for(document)
    rules = (marked.RULE,) if only_compounds else chosen_rules(args, settings)
    analyzer = shared_analyzer(settings, rules, only_compounds)
    findings = analyzer.check(document.text, document.syntax, document.line_kinds(document.text))
    for warning in (*analyzer.warnings, *reading_warnings(args.file, document)):
        warn(warning)
    return findings
