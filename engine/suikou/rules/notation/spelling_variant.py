"""One word spelled two ways in a document. The commoner spelling wins, or else the standard one."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain, compress, count
from operator import attrgetter
from typing import NamedTuple

from suikou.choices import Settings
from suikou.findings import Suggestion
from suikou.rules.catalogue import all_rules, messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.loading import code_of
from suikou.rules.notation._respelling import respelled
from suikou.rules.notation._spelling_uses import spellings_in
from suikou.rules.notation._spellings import (
    NAME,
    WORDS,
    are_one_word,
    differ_only_in_form,
    heads_of_compounds,
    oddness,
)
from suikou.text.brackets import outermost
from suikou.text.edits import Edit
from suikou.text.spans import covers, paragraph_brackets

say = messages_of("spelling-variant")

_HOUSE_RULES = ("kana-preferred", "okurigana", "joyo-kanji")
_COMPOUND = re.compile("[^ぁ-ヿ][ぁ-ん]*[^ぁ-ヿ]")
_NEAR = 30  # characters
_QUOTES = "「『“[［"
_MORPHEMES = attrgetter("morphemes")


class Fact(NamedTuple):
    """The words of one paragraph, in parallel tuples."""

    text: str
    starts: tuple[int, ...]
    ends: tuple[int, ...]
    spellings: tuple[str, ...]


class Rival(NamedTuple):
    """A spelling, and the commoner one that it loses to."""

    lemma: str
    usual: str
    message: str
    safe: bool


def collect(context: Context) -> Iterator[Fact]:
    if context.kind == "quote":
        return
    text, sentences, mention = context.text, context.sentences, _mention().search
    if mention(text):
        sentences = tuple([each for each in sentences if not mention(text, each.start, each.end)])
    found = spellings_in(text, list(chain.from_iterable(map(_MORPHEMES, sentences))))
    # A quotation or a button's name keeps the spelling of its source.
    pairs = paragraph_brackets(text)[0]
    if pairs and (quotes := outermost(pair for pair in pairs if text[pair[0]] in _QUOTES)):
        found = [each for each in found if not covers(quotes, each[0], each[1])]
    if ruled := _ruled_on(context):
        found = [each for each in found if ruled.isdisjoint(range(each[0], each[1]))]
    if found:
        yield Fact(text, *zip(*found, strict=True))


def _ruled_on(context: Context) -> set[int]:
    """Where a house rule rejects the spelling. Counted, it could outvote the one that is wanted."""
    settings = context.settings
    if not (
        names := _house_rules(settings.profile, settings.enabled_rules, settings.disabled_rules)
    ):
        return set()
    checks = (code_of(name).check for name in names)
    remarks = (remark for check in checks if check for remark in check(context))
    return {at for remark in remarks for at in range(remark.start, remark.end)}


@lru_cache(maxsize=8)  # not by the whole settings, whose long lists are slow to hash
def _house_rules(profile: str, enabled: frozenset[str], disabled: frozenset[str]) -> list[str]:
    settings = Settings(profile, disabled, enabled_rules=enabled)
    return [name for name in _HOUSE_RULES if all_rules()[name].is_on(settings)]


def compare(facts: Sequence[tuple[int, Fact]], settings: Settings) -> Iterator[tuple[int, Remark]]:
    written = Counter(chain.from_iterable(fact.spellings for _, fact in facts))
    heads = dict(heads_of_compounds(written))
    counts = Counter(
        {spelling: uses for spelling, uses in written.items() if spelling not in heads}
    )
    for compound, head in heads.items():
        counts[head] += written[compound]
    rivals = dict(_rivals(counts, settings))
    rivals |= {compound: rivals[head] for compound, head in heads.items() if head in rivals}
    outvoted = frozenset(rivals)
    for paragraph, fact in facts:
        if outvoted.isdisjoint(fact.spellings):
            continue
        for index in compress(count(), map(outvoted.__contains__, fact.spellings)):
            spelling, start, end = fact.spellings[index], fact.starts[index], fact.ends[index]
            rival = rivals[spelling]
            if spelling in heads:
                start = end - len(rival.lemma)
            if not _is_listed_with(fact.text, start, end, rival):
                in_name = _may_be_in_name(fact.text, start, end)
                yield paragraph, _remark(start, fact.text[start:end], rival, in_name)


def _may_be_in_name(text: str, start: int, end: int) -> bool:
    """A loanword straight after another word may be part of a name, which keeps its spelling."""
    if "一" <= text[end - 1] <= "鿿" and "一" <= text[end : end + 1] <= "鿿":
        return True  # So may a piece of a compound that the dictionary lacks: 併科.
    before = text[start - 1 : start]
    follows_word = before in ("・", "＝") or (before.isalpha() and not "ぁ" <= before <= "ん")
    return (follows_word and "ァ" <= text[start] <= "ヶ") or text.startswith(("・", "＝"), end)


def _is_listed_with(text: str, start: int, end: int, rival: Rival) -> bool:
    """ルーターまたはルータ gives both spellings on purpose."""
    joins = WORDS["alternative"]
    return rival.usual in text[max(0, start - _NEAR) : start] + text[end : end + _NEAR] and any(
        text.endswith(rival.usual + join, 0, start) or text.startswith(join + rival.usual, end)
        for join in joins
    )


@cache
def _mention() -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, WORDS["mention"])))


def _rivals(counts: Counter[str], settings: Settings) -> Iterator[tuple[str, Rival]]:
    # The term list has the last word on its own entries.
    settled = {each for term in settings.terms for each in (term.preferred, *term.avoid)}
    words: dict[str, list[tuple[str, int]]] = {}
    for spelling, uses in counts.items():
        word, _, lemma = spelling.partition("\t")
        words.setdefault(word, []).append((lemma, uses))
    for word, ways in words.items():
        if len(ways) > 1:
            yield from _outvoted(word, ways, settled, settings.profile)


def _outvoted(
    word: str, ways: list[tuple[str, int]], settled: set[str], profile: str
) -> Iterator[tuple[str, Rival]]:
    winners: list[tuple[str, int]] = []
    for lemma, uses in sorted(ways, key=lambda way: (-way[1], oddness(word, way[0]))):
        usual, most = next((way for way in winners if are_one_word(word, lemma, way[0])), ("", 0))
        if not usual:
            winners.append((lemma, uses))
        elif lemma not in settled:
            message = say("two-spellings", usual=usual, usual_count=most, lemma=lemma, count=uses)
            is_ours = usual not in settled and not word.endswith(NAME)
            safe = most > uses and is_ours and differ_only_in_form(lemma, usual)
            # Official writing has both the noun 立入り and the verb 立ち入り.
            is_meant = profile == "official" and _COMPOUND.match(lemma)
            safe = safe and not is_meant and not _is_clipped_verb(word, usual, lemma)
            yield f"{word}\t{lemma}", Rival(lemma, usual, message, safe)


def _is_clipped_verb(word: str, usual: str, lemma: str) -> bool:
    """引受ける, or a verb that the analyser has made of a noun's first kanji."""
    is_short = len(usual) < len(lemma) and WORDS["verb-end"].ends(usual)
    return is_short and oddness(word, usual) >= oddness(word, lemma)


@lru_cache(maxsize=16384)
def _remark(start: int, text: str, rival: Rival, in_name: bool) -> Remark:
    suggestions: tuple[Suggestion, ...] = ()
    if replacement := respelled(text, rival.lemma, rival.usual):
        edit = Edit(0, len(text), replacement).trimmed(text).shifted(start)
        suggestions = (Suggestion(replacement, rival.safe and not in_name, (edit,)),)
    return Remark(start, start + len(text), rival.message, suggestions, expression=rival.lemma)
