"""reStructuredText inside a paragraph."""

import re
from typing import ClassVar

from suikou.markup.protocol import Role
from suikou.markup.scanning import Scanner


class RstScanner(Scanner):
    pattern = r"""
        | (?P<soft> (?:(?<![ \t])[ \t]++)?\r?\n[ \t]*+ )
        | (?P<hidden> \\\s | \[[\w\#*.-]++\]_ | (?:\ :|(?<=:)):\Z )
        | (?P<escape> \\. )
        | (?P<literal> `` )
        | (?P<link> `([^`<]*[^`<\s])\s++<[^`<>]*+>`__? )
        | (?P<opaque> (?::[A-Za-z][\w:.+-]{0,50}:|_)?`[^`]++`(?::[A-Za-z][\w.+-]{0,50}:|__?)?
            | \|(?!\s)[^|\n]{1,100}+(?<!\s)\|_{0,2} )
        | (?P<reference> (?<=[^\W_])__?(?!\w) )
        | (?P<emphasis> \*\*?+ )
    """
    hint = rf"{Scanner.hint}|[\n\\`|_*]|::"
    delimiters: ClassVar[dict[str, Role]] = {"**": "strong", "*": "emphasis"}
    is_spaced = True

    def take(self, match: re.Match[str]) -> int:
        start, end = match.span()
        if match.lastgroup == "literal":
            return self.take_until(match, "``")
        if match.lastgroup == "link":
            self.enclose(start, *match.span((match.lastindex or 0) + 1), end, "link")
            return end
        if match.lastgroup == "reference":  # the letters before it are the name of its target
            first = start
            while first and (self.source[first - 1].isalnum() or self.source[first - 1] in "-."):
                first -= 1
            self.lock(first, start)
        return super().take(match)
