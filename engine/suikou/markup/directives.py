"""Comments that switch rules off: suikou-disable, -enable and -disable-next-line."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from suikou.markup.blocks import compiled, line_end
from suikou.markup.catalogue import markup_of
from suikou.markup.protocol import Region
from suikou.text.paragraphs import Mute, Paragraph

# Only the comment's own marks may stand before it, so a comment can mention a directive.
_DIRECTIVE = r"""
    [^\w`]*+ (?:@<comment>\{)?
    (?: suikou-(?P<verb>disable-next-line|disable|enable)(?![\w]|-\w)
        (?P<rules> (?:[ \t,]++[a-z][a-z0-9]*+(?:-[a-z0-9]++)*+){0,50} )
      | textlint-(?P<bare>disable|enable)(?![ \t]*+[\w@]|-\w) )
"""
_MOST_RULES = 200  # named at once; every change copies them
_ALL = "*"
_START = attrgetter("start")


class Directive(NamedTuple):
    start: int
    end: int
    verb: str
    rules: frozenset[str]


def find_directives(
    text: str, paragraphs: Sequence[Paragraph], regions: Sequence[Region]
) -> list[Directive]:
    @cache
    def regions_inside(index: int) -> list[Region]:
        start, source, syntax, *_ = paragraphs[index]
        mask = markup_of(syntax).mask(source)
        comments = (each for each in mask.regions if each.role == "comment") if mask else ()
        return [Region(start + each.start, start + each.end, each.role) for each in comments]

    comments: dict[Region, None] = {}
    if "-disable" in text:
        for cue in compiled("-(?:dis|en)able").finditer(text):
            index = _holding(paragraphs, cue.start())
            around = regions if index is None else regions_inside(index)
            if (found := _holding(around, cue.start())) is not None:
                comments[around[found]] = None
    return [
        Directive(start, end, match["verb"] or match["bare"], _names(match["rules"] or ""))
        for start, end, role, _ in comments
        if role == "comment" and (match := compiled(_DIRECTIVE).match(text, start, end))
    ]


def with_mutes(
    text: str, paragraphs: list[Paragraph], directives: Sequence[Directive]
) -> list[Paragraph]:
    """Tell each paragraph which of its stretches are switched off."""
    paragraphs = list(paragraphs)
    found: dict[int, list[Mute]] = {}
    for mute in (*_mutes(text, directives), *_line_mutes(text, directives)):
        index = bisect_right(paragraphs, mute.start, key=attrgetter("end"))
        while index < len(paragraphs) and (each := paragraphs[index]).start < mute.end:
            start, end = max(mute.start, each.start), min(mute.end, each.end)
            found.setdefault(index, []).append(
                Mute(start - each.start, end - each.start, *mute[2:])
            )
            index += 1
    for index, mutes in found.items():
        paragraphs[index] = paragraphs[index]._replace(mutes=tuple(mutes))
    return paragraphs


def _line_mutes(text: str, directives: Sequence[Directive]) -> Iterator[Mute]:
    """The next line is the next one that is not blank."""
    named: dict[int, set[str]] = {}
    after = 0
    for _, end, verb, rules in directives:
        if verb == "disable-next-line":
            after = after if end <= after else line_end(text, end - 1)
            named.setdefault(after, set()).update(rules or {_ALL})
    for after, names in named.items():
        if line := compiled(r"\S.*").search(text, after):
            yield Mute(*line.span(), _ALL in names, frozenset(() if _ALL in names else names))


def _mutes(text: str, directives: Sequence[Directive]) -> Iterator[Mute]:
    since, all_but, named = 0, False, frozenset[str]()
    for _, end, verb, rules in directives:
        if verb == "disable-next-line":
            continue
        if all_but or named:
            yield Mute(since, end, all_but, named)
        since = end
        if not rules:
            all_but, named = verb == "disable", frozenset()
        elif (verb == "disable") == all_but:
            named -= rules
        elif len(named) < _MOST_RULES:
            named |= rules
    if all_but or named:
        yield Mute(since, len(text), all_but, named)


def _holding(stretches: Sequence[Paragraph] | Sequence[Region], offset: int) -> int | None:
    index = bisect_right(stretches, offset, key=_START) - 1
    return index if index >= 0 and offset < stretches[index].end else None


def _names(listed: str) -> frozenset[str]:
    return frozenset(listed.replace(",", " ").split())
