"""Markdown inside a paragraph: code, links, emphasis, maths and HTML."""

import re
from collections import defaultdict, deque

from suikou.markup.scanning import Scanner
from suikou.text.edits import Edit
from suikou.text.prose import OPAQUE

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


class MarkdownScanner(Scanner):
    pattern = _MARKDOWN
    hint = r"[《＃@`$\\<{\n&\[*_~]|://|www\.|:::"

    def __init__(self, source: str) -> None:
        super().__init__(source)
        self._open_brackets: list[tuple[int, int]] = []
        self._emphasis: defaultdict[str, list[Edit]] = defaultdict(list)
        self._backticks: defaultdict[str, deque[int]] = defaultdict(deque)
        for run in re.finditer("`+", source):
            self._backticks[run[0]].append(run.end())

    def finish(self) -> None:
        paired = (run for runs in self._emphasis.values() if len(runs) > 1 for run in runs)
        self.found.replacements.extend(paired)

    def take(self, match: re.Match[str]) -> int:
        start, end = match.span()
        match match.lastgroup:
            case "code":
                return self._take_code(match)
            case "open":
                self._open_brackets.append((start, end))
            case "close":
                return self._take_link(match)
            case "emphasis":
                spaced = not (self.source[start - 1 : start] + self.source[end : end + 1]).strip()
                if not spaced and not self.is_inside_latin(start, end):
                    self._emphasis[match[0][0]].append(Edit(start, end, ""))
            case _:
                return super().take(match)
        return end

    def _take_code(self, opener: re.Match[str]) -> int:
        closers = self._backticks[opener[0]]
        while closers and closers[0] <= opener.end():
            closers.popleft()
        if not closers:
            return opener.end()
        self.replace(opener.start(), closers[0], OPAQUE)
        return closers[0]

    def _take_link(self, closer: re.Match[str]) -> int:
        if not self._open_brackets:
            return closer.start() + 1
        start, text_start = self._open_brackets.pop()
        if not closer["target"]:
            # [text] alone may be the label of a reference link.
            self.lock(max(text_start, closer.start() - 100), closer.start())
        elif self.source[start] == "!":
            self.replace(start, closer.end(), OPAQUE)
        else:
            self.replace(start, text_start)
            self.replace(*closer.span())
            if closer["target"] == "[]":
                self.lock(text_start, closer.start())
        return closer.end()
