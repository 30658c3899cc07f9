"""Read a corpus in KNP format, such as the Wikipedia Annotated Corpus."""

import gzip
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

_UNIT = re.compile(r"([*+]) (-?\d+)([DPIA])")
_ASIDE = "括弧位置"  # marks text that the corpus cut out of parentheses


class Morpheme(NamedTuple):
    """A word with JUMAN's tags. Offsets count in the sentence; "*" is an empty tag."""

    start: int
    end: int
    text: str
    reading: str
    lemma: str
    pos: str
    subpos: str
    conjugation: str
    form: str


class Bunsetsu(NamedTuple):
    morphemes: tuple[Morpheme, ...]
    head: int  # the index of the bunsetsu that it depends on; -1 for the last
    relation: str  # D dependency, P parallel, I partly parallel, A apposition


class Sentence(NamedTuple):
    id: str
    text: str
    morphemes: tuple[Morpheme, ...]
    bunsetsu: tuple[Bunsetsu, ...]


def read_knp(path: Path) -> list[Sentence]:
    """Read a .knp file, a .knp.gz file, or every such file under a folder."""
    files = sorted(path.rglob("*.knp*")) if path.is_dir() else [path]
    return [sentence for file in files for sentence in parse_knp(read_lines(file))]


def read_lines(path: Path) -> list[str]:
    data = path.read_bytes()
    text = (gzip.decompress(data) if path.suffix == ".gz" else data).decode("utf-8")
    return text.replace("\r\n", "\n").split("\n")


def parse_knp(lines: Iterable[str]) -> Iterator[Sentence]:
    """Yield the sentences, without the asides."""
    header = ""
    body: list[str] = []
    for line in lines:
        if line.startswith("# S-ID:"):
            header = line.removeprefix("# S-ID:")
        elif line == "EOS":
            if _ASIDE not in header:
                yield _sentence(header.partition(" ")[0], body)
            header, body = "", []
        elif line:
            body.append(line)


def _sentence(name: str, lines: list[str]) -> Sentence:
    units: list[tuple[list[Morpheme], int, str]] = []
    morphemes: list[Morpheme] = []
    for line in lines:
        if unit := _UNIT.match(line):
            if unit[1] == "*":
                units.append(([], int(unit[2]), unit[3]))
            continue
        text, reading, lemma, *tags = line.split(" ")
        start = morphemes[-1].end if morphemes else 0
        morphemes.append(Morpheme(start, start + len(text), text, reading, lemma, *tags[:8:2]))
        units[-1][0].append(morphemes[-1])
    bunsetsu = tuple(Bunsetsu(tuple(words), head, relation) for words, head, relation in units)
    return Sentence(name, "".join(word.text for word in morphemes), tuple(morphemes), bunsetsu)
