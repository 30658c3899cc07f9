"""What the readers of blocks share."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from suikou.markup.protocol import Region, Role
from suikou.text.paragraphs import Kind, Paragraph, Syntax


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.VERBOSE | re.MULTILINE)


def line_end(text: str, position: int) -> int:
    """Where the next line starts, or the text ends."""
    return text.find("\n", position) + 1 or len(text)


def columns(line: str) -> int:
    """The width in a monospaced font, taking all that is not ASCII for wide."""
    return 2 * len(line) - len(line.encode("ascii", "ignore"))


def paragraph_in(
    text: str,
    start: int,
    end: int,
    syntax: Syntax,
    kind: Kind,
    level: int = 0,
    guarded: bool = False,
) -> Iterator[Paragraph]:
    """The stretch without the space around it, unless it is blank."""
    source = text[start:end].lstrip(" \t\r\n")
    if source.strip():
        yield Paragraph(end - len(source), source.rstrip(" \t\r\n"), syntax, kind, level, guarded)


def region_until(text: str, start: int, inside: int, closer: str, role: Role = "code") -> Region:
    """From `start` to the first match of `closer` from `inside` on. Without one, unreadable."""
    found = re.compile(closer, re.MULTILINE).search(text, inside)
    return Region(start, found.end(), role) if found else Region(start, len(text), "unreadable")


class Nesting(NamedTuple):
    """How many containers of each kind are open: unlike a stack, small however deep they go."""

    quote: int = 0
    note: int = 0
    table: int = 0
    list: int = 0
    unknown: int = 0

    def changed(self, container: str, by: int) -> "Nesting":
        return self._replace(**{container: max(0, getattr(self, container) + by)})

    @property
    def kind(self) -> Kind:
        kinds: tuple[Kind, ...] = ("quote", "note", "table", "list")
        return next((kind for kind, depth in zip(kinds, self, strict=False) if depth), "body")
