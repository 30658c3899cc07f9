"""Whether a string stands as words of its own, or inside another: もし in かもしれません."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from functools import cache, lru_cache
from operator import attrgetter

from suikou.datafiles import read_lists
from suikou.grammar.units import Morpheme, Sentence

_KATAKANA = re.compile("[ァ-ヶー]{1,12}")
_LATIN_PAIR = re.compile("[A-Za-zＡ-Ｚａ-ｚ]{2}")
_SHORTEST_PART = 3
_START = attrgetter("start")


def cuts_a_word(text: str, sentences: Sequence[Sentence], start: int, end: int) -> bool:
    """The end may lie inside a word that conjugates, since a stem stands for its forms."""
    if any(_cuts(text, sentences, at, is_end) for at, is_end in ((start, False), (end, True))):
        return True
    return not sentences and any(
        text.find(host, max(0, end - len(host)), start + len(host)) >= 0
        for host in _hosts_of(text[start:end])
    )


def _cuts(text: str, sentences: Sequence[Sentence], at: int, is_end: bool) -> bool:
    pair = text[max(0, at - 1) : at + 1]
    if len(pair) == 2 and _KATAKANA.fullmatch(pair):
        return cuts_a_loanword(text, at, is_end)
    if pair.isascii() or _LATIN_PAIR.fullmatch(pair):
        return bool(_LATIN_PAIR.fullmatch(pair))
    word = _word_around(sentences, at)
    return word is not None and (not is_end or word.conjugation == "*")


@lru_cache(maxsize=1024)
def _hosts_of(phrase: str) -> list[str]:
    return [host for host in _lists()["hosts"] if phrase in host and phrase != host]


def cuts_a_loanword(text: str, at: int, is_end: bool) -> bool:
    """Whether the katakana beyond `at` are no word: リング in モニタリング, アナ in アナログ.

    The dictionary is no guide here. It cuts モニタリング, and leaves ユーザインタフェース whole.
    """
    run = _KATAKANA.match(text[at : at + 12] if is_end else text[max(0, at - 12) : at][::-1])
    if run is None:
        return False
    rest = run[0] if is_end else run[0][::-1]
    if text.startswith(_lists()["never-first"], at):
        return True
    if len(rest) < _SHORTEST_PART:
        return rest not in _lists()["short-words"]
    return is_end and any(text.startswith(_lists()["suffixes"], each) for each in (at, at - 1))


def _word_around(sentences: Sequence[Sentence], at: int) -> Morpheme | None:
    if not sentences:
        return None
    words = sentences[max(0, bisect_right(sentences, at, key=_START) - 1)].morphemes
    word = words[max(0, bisect_right(words, at, key=_START) - 1)]
    return word if word.start < at < word.end else None


@cache
def _lists() -> dict[str, tuple[str, ...]]:
    names = ("suffixes", "short-words", "never-first", "hosts")
    table = read_lists("grammar/word-edges.tsv", names)
    return {name: tuple(table.named(name)) for name in names}
