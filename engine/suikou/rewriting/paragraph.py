"""What the rewriters are given, and what they give back."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from suikou.findings import Suggestion
from suikou.grammar.units import Sentence
from suikou.surface import Stop
from suikou.text.paragraphs import Kind


class Paragraph(Protocol):
    """Folded prose. Its sentences and stops are asked for only when they are needed."""

    @property
    def text(self) -> str: ...
    @property
    def kind(self) -> Kind: ...
    @property
    def sentences(self) -> Sequence[Sentence]: ...
    @property
    def stops(self) -> Sequence[Stop]: ...


class Rewrite(NamedTuple):
    """A stretch of the paragraph, why it should change, and what to write there."""

    start: int
    end: int
    message: str
    suggestions: tuple[Suggestion, ...]
    expression: str
    families: tuple[str, ...] = ()
