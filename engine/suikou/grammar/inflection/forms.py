"""A word that conjugates, and the forms that it can take."""

from dataclasses import dataclass
from typing import Literal

Form = Literal[
    "final",  # 書く、高い、静かだ
    "attributive",  # 静かな; the final form for other words
    "continuative",  # 書き、書かず、静かで
    "adverbial",  # 高く、静かに、書かなく(なる)
    "te",
    "without",  # 書かないで
    "conditional",  # 書けば
    "tara",
    "tari",
    "volitional",
    "imperative",
    "conjectural",  # 書くだろう
]


@dataclass(frozen=True, slots=True)
class Lexeme:
    """A dictionary form, and the model word in paradigms.tsv that it conjugates like."""

    lemma: str
    paradigm: str


@dataclass(frozen=True, slots=True)
class Ending:
    """Everything that an inflected word says beyond its lexeme."""

    form: Form = "final"
    past: bool = False
    negative: bool = False
    polite: bool = False
    dearu: bool = False  # である rather than だ
