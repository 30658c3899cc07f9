"""MeCab's compiled dictionary format.

MeCab's own compiler prints to standard output and ends the process on any error, so it cannot
run inside the app. The format is small enough to write directly.
"""

import struct
import weakref
import zlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from suikou.grammar.dictionary import double_array
from suikou.grammar.memo import Memo

# magic, version, kind, tokens, left ids, right ids, three section sizes, spare, charset
_HEADER = struct.Struct("<10I32s")
_TOKEN = struct.Struct("<3Hh2I")  # left id, right id, part of speech id, cost, tags' offset, spare
_UNIT = struct.Struct("<2i")
_MATRIX_HEADER = 4
_LONGEST_TAGS = 1024
_MAGIC = 0xEF718F77
_VERSION = 102
_USER_DICTIONARY = 1
_CHARSET = b"utf-8"
_MOST_HOMOGRAPHS = 255
_COST_LIMIT = 32767


class Token(NamedTuple):
    """A node of the lattice."""

    text: str
    left: int  # the ids under which it connects to its neighbours
    right: int
    cost: int
    tags: str  # pos, subpos, conjugation, form, lemma, reading, notes


class _File:
    """Read, not mapped: scattered reads of a mapping would add tens of megabytes to the process."""

    def __init__(self, path: Path) -> None:
        self._file = path.open("rb", buffering=0)
        weakref.finalize(self, self._file.close)
        self.size = path.stat().st_size

    def read(self, offset: int, size: int) -> bytes:
        self._file.seek(offset)
        return self._file.read(size)


class SystemDictionary:
    """Looks words and connection costs up. Raises OSError or ValueError for broken files."""

    def __init__(self, folder: Path) -> None:
        self._words = _File(folder / "sys.dic")
        header = self._words.read(0, _HEADER.size)
        if not _is_valid_header(header, self._words.size):
            raise ValueError(f"{folder / 'sys.dic'} is not a MeCab dictionary")
        _, _, _, _, lefts, rights, trie_size, tokens_size, *_ = _HEADER.unpack(header)
        self.id_counts: tuple[int, int] = (lefts, rights)
        self._tokens_at = _HEADER.size + trie_size
        self._tags_at = self._tokens_at + tokens_size
        self._units = Memo(self._unit)
        self._matrix = _File(folder / "matrix.bin")
        if self._matrix.size != _MATRIX_HEADER + 2 * lefts * rights:
            raise ValueError(f"{folder / 'matrix.bin'} does not fit the dictionary")

    def lookup(self, text: str) -> list[Token]:
        value = double_array.find(self._units.__getitem__, text.encode())
        if value is None:
            return []
        first, count = divmod(value, _MOST_HOMOGRAPHS + 1)
        table = self._words.read(self._tokens_at + first * _TOKEN.size, count * _TOKEN.size)
        return [
            Token(text, left, right, cost, self._tags(offset))
            for left, right, _, cost, offset, _ in _TOKEN.iter_unpack(table)
        ]

    def connection(self, before: Token, after: Token) -> int:
        index = before.right + self.id_counts[0] * after.left
        cost = self._matrix.read(_MATRIX_HEADER + 2 * index, 2)
        return int.from_bytes(cost, "little", signed=True)

    def _unit(self, index: int) -> tuple[int, int]:
        return _UNIT.unpack(self._words.read(_HEADER.size + index * _UNIT.size, _UNIT.size))

    def _tags(self, offset: int) -> str:
        data = self._words.read(self._tags_at + offset, _LONGEST_TAGS)
        return data[: data.find(b"\0")].decode(errors="replace")


def user_dictionary(tokens: Iterable[Token], id_counts: tuple[int, int]) -> bytes:
    """Compile the tokens. The header's spare field holds a checksum, which MeCab ignores."""
    homographs = defaultdict(list)
    for token in dict.fromkeys(tokens):
        homographs[token.text.encode()].append(token)
    values = {}
    table: list[bytes] = []
    tags = bytearray()
    for key, group in homographs.items():
        del group[_MOST_HOMOGRAPHS:]
        values[key] = len(table) * (_MOST_HOMOGRAPHS + 1) + len(group)
        for token in group:
            cost = max(-_COST_LIMIT, min(_COST_LIMIT, token.cost))
            table.append(_TOKEN.pack(token.left, token.right, 0, cost, len(tags), 0))
            tags += token.tags.encode() + b"\0"
    sections = (double_array.build(values).tobytes(), b"".join(table), tags)
    body = b"".join(sections)
    magic = (_HEADER.size + len(body)) ^ _MAGIC
    counts = (len(table), *id_counts, *map(len, sections))
    fields = (magic, _VERSION, _USER_DICTIONARY, *counts)
    return _HEADER.pack(*fields, _checksum(fields, _CHARSET, body), _CHARSET) + body


def is_intact(data: bytes) -> bool:
    """MeCab trusts a dictionary's content, and would crash on a damaged one."""
    if not _is_valid_header(data, len(data)):
        return False
    *fields, checksum, charset = _HEADER.unpack_from(data)
    return bool(checksum == _checksum(fields, charset, data[_HEADER.size :]))


def _checksum(fields: Sequence[int], charset: bytes, body: bytes) -> int:
    return zlib.crc32(body, zlib.crc32(_HEADER.pack(*fields, 0, charset)))


def _is_valid_header(data: bytes, file_size: int) -> bool:
    if len(data) < _HEADER.size:
        return False
    magic, version, *_, trie, tokens, tags, _, _ = _HEADER.unpack_from(data)
    sizes = {file_size, magic ^ _MAGIC, _HEADER.size + trie + tokens + tags}
    return version == _VERSION and len(sizes) == 1
