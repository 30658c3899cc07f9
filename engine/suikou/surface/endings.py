"""The endings that may stand before a comma, and what each makes of its context."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import repeat
from operator import itemgetter
from typing import NamedTuple

from suikou.datafiles import Table
from suikou.surface.characters import PAUSES, is_hiragana

LONGEST_ENDING = 9
_LONGEST_CONTEXT = 4
_UNLISTED_CONTEXTS = ("kana", "start", "comma", "word")
_VERDICTS = ("sure", "ask", "no", "next", "clause", "sentence", "object")


class Endings(NamedTuple):
    sites: re.Pattern[str]  # a comma after a character that some form ends in
    classes: dict[str, str]
    contexts: dict[str, str]  # the words of stop-contexts.tsv, each with its list's name
    verdicts: dict[str, dict[str, str]]  # by class, then by context
    copulas: tuple[str, ...]

    def ending_at(self, text: str, end: int) -> Iterator[tuple[int, str]]:
        """The start and class of each listed ending that closes at an offset, longest first."""
        for start in range(max(0, end - LONGEST_ENDING), end):
            if (ending := text[start:end]) in self.classes:
                yield start, self.classes[ending]

    def context_at(self, text: str, at: int) -> str:
        for start in range(max(0, at - _LONGEST_CONTEXT), at):
            if (word := text[start:at]) in self.contexts:
                return self.contexts[word]
        previous = text[at - 1 : at]
        if previous in PAUSES and not previous.isspace():
            return "comma" if previous in ("、", "・") else "start"
        return "kana" if is_hiragana(previous) else "word"


@cache
def load_endings() -> Endings:
    contexts = Table("surface/stop-contexts.tsv")
    header, *rows = contexts.keyed().values()
    columns = header.all_of(header[1:], [*contexts.lists, *_UNLISTED_CONTEXTS])
    header.all_of([*contexts.lists, *_UNLISTED_CONTEXTS], columns)
    verdicts = {r[0]: dict(zip(columns, r.all_of(r[1:], _VERDICTS), strict=True)) for r in rows}
    kinds = {*verdicts, "copula", "particle"}
    written = Table("surface/stop-words.tsv", 2).only_lists("copulas")
    classes: dict[str, str] = {}
    for row in Table("surface/stop-endings.tsv", 2) + written:
        classes.update(zip(written.words(row[1], row), repeat(row.one_of(row[0], kinds))))
    finals = "".join(set(map(itemgetter(-1), classes)))
    return Endings(
        re.compile(f"、(?<=[{finals}]、)"),
        classes,
        {word: name for name, words in contexts.lists.items() for word in words},
        verdicts,
        tuple(written.named("copulas")),
    )
