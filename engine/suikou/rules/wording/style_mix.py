"""です・ます against だ・である, at the ends of the sentences that are the writer's own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from suikou.choices import Settings
from suikou.findings import Suggestion
from suikou.grammar.inflection import Predicate, inflect, read_predicate
from suikou.grammar.units import Morpheme, Sentence
from suikou.rewriting.sentences.sentence_end import (
    FULL_STOPS,
    bunsetsu_of,
    ends_politely,
    last_word,
)
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.text.edits import Edit
from suikou.text.spans import paragraph_brackets

WORDS = WordLists("rules/style-mix/words.tsv")
say = messages_of("style-mix")
_QUOTE_REACH = 30  # paragraphs
_LONGEST_END = 8  # morphemes


class StyledEnd(NamedTuple):
    start: int
    text: str
    polite: bool
    tail: tuple[Morpheme, ...]  # empty when no rewrite can be offered


class Fact(NamedTuple):
    ends: tuple[StyledEnd, ...]
    polite: int
    opens_quote: int | None = None  # where a quotation begins that the paragraph does not close
    closes_quote: int | None = None


def collect(context: Context) -> Iterator[Fact]:
    text = context.text
    if context.kind != "body" or WORDS["set-apart"].regex.match(text):
        return
    ends = tuple([end for sentence in context.sentences if (end := _read_end(text, sentence))])
    polite = sum([end.polite for end in ends])
    if loose := paragraph_brackets(text)[1]:
        opens = min((at for at in loose if text[at] in "「『“"), default=None)
        closes = max((at for at in loose if text[at] in "」』”"), default=None)
        yield Fact(ends, polite, opens, closes)
    elif ends:
        yield Fact(ends, polite)


def compare(facts: Sequence[tuple[int, Fact]], settings: Settings) -> Iterator[tuple[int, Remark]]:
    facts = _outside_long_quotes(facts)
    polite = sum(fact.polite for _, fact in facts)
    plain = sum(len(fact.ends) for _, fact in facts) - polite
    if settings.style != "auto":
        wanted = settings.style == "polite"
    elif polite != plain:
        wanted = polite > plain
    else:
        wanted = next((fact.ends[0].polite for _, fact in facts if fact.ends), True)
    message = _message(wanted, settings.style != "auto")
    dearu = not wanted and polite > 0 and _prefers_dearu(facts)
    for paragraph, fact in facts:
        if fact.polite != (len(fact.ends) if wanted else 0):
            for end in fact.ends:
                if end.polite != wanted:
                    yield paragraph, _remark(end, message, dearu)


def _read_end(text: str, sentence: Sentence) -> StyledEnd | None:
    """None for an end that suits either style: a noun, 〜のか, 〜こと."""
    last = final = last_word(sentence)
    if last is None:
        return None
    words = sentence.morphemes
    if FULL_STOPS.isdisjoint(text[words[last].end : sentence.end]):
        return None
    if text.startswith((" !", " ?"), words[last].end):
        return None  # Set apart by a space, the mark is being named: 予約語である ! がある.
    while last and words[last].text in WORDS["particle"]:
        last -= 1
    word = words[last]
    polite = ends_politely(text, word.end) and not _is_plain_verb(word)
    if polite and WORDS["greeting"].ends(text, word.end):
        return None
    if not polite and (last != final or not _is_plain(word.form) or _is_musing(text, word)):
        return None
    unit_start, first = bunsetsu_of(sentence, word).start, last
    while words[first].start > unit_start and first > last - _LONGEST_END:
        first -= 1
    start = words[first].start
    # The word before tells 会議を行った from 駅へ行った.
    tail = words[first and first - 1 : last + 1] if last == final else ()
    return StyledEnd(start, text[start : word.end], polite, tail)


def _is_plain_verb(word: Morpheme) -> bool:
    """励ます and 済ました only look polite."""
    is_polite = word.lemma in WORDS["polite-verb"]
    return word.pos == "動詞" and word.lemma.endswith("ます") and not is_polite


def _is_musing(text: str, word: Morpheme) -> bool:
    """A wish or a question said to oneself is plain even in a polite text."""
    return word.text in WORDS["wish"] or text.startswith(("？", "?"), word.end)


def _is_plain(form: str) -> bool:
    finite = WORDS["finite-forms"].ends(form)
    return finite and not WORDS["not-plain-forms"].begins(form)


def _outside_long_quotes(facts: Sequence[tuple[int, Fact]]) -> Sequence[tuple[int, Fact]]:
    """Leave out what stands between the brackets of a quotation that spans paragraphs."""
    kept = list(facts)
    opened: int | None = None
    for index, (paragraph, fact) in enumerate(facts):
        if fact.closes_quote is not None and opened is not None:
            if paragraph - facts[opened][0] <= _QUOTE_REACH:
                for inner in range(opened, index + 1):
                    kept[inner] = facts[inner][0], _unquoted(kept[inner][1], inner, opened, index)
            opened = None
        if fact.opens_quote is not None:
            if opened is not None and paragraph == facts[opened][0] + 1:
                kept[opened] = facts[opened][0], _unquoted(kept[opened][1], opened, opened, index)
            opened = index
    return kept


def _unquoted(fact: Fact, index: int, first: int, last: int) -> Fact:
    ends = tuple(
        end
        for end in fact.ends
        if (index == first and end.start < (fact.opens_quote or 0))
        or (index == last and end.start > (fact.closes_quote or 0))
    )
    return fact._replace(ends=ends, polite=sum(end.polite for end in ends))


def _prefers_dearu(facts: Sequence[tuple[int, Fact]]) -> bool:
    texts = "。".join([end.text for _, fact in facts for end in fact.ends]) + "。"
    dearu = texts.count("である。") + texts.count("であった。")
    return dearu > texts.count("だ。") + texts.count("だった。") - texts.count("んだ。")


def _message(polite: bool, by_settings: bool) -> str:
    ours, theirs = say("polite"), say("plain")
    if not polite:
        ours, theirs = theirs, ours
    if by_settings:
        return say("against-settings", ours=ours, theirs=theirs)
    return say("against-document", ours=ours, theirs=theirs)


@lru_cache(maxsize=16384)
def _remark(end: StyledEnd, message: str, dearu: bool) -> Remark:
    suggestions: tuple[Suggestion, ...] = ()
    predicate = read_predicate(end.tail, len(end.tail) - 1) if end.tail else None
    if predicate and (text := _restyled(predicate, end, dearu)):
        label = end.text[: max(0, predicate.start - end.start)] + text
        suggestions = (Suggestion(label, False, (Edit(predicate.start, predicate.end, text),)),)
    return Remark(end.start, end.start + len(end.text), message, suggestions)


def _restyled(predicate: Predicate, end: StyledEnd, dearu: bool) -> str | None:
    ending, lemma = predicate.ending, predicate.lexeme.lemma
    if ending.polite != end.polite or not predicate.certain:
        return None
    courteous = WORDS["courteous"]
    if end.polite and any(w.lemma in courteous for w in end.tail if w.start >= end.start):
        return None
    before = [word for word in end.tail if word.end <= predicate.start]
    if lemma == "だ" and before and before[-1].conjugation != "*" and before[-1].form != "語幹":
        return None  # です after a word that is already inflected has no plain form
    dearu = dearu and lemma != "んだ"
    return inflect(predicate.lexeme, replace(ending, polite=not end.polite, dearu=dearu))
