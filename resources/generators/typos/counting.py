"""Counts the n-grams, and packs them into hash tables."""

from collections.abc import Iterator, Sequence

import numpy as np

from suikou.typos import ngrams
from suikou.typos.inputs import Vocabulary
from suikou.typos.stream import Array, Stream

BUCKETS = 950_000
CHARACTERS = 4000
WORDS = 24_000
# The fewest sightings worth a slot: characters 1-5, words 1-3, tags 2-4.
FEWEST = (1, 1, 2, 3, 5, 1, 2, 3, 1, 1, 2)
_PART_BITS = np.uint64(31)  # keys lend their lowest bits, which no address uses, to the part


def choose_vocabulary(streams: Sequence[Stream]) -> Vocabulary:
    seen = np.bincount(np.concatenate([stream.codes for stream in streams]), minlength=0x10000)
    characters = np.zeros(0x10000, np.uint16)
    characters[np.argsort(-seen, kind="stable")[: CHARACTERS - 1]] = np.arange(1, CHARACTERS)
    words, counts = np.unique(np.concatenate([s.words for s in streams]), return_counts=True)
    return Vocabulary(characters, np.sort(words[np.argsort(-counts, kind="stable")[: WORDS - 1]]))


def count_tables(streams: Sequence[Stream]) -> Iterator[Array]:
    """A table without each stream in turn, and then the table of them all."""
    keys = [ngrams.character_keys(stream) + ngrams.word_keys(stream) for stream in streams]
    orders = [_count([each[at] for each in keys], fewest) for at, fewest in enumerate(FEWEST)]
    del keys
    fewest = np.repeat(FEWEST, [len(order) for order, _ in orders])
    print("n-grams:", [len(order) for order, _ in orders], flush=True)
    bucket, mark = ngrams.address(np.concatenate([order for order, _ in orders]), BUCKETS)
    by_part = np.concatenate([counts for _, counts in orders], axis=1)
    total = by_part.sum(axis=0)
    for left_out in [*by_part, 0]:
        counts = total - left_out
        kept = counts >= fewest
        yield _pack(bucket[kept], mark[kept], counts[kept])


def _count(parts: list[Array], fewest: int) -> tuple[Array, Array]:
    """The keys that were seen often enough, and their counts in each part."""
    marked = [keys & ~_PART_BITS | np.uint64(number) for number, keys in enumerate(parts)]
    pairs, counts = np.unique(np.concatenate(marked), return_counts=True)
    keys = pairs & ~_PART_BITS
    opens = np.concatenate(([True], keys[1:] != keys[:-1]))
    key_of = np.cumsum(opens) - 1
    common = np.bincount(key_of, counts) >= fewest
    kept = common[key_of]
    by_part = np.zeros((len(parts), common.sum()), np.int32)
    by_part[(pairs & _PART_BITS)[kept], (np.cumsum(common) - 1)[key_of[kept]]] = counts[kept]
    return keys[opens][common], by_part


def _pack(bucket: Array, mark: Array, counts: Array) -> Array:
    """A full bucket drops its rarest n-grams."""
    top = ngrams.LEVELS - 1
    level = np.minimum(np.rint(np.log2(counts)) + 1, top).astype(np.int64)
    entries = np.sort(bucket << 20 | (top - level) << 16 | mark | level)
    bucket = entries >> 20
    sizes = np.bincount(bucket, minlength=BUCKETS)
    slot = np.arange(len(entries)) - (np.cumsum(sizes) - sizes)[bucket]
    fits = slot < ngrams.SLOTS
    table = np.zeros((BUCKETS, ngrams.SLOTS), np.uint16)
    table[bucket[fits], slot[fits]] = entries[fits] & 0xFFFF
    return table
