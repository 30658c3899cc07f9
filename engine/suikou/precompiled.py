"""Keeps what parsing and compiling gave, so that the next command starts sooner.

An entry is found by the whole of its source, so it cannot be stale. The file holds a checksum that
covers Python's version too; one that fails it, or cannot be read or written, is done without.
"""

import marshal
import re
import sys
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar
from zlib import crc32

from suikou.folders import cache_dir

T = TypeVar("T")

_MOST_BYTES = 2_000_000  # past this, the entries that the last command did not use are dropped
_SEED = crc32(sys.version.encode())
# `re` has no public way to store a compiled pattern, so only versions known to fit are touched.
_KNOWS_RE = sys.implementation.name == "cpython" and sys.version_info < (3, 14)


class _Store:
    def __init__(self) -> None:
        self.path = cache_dir() / f"precompiled.{sys.implementation.cache_tag}"
        self.old: dict[Hashable, bytes] = {}
        self.used: dict[Hashable, bytes] = {}
        with suppress(OSError, ValueError, EOFError):
            data = self.path.read_bytes()
            if data[:4] == _checksum(data[4:]):
                self.old = marshal.loads(data[4:])

    def save(self) -> None:
        if self.used.keys() <= self.old.keys():
            return
        data = marshal.dumps(self.old | self.used)
        if len(data) > _MOST_BYTES:
            data = marshal.dumps(self.used)
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.write_bytes(_checksum(data) + data)


_stores: list[_Store] = []  # the one in use, if any


def precompiled(source: Hashable, compile_it: Callable[[], T]) -> T:
    """`source` must hold all that the result depends on. Only built-in types are kept."""
    if not _stores:
        return compile_it()
    store = _stores[-1]
    if data := store.old.get(source):
        store.used[source] = data
        kept: T = marshal.loads(data)
        return kept
    result = compile_it()
    with suppress(ValueError):
        store.used[source] = marshal.dumps(result)  # type: ignore[arg-type]
    return result


@contextmanager
def keeping_precompiled() -> Iterator[None]:
    """For a process of our own: meanwhile, every regular expression goes through the store."""
    _stores.append(_Store())
    try:
        with _patterns_kept():
            yield
    finally:
        _stores.pop().save()


@contextmanager
def _patterns_kept() -> Iterator[None]:
    """A range of kanji takes `re` a millisecond to compile, and the rules have many."""
    if not _KNOWS_RE:
        yield
        return
    compiler = vars(re)["_compiler"]
    original = compiler.compile

    def program(pattern: str, flags: int) -> tuple[Any, ...]:
        tree = compiler._parser.parse(pattern, flags)
        code, state = list(map(int, compiler._code(tree, flags))), tree.state
        names = {number: name for name, number in state.groupdict.items()}
        by_number = tuple(map(names.get, range(state.groups)))
        return int(flags | state.flags), code, state.groups - 1, state.groupdict, by_number

    def compile_pattern(pattern: object, flags: int = 0) -> Any:
        if type(pattern) is not str:
            return original(pattern, flags)
        kept = precompiled(("re", pattern, int(flags)), lambda: program(pattern, flags))
        return compiler._sre.compile(pattern, *kept)

    compiler.compile = compile_pattern
    try:
        yield
    finally:
        compiler.compile = original


def _checksum(data: bytes) -> bytes:
    return crc32(data, _SEED).to_bytes(4)
