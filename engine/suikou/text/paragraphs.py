"""Paragraphs: the unit of analysis and of caching."""

from typing import Literal, NamedTuple

Syntax = str  # the name of a module in markup/syntaxes
Kind = Literal["body", "heading", "list", "quote", "table", "code"]  # code is never analysed


class Paragraph(NamedTuple):
    """A slice of the document, with its inline markup and without its leading block marker."""

    start: int
    source: str
    syntax: Syntax = "plain"
    kind: Kind = "body"

    @property
    def end(self) -> int:
        return self.start + len(self.source)
