"""The entries of a team's prh dictionaries, as findings of `term`."""

from collections.abc import Iterator
from functools import lru_cache
from operator import attrgetter

from suikou.findings import Suggestion
from suikou.grammar.word_edges import cuts_a_word
from suikou.i18n import tr
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.notation._clues import Clues
from suikou.text.brackets import quoted_spans
from suikou.text.edits import Edit
from suikou.text.js_regex import clue_form
from suikou.text.patterns import TermPattern, problem_with
from suikou.text.spans import covers, longest

say = messages_of("term")
_CLUES: Clues[TermPattern] = Clues(attrgetter("clues"))
_FOLDED = frozenset("、。，．､｡")
_AROUND = 20  # characters in which a replacement might be matched again
_quotes_in = lru_cache(maxsize=2)(quoted_spans)  # a paragraph, folded and as written
_given_up: dict[TermPattern, str] = {}


def prh_remarks(context: Context) -> Iterator[Remark]:
    text, written = context.text, context.written
    found: dict[tuple[int, int], Remark] = {}
    clues = clue_form(text if written == text else f"{text}\n{written}")
    for pattern in _CLUES.met_in(clues, context.settings.patterns):
        # An entry about punctuation has to see it as it was typed.
        as_written = not _FOLDED.isdisjoint(pattern.expected)
        subject = written if as_written else text
        for edit in _replacements(pattern, subject, context):
            if (edit.start, edit.end) not in found:
                found[edit.start, edit.end] = _remark(context, pattern, edit, as_written)
    yield from (found[span] for span in longest(found))


def _replacements(pattern: TermPattern, text: str, context: Context) -> list[Edit]:
    if pattern not in _given_up:
        try:
            return list(pattern.replacements(text))
        except (TimeoutError, ValueError) as error:
            problem = problem_with(pattern.expected, error)
        _given_up[pattern] = tr("{problem} The entry is left out.", problem=problem)
    context.warnings.append(f"{pattern.place}: {_given_up[pattern]}")
    return []


def _remark(context: Context, pattern: TermPattern, edit: Edit, as_written: bool) -> Remark:
    text = context.written if as_written else context.text
    least = edit.trimmed(text)
    after = text[max(0, edit.start - _AROUND) : edit.start] + edit.text
    again = _replacements(pattern, after + text[edit.end : edit.end + _AROUND], context)
    settles = not any(len(after) - len(edit.text) < e.end and e.start < len(after) for e in again)
    is_quoted = context.kind == "quote" or covers(_quotes_in(text), edit.start, edit.end)
    is_whole = as_written or not cuts_a_word(text, context.sentences, edit.start, edit.end)
    suggestion = Suggestion(edit.text, settles and is_whole and not is_quoted, (least,))
    message = pattern.message or say("preferred", preferred=edit.text)
    return Remark(edit.start, edit.end, message, (suggestion,), as_written=as_written)
