"""Plain text: a line is a paragraph, unless it was broken only to fit a width."""

import re
from collections import deque
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, islice, repeat, takewhile

from suikou.datafiles import Table
from suikou.i18n import tr
from suikou.markup.blocks import columns, compiled
from suikou.markup.protocol import LOOK_AHEAD, Markup, Mask, Part, Restart
from suikou.markup.scanning import Scanner
from suikou.text.brackets import any_bracket, match_brackets
from suikou.text.lines import lines_from
from suikou.text.paragraphs import Kind, Paragraph

_LIST_ITEM = re.compile(r"\s*(?:[・･●○■□◆◇※①-⑳]|[-*+]\s|[(（]?\d{1,2}[.．)）](?!\d))")
_MARGIN = " \t>　"
_STOPS = tuple("。．｡！？!?")
_CLOSERS = "」』）)"
_WRAP_COLUMNS = range(36, 131)
_NARROWEST_BLOCK = 20  # columns, when several lines are just as wide
_RAGGED = 0.75  # a wrapped line may fall this far short of the next, above all once edited


class _PlainScanner(Scanner):
    pattern = r"""
        | (?P<soft> (?:(?<![ \t])[ \t]++)?\r?\n[ \t>\u3000]*+ )
        | (?P<ruby_pixiv> \[\[rb:\ *+([^>\[\]\n]{1,60}?)\ *+>[^\[\]\n]{1,120}+\]\] )
        | (?P<ruby_alphapolis> \#([^#_\x00-\x7f]{1,60}+)__[^#_\n]{1,120}+__\# )
    """
    hint = rf"{Scanner.hint}|\n|\[\[rb:|__\#"


class Plain(Markup):
    suffixes = (".txt",)
    joins_lines = False

    @property
    def title(self) -> str:
        return tr("Text files")

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        lines = chain(lines_from(text, since.start), repeat((-1, "")))
        window = deque(islice(lines, LOOK_AHEAD))
        first = None
        while window[0][0] >= 0:
            start, line = window.popleft()
            if first is None and (first := line_paragraph(start, line, "body")):
                yield Restart(start)
            if first and (
                _surely_ends(line, window[0][1])
                or not _goes_on(line, [each for _, each in window], first.start < start)
            ):
                if first.start < start:
                    first = first._replace(source=text[first.start : start + len(line)])
                yield first
                first = None
            window.append(next(lines))

    def mask(self, source: str) -> Mask | None:
        return _PlainScanner.mask(source)


def line_paragraph(start: int, line: str, kind: Kind) -> Paragraph | None:
    if not line or line.isspace() or kind == "code":
        return None
    is_item = kind == "body" and _LIST_ITEM.match(line)
    return Paragraph(start, line, "plain", "list" if is_item else kind)


def _surely_ends(line: str, following: str) -> bool:
    """A quick look that settles most lines: a full stop, and no bracket that could run on."""
    if line[-1:] != "。" or following.lstrip(_MARGIN)[:1] in tuple(_CLOSERS):
        return False
    return not (any_bracket().search(following) and any_bracket().search(line))


def _goes_on(line: str, ahead: Sequence[str], is_wrapped: bool) -> bool:
    """Whether the next line continues this one. `is_wrapped`: this continues the one before."""
    own, following = line.strip(_MARGIN), ahead[0].strip(_MARGIN)
    if not own or not following or _LIST_ITEM.match(ahead[0].lstrip(_MARGIN)):
        return False
    if _margin(line).count(">") != _margin(ahead[0]).count(">"):
        return False
    if own.rstrip(_CLOSERS).endswith(_STOPS) or own[-1] in "」』":
        return following[0] in _CLOSERS or (
            _is_full(line, ahead, is_wrapped) and _leaves_open(own, following)
        )
    if _bound_start().match(following):
        return True
    starts_paragraph = ahead[0].startswith("　") and not line.startswith("　")
    if (starts_paragraph and not _LIST_ITEM.match(line)) or not _is_full(line, ahead, is_wrapped):
        return False
    if not compiled("[。．｡]").search("".join((own, *takewhile(str.strip, ahead)))):
        return False  # verse, a list or a table
    if compiled(r"(?:[でま]す|[でま]した|ません|ください|である)\Z").search(own[-4:]):
        return False
    # A long heading straight above its text has none of these signs.
    return bool(
        is_wrapped
        or compiled(r"[、。，．]|[がをの]\Z").search(own)
        or "ぁ" <= following[0] <= "ゖ"
        or (abs(columns(line) - columns(ahead[0])) <= 2 and not following.endswith(_STOPS))
    )


def _is_full(line: str, ahead: Sequence[str], is_wrapped: bool) -> bool:
    width, following = columns(line), columns(ahead[0])
    if width in _WRAP_COLUMNS:
        return width >= following * _RAGGED
    # Verse has even lines too, but ends its sentences where its lines end.
    is_even = width == following or len(line) == len(ahead[0])
    fits = is_even or (width > following and ahead[0].endswith(_STOPS))
    is_prose = is_wrapped or any("。" in each[:-2] for each in (line, *takewhile(str.strip, ahead)))
    return _NARROWEST_BLOCK <= width < _WRAP_COLUMNS.start and fits and is_prose


def _leaves_open(line: str, following: str) -> bool:
    """Whether a bracket that the line opens is closed on the next."""
    return any(a < len(line) < b for a, b in match_brackets(line + following)[0])


def _margin(line: str) -> str:
    return line[: len(line) - len(line.lstrip(_MARGIN))]


@cache
def _bound_start() -> re.Pattern[str]:
    endings = {"always": "", "alone": "(?![ぁ-ゖ\u3099\u309a])"}
    choices = (
        f"(?:{row[1].replace(' ', '|')}){endings[row.one_of(row[0], tuple(endings))]}"
        for row in Table("markup/line-starts.tsv", 2)
    )
    return re.compile("|".join(choices))


MARKUP = Plain()
