"""AsciiDoc inside a paragraph."""

import re
from typing import ClassVar

from suikou.markup.blocks import compiled
from suikou.markup.protocol import Role
from suikou.markup.scanning import Scanner
from suikou.text.prose import OPAQUE

_OPENS_CODE = r"""(?<![\w;:"'`}])`(?![\s`])"""
_CLOSES_CODE = r"""(?<=\S)`(?![\w"'`])"""


class AsciiDocScanner(Scanner):
    pattern = r"""
        | (?P<comment> (?<![^\n])//.*\n? )
        | (?P<hard> \ \+\r?\n[ \t]*+ )
        | (?P<soft> (?:(?<![ \t])[ \t]++)?\r?\n[ \t]*+ )
        | (?P<escape> \\[!-/:-@\[-`{-~] )
        | (?P<passed> \+\+\+ | (?<![A-Za-z0-9])\+\+ | `` | ` | \$\$ )
        | (?P<footnote> footnote:[\w-]{0,100}+\[ )
        | (?P<link> (?:link|xref|mailto):[^\s\[]{0,500}+\[ )
        | (?P<hidden> \(\(\([^()]*+\)\)\) | \[\[\[?[^\[\]\n]*+\]\]\]?
            | (?:indexterm|anchor):[^\s\[]{0,100}+\[[^\[\]]*+\]
            | \[[\x20-\x5a\x5e-\x7e]*+\](?=[*_\#`]) )
        | (?P<opaque_macro> (?<![A-Za-z0-9])[a-z][a-z0-9]{1,20}+:[^\s\[]{0,200}+
            \[(?:\\.|\[[^\[\]]*+\]|[^\]])*+\]? )
        | (?P<opaque> <<[^<>]*+>> | \{[\w:-]++\}(?:[!-Z^-~]{0,500}+\[[^\[\]]*+\])?
            | (?<![A-Za-z0-9+])\+(?!\s)[^+]++(?<!\s)\+(?![A-Za-z0-9]) )
        | (?P<close> \] ) | (?P<open> \[ )
        | (?P<entity> &(?:\#[0-9]{1,7}|\#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,31}); )
        | (?P<emphasis> \*++ | _++ | \#++ )
    """
    hint = rf"{Scanner.hint}|[\n\\+`$\[<{{&*_\#]|\(\(|//"
    delimiters: ClassVar[dict[str, Role]] = {
        "*": "strong",
        "**": "strong",
        "_": "emphasis",
        "__": "emphasis",
    }
    is_spaced = True

    def __init__(self, source: str) -> None:
        super().__init__(source)
        self._opened: list[tuple[str, int, int]] = []

    def finish(self) -> None:
        """Next to a letter a backtick does not close, so Asciidoctor's code runs on to the next."""
        position = 0
        while opener := compiled(_OPENS_CODE).search(self.source, position):
            if not (closer := compiled(_CLOSES_CODE).search(self.source, opener.end())):
                break
            self.lock(opener.start(), position := closer.end())

    def take(self, match: re.Match[str]) -> int:
        (start, end), name = match.span(), match.lastgroup or ""
        if name == "address" and self.source.startswith("[", end):
            name, end = "link", end + 1
        if name == "passed":
            return self.take_until(match, match[0])
        if name == "opaque_macro" and not match[0].endswith("]"):
            self.lock(start, end)
        elif name in ("footnote", "link", "open"):
            self._opened.append((name, start, end))
        elif name != "close":
            return super().take(match)
        elif self._opened:
            self._close(*self._opened.pop(), start)
        return end

    def _close(self, name: str, start: int, first: int, last: int) -> None:
        if name == "footnote":
            self.set_aside(start, first, last, last + 1)
        elif name == "link" and (
            first == last or "=" in self.source[first : min(last, first + 500)]
        ):
            self.replace(start, last + 1, OPAQUE)
        elif name == "link":
            self.enclose(start, first, last, last + 1, "link")
