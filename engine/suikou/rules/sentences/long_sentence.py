"""A sentence of too many visible characters, or too many clauses."""

import re
from collections.abc import Iterator

from suikou.findings import Suggestion
from suikou.grammar.units import TOPIC, Sentence
from suikou.rewriting.sentences.aims import aim_apart
from suikou.rewriting.sentences.announcing import announced
from suikou.rewriting.sentences.asides import aside_apart
from suikou.rewriting.sentences.gapping import gap_filled
from suikou.rewriting.sentences.splitting import Splitter, best_split
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.sentences._statements import clipped, statements, within
from suikou.text.brackets import Span

say = messages_of("long-sentence")

_HIRAGANA = re.compile("[ぁ-ん]")
# Spaces, controls, combining marks, zero-width characters and variation selectors.
_INVISIBLE = re.compile(
    r"[\s\x00-\x1f\u0300-\u036f\u200b-\u200f\u2060\u3099\u309a\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef]"
)
# Below this share of hiragana, it is a list of names, a log or another language.
_LEAST_HIRAGANA = 0.1


def check(context: Context) -> Iterator[Remark]:
    limits = context.settings.thresholds
    for sentence in context.sentences:
        if (
            sentence.end - sentence.start > limits.sentence_characters
            or len(sentence.clauses) > limits.sentence_clauses
        ):
            yield from _too_long(context, sentence)


def _too_long(context: Context, sentence: Sentence) -> Iterator[Remark]:
    text, limits = context.text, context.settings.thresholds
    clause_ends = _clause_ends(sentence)
    for pieces in statements(text, sentence.start, sentence.end, keep_phrases=True):
        own = "".join(text[start:end] for start, end in pieces)
        length = _visible_length(own)
        clauses = sum(len(within(clause_ends, piece)) for piece in pieces)
        if len(_HIRAGANA.findall(own)) < length * _LEAST_HIRAGANA:
            continue
        if length > limits.sentence_characters:
            message = say("characters", count=length, limit=limits.sentence_characters)
        elif clauses > limits.sentence_clauses:
            message = say("clauses", count=clauses, limit=limits.sentence_clauses)
        else:
            continue
        start, end = pieces[0][0], pieces[-1][1]
        if text[start] == "「" and text[end - 1] == "」" and start > sentence.start:
            continue  # A passage quoted inside a sentence is not the writer's to shorten.
        yield Remark(
            start, end, message, _split(context, clipped(sentence, start, end), start, end)
        )


def _split(context: Context, sentence: Sentence, start: int, end: int) -> tuple[Suggestion, ...]:
    """A break between clauses if there is one, since the other ways change more."""
    splitter = Splitter(context, sentence, rewords=True)
    if best := best_split(list(splitter.all()), sentence, start, end):
        return best
    text, outline = context.text, splitter.outline
    other = gap_filled(text, outline) or aside_apart(text, sentence) or announced(text, outline)
    other = other or aim_apart(text, outline)
    return (other,) if other else ()


def _clause_ends(sentence: Sentence) -> list[Span]:
    """The last bunsetsu of each clause that a reader has to hold apart."""
    return [
        (clause.bunsetsu[-1].start, clause.end)
        for clause in sentence.clauses
        if clause.label != TOPIC and len(clause.bunsetsu) > 1
    ]


def _visible_length(text: str) -> int:
    """As wide as it looks: a half-width letter is half a character, and a space is none."""
    visible = _INVISIBLE.sub("", text)
    return len(visible) - len(visible.encode("ascii", "ignore")) // 2
