"""Named lists of words, endings, characters or tags, read on first use."""

import re
import sys
from functools import cached_property

from suikou.datafiles import Table, read_lists
from suikou.errors import DataError
from suikou.i18n import tr


class WordList(frozenset[str]):
    ordered: tuple[str, ...]
    table: Table
    name: str

    def begins(self, text: str, start: int = 0) -> bool:
        return text.startswith(self.ordered, start)

    def ends(self, text: str, end: int | None = None) -> bool:
        return text.endswith(self.ordered, 0, end)

    @cached_property
    def regex(self) -> re.Pattern[str]:
        """Any one of a list of regular expressions."""
        return self.table.list_rows[self.name].regex("|".join(self.ordered))


class WordLists(dict[str, WordList]):
    """A file of lists. The one called `lists` names the others, so that a misspelt row is found."""

    def __init__(self, file: str) -> None:
        self.file = file

    @cached_property
    def table(self) -> Table:
        table = read_lists(self.file)
        for name, row in table.list_rows.items():
            row.one_of(name, [*table.lists.get("lists", ()), "lists"])
        for name in table.named("lists"):
            table.list_rows["lists"].one_of(name, table.lists)
        return table

    def __missing__(self, name: str) -> WordList:
        if name not in self.table.lists:
            asker = sys._getframe(1)
            problem = tr("“{name}” is missing.", name=f"{self.file}: {name}")
            raise DataError(f"{asker.f_code.co_filename}:{asker.f_lineno}: {problem}")
        words = self[name] = WordList(self.table.lists[name])
        words.ordered, words.table, words.name = tuple(self.table.lists[name]), self.table, name
        return words
