"""What in a paragraph is not prose: markup, code, addresses, maths and ruby."""

import re
from collections import defaultdict, deque
from functools import cache
from typing import NamedTuple

from suikou.text.edits import Edit

OPAQUE = "\ufffc"  # stands for code, an address or a formula, and acts as a noun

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
_MARKDOWN = r"""
    | (?P<code> `++ )
    | (?P<opaque>
          \$\$[^$]++\$\$ | \$(?!\s)[^$\n]++(?<!\s)\$(?!\d) | \\\((?:[^\\]|\\[^()])*+\\\)
        | <(?P<element>code|kbd|samp|var|tt|math)\b[^<>]*+>(?s:.){0,500}?</(?P=element)>
        | <[A-Za-z][A-Za-z0-9+.-]{1,31}+[:@][^\s<>]*+>
        | \{\{[^{}]*+\}\} )
    | (?P<hard> (?:(?<!\ )\ {2,}+|\\)\r?\n[ \t>]*+ | <br\ ?/?> )
    | (?P<soft> (?:(?<![ \t])[ \t]++)?\r?\n[ \t>]*+ )
    | (?P<escape> \\[!-/:-@\[-`{-~] )
    | (?P<hidden>
          <(?P<gloss>rt|rp)>[^<]*+</(?P=gloss)> | <!--(?:(?!<!--)(?s:.))*?-->
        | </?[A-Za-z][A-Za-z0-9-]*+(?:\s(?:=\s*+(?:"[^"]{0,500}+"|'[^']{0,500}+')|[^<>])*+)?/?>
        | <\?(?:(?!<\?)(?s:.))*?\?> | <!\[CDATA\[(?:(?!<!\[)(?s:.))*?\]\]>
        | \[\^[^\[\]\s]++\](?::\ *)? | \A\[[ xX]\]\ | \[![A-Z]++\]
        | (?<![^\n])\[[^\[\]\n]++\]:\s*+(?:<[^<>\n]*+>|\S++)  # a link's definition
          (?:\s++["'(][^\n]*+)?(?![^\r\n])(?:\r?\n(?:\ {4}|\t)[^\n]*+)*+
        | (?<![^\n]):::[^\n]*+ | \{%[^{}]*+\} | \{\#[^{}\s]++\} )
    | (?P<entity> &(?:\#[0-9]{1,7}|\#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,31}); )
    | (?P<open> !?\[ )
    | (?P<close> \] (?P<target>
          \(\s*+(?: \ "[^"\n]{0,500}+" | \\. | [^()\n] | \((?:[^()\n]|\([^()\n]*+\))*+\) )*+\s*+\)
        | \[[^\[\]\n]*+\] )? )
    | (?P<emphasis> \*++ | _++ | ~~++ )
"""
_PLAIN_HINT = re.compile(r"[《＃@]|://|www\.")
_MARKDOWN_HINT = re.compile(r"[《＃@`$\\<{\n&\[*_~]|://|www\.|:::")
# Looking at one character first spares the engine the whole alternation at every position.
_FIRST = r"(?=[\x00-\x7f｜《※［])"
_KANJI_RUN = r"[㐀-鿿豈-﫿々〆ヶ\U00020000-\U0003ffff\U000e0100-\U000e01ef]{1,20}\Z"


class Mask(NamedTuple):
    """Replacements by one character or none, and the ruby bases, which no edit may change."""

    replacements: list[Edit]
    locked: set[int]


@cache
def _pattern(markdown: bool) -> re.Pattern[str]:
    return re.compile(f"{_FIRST}(?:{_ADDRESS}|{_AOZORA}{_MARKDOWN * markdown})", re.VERBOSE)


def mask(source: str, markdown: bool) -> Mask | None:
    """Return nothing for a paragraph that is prose throughout."""
    if not (_MARKDOWN_HINT if markdown else _PLAIN_HINT).search(source):
        return None
    return _Scanner(source).scan(_pattern(markdown))


class _Scanner:
    def __init__(self, source: str) -> None:
        self._source = source
        self._mask = Mask([], set())
        self._open_brackets: list[tuple[int, int]] = []
        self._emphasis: defaultdict[str, list[Edit]] = defaultdict(list)
        self._backticks: defaultdict[str, deque[int]] = defaultdict(deque)
        for run in re.finditer("`+", source):
            self._backticks[run[0]].append(run.end())

    def scan(self, pattern: re.Pattern[str]) -> Mask:
        position = 0
        while match := pattern.search(self._source, position):
            position = self._take(match)
        found = self._mask.replacements
        found += (run for runs in self._emphasis.values() if len(runs) > 1 for run in runs)
        found.sort(key=lambda edit: (edit.start, -edit.end))
        kept: list[Edit] = []
        for edit in found:
            if not kept or edit.start >= kept[-1].end:  # an image swallows what its text holds
                kept.append(edit)
        return Mask(kept, self._mask.locked)

    def _replace(self, start: int, end: int, text: str = "") -> None:
        self._mask.replacements.append(Edit(start, end, text))

    def _take(self, match: re.Match[str]) -> int:
        """Record one piece of markup, and return where to go on."""
        start, end = match.span()
        match match.lastgroup:
            case "address" | "opaque":
                self._replace(start, end, OPAQUE)
            case "code":
                return self._take_code(match)
            case "ruby":
                self._replace(start, start + 1)
                self._replace(match.end("base"), end)
                self._mask.locked.update(range(*match.span("base")))
            case "reading":
                if base := re.compile(_KANJI_RUN).search(self._source, max(0, start - 20), start):
                    self._replace(start, end)
                    self._mask.locked.update(range(*base.span()))
            case "hard":
                self._replace(start, end, "\n")
            case "soft":
                self._replace(start, end, " " * self._is_inside_latin(start, end))
            case "escape":
                self._replace(start, end, match[0][1])
            case "entity":
                from html import unescape

                if len(char := unescape(match[0])) == 1:
                    self._replace(start, end, char)
            case "open":
                self._open_brackets.append((start, end))
            case "close":
                return self._take_link(match)
            case "emphasis":
                spaced = not (self._source[start - 1 : start] + self._source[end : end + 1]).strip()
                if not spaced and not self._is_inside_latin(start, end):
                    self._emphasis[match[0][0]].append(Edit(start, end, ""))
            case _:
                self._replace(start, end)
        return end

    def _take_code(self, opener: re.Match[str]) -> int:
        closers = self._backticks[opener[0]]
        while closers and closers[0] <= opener.end():
            closers.popleft()
        if not closers:
            return opener.end()
        self._replace(opener.start(), closers[0], OPAQUE)
        return closers[0]

    def _take_link(self, closer: re.Match[str]) -> int:
        if not self._open_brackets:
            return closer.start() + 1
        start, text_start = self._open_brackets.pop()
        if not closer["target"]:
            # [text] alone may be the label of a reference link.
            self._mask.locked.update(range(max(text_start, closer.start() - 100), closer.start()))
        elif self._source[start] == "!":
            self._replace(start, closer.end(), OPAQUE)
        else:
            self._replace(start, text_start)
            self._replace(*closer.span())
            if closer["target"] == "[]":
                self._mask.locked.update(range(text_start, closer.start()))
        return closer.end()

    def _is_inside_latin(self, start: int, end: int) -> bool:
        around = self._source[start - 1 : start] + self._source[end : end + 1]
        return len(around) == 2 and around.isascii() and around.isalnum()
