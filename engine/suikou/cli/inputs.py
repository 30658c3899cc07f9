"""The documents that a command names: files, folders and standard input."""

import argparse
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from suikou.cli.output import warn
from suikou.documents.chapters import WORD_LOCK, documents_in
from suikou.documents.files import MAX_BYTES
from suikou.documents.opening import SUFFIXES, Document, open_document, read_document
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.markup.catalogue import all_markups, syntax_named
from suikou.settings.exclusions import not_excluded

STANDARD_STREAM = "-"


def add_input_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help=tr("a document, a folder, or - for standard input")
    )
    _add_reading_options(parser)


def add_file_and_output_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=tr("a document, or - for standard input"))
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help=tr("where to write the result, or - for standard output"),
    )
    _add_reading_options(parser)


def _add_reading_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", help=tr("read in this encoding instead of detecting it"))
    parser.add_argument(
        "--syntax",
        type=syntax_named,
        metavar="NAME",
        help=tr(
            "read in this syntax, whatever the suffix: {known}", known=", ".join(all_markups())
        ),
    )
    parser.add_argument(
        "--markdown", action="store_true", help=tr("read standard input as Markdown")
    )


def open_input(name: str, args: argparse.Namespace) -> Document:
    syntax = args.syntax
    if name != STANDARD_STREAM:
        document = open_document(name, args.encoding)
    elif sys.stdin is None:
        raise SuikouError(tr("There is no standard input to read."))
    else:
        document = read_document(sys.stdin.buffer.read(MAX_BYTES + 1), name, args.encoding)
        syntax = syntax or (args.markdown and "markdown")
    if syntax and not document.is_word:
        document.syntax = syntax
    return document


def reading_warnings(name: str, document: Document) -> list[str]:
    """What could not be read, so that nothing is passed over in silence."""
    from suikou.checking.notices import reading_notices
    from suikou.markup.splitting import read_markup

    reading = read_markup(document.text, document.syntax, document.line_kinds(document.text))
    return [
        f"{name}: {notice}"
        for notice in (document.unchecked_notice, *reading_notices(reading))
        if notice
    ]


class Inputs:
    """Yields each name with its document. One that cannot be read is reported and passed over."""

    def __init__(self, args: argparse.Namespace) -> None:
        self._args = args
        self.failed = False
        names = [name for given in args.files for name in self._expand(given)]
        # *.docx matches Word's lock files too, whether a shell expands it or Suikou does.
        self.names = [name for name in names if not Path(name).name.startswith(WORD_LOCK)] or names

    def __iter__(self) -> Iterator[tuple[str, Document]]:
        for name in self.names:
            try:
                document = open_input(name, self._args)
            except SuikouError as error:
                self.fail(str(error))
            else:
                for warning in reading_warnings(name, document):
                    warn(warning)
                yield name, document

    def fail(self, message: str) -> None:
        warn(message)
        self.failed = True

    def _expand(self, given: str) -> list[str]:
        if given == STANDARD_STREAM:
            return [given]
        if not os.path.isdir(given):  # noqa: PTH112 - Path.is_dir raises where it may not look
            return _matching(given) or [given]
        found = list(documents_in(given, lambda error: self.fail(str(error))))
        if not found:
            kinds = " ".join(SUFFIXES)
            self.fail(tr("{folder} holds no documents ({kinds}).", folder=given, kinds=kinds))
        return not_excluded(found)


def _matching(pattern: str) -> list[str]:
    """Windows shells leave *.md for the program to expand."""
    if os.name != "nt" or not set(pattern) & set("*?"):
        return []
    from glob import glob

    return sorted(glob(pattern))  # noqa: PTH207
