"""Pairing brackets, in linear time however deep they nest."""

import re
from collections import Counter
from collections.abc import Iterable

from suikou.datafiles import Table

Span = tuple[int, int]

_ROWS = Table("brackets.tsv", 3)
_OPENERS = {char: family for family, row in enumerate(_ROWS) for char in row[0]}
_CLOSERS = {char: family for family, row in enumerate(_ROWS) for char in row[1]}
_QUOTES = "".join(row[0] for row in _ROWS if row.one_of(row[2], ("quote", "aside")) == "quote")
_BRACKET = re.compile(f"[{re.escape(''.join([*_OPENERS, *_CLOSERS]))}]")


def match_brackets(text: str) -> tuple[list[Span], list[int]]:
    """Return the pairs as sorted spans that include both brackets, and the unpaired offsets."""
    pairs: list[Span] = []
    unpaired: list[int] = []
    if not _BRACKET.search(text):
        return pairs, unpaired
    stack: list[tuple[int, int]] = []
    open_count: Counter[int] = Counter()
    for match in _BRACKET.finditer(text):
        if (family := _OPENERS.get(match[0])) is not None:
            stack.append((family, match.start()))
            open_count[family] += 1
        elif open_count[family := _CLOSERS[match[0]]]:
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
    return outermost(span for span in match_brackets(text)[0] if text[span[0]] in _QUOTES)
