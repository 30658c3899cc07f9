"""A Markdown revision as a Word file that shows no markup, and tracks what the words became.

The file has the revision's structure and the original's words, so that tracking never has to add
a table row or change a style. A new block starts out as an empty one.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import groupby, zip_longest

from suikou.documents.base import Comment
from suikou.documents.word.document import WordDocument, check_characters
from suikou.documents.word.typeset import typeset_file
from suikou.markup.syntaxes.markdown.typesetting import Block, typeset
from suikou.text.changes import find_edits
from suikou.text.edits import Edit, apply_edits, moved_offset
from suikou.text.lines import LineIndex

Unit = tuple[Block, ...]  # those of the same source lines: a paragraph, or a row's cells


class Typeset:
    """`document` is to be rendered with `text`."""

    def __init__(self, original: str, revised: str) -> None:
        check_characters(original + revised)
        self._source, self._line_starts = revised, [*LineIndex(revised).starts, len(revised)]
        pairs = list(_paired(_units(original), _units(revised)))
        base: list[Block] = []
        edits: list[Edit] = []
        self._units: list[tuple[Unit, int]] = []  # each with its start in `text`
        was_at = now_at = 0
        for number, (was, now) in enumerate(pairs):
            self._units += [(now, now_at)] if now else []
            # Lines are numbered afresh, since rows are told apart by them.
            for old, new in zip_longest(was, now):
                base.append(_starting_block(old, new)._replace(lines=(number, number)))
                before, after = old.text if old else "", new.text if new else ""
                if new or not _may_vanish(pairs[number : number + 2]):
                    edits += (each.shifted(was_at) for each in find_edits(before, after))
                    now_at += len(after) + 1
                else:
                    edits.append(Edit(was_at, was_at + len(before) + 1, ""))
                was_at += len(before) + 1
        self.document = WordDocument("", typeset_file(base))
        self.text = apply_edits(self.document.text, edits)
        self.document.allows(self.document.text, edits)  # tells it which cell each edit is in

    def placed(self, comments: Iterable[Comment]) -> Iterator[Comment]:
        """One on markup alone goes to its whole paragraph."""
        for comment in comments:
            if comment.end:
                start, first, _ = self._place(comment.start)
                end, _, last = self._place(comment.end, is_end=True)
                start, end = (start, end) if start < end else (first, last)
                comment = replace(comment, start=start, end=end)
            yield comment

    def _place(self, offset: int, is_end: bool = False) -> tuple[int, int, int]:
        """A source offset's place in `text`, and the start and end of its unit there."""
        line = bisect_right(self._line_starts, offset - is_end) - 1
        index = bisect_right(self._units, line, key=lambda pair: pair[0][0].lines[0]) - 1
        unit, at = self._units[max(0, index)]
        first, last = (self._line_starts[min(n, len(self._line_starts) - 1)] for n in unit[0].lines)
        shown = "\n".join(block.text for block in unit)
        moved = moved_offset(offset - first, find_edits(self._source[first:last], shown))
        return at + max(0, min(moved, len(shown))), at, at + len(shown)


def _units(text: str) -> list[Unit]:
    return [tuple(unit) for _, unit in groupby(typeset(text), lambda block: block.lines)]


def _paired(old: Sequence[Unit], new: Sequence[Unit]) -> Iterator[tuple[Unit, Unit]]:
    """What each unit was and is. One that came or went is paired with ()."""
    before, after = [[tuple(block.text for block in unit) for unit in side] for side in (old, new)]
    for _, *ends in SequenceMatcher(None, before, after).get_opcodes():
        for was, now in zip_longest(old[slice(*ends[:2])], new[slice(*ends[2:])], fillvalue=()):
            if was and now and len(was) != len(now):
                yield from ((was, ()), ((), now))
            else:
                yield was, now


def _starting_block(old: Block | None, new: Block | None) -> Block:
    if new is None:
        assert old
        return old
    return new if old and old.text == new.text else new._replace(words=old.words if old else ())


def _may_vanish(pairs: Sequence[tuple[Unit, Unit]]) -> bool:
    """A deleted paragraph joins the next one. A cell, or the last before a table, is emptied."""
    return len(pairs) == 2 and all((now or was)[0].kind != "table" for was, now in pairs)
