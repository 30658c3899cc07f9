"""Markdown inside a paragraph: code, links, emphasis, maths and HTML."""

import re
from collections import defaultdict, deque
from typing import ClassVar

from suikou.markup.protocol import Role
from suikou.markup.syntaxes.html.inline import SHARED, HtmlScanner
from suikou.markup.syntaxes.html.tags import expression_end
from suikou.text.prose import OPAQUE

_MARKDOWN = (
    r"""
    | (?P<code> `++ )
    | (?P<opaque> <[A-Za-z][A-Za-z0-9+.-]{1,31}+[:@][^\s<>]*+> )
    | (?P<ruby_denden> \{([^{}|\x00-\x7f]{1,60}+)\|[^{}\n]{1,120}+\} )
"""
    + SHARED
    + r"""
    | (?P<hard> (?:(?<!\ )\ {2,}+|\\)\r?\n[ \t>]*+ )
    | (?P<soft> (?:(?<![ \t])[ \t]++)?\r?\n[ \t>]*+ )
    | (?P<escape> \\[!-/:-@\[-`{-~] )
    | (?P<hidden> \[\^[^\[\]\s]++\] | \A\[[ xX]\]\  | \A>[ \t>]*+
        | (?<![^\n])\[[^\[\]\n]++\]:\s*+(?:<[^<>\n]*+>|\S++)  # a link's definition
          (?:\s++["'(][^\n]*+)?(?![^\r\n])(?:\r?\n(?:\ {4}|\t)[^\n]*+)*+
        | \{[\#:.][^{}\n]++\} )
    | (?P<open> !?\[ )
    | (?P<close> \] (?P<target>
          \(\s*+(?: \ "[^"\n]{0,500}+" | \\. | [^()\n] | \((?:[^()\n]|\([^()\n]*+\))*+\) )*+\s*+\)
        | \[[^\[\]\n]*+\] )? )
    | (?P<emphasis> \*++ | _++ | ~~++ )
"""
)


class MarkdownScanner(HtmlScanner):
    pattern = _MARKDOWN
    hint = rf"{HtmlScanner.hint}|[`\[*_~]|\A>"
    lenient = False
    delimiters: ClassVar[dict[str, Role]] = {
        **dict.fromkeys(("*", "_"), "emphasis"),
        **dict.fromkeys(("**", "__", "***", "___"), "strong"),
    }

    def __init__(self, source: str) -> None:
        super().__init__(source)
        self._open_brackets: list[tuple[int, int]] = []
        self._backticks: defaultdict[str, deque[int]] = defaultdict(deque)
        for run in re.finditer("`+", source):
            self._backticks[run[0]].append(run.end())

    def take(self, match: re.Match[str]) -> int:
        start, end = match.span()
        match match.lastgroup:
            case "code":
                return self._take_code(match)
            case "open":
                self._open_brackets.append((start, end))
            case "close":
                return self._take_link(match)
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
            self.enclose(start, text_start, *closer.span(), "link")
            if closer["target"] == "[]":
                self.lock(text_start, closer.start())
        return closer.end()


class MdxScanner(MarkdownScanner):
    pattern = _MARKDOWN + r"| (?P<expression> \{ )"

    def take(self, match: re.Match[str]) -> int:
        start, size = match.start(), len(self.source)
        if not match[0].startswith("{"):
            return super().take(match)
        end = expression_end(self.source, start, size)
        if end is None:
            self.lock(start, size)
        elif self.source[start + 1 : end].lstrip().startswith("/*"):
            self.hide_comment(start, end)
        else:
            self.replace(start, end, OPAQUE)
        return end or size
