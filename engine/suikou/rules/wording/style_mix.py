"""です・ます against だ・である, at the ends of the sentences that are the writer's own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from suikou.choices import Settings
from suikou.findings import Suggestion
from suikou.grammar.inflection import Predicate, inflect, read_predicate
from suikou.grammar.units import Sentence
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.wording._styled_ends import WORDS, StyledEnd, styled_end
from suikou.text.edits import Edit
from suikou.text.spans import paragraph_brackets

say = messages_of("style-mix")
_QUOTE_REACH = 30  # paragraphs
_LONGEST_TITLE = 16
_PASSAGE = 4  # sentences running in the other style are one change, not that many slips


class Fact(NamedTuple):
    ends: tuple[StyledEnd, ...]
    polite: int
    opens_quote: int | None = None  # where a quotation begins that the paragraph does not close
    closes_quote: int | None = None
    role: Literal["body", "item", "heading", "aside"] = "body"  # aside: the heading of 謝辞


Facts = Sequence[tuple[int, Fact]]


def collect(context: Context) -> Iterator[Fact]:
    text, kind = context.text, context.kind
    is_title = kind == "heading" or len(text) < _LONGEST_TITLE
    if is_title and WORDS["own-style-section"].regex.fullmatch(text):
        yield Fact((), 0, role="aside")
    elif kind == "heading":
        yield Fact((), 0, role="heading")
    elif kind == "list":
        # An item and the sentences that explain it may differ on purpose.
        ends = _ends(text, context.sentences[:1])
        ends = tuple(end for end in ends if end.tail and not WORDS["request"].ends(end.text))
        yield Fact(ends, sum(end.polite for end in ends), role="item")
    elif kind == "body" and not WORDS["set-apart"].regex.match(text):
        ends = _ends(text, context.sentences)
        if ends and (cited := WORDS["citing"].regex.search(text)):
            ends = tuple(end for end in ends if end.polite or end.start < cited.end())
        polite = sum([end.polite for end in ends])
        if polite and WORDS["thanks"].regex.search(text):
            return
        if loose := paragraph_brackets(text)[1]:
            opens = min((at for at in loose if text[at] in "「『“"), default=None)
            closes = max((at for at in loose if text[at] in "」』”"), default=None)
            yield Fact(ends, polite, opens, closes)
        elif ends:
            yield Fact(ends, polite)


def compare(facts: Facts, settings: Settings) -> Iterator[tuple[int, Remark]]:
    yield from _in_body(_outside_long_quotes(list(_body(facts))), settings)
    items = [each for each in facts if each[1].role == "item"]
    for _, run in groupby(enumerate(items), lambda each: each[1][0] - each[0]):
        yield from _in_list([item for _, item in run])


def _ends(text: str, sentences: Sequence[Sentence]) -> tuple[StyledEnd, ...]:
    return tuple([end for sentence in sentences if (end := styled_end(text, sentence))])


def _body(facts: Facts) -> Iterator[tuple[int, Fact]]:
    aside = None
    for paragraph, fact in facts:
        if fact.role in ("heading", "aside"):
            aside = paragraph if fact.role == "aside" else None
        elif fact.role == "body" and (aside is None or paragraph > aside + _QUOTE_REACH):
            yield paragraph, fact


def _in_body(facts: Facts, settings: Settings) -> Iterator[tuple[int, Remark]]:
    ends = [(paragraph, end) for paragraph, fact in facts for end in fact.ends]
    if is_story := settings.profile == "fiction":
        # Its thoughts and letters have no brackets. The past tense is the narrator's.
        ends = [each for each in ends if each[1].text.endswith("た")]
    polite, by_settings = sum(end.polite for _, end in ends), settings.style != "auto"
    if by_settings:
        wanted = settings.style == "polite"
    elif 0 < polite < len(ends):
        wanted = ends[0][1].polite if 2 * polite == len(ends) else 2 * polite > len(ends)
    else:
        return
    dearu = not wanted and polite > 0 and _prefers_dearu(facts)
    for is_polite, group in groupby(ends, lambda each: each[1].polite):
        if is_polite == wanted:
            continue
        run, key = list(group), "against-settings" if by_settings else "against-document"
        if is_story and len(run) > 1:
            continue
        if len(run) >= _PASSAGE and not by_settings:
            run, key = run[:1], "from-here"
        yield from ((at, _remark(end, _message(key, wanted), dearu)) for at, end in run)


def _in_list(items: Facts) -> Iterator[tuple[int, Remark]]:
    """A list may differ from the text around it, but not from itself."""
    ends = [(paragraph, end) for paragraph, item in items for end in item.ends]
    wanted = 2 * sum(end.polite for _, end in ends) > len(ends)
    runs = [list(run) for polite, run in groupby(ends, lambda e: e[1].polite) if polite != wanted]
    if 3 * sum(map(len, runs)) <= len(ends):
        # Several running are mostly a list of their own inside it.
        for paragraph, end in (run[0] for run in runs if len(run) == 1):
            yield paragraph, _remark(end, _message("against-list", wanted), False)


def _outside_long_quotes(facts: Facts) -> Facts:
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


def _prefers_dearu(facts: Facts) -> bool:
    texts = "。".join([end.text for _, fact in facts for end in fact.ends]) + "。"
    dearu = texts.count("である。") + texts.count("であった。")
    return dearu > texts.count("だ。") + texts.count("だった。") - texts.count("んだ。")


def _message(key: str, polite: bool) -> str:
    ours, theirs = say("polite"), say("plain")
    return say(key, ours=ours, theirs=theirs) if polite else say(key, ours=theirs, theirs=ours)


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
