"""`suikou fix`: a copy of a document with the safe suggestions applied."""

import argparse
import sys

from suikou.api import shared_analyzer
from suikou.checking.fixing import fix_text, fixing_rules
from suikou.cli.inputs import (
    STANDARD_STREAM,
    add_file_and_output_arguments,
    open_input,
    reading_warnings,
)
from suikou.cli.options import add_rules_options, chosen_rules, settings_for
from suikou.cli.output import warn
from suikou.documents.base import TEXT_SUFFIXES, suffix_of
from suikou.documents.files import same_file
from suikou.documents.saving import save_document
from suikou.errors import SuikouError
from suikou.findings import Finding
from suikou.i18n import tr
from suikou.review import review_path
from suikou.review.ledger import Ledger
from suikou.review.storage.store import load_review


def configure(parser: argparse.ArgumentParser) -> None:
    add_file_and_output_arguments(parser)
    add_rules_options(parser)
    parser.add_argument("--author", default="", help=tr("the name on Word's tracked changes"))
    parser.add_argument(
        "--clean", action="store_true", help=tr("change a Word file without tracking the changes")
    )


def run(args: argparse.Namespace) -> int:
    document = open_input(args.file, args)
    if document.path and same_file(args.output, review_path(document.path)):
        raise SuikouError(tr("{name} is the review file. Write to another file.", name=args.output))
    is_known = args.syntax or document.is_word or suffix_of(args.file) in TEXT_SUFFIXES
    if document.path and not is_known:
        warn(
            tr(
                "{name} has a suffix that Suikou does not know, so it is treated as plain text, "
                "any code in it included. --syntax names another syntax.",
                name=args.file,
            )
        )
    for warning in reading_warnings(args.file, document):
        warn(warning)
    settings = settings_for(document)
    rules = fixing_rules(chosen_rules(args, settings), settings)
    analyzer = shared_analyzer(settings, rules, False, notes=False)
    ledger = Ledger(load_review(document.path, document), document.text)

    def fixable(text: str) -> list[Finding]:
        findings = ledger.honour(analyzer.check(text, document.syntax, document.line_kinds(text)))
        return [
            finding
            for finding in findings
            if all(document.allows(text, each.edits) for each in finding.suggestions if each.safe)
        ]

    fixed = fix_text(document.text, fixable, ledger.follow)
    for warning in analyzer.warnings:
        warn(warning)
    if args.output == STANDARD_STREAM:
        sys.stdout.buffer.write(
            document.render(fixed.text, author=args.author, tracked=not args.clean)
        )
    else:
        save_document(document, fixed.text, args.output, author=args.author, tracked=not args.clean)
    warn(tr("Safe suggestions applied: {count}", count=fixed.count))
    return 0
