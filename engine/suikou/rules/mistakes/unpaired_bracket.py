"""A bracket with no partner. It is a document rule, because a quotation can span paragraphs."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from suikou.choices import Settings
from suikou.datafiles import Table
from suikou.findings import Suggestion
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.text.brackets import Span, any_bracket, bracket_families, match_brackets
from suikou.text.edits import Edit
from suikou.text.spans import paragraph_brackets

say = messages_of("unpaired-bracket")

# How many paragraphs later a bracket may close.
_REACH = {"quote": 30, "aside": 3}
_EXCUSES = ("no-bracket", "optional")
_HALF_WIDTH = "()[]{}｢｣"
# Farther apart than this, two odd brackets are two slips and not one.
_LONGEST_MISMATCH = 80


class Bracket(NamedTuple):
    family: str  # the usual opening form
    opens: bool
    partner: str
    reach: int


class Loose(NamedTuple):
    """A bracket that its own paragraph does not pair."""

    offset: int
    char: str
    runs_on: bool  # opens a paragraph of speech that the next paragraph may take up


class Fact(NamedTuple):
    loose: tuple[Loose, ...]
    mismatches: tuple[Remark, ...]
    first_char: str


def collect(context: Context) -> Iterable[Fact]:
    return _facts(context.text) if any_bracket().search(context.text) else ()


def _facts(text: str) -> Iterator[Fact]:
    pairs, unpaired = paragraph_brackets(text)
    odd = [pair for pair in pairs if _mixes_widths(text, pair)]
    if unpaired or odd:
        pairs, loose = _match_with_excuses(text)
        wrong, loose = _mismatched(loose)
        odd = [pair for pair in pairs if _mixes_widths(text, pair)] + wrong
        yield Fact(tuple(loose), tuple(_mismatch(text, pair) for pair in odd), text.lstrip()[0])
    elif not text[: pairs[0][0]].strip() and not text[pairs[0][1] :].strip():
        yield Fact((), (), text.lstrip()[0])


def compare(facts: Sequence[tuple[int, Fact]], settings: Settings) -> Iterator[tuple[int, Remark]]:
    waiting: dict[str, list[tuple[int, Loose]]] = {}
    for paragraph, fact in facts:
        for remark in fact.mismatches:
            yield paragraph, remark
        # Long speech may open each of its paragraphs, and close only the last.
        speech = waiting.get(fact.first_char)
        if speech and speech[-1][0] == paragraph - 1 and speech[-1][1].runs_on:
            speech.pop()
        for loose in fact.loose:
            bracket = _brackets()[loose.char]
            stack = waiting.setdefault(bracket.family, [])
            if bracket.opens:
                stack.append((paragraph, loose))
            elif stack and paragraph - stack[-1][0] <= bracket.reach:
                stack.pop()
            else:
                yield paragraph, _unpaired(loose)
    for stack in waiting.values():
        yield from ((paragraph, _unpaired(loose)) for paragraph, loose in stack)


@cache
def _brackets() -> Mapping[str, Bracket]:
    table = {}
    for openers, closers, kind in bracket_families():
        for opens, chars, partners in ((True, openers, closers), (False, closers, openers)):
            for index, char in enumerate(chars):
                partner = partners[min(index, len(partners) - 1)]
                table[char] = Bracket(openers[0], opens, partner, _REACH[kind])
    return table


@cache
def _excuse_rows() -> Table:
    return Table("rules/unpaired-bracket/excuses.tsv", 3)


def _excuses(name: str, text: str) -> Iterator[re.Match[str]]:
    """The patterns are slow to compile, so only those that could match are tried."""
    for row in _excuse_rows():
        if row.one_of(row[0], _EXCUSES) == name and any(cue in text for cue in row[1]):
            yield from row.regex(row[2]).finditer(text)


def _blanked(text: str, offsets: Iterable[int]) -> str:
    chars = list(text)
    for offset in offsets:
        chars[offset] = "_"
    return "".join(chars)


def _match_with_excuses(text: str) -> tuple[list[Span], list[Loose]]:
    """Pair real brackets first. What may be a marker or a face only closes what is left."""
    text = _blanked(text, (at for m in _excuses("no-bracket", text) for at in range(*m.span())))
    optional = {match.end() - 1 for match in _excuses("optional", text)}
    pairs, unpaired = match_brackets(_blanked(text, optional))
    speech_start = len(text) - len(text.lstrip()) if text.rstrip().endswith("。") else -1
    loose: list[Loose] = []
    for offset in sorted(optional.union(unpaired)):
        bracket = _brackets()[text[offset]]
        last = _brackets()[loose[-1].char] if loose else None
        if not bracket.opens and last and last.opens and last.family == bracket.family:
            pairs.append((loose.pop().offset, offset + 1))
        elif offset not in optional:
            loose.append(Loose(offset, text[offset], offset == speech_start))
    return pairs, loose


def _mixes_widths(text: str, pair: Span) -> bool:
    return (text[pair[0]] in _HALF_WIDTH) != (text[pair[1] - 1] in _HALF_WIDTH)


def _mismatched(loose: list[Loose]) -> tuple[list[Span], list[Loose]]:
    """Take out each opening bracket that a closing one of another kind follows: 「…』."""
    pairs: list[Span] = []
    rest: list[Loose] = []
    for each in loose:
        if (
            rest
            and _brackets()[rest[-1].char].opens
            and not _brackets()[each.char].opens
            and each.offset - rest[-1].offset <= _LONGEST_MISMATCH
        ):
            pairs.append((rest.pop().offset, each.offset + 1))
        else:
            rest.append(each)
    return pairs, rest


def _mismatch(text: str, pair: Span) -> Remark:
    start, end = pair
    opener, closer = text[start], text[end - 1]
    to_opener, to_closer = _brackets()[closer].partner, _brackets()[opener].partner
    # Straight after ], it may be a Markdown link that went wrong.
    safe = opener + closer in ("（)", "(）") and text[start - 1 : start] != "]"
    fixes = [
        (f"{opener}…{to_closer}", Edit(end - 1, end, to_closer)),
        (f"{to_opener}…{closer}", Edit(start, start + 1, to_opener)),
    ]
    if opener in _HALF_WIDTH and closer not in _HALF_WIDTH:
        fixes.reverse()  # Japanese prose takes the full-width pair.
    suggestions = tuple(
        Suggestion(label, safe and rank == 0, (edit,)) for rank, (label, edit) in enumerate(fixes)
    )
    message = say("mismatched", opener=opener, closer=closer)
    return Remark(start, end, message, suggestions, expression=f"{opener}…{closer}")


def _unpaired(loose: Loose) -> Remark:
    bracket = _brackets()[loose.char]
    names = {"char": loose.char, "partner": bracket.partner}
    message = say("unclosed", **names) if bracket.opens else say("unopened", **names)
    return Remark(loose.offset, loose.offset + 1, message)
