"""Pairing brackets, in linear time however deep they nest."""

import re
from collections.abc import Iterable
from functools import cache

from suikou.datafiles import Table

Span = tuple[int, int]


@cache
def bracket_families() -> list[tuple[str, str, str]]:
    """The opening forms, the closing forms, and the kind."""
    rows = Table("brackets.tsv", 3)
    return [(row[0], row[1], row.one_of(row[2], ("quote", "aside"))) for row in rows]


@cache
def _index() -> tuple[re.Pattern[str], dict[str, int], dict[str, int]]:
    """A pattern for any bracket, then the family of each opener and of each closer."""
    openers = {char: family for family, row in enumerate(bracket_families()) for char in row[0]}
    closers = {char: family for family, row in enumerate(bracket_families()) for char in row[1]}
    return re.compile(f"[{re.escape(''.join([*openers, *closers]))}]"), openers, closers


@cache
def any_bracket() -> re.Pattern[str]:
    return _index()[0]


def match_brackets(text: str) -> tuple[list[Span], list[int]]:
    """Return the pairs as sorted spans that include both brackets, and the unpaired offsets."""
    pairs: list[Span] = []
    unpaired: list[int] = []
    bracket, openers, closers = _index()
    if not bracket.search(text):
        return pairs, unpaired
    stack: list[tuple[int, int]] = []
    open_count = [0] * len(bracket_families())
    for match in bracket.finditer(text):
        if (family := openers.get(match[0])) is not None:
            stack.append((family, match.start()))
            open_count[family] += 1
        elif open_count[family := closers[match[0]]]:
            while True:
                inner, start = stack.pop()
                open_count[inner] -= 1
                if inner == family:
                    break
                unpaired.append(start)
            pairs.append((start, match.end()))
        else:
            unpaired.append(match.start())
    return sorted(pairs), sorted(unpaired + [start for _, start in stack])


def outermost(spans: Iterable[Span]) -> list[Span]:
    """Of sorted spans, those that no other holds."""
    kept: list[Span] = []
    for span in spans:
        if not kept or kept[-1][1] <= span[0]:
            kept.append(span)
    return kept


def quoted_spans(text: str) -> list[Span]:
    """The outermost quotations, with their brackets."""
    return outermost(span for span in match_brackets(text)[0] if _quotes(text[span[0]]))


def _quotes(opener: str) -> bool:
    return bracket_families()[_index()[1][opener]][2] == "quote"
