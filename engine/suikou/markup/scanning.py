"""Scanning a paragraph for markup. Addresses and ruby are the same in every syntax."""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from typing import ClassVar

from suikou.markup.protocol import Mask, Region, Role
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
_RUBY = r"""
      (?P<ruby> [｜|]([^｜|《》\n]{1,60}+)《[^《》\n]{1,120}+》 )
    | (?P<dots> 《《([^《》\n]{1,200}+)》》 )
    | (?P<reading> 《[ぁ-ゞ\u3099\u309aァ-ヾ]{1,60}+》 | [(（][ぁ-ゑん\u3099\u309aー]{1,14}+[)）] )
    | (?P<note_comment> ※?［＃[^［］\n]*+］ )
"""
# Looking at one character first spares the engine the whole alternation at every position.
_FIRST = r"(?=[\x00-\x7f｜《※［（])"
_MOST_KANA = 3
_KANJI_RUN = r"[㐀-鿿豈-﫿々〆ヶ\U00020000-\U0003ffff\U000e0100-\U000e01ef]{1,20}\Z"


class Scanner:
    """A syntax adds named alternatives to `pattern`, and takes those that need thought itself.

    A group named `opaque…` acts as a noun, `…comment` is a comment, and `ruby…` has its base as
    its first inner group. One that nothing takes is hidden.
    """

    pattern = ""
    # Found wherever the pattern is, and far sooner while each choice opens with one character.
    hint = r"《|＃|@|://|www\.|\([ぁ-ん]|（[ぁ-ん]"
    delimiters: ClassVar[Mapping[str, Role]] = {}  # what runs of the group `emphasis` mean
    is_spaced = False  # whether writers must put spaces around markup, which are no prose then

    def __init__(self, source: str) -> None:
        self.source = source
        self.found = Mask([], set(), [])
        self._emphasis: defaultdict[str, list[Edit]] = defaultdict(list)
        self._is_unclosed = False

    @classmethod
    def mask(cls, source: str) -> Mask | None:
        return cls(source).scan() if _compiled(cls.hint).search(source) else None

    def scan(self) -> Mask:
        pattern = _with_common(self.pattern)
        position = 0
        while match := pattern.search(self.source, position):
            position = self.take(match)
        self._pair_emphasis()
        self.finish()
        kept: list[Edit] = []
        for edit in sorted(self.found.replacements, key=lambda edit: (edit.start, -edit.end)):
            if not kept or edit.start >= kept[-1].end:  # an image swallows what its text holds
                kept.append(edit)
        return self.found._replace(replacements=self._with_spaces(kept) if self.is_spaced else kept)

    def finish(self) -> None:
        """Record what only the whole paragraph can tell."""

    def replace(self, start: int, end: int, text: str = "") -> None:
        self.found.replacements.append(Edit(start, end, text))

    def lock(self, start: int, end: int) -> None:
        self.found.locked.update(range(start, end))

    def style(self, start: int, end: int, role: Role) -> None:
        self.found.regions.append(Region(start, end, role))

    def hide_comment(self, start: int, end: int) -> None:
        self.replace(start, end)
        self.style(start, start + len(self.source[start:end].rstrip()), "comment")

    def enclose(self, start: int, first: int, last: int, end: int, role: Role | None) -> None:
        """Hide the markup on both sides of the text from `first` to `last`."""
        self.found.replacements.extend(
            Edit(a, b, "") for a, b in ((start, first), (last, end)) if a < b
        )
        if role and first < last:
            self.style(first, last, role)

    def set_aside(self, start: int, first: int, last: int, end: int) -> None:
        """A footnote in the middle of a sentence reads as if it were in parentheses."""
        for a, b, bracket in ((start, first, "（"), (last, end, "）")):
            self.replace(a, b, bracket)
            self.lock(a, b)

    def take_until(self, opener: re.Match[str], closer: str) -> int:
        """Make a noun of all up to `closer`. Without one, the rest is checked but not edited."""
        found = -1 if self._is_unclosed else self.source.find(closer, opener.end())
        if found >= 0:
            self.replace(opener.start(), found + len(closer), OPAQUE)
            return found + len(closer)
        if not self._is_unclosed:
            self.lock(opener.start(), len(self.source))
        self._is_unclosed = True
        return opener.end()

    def take(self, match: re.Match[str]) -> int:
        """Record one piece of markup, and return where to go on."""
        start, end = match.span()
        name = match.lastgroup or ""
        match "comment" if name.endswith("comment") else name.partition("_")[0]:
            case "address" | "opaque":
                self.replace(start, end, OPAQUE)
            case "comment":
                self.hide_comment(start, end)
            case "ruby" | "dots":
                inner = match.span((match.lastindex or 0) + 1)
                self.enclose(start, *inner, end, "emphasis" if name == "dots" else None)
                if name != "dots":
                    self.lock(*inner)
            case "reading":
                self._take_reading(start, end)
            case "emphasis":
                spaced = not (self.source[start - 1 : start] + self.source[end : end + 1]).strip()
                if not spaced and not self.is_inside_latin(start, end):
                    self._emphasis[match[0][0]].append(Edit(start, end, ""))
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

    def _take_reading(self, start: int, end: int) -> None:
        base = _compiled(_KANJI_RUN).search(self.source, max(0, start - 20), start)
        # Parentheses hold asides too, and no kanji reads as more than a few kana.
        if base and (
            self.source[start] == "《" or end - start - 2 <= _MOST_KANA * len(base[0]) + 1
        ):
            self.replace(start, end)
            self.lock(*base.span())

    def _pair_emphasis(self) -> None:
        for runs in self._emphasis.values():
            opened: dict[str, int] = {}
            for run in runs if len(runs) > 1 else ():
                self.found.replacements.append(run)
                marks = self.source[run.start : run.end]
                if marks not in opened:
                    opened[marks] = run.end
                elif (first := opened.pop(marks)) and marks in self.delimiters:
                    self.style(first, run.start, self.delimiters[marks])

    def _with_spaces(self, edits: list[Edit]) -> list[Edit]:
        """Take in a lone space between markup and Japanese."""
        widened: list[Edit] = []
        for edit in edits:
            before = self.source[max(0, edit.start - 2) : edit.start]
            after = self.source[edit.end : edit.end + 2]
            is_free = not widened or widened[-1].end < edit.start
            start = edit.start - (before[1:] == " " and not before.isascii() and is_free)
            end = edit.end + (after[:1] == " " and not after.isascii())
            widened.append(Edit(max(start, widened[-1].end if widened else 0), end, edit.text))
        return widened


_compiled = cache(re.compile)


@cache
def _with_common(pattern: str) -> re.Pattern[str]:
    return re.compile(f"{_FIRST}(?:{_ADDRESS}|{_RUBY}{pattern})", re.VERBOSE)
