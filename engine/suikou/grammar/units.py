"""What a sentence is made of. Offsets count in the paragraph's prose.

These are named tuples because a book has a million of them, and tuples are the quickest to make.
"""

from typing import NamedTuple

MAIN_CLAUSE = "主節"
TOPIC = "主題"


class Morpheme(NamedTuple):
    """A word with JUMAN's tags. A tag that does not apply is "*"."""

    start: int
    end: int
    text: str
    lemma: str
    pos: str  # 動詞
    subpos: str  # 格助詞
    conjugation: str  # 子音動詞ワ行
    form: str  # タ系連用テ形
    reading: str
    standard: str  # 代表表記, as 行う/おこなう; empty where the dictionary has none
    notes: str  # JUMAN's semantic field, as 可能動詞:書く/かく; may be empty


class Bunsetsu(NamedTuple):
    """A content word with the function words and punctuation that follow it."""

    start: int
    end: int
    morphemes: tuple[Morpheme, ...]
    features: frozenset[str]


class Clause(NamedTuple):
    """The bunsetsu from one clause boundary to the next, which gives the label."""

    start: int
    end: int
    label: str
    bunsetsu: tuple[Bunsetsu, ...]


class Sentence(NamedTuple):
    start: int
    end: int
    morphemes: tuple[Morpheme, ...]
    bunsetsu: tuple[Bunsetsu, ...]
    clauses: tuple[Clause, ...]
