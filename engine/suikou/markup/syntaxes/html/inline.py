"""HTML inside a paragraph: tags, ruby, entities, and the maths and templates that pages hold."""

import re
from collections import defaultdict

from suikou.markup.blocks import compiled
from suikou.markup.protocol import Role
from suikou.markup.scanning import Scanner
from suikou.markup.syntaxes.html.tags import INLINE, OPENER, read_tag
from suikou.text.prose import OPAQUE

SHARED = (
    rf"""
    | (?P<tag> {OPENER} )
    | (?P<entity> &(?:\#[0-9]{{1,7}}|\#[xX][0-9a-fA-F]{{1,6}}|[A-Za-z][A-Za-z0-9]{{1,31}}); )
"""
    + r"""
    | (?P<dollars> \$(?![\s$])[^$\n]++(?<!\s)\$(?!\d) )
    | (?P<opaque_maths>
          \$\$[^$]++\$\$ | \\\((?:[^\\]|\\[^()])*+\\\) | \\\[\s(?:[^\\]|\\[^\[\]])*+\\\]
        | \\begin\{(?P<environment>[A-Za-z*]++)\} )
    | (?P<opaque_template> \{\{(?:[^{}]|\{[^{}]*+\})*+\}\} )
    | (?P<template> \{%(?:[^%{]|%(?!\})|\{(?!%))*+%\} )
"""
)
_ROLES: dict[str, Role] = {
    **dict.fromkeys(("strong", "b"), "strong"),
    **dict.fromkeys(("em", "i", "mark", "u"), "emphasis"),
    **dict.fromkeys(("a", "cite", "q"), "link"),
}


class HtmlScanner(Scanner):
    pattern = (
        SHARED
        + r"""
        | (?P<opaque_display> \\\[(?:[^\\]|\\[^\[\]])*+\\\] )
        | (?P<template_comment> \{\#[^{}]*\#\} )
        | (?P<soft> (?:(?<![ \t])[ \t]++)?\r?\n\s*+ )
    """
    )
    hint = rf"{Scanner.hint}|[<&$\\{{\n]"
    lenient = True

    def __init__(self, source: str) -> None:
        super().__init__(source)
        self._opened: defaultdict[str, list[int]] = defaultdict(list)
        self._base = 0  # of ruby
        self._broken_until = 0

    def take(self, match: re.Match[str]) -> int:
        start, end = match.span()
        if match.lastgroup == "tag":
            return self._take_tag(start)
        if match.lastgroup == "dollars":
            # 「$name」と$path are two variables, but some readers take them for a formula.
            if compiled("[A-Za-z{]").match(self.source, end) or compiled(
                r"[^\\]*[。「」][^\\]*"
            ).fullmatch(match[0]):
                self.lock(start, end)
                return start + 1
            self.replace(start, end, OPAQUE)
            return end
        if name := match["environment"]:
            closer = f"\\end{{{name}}}"
            return self.take_until(match, closer)
        return super().take(match)

    def _take_tag(self, start: int) -> int:
        if start < self._broken_until:
            return start + 1
        role, name, end = read_tag(self.source, start, len(self.source), self.lenient)
        if role == "broken":
            self.lock(start, end)
            self._broken_until = end
        if role in ("broken", "text"):
            return start + 1
        if role == "comment":
            self.hide_comment(start, end)
        elif role == "open" and name in ("rt", "rp"):
            closer = compiled(r"(?i)</?(?:ruby|r[tpb])\b").search(self.source, end)
            self.lock(self._base, start)
            end = self._base = closer.start() if closer else len(self.source)
            self.replace(start, end)
        else:
            is_component = name not in INLINE and self.source.startswith("/>", end - 2)
            is_noun = role == "code" or name in ("img", "input") or is_component
            self.replace(start, end, "\n" if name == "br" else OPAQUE * is_noun)
            if name in ("ruby", "rb"):
                self._base = end
            elif role == "open":
                self._opened[name].append(end)
            elif role == "close" and name in _ROLES and self._opened[name]:
                self.style(self._opened[name].pop(), start, _ROLES[name])
        return end
