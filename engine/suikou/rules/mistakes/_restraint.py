"""Where what looks like a mistake may be meant: quotations, names, the user's own words."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from suikou.findings import Suggestion
from suikou.rewriting.expressions.borrowed import is_mention, may_be_borrowed, quotations_in
from suikou.rewriting.word_lists import WordLists
from suikou.rules.context import Context, Remark
from suikou.text.brackets import Span, outermost
from suikou.text.edits import Edit
from suikou.text.spans import covers, paragraph_brackets

WORDS = WordLists("rules/restraint.tsv")
# Characters either side, so that an endless sentence still takes linear time.
_NEAR = 40


def replacing(start: int, end: int, *texts: str, safe: bool = False) -> tuple[Suggestion, ...]:
    return tuple(Suggestion(text, safe, (Edit(start, end, text),)) for text in texts)


def restrained(context: Context, remarks: Iterable[Remark]) -> Iterator[Remark]:
    """Leave out the user's words and those that are talked about; elsewhere, doubt unsafes."""
    for remark in remarks:
        if _is_users_own(context, remark) or is_mention(context.text, remark.start, remark.end):
            continue
        if any(each.safe for each in remark.suggestions) and _may_be_meant(context, remark):
            unsafe = tuple(replace(each, safe=False) for each in remark.suggestions)
            yield remark._replace(suggestions=unsafe)
        else:
            yield remark


def is_spoken(context: Context, at: int) -> bool:
    """In a quotation, or in a speech that runs on from one paragraph to the next."""
    return context.kind == "quote" or covers(_speeches(context.text), at, at + 1)


@lru_cache(maxsize=64)
def is_old_style(text: str) -> bool:
    """Historical kana or the classical language, which have other rules."""
    return bool(WORDS["old-style"].regex.search(text))


def sentence_around(text: str, start: int, end: int) -> tuple[str, str]:
    before = text[max(0, start - _NEAR) : start].rpartition("。")[2]
    return before, text[end : end + _NEAR].partition("。")[0]


@lru_cache(maxsize=64)
def _speeches(text: str) -> list[Span]:
    return [(0, len(text))] if WORDS["speech-dash"].begins(text.lstrip()) else quotations_in(text)


@lru_cache(maxsize=64)
def _bracketed(text: str) -> list[Span]:
    return outermost(paragraph_brackets(text)[0])


def _is_users_own(context: Context, remark: Remark) -> bool:
    """One of their words holds the start of the place and all that would change."""
    text, start, end = context.text, remark.start, remark.end
    if remark.suggestions:
        end = min(end, max(start + 1, remark.suggestions[0].edits[-1].trimmed(text).end))
    terms = (word for term in context.settings.terms for word in (term.preferred, *term.avoid))
    return any(
        word in text[max(0, end - len(word)) : start + len(word)]
        for word in (*context.user_words, *terms)
        if word
    )


def _may_be_meant(context: Context, remark: Remark) -> bool:
    text = context.text
    before, after = sentence_around(text, remark.start, remark.end)
    return bool(
        is_spoken(context, remark.start)
        or covers(context.links, remark.start, remark.end)
        or covers(_bracketed(text), remark.start, remark.end)
        or may_be_borrowed(text, remark.start, remark.end, remark.suggestions[0].label)
        or _is_part_of_longer(before[-1:] + text[remark.start], text[remark.end - 1] + after[:1])
        or WORDS["before-name"].regex.search(before)
        or WORDS["after-name"].regex.match(after)
    )


def _is_part_of_longer(*joints: str) -> bool:
    """A longer run of kanji or of katakana may be a name."""
    return any(WORDS["one-script"].regex.fullmatch(joint) for joint in joints)
