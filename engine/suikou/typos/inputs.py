"""What the tagger is told about each character, and what it may answer."""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from suikou.typos import ngrams
from suikou.typos.stream import Array, Stream

KANA = (
    "".join(map(chr, [*range(ord("ぁ"), ord("ん") + 1), *range(ord("ァ"), ord("ヶ") + 1)])) + "ー"
)
PAIR_ROWS = 1 << 15
MEASURES = 24


class Action(IntEnum):
    """What mends the text at a character."""

    KEEP = 0
    DELETE = 1
    INSERT = 2  # a kana before it
    REPLACE = 3  # by a kana
    SWAP = 4  # with the next
    CONVERT = 5  # to other kanji of the same sound


class Vocabulary(NamedTuple):
    characters: Array  # the row of each code point; 0 for a rare one
    words: Array  # sorted hashes


class Inputs(NamedTuple):
    rows: Array  # in the embeddings of the character, the pair, the word and the tag
    measures: Array  # counts and word edges, as bytes from 0 to 15


def tagger_inputs(stream: Stream, vocabulary: Vocabulary, counts: Array) -> Inputs:
    keys = ngrams.character_keys(stream)
    word_of = stream.word_of
    opens = np.diff(word_of, prepend=-1) > 0
    rows = (
        vocabulary.characters[stream.codes],
        (keys[1] >> np.uint64(40)).astype(np.int64) % PAIR_ROWS,
        rows_of(stream.words, vocabulary.words)[word_of],
        stream.tags[word_of] * 2 + opens,
    )
    word_levels = ngrams.levels(counts, ngrams.word_keys(stream))[word_of]
    levels = np.hstack([ngrams.levels(counts, keys), word_levels]).astype(np.uint8)
    flags = np.column_stack([levels == 0, np.roll(opens, -1), stream.unknown[word_of] > 0])
    return Inputs(np.stack(rows, axis=1), np.hstack([levels, flags * np.uint8(6)]))


def rows_of(hashes: Array, known: Array) -> Array:
    """One more than each hash's place among the sorted `known`, or 0."""
    places = np.minimum(np.searchsorted(known, hashes), len(known) - 1)
    return np.where(known[places] == hashes, places + 1, 0)
