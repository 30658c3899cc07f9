"""`suikou phrases`: a writer's recurring terms, habits and sentence endings."""

import argparse
import unicodedata
from collections.abc import Callable, Iterator, Sequence

from suikou.checking.whole_phrases import whole_phrases
from suikou.cli.inputs import Inputs, add_input_arguments
from suikou.cli.options import add_format_option, settings_for
from suikou.cli.output import paint, uses_colour, write_json, write_lines
from suikou.cli.progress import progress_bar
from suikou.i18n import tr
from suikou.markup.splitting import split_paragraphs
from suikou.phrases.corpus import Corpus
from suikou.phrases.finder import find_phrases
from suikou.phrases.labels import kind_label, pos_label, rarity_note
from suikou.phrases.phrase import KINDS, Phrase, Ranking

_READING_SHARE = 0.4  # of the work


def configure(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    add_format_option(parser)
    parser.add_argument(
        "--top", type=_positive, default=100, metavar="N", help=tr("list the N commonest (100)")
    )
    parser.add_argument("--kind", choices=KINDS, help=tr("list one kind only"))
    parser.add_argument(
        "--unknown", action="store_true", help=tr("list only terms that no dictionary holds")
    )


def run(args: argparse.Namespace) -> int:
    inputs = Inputs(args)
    with progress_bar() as report:
        texts, known = _read(inputs, args.unknown, lambda done: report(_READING_SHARE * done))
        phrases = find_phrases(
            "".join(texts), lambda done: report(_READING_SHARE + (1 - _READING_SHARE) * done)
        )
    if args.unknown:
        phrases = _unknown(phrases, known)
    phrases = [phrase for phrase in phrases if args.kind in (None, phrase.kind)]
    phrases = list(whole_phrases("".join(texts), phrases[: 2 * args.top]))[: args.top]
    if args.format == "json":
        write_json({"version": 1, "phrases": [_as_json(phrase) for phrase in phrases]})
    elif texts:
        write_lines(_table(phrases))
    return 2 if inputs.failed else 0


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(tr("must be a whole number, 1 or more"))
    return int(text)


def _read(
    inputs: Inputs, with_words: bool, report: Callable[[float], None]
) -> tuple[list[str], set[str]]:
    """Each document's prose, and the words that their users have already added."""
    texts: list[str] = []
    words: set[str] = set()
    for _, document in inputs:
        text = document.text
        paragraphs = split_paragraphs(text, document.syntax, document.line_kinds(text))
        corpus = Corpus(paragraphs, lambda done: report((len(texts) + done) / len(inputs.names)))
        texts.append(corpus.prose)
        if with_words:
            words.update(word.text for word in settings_for(document).words)
    return texts, words


def _unknown(phrases: Sequence[Phrase], known: set[str]) -> list[Phrase]:
    from suikou.grammar.vocabulary import unknown_terms

    unknown = unknown_terms(phrase.text for phrase in phrases if phrase.kind == "term") - known
    return [phrase for phrase in phrases if phrase.text in unknown]


def _as_json(phrase: Phrase) -> dict[str, object]:
    def candidates(ranking: Ranking) -> list[dict[str, object]]:
        return [{"class": name, "probability": share} for name, share in ranking]

    return {
        "text": phrase.text,
        "count": phrase.count,
        "kind": phrase.kind,
        "left": phrase.left,
        "right": phrase.right,
        "pos": phrase.pos,
        "too_rare": phrase.too_rare,
        "left_candidates": candidates(phrase.left_candidates),
        "right_candidates": candidates(phrase.right_candidates),
    }


def _table(phrases: Sequence[Phrase]) -> Iterator[str]:
    if not phrases:
        yield tr("No recurring phrases were found.")
        return
    colour = uses_colour()
    digits = len(str(phrases[0].count)) + 2
    text_width = max(_width(phrase.text) for phrase in phrases)
    pos_width = max(_width(pos_label(phrase)) for phrase in phrases)
    for kind in KINDS:
        if listed := [phrase for phrase in phrases if phrase.kind == kind]:
            yield paint(kind_label(kind), "bold", colour)
        for phrase in listed:
            text, pos = _padded(phrase.text, text_width), _padded(pos_label(phrase), pos_width)
            classes = paint(f"{phrase.left} + {phrase.right}", "dim", colour)
            yield f"{phrase.count:{digits}}  {text}  {pos}  {classes}"
    if any(phrase.too_rare for phrase in phrases):
        yield from ("", rarity_note())


def _width(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in text)


def _padded(text: str, width: int) -> str:
    return text + " " * (width - _width(text))
