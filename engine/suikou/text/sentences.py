"""Sentences in folded prose."""

import re

from suikou.text.brackets import Span, outermost
from suikou.text.spans import paragraph_brackets

_END = re.compile(
    r"""
    [。！？!?\n]  # one leading set, which the engine can scan for
    (?: (?<=。) [。！？!?]*
      | (?<=[！？!?]) (?<![！？\x21-\x7e].) [！？!?]*+ (?![。、とっのをがに])  # not 本当？と
      | (?<=[\x21-\x7e][！？]) [！？]*+ (?![。、とっのをがに])
      | (?<=\n) (?<!、\n) )
    """,
    re.VERBOSE,
)
# 「行こう。」彼は… is two sentences; 「行こう。」と言った is one.
_ENDS_AT_BRACKET = re.compile(r"。.(?!\s*[ぁ-ん、。])")


def sentence_spans(text: str) -> list[Span]:
    """Split at full stops outside brackets. Spans leave out the space around them."""
    brackets = outermost(paragraph_brackets(text)[0])
    ends = [end for _, end in brackets if _ENDS_AT_BRACKET.match(text, end - 2)]
    outside = 0
    for start, end in [*brackets, (len(text), len(text))]:
        ends += (match.end() for match in _END.finditer(text, outside, start))
        outside = end
    spans = []
    start = 0
    for end in [*sorted(ends), len(text)]:
        sentence = text[start:end].lstrip()
        if sentence:
            spans.append((end - len(sentence), end - len(sentence) + len(sentence.rstrip())))
        start = end
    return spans
