"""`suikou parse`: each sentence's clauses, bunsetsu and morphemes."""

import argparse
import sys
from collections.abc import Iterable, Iterator
from functools import cache

from suikou.checking.analyzer import dictionary_warnings
from suikou.cli.inputs import Inputs, add_input_arguments
from suikou.cli.options import add_format_option, settings_for
from suikou.cli.output import paint, printable, to_json, uses_colour, warn, write_lines
from suikou.documents.opening import Document
from suikou.errors import SettingsError
from suikou.grammar.dependencies import tree_of
from suikou.grammar.names import clause_name, pos_name
from suikou.grammar.parser import Parser
from suikou.grammar.source import parse_prose
from suikou.grammar.units import Bunsetsu, Morpheme, Sentence
from suikou.i18n import tr
from suikou.markup.masking import read_prose
from suikou.markup.splitting import split_paragraphs
from suikou.text.lines import LineIndex

Parsed = tuple[str, str, Iterator[Sentence]]  # a file's name, its text, its sentences


def configure(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    add_format_option(parser)
    parser.add_argument(
        "--no-collocations", action="store_true", help=tr("leave the collocation dictionary out")
    )
    parser.add_argument(
        "--morphemes", action="store_true", help=tr("list each morpheme in the text output")
    )


def run(args: argparse.Namespace) -> int:
    inputs = Inputs(args)
    files = _parsed(inputs, use_collocations=not args.no_collocations)
    if args.format == "json":
        sys.stdout.writelines(_json(list(files)))
    else:
        for parsed in files:
            write_lines(_readable(parsed, args.morphemes))
    return 2 if inputs.failed else 0


def _parsed(inputs: Inputs, use_collocations: bool) -> Iterator[Parsed]:
    parser_for = cache(Parser)
    warn_once = cache(warn)
    for name, document in inputs:
        try:
            settings = settings_for(document)
        except SettingsError as error:
            inputs.fail(str(error))
            continue
        parser = parser_for(settings.words, settings.collocations, use_collocations)
        for warning in dictionary_warnings(settings, parser):
            warn_once(printable(warning))
        yield name, document.text, _sentences(parser, document)


def _sentences(parser: Parser, document: Document) -> Iterator[Sentence]:
    text = document.text
    for paragraph in split_paragraphs(text, document.syntax, document.line_kinds(text)):
        yield from parse_prose(parser, read_prose(paragraph), paragraph.start)


def _json(files: Iterable[Parsed]) -> Iterator[str]:
    """A sentence at a time, because the report is a hundred times the size of the text."""
    yield '{"version": 1, "files": ['
    for count, (name, text, sentences) in enumerate(files):
        yield f'{", " if count else ""}{{"path": {to_json(name)}, "sentences": ['
        for number, sentence in enumerate(sentences):
            yield (", " if number else "") + to_json(_sentence_fields(sentence, text))
        yield "]}"
    yield "]}\n"


def _sentence_fields(sentence: Sentence, text: str) -> dict[str, object]:
    return {
        "start": sentence.start,
        "end": sentence.end,
        "morphemes": [_morpheme_fields(word, text) for word in sentence.morphemes],
        "bunsetsu": [
            {"start": node.start, "end": node.end, "head": node.head and node.head.index}
            for node in tree_of(sentence).nodes
        ],
        "clauses": [{"start": c.start, "end": c.end, "label": c.label} for c in sentence.clauses],
    }


def _morpheme_fields(word: Morpheme, text: str) -> dict[str, object]:
    return {
        "start": word.start,
        "end": word.end,
        "text": text[word.start : word.end],
        "lemma": word.lemma,
        "pos": word.pos,
        "subpos": word.subpos,
        "conjugation": word.conjugation,
        "form": word.form,
        "reading": word.reading,
    }


def _readable(parsed: Parsed, with_morphemes: bool) -> Iterator[str]:
    name, text, sentences = parsed
    lines = LineIndex(text)
    colour = uses_colour()
    bar = paint(" | ", "dim", colour)
    for sentence in sentences:
        line, column = lines.position(sentence.start)
        yield paint(f"{printable(name)}:{line}:{column}", "bold", colour)
        for clause in sentence.clauses:
            label = paint(f"[{clause_name(clause.label)}]", "note", colour)
            yield f"  {bar.join(map(_spaced, clause.bunsetsu))}  {label}"
            if with_morphemes:
                yield from (_listed(word) for unit in clause.bunsetsu for word in unit.morphemes)


def _listed(word: Morpheme) -> str:
    return f"      {printable(word.text)}\t{printable(word.lemma)}\t{pos_name(word)}"


def _spaced(unit: Bunsetsu) -> str:
    return printable(" ".join(word.text for word in unit.morphemes))
