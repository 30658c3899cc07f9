"""Paragraphs: the unit of analysis and of caching."""

from typing import Literal, NamedTuple

Syntax = str  # the name of a module in markup/syntaxes
Kind = Literal["body", "heading", "list", "quote", "table", "note", "code"]  # code is never read


class Mute(NamedTuple):
    """A stretch where a comment switches off the named rules, or all but those."""

    start: int
    end: int
    all_but: bool
    rules: frozenset[str]

    def silences(self, rule: str) -> bool:
        return self.all_but != (rule in self.rules)


class Paragraph(NamedTuple):
    """A slice of the document, with its inline markup and without its leading block marker."""

    start: int
    source: str
    syntax: Syntax = "plain"
    kind: Kind = "body"
    level: int = 0  # of a section's heading, from 1
    guarded: bool = False  # it may be code, or be referred to by its words: no suggestion is safe
    mutes: tuple[Mute, ...] = ()  # counted from its start

    @property
    def end(self) -> int:
        return self.start + len(self.source)
