"""The endings that may stand before a comma, and what each makes of its context."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from suikou.surface.characters import PAUSES, is_hiragana
from suikou.surface.tables import rows, rows_and_lists

LONGEST_ENDING = 9
_LONGEST_CONTEXT = 4


@dataclass(frozen=True, slots=True)
class Endings:
    sites: re.Pattern[str]  # a comma after a character that some form ends in
    classes: dict[str, str]
    contexts: dict[str, str]  # the words of stop-contexts.tsv, each with its list's name
    verdicts: dict[str, dict[str, str]]  # by class, then by context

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
    classes: dict[str, str] = {}
    for kind, words in rows("stop-endings.tsv") + rows("stop-words.tsv"):
        classes.update(dict.fromkeys(words.split(), kind))
    finals = "".join({ending[-1] for ending in classes})
    ((_, *columns), *table), lists = rows_and_lists("stop-contexts.tsv")
    return Endings(
        re.compile(f"、(?<=[{finals}]、)"),
        classes,
        {word: name.removeprefix("@") for name, words in lists.items() for word in words},
        {kind: dict(zip(columns, cells, strict=True)) for kind, *cells in table},
    )
