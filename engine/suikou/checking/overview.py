"""What can be told of a document at a glance: its headings, its size and what kind it is."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from suikou.datafiles import Value, read_toml
from suikou.markup.catalogue import all_markups
from suikou.markup.masking import read_prose
from suikou.rules.declaration import profiles
from suikou.text.paragraphs import Paragraph, Syntax
from suikou.text.prose import OPAQUE
from suikou.text.sentences import sentence_spans

if TYPE_CHECKING:
    from suikou.checking.live.workspace import Workspace

_SQUARES = _ROWS = 20  # of a sheet of manuscript paper
_LONGEST_HEADING = 60
_SAMPLE = 20_000  # characters: enough to tell a document's kind
_LEAST_FOR_A_PROFILE = 500
_KANJI = re.compile("[々〆\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")
_NO_LETTER = re.compile(r"[\W_]+")


class Heading(NamedTuple):
    start: int
    level: int  # from 1
    title: str


class Overview(NamedTuple):
    headings: Sequence[Heading] = ()
    sheets: int = 0
    syntax: Syntax | None = None  # what it would be, if it is read as plain text
    profile: str | None = None


class Measures(NamedTuple):
    lengths: Counter[int]  # how many sentences have each number of characters
    kanji: int
    letters: int


def overview_of(workspace: "Workspace") -> Overview:
    text = workspace.text
    headings = find_headings(workspace.paragraphs)
    return Overview(headings, count_sheets(text), likely_syntax(text), fitting_profile(text))


def measures_of(workspace: "Workspace") -> Measures:
    return measure(workspace.paragraphs)


def find_headings(paragraphs: Sequence[Paragraph]) -> list[Heading]:
    """Those that the markup names, or else the lines of plain text that look like one."""
    marked = [(each, each.level or 1) for each in paragraphs if each.kind == "heading"]
    return [
        Heading(each.start, level, _title(each))
        for each, level in marked or _unmarked_headings(paragraphs)
    ]


def count_sheets(text: str) -> int:
    """Sheets of 20 rows of 20 squares, where each line of the text begins a row."""
    hanging = _data()["sheets"]["hanging"].of(str)
    text = unicodedata.normalize("NFC", text).rstrip()
    rows = len(re.findall(f"(?m).{{1,{_SQUARES}}}[{hanging}]{{0,2}}|^$", text)) if text else 0
    return -(-rows // _ROWS)


def measure(paragraphs: Iterable[Paragraph]) -> Measures:
    """Of the running text, without headings, tables, markup and code."""
    lengths, kanji, letters = Counter[int](), 0, 0
    for paragraph in paragraphs:
        if paragraph.kind not in ("heading", "table"):
            text = read_prose(paragraph).text
            lengths.update(end - start for start, end in sentence_spans(text))
            kanji += len(_KANJI.findall(text))
            letters += len(_NO_LETTER.sub("", text))
    return Measures(lengths, kanji, letters)


def likely_syntax(text: str) -> Syntax | None:
    shown = {
        syntax: sum(bool(sign.search(text, 0, _SAMPLE)) for sign in _patterns("syntaxes", syntax))
        for syntax, _ in _data()["syntaxes"].items()
    }
    best = max(shown, key=shown.__getitem__)
    return best if shown[best] >= 2 else None


def fitting_profile(text: str) -> str | None:
    sample = unicodedata.normalize("NFKC", text[:_SAMPLE]).replace("......", "……")
    sample = sample.replace(".\n", "。\n")
    for name, profile in _data()["profiles"].items() if len(text) >= _LEAST_FOR_A_PROFILE else ():
        signs, against = (
            sum(len(sign.findall(sample)) for sign in _patterns("profiles", name, key))
            for key in ("signs", "against")
        )
        if 1000 * (signs - against) >= profile["least"].of(int) * len(sample):
            return name
    return None


def _unmarked_headings(paragraphs: Iterable[Paragraph]) -> Iterator[tuple[Paragraph, int]]:
    levels = _patterns("plain-headings", "levels")
    for paragraph in paragraphs:
        source = paragraph.source
        if len(source) <= _LONGEST_HEADING and "。" not in source and paragraph.syntax == "plain":
            matches = (n for n, sign in enumerate(levels, 1) if sign.match(source.strip()))
            if level := next(matches, 0):
                yield paragraph, level


def _title(heading: Paragraph) -> str:
    """Code in a heading is often all that tells it from the next, so it is shown."""
    prose = read_prose(heading, fold=False)
    pieces = (
        prose.source[slice(*prose.source_span(at, at + 1))].strip("`") if each == OPAQUE else each
        for at, each in enumerate(prose.text[:_LONGEST_HEADING])
    )
    return "".join(pieces).strip()[:_LONGEST_HEADING]


@cache
def _patterns(*keys: str) -> list[re.Pattern[str]]:
    value = _data()
    for key in keys:
        value = value[key]
    return [each.regex(f"(?m:{each.of(str)})") for each in value]


@cache
def _data() -> Value:
    data = read_toml("overview.toml").only(
        "order", "plain-headings", "sheets", "syntaxes", "profiles"
    )
    data["plain-headings"].only("levels")
    data["sheets"].only("hanging")
    data["syntaxes"].only(*all_markups())
    for _, profile in data["profiles"].only(*profiles()).items():
        profile.only("least", "signs", "against")
    return data
