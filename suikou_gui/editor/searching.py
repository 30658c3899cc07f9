"""Finding words or a regular expression in a text, within a time that nobody will mind."""

import math
import re
import unicodedata
from time import monotonic
from typing import NamedTuple

from suikou.errors import SuikouError
from suikou.i18n import tr

_SECONDS = 0.3
_MOST_REPEATS = 50_000  # the library unrolls a{n} as it compiles, where no timeout applies


class Query(NamedTuple):
    words: str
    match_case: bool
    is_pattern: bool


class Matches(NamedTuple):
    spans: list[tuple[int, int]]
    groups: "list[re.Match[str]]"  # for a regular expression alone

    def replacement(self, index: int, template: str) -> str:
        """After a regular expression, \\1 stands for its first group. Raises SuikouError."""
        try:
            return self.groups[index].expand(template) if self.groups else template
        except Exception as error:  # the library raises several kinds
            raise SuikouError(tr("The replacement is not valid: {cause}", cause=error)) from None


def search(query: Query, text: str) -> Matches:
    """Raises SuikouError for a pattern that is wrong or takes too long."""
    if not query.words:
        return Matches([], [])
    if not query.is_pattern:
        found = _literal_pattern(query.words, query.match_case).finditer(text)
        return Matches([match.span() for match in found], [])
    groups = _pattern_matches(query, text)
    return Matches([match.span() for match in groups], groups)


def _literal_pattern(words: str, match_case: bool) -> re.Pattern[str]:
    """Match the words as written, whether the text composes its dakuten or not."""
    pieces = []
    for character in unicodedata.normalize("NFC", words):
        parts = unicodedata.normalize("NFD", character)
        either = f"(?:{re.escape(character)}|{re.escape(parts)})"
        pieces.append(either if parts != character else re.escape(character))
    exact = "".join(pieces) + "(?![\u3099\u309a])"
    if words != unicodedata.normalize("NFC", words):  # 神 and its like would become other kanji
        exact = f"{re.escape(words)}|{exact}"
    return re.compile(exact, 0 if match_case else re.IGNORECASE)


def _pattern_matches(query: Query, text: str) -> "list[re.Match[str]]":
    import regex

    flags = regex.MULTILINE | (0 if query.match_case else regex.IGNORECASE)
    too_slow = SuikouError(tr("This pattern takes too long. Make it simpler or narrower."))
    repeats = re.findall(r"\{(\d{1,20})", "".join(query.words.split()))
    if math.prod(max(1, int(each)) for each in repeats) > _MOST_REPEATS:
        raise too_slow
    found, until = [], monotonic() + _SECONDS
    try:
        for match in regex.compile(query.words, flags).finditer(text, timeout=_SECONDS):
            found.append(match)
            if monotonic() > until:
                raise too_slow
    except (TimeoutError, MemoryError, RecursionError):
        raise too_slow from None
    except (regex.error, ValueError, KeyError, OverflowError) as error:
        raise SuikouError(tr("The pattern is not valid: {cause}", cause=error)) from None
    # (?r) searches backwards, and \K can put a match's start after its end.
    return sorted((each for each in found if each.start() <= each.end()), key=lambda m: m.span())  # type: ignore[misc]
