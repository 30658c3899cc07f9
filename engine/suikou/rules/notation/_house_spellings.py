"""Tables of spellings that a house style replaces, and where. docs/data-files.md has the syntax."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from suikou.datafiles import NONE, Table
from suikou.grammar.units import Morpheme
from suikou.i18n import tr
from suikou.rewriting.word_lists import WordLists
from suikou.rules.context import Context, Remark
from suikou.rules.own_words import rewrite

NAMES = WordLists("rules/names.tsv")
_START = attrgetter("start")


class Spelling(NamedTuple):
    wrong: str
    right: str
    after: tuple[str, ...]  # endings of the text before, or tags of the word before
    not_after: tuple[str, ...]
    before: re.Pattern[str] | None
    safe: bool


def house_spellings(name: str, context: Context, say: Callable[..., str]) -> Iterator[Remark]:
    """What rules/NAME/spellings.tsv finds. Each starts where a word does."""
    text, done = context.text, 0
    initials, table = spellings_of(name)
    words = words_of(context) if initials.search(text) else []
    for match in initials.finditer(text):
        start = match.start()
        first = bisect_left(words, start, key=_START)
        if start < done or first == len(words) or words[first].start != start:
            continue
        for spelling in table[match[0]]:
            if text.startswith(spelling.wrong, start) and (
                word := _last_word(spelling, text, words, first)
            ):
                done = word.end
                wrong = text[start:done]
                right = spelling.right + wrong.removeprefix(spelling.wrong)
                message = say("spelling", wrong=wrong, right=right)
                expression = text[start : word.start] + word.lemma
                fix = rewrite(start, done, right, spelling.safe)
                yield Remark(start, done, message, fix, expression=expression)
                break


def words_of(context: Context) -> list[Morpheme]:
    return [word for sentence in context.sentences for word in sentence.morphemes]


def is_in_name(text: str, start: int, end: int) -> bool:
    """By what stands beside it: ウィルス氏, 株式会社ルータ."""
    return bool(NAMES["after"].regex.match(text, end)) or NAMES["before"].ends(text, start)


def _last_word(
    spelling: Spelling, text: str, words: Sequence[Morpheme], first: int
) -> Morpheme | None:
    """The word that the spelling ends in, if its neighbours allow it."""
    start = words[first].start
    end = start + len(spelling.wrong)
    word = words[bisect_left(words, end, key=_START) - 1]
    tags = words[first - 1][4:8] if first else ()

    def follows(choices: tuple[str, ...]) -> bool:
        return text.endswith(choices, 0, start) or any(tag in choices for tag in tags)

    if (spelling.after and not follows(spelling.after)) or follows(spelling.not_after):
        return None
    if spelling.before.match(text, end) if spelling.before else word.end == end:
        return None if is_in_name(text, start, word.end) else word
    return None


@cache
def spellings_of(name: str) -> tuple[re.Pattern[str], Mapping[str, list[Spelling]]]:
    """A pattern for the first characters, and by each its spellings, the longest first."""
    table, spellings = Table(f"rules/{name}/spellings.tsv", 3, optional=1), []
    for row in table:
        after = table.words(row[1], row)
        wanted = tuple(each for each in after if each[0] != "!")
        unwanted = tuple(each[1:] for each in after if each[0] == "!")
        before = None if row[2] == NONE else row.regex(row[2])
        safe = row.one_of(row[3], ("", "safe")) == "safe"
        for pair in row[0].split():
            wrong, _, right = pair.partition("/")
            if not (wrong and right):
                raise row.error(tr("This needs {setting}.", setting="wrong/right"))
            spellings.append(Spelling(wrong, right, wanted, unwanted, before, safe))
    by_initial: dict[str, list[Spelling]] = {}
    for spelling in sorted(spellings, key=lambda each: -len(each.wrong)):
        by_initial.setdefault(spelling.wrong[0], []).append(spelling)
    return re.compile(f"[{''.join(by_initial)}]"), by_initial
