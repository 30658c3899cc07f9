"""A rule made of [[entry]] tables. A coded rule may call `table_remarks` for its own."""

from collections.abc import Iterator
from dataclasses import replace

from suikou.findings import Level, Suggestion
from suikou.grammar.units import Bunsetsu, Morpheme, Sentence
from suikou.i18n import localized
from suikou.rewriting.expressions.conditions import holds
from suikou.rewriting.expressions.matching import Match, find_matches
from suikou.rewriting.expressions.methods import drafts_for
from suikou.rewriting.expressions.rewrites import heeding_quotations
from suikou.rewriting.expressions.words import EDGE
from suikou.rewriting.paragraph import Rewrite
from suikou.rules.context import Context, Remark
from suikou.rules.entries import Cue, Entry, entry_of
from suikou.rules.openings import entries_met
from suikou.text.brackets import Span
from suikou.text.edits import Edit, apply_edits
from suikou.text.spans import longest

# Characters either side, so that an endless sentence still takes linear time.
_NEAR = 40


def table_remarks(name: str, context: Context) -> Iterator[Remark]:
    """Where entries overlap the longest match wins, and then the first in the file."""
    found: dict[Span, tuple[Rewrite, Level]] = {}
    for number in entries_met(name, context.text):
        entry = entry_of(name, number)
        for match in find_matches(
            entry.patterns, context if entry.whole_words else _spelt(context)
        ):
            is_kept = context.settings.profile in match.pattern.family.kept_in
            if not is_kept and holds(match) and _has_company(entry, match):
                found.setdefault((match.start, match.end), (_rewrite(entry, match), entry.level))
    if found:
        for each in heeding_quotations(context, [found[span][0] for span in longest(found)]):
            yield Remark(*each[:4], found[each.start, each.end][1], each.expression)


def _spelt(context: Context) -> Context:
    """Each character as a word, since the analyser may cut a misspelling anywhere."""

    def letters() -> tuple[Sentence]:
        tags = EDGE._replace(form="基本連用形")[3:]
        words = [Morpheme(n, n + 1, c, *tags) for n, c in enumerate(context.text)]
        unit = Bunsetsu(0, len(words), tuple(words), frozenset())
        return (Sentence(0, len(words), unit.morphemes, (unit,), ()),)

    return Context(context.text, context.kind, context.settings, letters)


def _has_company(entry: Entry, match: Match) -> bool:
    if _is_beside(entry.not_beside, match):
        return False
    before = match.text[max(0, match.start - _NEAR) : match.start].rpartition("。")[2]
    after = match.text[match.end : match.end + _NEAR].partition("。")[0]
    is_near = f"{before} {after}".__contains__
    return (
        (not entry.beside or _is_beside(entry.beside, match))
        and (not entry.near or any(map(is_near, entry.near)))
        and not any(map(is_near, entry.not_near))
    )


def _is_beside(cues: list[Cue], match: Match) -> bool:
    return any(
        match.text.endswith(before, 0, match.start) and match.text.startswith(after, match.end)
        for before, after in cues
    )


def _rewrite(entry: Entry, match: Match) -> Rewrite:
    pattern, written = match.pattern, match.text[match.start : match.end]
    suggestions = []
    for right in entry.rights[pattern.wordy]:
        for draft in drafts_for(replace(match, pattern=replace(pattern, short=right)), None) or ():
            if edits := draft.finished():
                label = apply_edits(written, (edit.shifted(-match.start) for edit in edits))
                edit = Edit(match.start, match.end, label)
                suggestions.append(Suggestion(label, draft.safe, (edit,)))
    named = suggestions[0].label if suggestions else entry.named
    message = localized(pattern.family.message).format(wrong=written, right=named)
    return Rewrite(match.start, match.end, message, tuple(suggestions), pattern.expression)
