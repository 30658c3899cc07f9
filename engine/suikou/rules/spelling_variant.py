"""One word spelled two ways in a document. The commoner spelling wins, or else the earlier."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain

from suikou.findings import Suggestion
from suikou.i18n import Translator
from suikou.rules.context import Context, Remark
from suikou.rules.support.respelling import respelled
from suikou.rules.support.spans import covers
from suikou.rules.support.spelling_uses import spellings_in
from suikou.rules.support.spellings import are_one_word, differ_only_in_form
from suikou.rules.support.word_lists import word_lists
from suikou.settings import Settings
from suikou.text.brackets import match_brackets, outermost
from suikou.text.edits import Edit

tr = Translator("style")

_NEAR = 30  # characters
_QUOTE = re.compile(r"[「『“\[［]")
# A loanword straight after another word may be part of a name, which keeps its spelling.
_IN_NAME = re.compile("[一-鿿・ァ-ヶーA-Za-z][ァ-ヶ]")


@dataclass(frozen=True, slots=True)
class Fact:
    """The words of one paragraph, in parallel tuples."""

    text: str
    starts: tuple[int, ...]
    ends: tuple[int, ...]
    spellings: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Rival:
    """A spelling, and the commoner one that it loses to."""

    lemma: str
    usual: str
    message: str
    safe: bool


def collect(context: Context) -> Iterator[Fact]:
    if context.kind == "quote":
        return
    text = context.text
    found = [
        each
        for sentence in context.sentences
        if not _mention().search(text, sentence.start, sentence.end)
        for each in spellings_in(text, sentence.morphemes)
    ]
    # A quotation or a button's name keeps the spelling of its source.
    if _QUOTE.search(text):
        quotes = outermost(pair for pair in match_brackets(text)[0] if _QUOTE.match(text, pair[0]))
        found = [each for each in found if not covers(quotes, each[0], each[1])]
    if found:
        starts, ends, spellings = zip(*found, strict=True)
        yield Fact(text, starts, ends, spellings)


def compare(facts: Sequence[tuple[int, Fact]], settings: Settings) -> Iterator[tuple[int, Remark]]:
    counts = Counter(chain.from_iterable(fact.spellings for _, fact in facts))
    rivals = dict(_rivals(counts, settings))
    outvoted = frozenset(rivals)
    for paragraph, fact in facts:
        if not outvoted.isdisjoint(fact.spellings):
            for start, end, spelling in zip(fact.starts, fact.ends, fact.spellings, strict=True):
                if spelling in outvoted and not _is_listed_with(
                    fact.text, start, end, rivals[spelling]
                ):
                    in_name = bool(_IN_NAME.search(fact.text, max(0, start - 1), start + 1))
                    in_name = in_name or fact.text.startswith("・", end)
                    rival = rivals[spelling]
                    yield paragraph, _remark(start, fact.text[start:end], rival, in_name)


def _is_listed_with(text: str, start: int, end: int, rival: Rival) -> bool:
    """ルーターまたはルータ gives both spellings on purpose."""
    joins = word_lists("spelling-variant")["alternative"]
    return rival.usual in text[max(0, start - _NEAR) : start] + text[end : end + _NEAR] and any(
        text.endswith(rival.usual + join, 0, start) or text.startswith(join + rival.usual, end)
        for join in joins
    )


@cache
def _mention() -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, word_lists("spelling-variant")["mention"])))


def _rivals(counts: Counter[str], settings: Settings) -> Iterator[tuple[str, Rival]]:
    # The term list has the last word on its own entries.
    settled = {each for term in settings.terms for each in (term.preferred, *term.avoid)}
    commoner: dict[str, list[tuple[str, int]]] = {}
    for spelling, count in counts.most_common():
        word, _, lemma = spelling.partition("\t")
        for usual, usual_count in commoner.setdefault(word, []):
            if are_one_word(word, lemma, usual):
                if lemma not in settled:
                    yield spelling, _rival(lemma, count, usual, usual_count, usual in settled)
                break
        else:
            commoner[word].append((lemma, count))


def _rival(lemma: str, count: int, usual: str, usual_count: int, disputed: bool) -> Rival:
    message = tr(
        "One word is spelled two ways: “{usual}” ({usual_count}) and “{lemma}” ({count}).",
        usual=usual,
        usual_count=usual_count,
        lemma=lemma,
        count=count,
    )
    safe = usual_count > count and not disputed and differ_only_in_form(lemma, usual)
    return Rival(lemma, usual, message, safe)


@lru_cache(maxsize=16384)
def _remark(start: int, text: str, rival: Rival, in_name: bool) -> Remark:
    suggestions: tuple[Suggestion, ...] = ()
    if replacement := respelled(text, rival.lemma, rival.usual):
        edit = Edit(0, len(text), replacement).trimmed(text).shifted(start)
        suggestions = (Suggestion(replacement, rival.safe and not in_name, (edit,)),)
    return Remark(start, start + len(text), rival.message, suggestions, expression=rival.lemma)
