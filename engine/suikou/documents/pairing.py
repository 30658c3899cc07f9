"""Telling which of a review's comments a Word file has already."""

import re
from collections import defaultdict
from collections.abc import Sequence

from suikou.documents.base import Comment, Reply

_UNWRITTEN = re.compile("[\\s\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def says_the_same(text: str, written: str) -> bool:
    return _words(text) in _readings(written)


def pair_comments(
    ours: Sequence[Comment | Reply], written: Sequence[Comment | Reply]
) -> list[int | None]:
    """For each of ours, its index in `written`.

    Word keeps a comment's key. Other programs and version 1 do not, so the words come next.
    """
    by_key = {each.key: index for index, each in enumerate(written)}
    pairs: list[int | None] = [None] * len(ours)
    for number in sorted(range(len(ours)), key=lambda number: not ours[number].text):
        pairs[number] = by_key.pop(ours[number].key, None)
    by_words = defaultdict(list)
    for index in by_key.values():
        for words in _readings(written[index].text):
            by_words[words].append(index)
    candidates = sorted(
        (_distance(each, written[index]), number, index)
        for number, each in enumerate(ours)
        if pairs[number] is None and each.text
        for index in by_words[_words(each.text)]
        if each.author.strip() in ("", written[index].author)
    )
    taken = set()
    for _, number, index in candidates:
        if pairs[number] is None and index not in taken:
            pairs[number] = index
            taken.add(index)
    return pairs


def _distance(one: Comment | Reply, other: Comment | Reply) -> int:
    if isinstance(one, Comment) and isinstance(other, Comment):
        return abs(one.start - other.start)
    return 0


def _words(text: str) -> str:
    return _UNWRITTEN.sub("", text)


def _readings(written: str) -> set[str]:
    """A comment that could not stand on its words was written with a quotation of them."""
    ends = (m.end() for m in re.finditer("」", written[:32])) if written[:1] == "「" else ()
    return {_words(written[start:]) for start in (0, *ends)}
