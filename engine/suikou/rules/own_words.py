"""A house style governs the writer's own words: not a quotation, a title or a button's name."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate

from suikou.findings import Suggestion
from suikou.rules.context import Context, Remark
from suikou.text.brackets import quoted_spans
from suikou.text.edits import Edit
from suikou.text.prose import OPAQUE
from suikou.text.spans import covers, longest, occurrences


def rewrite(start: int, end: int, text: str, safe: bool = False) -> tuple[Suggestion]:
    return (Suggestion(text, safe, (Edit(start, end, text),)),)


def in_own_words(context: Context, remarks: Iterable[Remark]) -> list[Remark]:
    """Leave out what is quoted or linked, and what lies in the user's words or terms."""
    if context.kind == "quote" or not (found := list(remarks)):
        return []
    chosen = (*context.user_words, *(term.preferred for term in context.settings.terms))
    spans = (span for word in chosen for span in occurrences(context.text, word))
    kept = longest([*quoted_spans(context.text), *context.links, *spans])
    return [each for each in found if not covers(kept, each.start, each.end)]


class OwnText:
    """Paragraphs as the lines of one text, with their quotations blanked.

    A pattern runs over a whole book far sooner than over each of its paragraphs.
    """

    def __init__(self, paragraphs: Sequence[tuple[int, str]]) -> None:
        self.indexes, texts = zip(*paragraphs, strict=True)
        self.starts = list(accumulate([len(text) + 1 for text in texts], initial=1))
        self.text = _unquoted("\n".join(["", *texts, ""]))

    def line_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def placed(self, start: int, end: int) -> tuple[int, int, int]:
        """A span's paragraph index, and its start and end in that paragraph."""
        line = self.line_at(start)
        return self.indexes[line], start - self.starts[line], end - self.starts[line]


def _unquoted(text: str) -> str:
    """A pattern that opens with one character is found many times sooner than a choice of three."""
    for opener, closer in ("『』", "“”", "「」"):
        if opener in text:
            inside = f"[^{opener}{closer}\n]*+"
            quoted = f"{opener}{inside}(?:{opener}{inside}{closer}{inside})*+{closer}"
            text = re.sub(quoted, lambda match: f"〝{OPAQUE * (len(match[0]) - 2)}〟", text)
    return text


def is_japanese(character: str) -> bool:
    """Kana or kanji."""
    return "ぁ" <= character <= "鿿" and character != "・"
