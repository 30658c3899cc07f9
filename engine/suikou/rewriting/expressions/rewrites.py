"""From matches to rewrites: one for each stretch, however many expressions meet in it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from suikou.findings import Suggestion
from suikou.grammar.inflection import Predicate, read_predicate
from suikou.i18n import localized
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.borrowed import is_mention, may_be_borrowed, quotations_in
from suikou.rewriting.expressions.conditions import holds
from suikou.rewriting.expressions.drafts import Draft
from suikou.rewriting.expressions.family_files import folder_index
from suikou.rewriting.expressions.matching import Match, find_matches
from suikou.rewriting.expressions.methods import HOST_METHODS, NOUN_METHODS, drafts_for
from suikou.rewriting.expressions.words import takes_suru_plainly
from suikou.rewriting.paragraph import Paragraph, Rewrite
from suikou.text.edits import Edit, apply_edits
from suikou.text.spans import covers

_MOST_SUGGESTIONS = 3
_LONGEST_CHAIN = 6


@dataclass(frozen=True, slots=True)
class _Stretch:
    start: int
    end: int
    matches: tuple[Match, ...]
    drafts: tuple[Draft, ...]


def find_rewrites(folder: str, paragraph: Paragraph, profile: str) -> Iterable[Rewrite]:
    """What the family files in a folder of the resources make of a paragraph."""
    candidates = [
        match
        for match in find_matches(folder_index(folder), paragraph)
        if profile not in match.pattern.family.kept_in and holds(match)
    ]
    if not candidates:
        return ()
    stretches: list[_Stretch] = []
    for _, group in groupby(candidates, key=lambda match: match.start):
        _add(stretches, sorted(group, key=lambda match: -match.end))
    stretches = [each for each in stretches if _suits(each, profile)]
    return heeding_quotations(paragraph, [_rewrite(each, paragraph.text) for each in stretches])


def _suits(stretch: _Stretch, profile: str) -> bool:
    if profile in WORDS["formal-profiles"]:
        return not (any(draft.casual for draft in stretch.drafts) or _is_term(stretch.matches[0]))
    if profile in WORDS["written-profiles"] and stretch.drafts:
        return not all(draft.casual for draft in stretch.drafts)
    # A storyteller who writes 入ることができた may well be avoiding 入れた.
    is_optional = profile in WORDS["lenient-profiles"] and stretch.matches[0].pattern.family.safe
    return not is_optional or any(draft.safe for draft in stretch.drafts)


def _is_term(match: Match) -> bool:
    """供託を行う: in official prose, an act that is not an everyday one is a defined procedure."""
    is_act = match.pattern.short.slot in NOUN_METHODS and match.previous.subpos == "サ変名詞"
    return is_act and not takes_suru_plainly(match.previous)


def heeding_quotations(paragraph: Paragraph, rewrites: Sequence[Rewrite]) -> Iterator[Rewrite]:
    """Quoted words are someone else's, so no rewrite of them is safe.

    An expression that is being talked about is left alone.
    """
    text, quotations = paragraph.text, quotations_in(paragraph.text)
    for rewrite in rewrites:
        start, end = rewrite.start, rewrite.end
        if is_mention(text, start, end):
            continue
        label = rewrite.suggestions[0].label if rewrite.suggestions else ""
        is_quoted = paragraph.kind == "quote" or covers(quotations, end - 1, end)
        if is_quoted or may_be_borrowed(text, start, end, label):
            unsafe = tuple(replace(each, safe=False) for each in rewrite.suggestions)
            yield rewrite._replace(suggestions=unsafe)
        else:
            yield rewrite


def _add(stretches: list[_Stretch], rivals: list[Match]) -> None:
    """Take the longest of the matches that start at one place, joined to the stretch before."""
    last = stretches[-1] if stretches else None
    for _, group in groupby(rivals, key=lambda match: match.end):
        matches = list(group)
        if last and last.end == matches[0].start and (joined := _joined(last, matches)):
            stretches[-1] = joined
            return
        if stretch := _alone(matches):
            if not last or last.end <= stretch.start:
                stretches.append(stretch)
            return


def _alone(matches: list[Match]) -> _Stretch | None:
    first = matches[0]
    host = read_predicate(first.words.all, first.first - 1)
    accepted = [(m, found) for m in matches if (found := drafts_for(m, host)) is not None]
    if not accepted:
        return None
    match = accepted[0][0]
    drafts = tuple(draft for _, each in accepted for draft in each)
    edit_starts = (edit.start for draft in drafts for edit in draft.finished() or ())
    return _Stretch(
        min(_mark_start(match, host), *edit_starts, match.start), match.end, (match,), drafts
    )


def _mark_start(match: Match, host: Predicate | None) -> int:
    method = match.pattern.short.slot
    if method in NOUN_METHODS:
        return match.words[match.words.phrase_start(match.first - 1)].start
    if host is None or method not in HOST_METHODS:
        return match.start
    words = match.words
    return words[words.stem_start(words.index_from(host.start))].start


def _joined(last: _Stretch, matches: list[Match]) -> _Stretch | None:
    """点検を行う + ことができる: the second rewrite inflects the word that the first one wrote."""
    if len(last.matches) == _LONGEST_CHAIN:
        return None
    drafts = [
        replace(after, edits=(*before.edits, *after.edits), safe=before.safe and after.safe)
        for before in last.drafts
        if before.predicate
        for match in matches
        for after in _continued(before, match)
    ]
    if not drafts:
        return None
    chain = (*last.matches, matches[0])
    return _Stretch(last.start, matches[0].end, chain, tuple(drafts[:_MOST_SUGGESTIONS]))


def _continued(before: Draft, match: Match) -> list[Draft]:
    drafts = drafts_for(match, before.predicate) or []
    if match.pattern.short.slot in HOST_METHODS:
        return drafts
    settled = (before.finished() or ())[len(before.edits) :]
    return [replace(each, edits=(*settled, *each.edits)) for each in drafts if settled]


def _rewrite(stretch: _Stretch, text: str) -> Rewrite:
    suggestions: dict[str, Suggestion] = {}
    for draft in stretch.drafts:
        if suggestion := _suggestion(draft, stretch, text):
            suggestions.setdefault(suggestion.label, suggestion)
    patterns = [match.pattern for match in stretch.matches]
    wordy = text[stretch.start : stretch.end]
    return Rewrite(
        stretch.start,
        stretch.end,
        localized(patterns[0].family.message).format(wordy=wordy),
        tuple(suggestions.values())[:_MOST_SUGGESTIONS],
        expression=patterns[-1].expression,
        families=tuple(pattern.family.name for pattern in patterns),
    )


def _suggestion(draft: Draft, stretch: _Stretch, text: str) -> Suggestion | None:
    trimmed = (edit.trimmed(text) for edit in draft.finished() or ())
    edits = _without_touching([edit for edit in trimmed if edit.text or edit.start < edit.end])
    if not edits:
        return None
    start = min(stretch.start, edits[0].start)
    label = apply_edits(text[start : stretch.end], (edit.shifted(-start) for edit in edits))
    return Suggestion(label, draft.safe, edits)


def _without_touching(edits: list[Edit]) -> tuple[Edit, ...]:
    """Join an insertion to the edit that it touches, so that their order cannot matter."""
    joined: list[Edit] = []
    for edit in edits:
        last = joined[-1] if joined else None
        if last and last.end == edit.start and (last.start == last.end or edit.start == edit.end):
            joined[-1] = Edit(last.start, edit.end, last.text + edit.text)
        else:
            joined.append(edit)
    return tuple(joined)
