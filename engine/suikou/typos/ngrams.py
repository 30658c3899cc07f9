"""How often each run of characters, words and tags was seen in the training text."""

import numpy as np

from suikou.typos.stream import Array, Stream, scatter

CHARACTER_ORDERS = 5
WORD_ORDERS = 3
TAG_ORDERS = 4
SLOTS = 8  # in a bucket of the table; a slot holds 12 bits of the key and a level
LEVEL_BITS = 4
LEVELS = 1 << LEVEL_BITS


def character_keys(stream: Stream) -> list[Array]:
    return _keys(stream.codes, stream.starts, CHARACTER_ORDERS, salt=1)


def word_keys(stream: Stream) -> list[Array]:
    """Runs of one to three words, then of two to four tags."""
    words = _keys(stream.words, stream.first_words, WORD_ORDERS, salt=2)
    return words + _keys(stream.tags, stream.first_words, TAG_ORDERS, salt=3)[1:]


def _keys(items: Array, firsts: Array, orders: int, salt: int) -> list[Array]:
    """For each order, a hash of the run that ends at each item. None leaves its sentence."""
    hashed = scatter(items.astype(np.uint64) + np.uint64(salt << 32))
    keys = [hashed]
    for order in range(1, orders):
        before = np.roll(keys[-1], 1)
        before[firsts] = order
        keys.append(scatter(before * np.uint64(3) + hashed))
    return keys


def address(keys: Array, buckets: int) -> tuple[Array, Array]:
    """Each key's bucket, and the upper bits of its slot."""
    bucket = ((keys >> np.uint64(32)) * np.uint64(buckets)) >> np.uint64(32)
    mark = (keys >> np.uint64(16)).astype(np.uint16) & np.uint16(0x10000 - LEVELS)
    return bucket.astype(np.intp), mark


def levels(table: Array, keys: list[Array]) -> Array:
    """Logs of the counts, an order to a column: 0 is unseen, 1 once, 2 twice, 3 four times."""
    bucket, mark = address(np.stack(keys, axis=1).ravel(), len(table))
    slots = np.ascontiguousarray(table.take(bucket, axis=0).T)
    slots ^= mark
    slots *= slots < LEVELS
    found: Array = slots.max(axis=0).reshape(-1, len(keys))
    return found
