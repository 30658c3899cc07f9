"""Morphemes: MeCab's best path, with collocations expanded and known slips repaired."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise
from operator import itemgetter

from suikou.grammar.dictionary.lexicon import PART_SEPARATOR
from suikou.grammar.dictionary.loading import Dictionaries
from suikou.grammar.entries import SENTENCE_START, read_part
from suikou.grammar.memo import Memo
from suikou.grammar.tables import rule_table
from suikou.grammar.words import Entry, EntryReader

# MeCab's time grows with the square of a run of like characters, and it fails on long input.
_LONGEST_PIECE = 400
_GOOD_CUT = re.compile(r".*[、。\u3000]|.*[ をはがに]|.*", re.DOTALL)
_SAME_TEXT = "〃"
_BLOCKER = "\v"  # MeCab skips it as a space, so no entry can match across it

_repair_mask = itemgetter(Entry._fields.index("repair_mask"))


class _Conditional(tuple[Entry, ...]):
    """The morphemes of a collocation that holds only after certain words."""

    after: frozenset[str]

    def may_follow(self, before: Entry | None) -> bool:
        return not self.after.isdisjoint(before.tags[:6] if before else [SENTENCE_START])


class Tagger:
    def __init__(self, dictionaries: Dictionaries) -> None:
        self._dictionaries = dictionaries
        self._analyse = dictionaries.open()
        self._reader = EntryReader()
        self._nodes = Memo(self._read_node)
        self._replacements = Memo(self._replacement)
        self._repairs = rule_table("repairs")

    def tag_all(self, texts: list[str]) -> list[list[Entry]]:
        """The words of each sentence that is written in stand-ins."""
        return list(map(self._repaired, list(map(self._words_of_any_length, texts))))

    def _words_of_any_length(self, text: str) -> list[Entry]:
        if len(text) <= _LONGEST_PIECE:
            return self._words(text)
        words: list[Entry] = []
        spaces = 0
        for piece in _pieces(text):
            if found := self._words(piece):
                words += [found[0]._replace(span=found[0].span + spaces), *found[1:]]
                spaces = 0
            spaces += len(piece) - len(piece.rstrip(" "))
        return words

    def _words(self, text: str) -> list[Entry]:
        """Where a collocation wins though its condition fails, block it and look again."""
        nodes = self._path(text)
        blocked: set[int] = set()
        while _Conditional in map(type, nodes) and (more := set(_misplaced(nodes)) - blocked):
            blocked |= more
            cuts = pairwise([0, *sorted(blocked), len(text)])
            nodes = self._path(_BLOCKER.join(text[start:end] for start, end in cuts))
        return list(chain.from_iterable(nodes))

    def _path(self, text: str) -> list[tuple[Entry, ...]]:
        try:
            lines = self._analyse(text).split("\n")
        except UnicodeDecodeError as error:
            # A few dictionary words end in half a character. A cut there keeps them from matching.
            read = error.object[: error.start].decode().split("\n")
            cut = sum(len(line.partition("\t")[0]) for line in read)
            return self._path(text[:cut]) + self._path(text[cut:])
        return list(map(self._nodes.__getitem__, lines[:-1]))

    def _read_node(self, line: str) -> tuple[Entry, ...]:
        text, _, tags = line.removeprefix(_BLOCKER).partition("\t")
        if PART_SEPARATOR not in tags:
            return (self._reader.read(text, self._dictionaries.with_notes(text.lstrip(" "), tags)),)
        after, first, *others = tags.split(PART_SEPARATOR)
        spaces = text[: len(text) - len(text.lstrip(" "))]
        entries = tuple(self._nodes[part][0] for part in (spaces + first, *others))
        if not after:
            return entries
        conditional = _Conditional(entries)
        conditional.after = frozenset(after.split("|"))
        return conditional

    def _repaired(self, words: list[Entry]) -> list[Entry]:
        rules = self._repairs.match(map(_repair_mask, words))
        if not any(rules):
            return words
        repaired: list[Entry] = []
        done = 0
        for index, rule in enumerate(rules):
            if rule and index >= done:
                old = words[index : index + rule.length]
                text = "".join(word.tags[0].rjust(word.span) for word in old)
                repaired += words[done:index]
                repaired += self._replacements[rule.result, text] or old
                done = index + rule.length
        return repaired + words[done:]

    def _replacement(self, key: tuple[str, str]) -> list[Entry]:
        """The words that a repair names, if they spell the text and the dictionary has them."""
        result, spaced_text = key
        text = spaced_text.lstrip(" ")
        parts = [
            part._replace(text=text) if part.text == _SAME_TEXT else part
            for part in map(read_part, result.split())
        ]
        tokens = self._dictionaries.words(parts)
        if "".join(token.text for token in tokens) != text:
            return []
        first, *others = (self._reader.read(token.text, token.tags) for token in tokens)
        return [first._replace(span=first.span + len(spaced_text) - len(text)), *others]


def _pieces(text: str) -> Iterator[str]:
    start = 0
    while len(text) - start > _LONGEST_PIECE:
        cut = _GOOD_CUT.match(text, start, start + _LONGEST_PIECE)
        assert cut
        yield cut[0]
        start = cut.end()
    yield text[start:]


def _misplaced(nodes: list[tuple[Entry, ...]]) -> Iterator[int]:
    """Where the last morpheme begins, in each collocation whose condition fails."""
    end = 0
    before = None
    for node in nodes:
        end += sum(word.span for word in node)
        if isinstance(node, _Conditional) and not node.may_follow(before):
            yield end - node[-1].span
        before = node[-1]
