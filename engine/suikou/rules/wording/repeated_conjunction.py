"""The same conjunction opening two sentences in a row."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from suikou.choices import Settings
from suikou.datafiles import Table, read_lists
from suikou.findings import Suggestion
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.own_words import OwnText
from suikou.text.edits import Edit

say = messages_of("repeated-conjunction")

_SENTENCE_START = "[。！？!?\n][ \u3000\n]*+"
# Put before a list item or a cell: those are meant to run parallel.
_APART = "\t"


def collect(context: Context) -> tuple[str, ...]:
    if context.kind == "body":
        return (context.text,)
    is_skipped = context.kind == "quote" or "。" not in context.text[:-1]
    return () if is_skipped else (context.text + _APART,)


def compare(facts: Sequence[tuple[int, str]], settings: Settings) -> Iterator[tuple[int, Remark]]:
    own = OwnText(facts)
    text, words = own.text, _words().lists
    look_alikes = tuple(words["look-alikes"])
    previous, previous_at = "", 0
    for match in _openings().finditer(text):
        word, (at, end) = match[1], match.span(1)
        if text[end] != "、" and (word in words["with-comma"] or text.startswith(look_alikes, at)):
            continue
        if word == previous and _are_neighbours(own, previous_at, match.start(), at):
            paragraph, start, stop = own.placed(at, end)
            deletion = Edit(start, stop + (text[end] == "、"), "")
            fixes = (Suggestion(say("delete"), False, (deletion,)),) * (word in words["additive"])
            yield paragraph, Remark(start, stop, say("repeated", word=word), fixes)
        previous, previous_at = word, at


def _are_neighbours(own: OwnText, first: int, first_end: int, second: int) -> bool:
    """A new paragraph is a new start, unless the last was that one sentence."""
    sentence = own.text[first:first_end]
    if re.search("[。！？\n]", re.sub("[（(][^（()）]*+[)）]", "", sentence)):
        return False
    line, next_line = own.line_at(first), own.line_at(second)
    return line == next_line or (
        own.indexes[next_line] == own.indexes[line] + 1
        and not own.text[own.starts[line] : first].strip()
        and own.text[first_end] == "。"
        and _APART not in (own.text[own.starts[each + 1] - 2] for each in (line, next_line))
    )


@cache
def _words() -> Table:
    names = ("conjunctions", "with-comma", "look-alikes", "additive")
    return read_lists("rules/repeated-conjunction/words.tsv", names)


@cache
def _openings() -> re.Pattern[str]:
    lists = _words().lists
    words = sorted(lists["conjunctions"] + lists["with-comma"], key=len, reverse=True)
    return re.compile(f"{_SENTENCE_START}({'|'.join(words)})")
