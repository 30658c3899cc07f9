"""The text without what other programs change freely: spaces, dakuten forms, comma styles."""

import re
import unicodedata
from bisect import bisect_left, bisect_right

from suikou.review.entries import Span

_SPACES = " \t\u00a0\u3000"
_VOICING_MARKS = "\u3099\u309a"
_DROPPED = re.compile(f"[{_SPACES}{_VOICING_MARKS}]")
_DECOMPOSED = re.compile(f".[{_VOICING_MARKS}]")
_PUNCTUATION = {"，": "、", ",": "、", "､": "、", "．": "。", "｡": "。"}
_FOLDABLE = re.compile(f"[{_SPACES}{_VOICING_MARKS}{''.join(_PUNCTUATION)}]")


def fold(text: str) -> str:
    if not _FOLDABLE.search(text):
        return text
    text = _DECOMPOSED.sub(lambda pair: unicodedata.normalize("NFC", pair[0])[0], text)
    for variant, standard in _PUNCTUATION.items():
        text = text.replace(variant, standard)
    return _DROPPED.sub("", text)


class Folded:
    """A folded text, with the way there and back for offsets."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.text = fold(source)
        self._dropped = [match.start() for match in _DROPPED.finditer(source)]
        self._gaps = [offset - count for count, offset in enumerate(self._dropped)]

    def folded_span(self, span: Span) -> Span:
        start, end = span
        return start - bisect_left(self._dropped, start), end - bisect_left(self._dropped, end)

    def source_span(self, start: int, end: int) -> Span:
        """The tightest span of the source that folds to this one."""
        start += bisect_right(self._gaps, start)
        end += bisect_left(self._gaps, end)
        while end < len(self.source) and self.source[end] in _VOICING_MARKS:
            end += 1
        return start, max(start, end)
