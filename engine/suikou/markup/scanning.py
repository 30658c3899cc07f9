"""Scanning a paragraph for markup. Addresses and ruby are the same in every syntax."""

import re
from functools import cache

from suikou.markup.protocol import Mask
from suikou.text.edits import Edit
from suikou.text.prose import OPAQUE

# Every open-ended repeat is bounded or stops at its own opener, so scanning stays linear.
_URL_BODY = r"[!#-&*-;=?-Z\\^_a-z~]"
_ADDRESS = rf"""
    (?P<address>
        (?:https?://|ftp://|file://|mailto:|www\.)
        (?: {_URL_BODY}
          | \({_URL_BODY}*+\)
          | (?<=[/=\#])(?![ぁ-ゟ])[^\W\x00-\x7f]++  # a Japanese path; hiragana after / is prose
        )+ (?<![.,:;!?*_~])
      | (?<![A-Za-z0-9._+-])[A-Za-z0-9._+-]{{1,64}}+@[A-Za-z0-9-]++(?:\.[A-Za-z0-9-]++)+
    )
"""
_AOZORA = r"""
      (?P<ruby> [｜|](?P<base>[^｜|《》\n]{1,60}+)《[^《》\n]{1,120}+》 )
    | (?P<reading> 《[ぁ-ゞ\u3099\u309aァ-ヾ]{1,60}+》 )
    | (?P<note> ※?［＃[^［］\n]*+］ )
"""
# Looking at one character first spares the engine the whole alternation at every position.
_FIRST = r"(?=[\x00-\x7f｜《※［])"
_KANJI_RUN = r"[㐀-鿿豈-﫿々〆ヶ\U00020000-\U0003ffff\U000e0100-\U000e01ef]{1,20}\Z"


class Scanner:
    """A syntax adds named alternatives to `pattern`, and takes those that need thought itself.

    A group named `opaque` acts as a noun, and one that nothing takes is hidden.
    """

    pattern = ""
    hint = r"[《＃@]|://|www\."  # found wherever the pattern is, and far sooner

    def __init__(self, source: str) -> None:
        self.source = source
        self.found = Mask([], set())

    @classmethod
    def mask(cls, source: str) -> Mask | None:
        return cls(source).scan() if _compiled(cls.hint).search(source) else None

    def scan(self) -> Mask:
        pattern = _with_common(self.pattern)
        position = 0
        while match := pattern.search(self.source, position):
            position = self.take(match)
        self.finish()
        kept: list[Edit] = []
        for edit in sorted(self.found.replacements, key=lambda edit: (edit.start, -edit.end)):
            if not kept or edit.start >= kept[-1].end:  # an image swallows what its text holds
                kept.append(edit)
        return self.found._replace(replacements=kept)

    def finish(self) -> None:
        """Record what only the whole paragraph can tell."""

    def replace(self, start: int, end: int, text: str = "") -> None:
        self.found.replacements.append(Edit(start, end, text))

    def lock(self, start: int, end: int) -> None:
        self.found.locked.update(range(start, end))

    def take(self, match: re.Match[str]) -> int:
        """Record one piece of markup, and return where to go on."""
        start, end = match.span()
        match match.lastgroup:
            case "address" | "opaque":
                self.replace(start, end, OPAQUE)
            case "ruby":
                self.replace(start, start + 1)
                self.replace(match.end("base"), end)
                self.lock(*match.span("base"))
            case "reading":
                if base := _compiled(_KANJI_RUN).search(self.source, max(0, start - 20), start):
                    self.replace(start, end)
                    self.lock(*base.span())
            case "hard":
                self.replace(start, end, "\n")
            case "soft":
                self.replace(start, end, " " * self.is_inside_latin(start, end))
            case "escape":
                self.replace(start, end, match[0][1])
            case "entity":
                from html import unescape

                if len(char := unescape(match[0])) == 1:
                    self.replace(start, end, char)
            case _:
                self.replace(start, end)
        return end

    def is_inside_latin(self, start: int, end: int) -> bool:
        around = self.source[start - 1 : start] + self.source[end : end + 1]
        return len(around) == 2 and around.isascii() and around.isalnum()


_compiled = cache(re.compile)


@cache
def _with_common(pattern: str) -> re.Pattern[str]:
    return re.compile(f"{_FIRST}(?:{_ADDRESS}|{_AOZORA}{pattern})", re.VERBOSE)
