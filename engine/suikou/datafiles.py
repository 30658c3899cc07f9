"""Read the data files, naming the file and line of any slip. See docs/data-files.md."""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from functools import partial, reduce
from operator import getitem
from typing import Any, TypeVar

from suikou.errors import DataError
from suikou.i18n import tr
from suikou.precompiled import precompiled
from suikou_resources import ROOT

T = TypeVar("T")
NONE, EMPTY = "-", "0"  # in a cell: there is no such thing; there is, but it has no letters


class Place:
    """Somewhere in a data file. Its checks return what they are given, or blame this place."""

    __slots__ = ()
    file: str

    def line(self) -> int:
        raise NotImplementedError

    def error(self, problem: str) -> DataError:
        return _error(self.file, self.line(), problem)

    def one_of(self, name: T, known: Collection[T]) -> T:
        if name not in known:
            from difflib import get_close_matches

            names = sorted(map(str, known))
            near = " ".join(get_close_matches(str(name), names, 12, 0))
            raise self.error(tr("“{name}” is unknown. The nearest: {near}", name=name, near=near))
        return name

    def all_of(self, names: Iterable[T], known: Collection[T]) -> list[T]:
        return [self.one_of(name, known) for name in names]

    def regex(self, source: str) -> re.Pattern[str]:
        try:
            return re.compile(source)
        except re.error as error:
            raise self.error(tr("Bad regular expression: {cause}", cause=error)) from None

    def number(self, text: str) -> float:
        if not re.fullmatch(r"-?\d+(\.\d+)?", text):
            raise self.error(tr("“{text}” is not a number.", text=text))
        return float(text)


class Row(list[str], Place):
    """The cells of one line."""

    __slots__ = ("file", "index_in_file")
    index_in_file: int

    def line(self) -> int:
        return self.index_in_file + 1


class Table(list[Row]):
    """Rows of tab-separated cells. A row `@name<tab>words` is no row, but adds to a list.

    Each row has `columns` cells, none empty, then `optional` more, which are "" if left out.
    Without `columns`, each has as many as the first.
    """

    def __init__(self, file: str, columns: int = 0, optional: int = 0) -> None:
        self.file = file
        self.lists: dict[str, list[str]] = {}
        self.list_rows: dict[str, Row] = {}
        for index, line in enumerate(read_file(file).split("\n")):
            if not line or line[0] == "#":
                continue
            row = Row(line.split("\t"))
            row.file, row.index_in_file = file, index
            if line[0] == "@":
                self.add_list(row[0][1:], _fitted(row, 2, 0))
            else:
                columns = columns or len(row)
                self.append(_fitted(row, columns, optional))

    def add_list(self, name: str, row: Row) -> None:
        self.lists[name] = self.lists.get(name, []) + self.words(row[1], row)
        self.list_rows.setdefault(name, row)

    def words(self, cell: str, place: Place) -> list[str]:
        """The words of a cell, with each @name replaced by its list."""
        if "@" not in cell:
            return [] if cell == NONE else cell.split()
        return [word for item in cell.split() for word in self._expanded(item, place)]

    def _expanded(self, item: str, place: Place) -> list[str]:
        return self.lists[place.one_of(item[1:], self.lists)] if item[0] == "@" else [item]

    def named(self, name: str) -> list[str]:
        """A list that code asks for."""
        if name not in self.lists:
            raise _error(self.file, 1, tr("“{name}” is missing.", name=name))
        return self.lists[name]

    def keyed(self, keys: Collection[str] = ()) -> dict[str, Row]:
        """The rows by their first cell, which none repeats. Given `keys`, they are just those."""
        rows: dict[str, Row] = {}
        for row in self:
            if rows.setdefault(row.one_of(row[0], keys) if keys else row[0], row) is not row:
                raise row.error(tr("“{name}” has a row already.", name=row[0]))
        for key in set(keys) - rows.keys():
            raise _error(self.file, 1, tr("“{name}” is missing.", name=key))
        return rows

    def only_lists(self, *names: str) -> "Table":
        """Insist on these lists, and refuse any other."""
        for name, row in self.list_rows.items():
            row.one_of(name, names)
        for name in names:
            self.named(name)
        return self


def read_lists(file: str, names: Collection[str] | None = None) -> Table:
    """A file of lists alone, where a row may leave out its @. Given `names`, it has just those."""
    table = Table(file, 2)
    for row in table:
        table.add_list(row[0], row)
    return table if names is None else table.only_lists(*names)


class Value(Place):
    """A value in a TOML file. `value["key"]` is the Value under it, which must be there."""

    def __init__(
        self, file: str, data: Any, keys: tuple[str | int, ...], source: tuple[str, int]
    ) -> None:
        self.file, self.data, self.keys = file, data, keys
        self.source = source  # the text that was parsed, and how many lines come before it

    def __getitem__(self, key: str) -> "Value":
        if key not in self.of(dict):
            raise self.error(tr("“{name}” is missing.", name=key))
        return self.get(key, None)

    def __iter__(self) -> Iterator["Value"]:
        return (
            Value(self.file, item, (*self.keys, n), self.source)
            for n, item in enumerate(self.of(list))
        )

    def get(self, key: str, default: object) -> "Value":
        return Value(self.file, self.of(dict).get(key, default), (*self.keys, key), self.source)

    def items(self) -> list[tuple[str, "Value"]]:
        return [(key, self.get(key, None)) for key in self.of(dict)]

    def of(self, kind: type[T]) -> T:
        if type(self.data) is not kind:
            raise self.error(tr("A value of type {kind} is needed here.", kind=kind.__name__))
        return self.data

    def choices(self, known: Collection[str]) -> list[str]:
        return [item.one_of(item.of(str), known) for item in self]

    def strings(self) -> tuple[str, ...]:
        return tuple(item.of(str) for item in self)

    def only(self, *keys: str) -> "Value":
        """Refuse any other key."""
        for key in self.of(dict).keys() - keys:
            self[key].one_of(key, keys)
        return self

    def line(self) -> int:
        """tomllib keeps no lines, so find the longest start of the file that lacks this value."""
        import tomllib

        lines, skipped, without = self.source[0].split("\n"), self.source[1], 0
        for count in range(len(lines) + 1):
            with suppress(tomllib.TOMLDecodeError):
                start: Any = tomllib.loads("\n".join(lines[:count]))
                with suppress(LookupError):
                    reduce(getitem, self.keys, start)
                    return skipped + without + 1
                without = count
        return skipped + 1


def read_toml(file: str, part: str | None = None, skipped: int = 0) -> Value:
    """The whole file, or only the `part` of its text that follows `skipped` lines."""
    text = read_file(file) if part is None else part
    parse = partial(_parsed_toml, file, text, skipped)
    # Entries are too many to keep, and a text meets few of them.
    data = parse() if skipped else precompiled(("toml", text), parse)
    return Value(file, data, (), (text, skipped))


def _parsed_toml(file: str, text: str, skipped: int) -> dict[str, Any]:
    import tomllib

    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        found = re.search(r"line (\d+)", str(error))
        line = skipped + (int(found[1]) if found else len(text.splitlines()))
        raise _error(file, line, re.sub(r"line \d+, ", "", str(error))) from None


def read_file(file: str) -> str:
    try:
        text = (ROOT / file).read_bytes().decode().removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise _error(file, line, tr("Save this file as UTF-8.")) from None
    except OSError as error:
        raise DataError(f"{ROOT / file}: {error.strerror}") from None
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _fitted(row: Row, columns: int, optional: int) -> Row:
    if not columns <= len(row) <= columns + optional or not all(row[:columns]):
        count = f"{columns}–{columns + optional}" if optional else columns
        raise row.error(tr("This row needs {count} cells, with tabs between them.", count=count))
    if optional:
        row += [""] * (columns + optional - len(row))
    return row


def _error(file: str, line: int, problem: str) -> DataError:
    return DataError(f"{ROOT / file}:{line}: {problem}")
