"""A pattern from a team's dictionary, and the replacements that it asks for."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from suikou.i18n import tr
from suikou.text.edits import Edit

if TYPE_CHECKING:
    import regex

_PATIENCE = 0.25  # seconds for one paragraph
_SECONDS_A_CHARACTER = 5e-6
_GROUP = re.compile(r"\$([0-9]{1,2})")


class TermPattern(NamedTuple):
    source: str  # for the `regex` package
    clues: tuple[str, ...]
    expected: str  # with $1 for a group
    must_be_empty: int  # a group, or 0
    message: str
    place: str  # path:line

    def replacements(self, text: str) -> Iterator[Edit]:
        """Raises TimeoutError for a runaway pattern, and ValueError for one that is wrong."""
        timeout = _PATIENCE + _SECONDS_A_CHARACTER * len(text)
        for match in list(_compiled(self.source).finditer(text, timeout=timeout)):
            groups = ["", *match.groups("")]
            if not match[0] or any(groups[self.must_be_empty :][:1]):
                continue
            wanted = _filled(self.expected, groups)
            if not _stands_there(wanted, text, *match.span()):
                yield Edit(*match.span(), wanted)


def problem_with(expected: str, error: TimeoutError | ValueError) -> str:
    """The message for an entry whose pattern cannot be used."""
    if isinstance(error, TimeoutError):
        return tr("The pattern for “{expected}” takes too long.", expected=expected)
    return tr("The pattern for “{expected}” is wrong at {piece}.", expected=expected, piece=error)


def _filled(expected: str, groups: list[str]) -> str:
    return _GROUP.sub(
        lambda m: groups[int(m[1])] if 0 < int(m[1]) < len(groups) else m[0], expected
    )


def _stands_there(wanted: str, text: str, start: int, end: int) -> bool:
    """サーバ inside サーバー is right already."""
    return text.find(wanted, max(0, end - len(wanted)), start + len(wanted)) >= 0


@lru_cache(maxsize=4096)
def _compiled(source: str) -> "regex.Pattern[str]":
    import regex

    try:
        return regex.compile(source, regex.VERSION1 | regex.MULTILINE)
    except regex.error as error:
        raise ValueError(str(error)) from error
