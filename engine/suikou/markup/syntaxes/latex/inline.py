"""LaTeX inside a paragraph."""

import re

from suikou.markup.blocks import compiled
from suikou.markup.protocol import Role
from suikou.markup.scanning import Scanner
from suikou.markup.syntaxes.latex.tokens import CUE, token_at
from suikou.text.prose import OPAQUE

_STYLES: dict[str, Role] = {"strong": "strong", "emphasis": "emphasis", "link": "link"}
_REPLACEMENTS = {
    "noun": OPAQUE,
    "code": OPAQUE,
    "unreadable": OPAQUE,
    "newline": "\n",
    "space": " ",
}


class LatexScanner(Scanner):
    pattern = rf"""
        | (?P<token> {CUE} )
        | (?P<soft> (?:(?<![ \t])[ \t]++)?\r?\n[ \t]*+ )
    """
    hint = rf"{Scanner.hint}|{CUE}|\n"
    is_spaced = True

    def __init__(self, source: str) -> None:
        super().__init__(source)
        self._groups: list[tuple[str, int, int]] = []
        self._locked_from: list[int] = []

    def finish(self) -> None:
        for _, start, end in self._groups:
            self.replace(start, end)
        if self._locked_from:
            self.lock(self._locked_from[0], len(self.source))

    def take(self, match: re.Match[str]) -> int:
        start = match.start()
        if match.lastgroup == "address" and (cue := re.search(r"[\\%$]", match[0])):
            self.replace(start, start + cue.start(), OPAQUE)
            return start + cue.start()
        if match.lastgroup != "token":
            return super().take(match)
        role, end, name = token_at(self.source, start)
        if role == "close":
            return self._close(start, end)
        if role in (*_STYLES, "plain", "note", "heading", "unknown"):
            self._open(role, start, end)
        elif role == "comment":
            self.hide_comment(start, end)
        elif role == "ruby":
            first = self.source.index("{" + name, start) + 1
            self.enclose(start, first, first + len(name), end, None)
            self.lock(first, first + len(name))
        elif role == "citation":  # a noun in 文献\cite{a}は, and only a mark before a full stop
            ends_clause = compiled(r"\s*+(?:[。、．，.,]|\Z)").match(self.source, end)
            self.replace(start, end, "" if ends_clause else OPAQUE)
        elif role == "bars":  # many classes make |…| short for \verb
            self.lock(start, end)
        elif role != "text":
            escaped = self.source[end - 1] if role == "escape" else ""
            self.replace(start, end, _REPLACEMENTS.get(role, escaped))
        return end

    def _open(self, role: str, start: int, end: int) -> None:
        self._groups.append((role, start, end))
        if role == "unknown":  # its text is checked, but it may be code
            self._locked_from.append(start)

    def _close(self, last: int, end: int) -> int:
        role, start, first = self._groups.pop() if self._groups else ("plain", last, last)
        if role == "note":
            self.set_aside(start, first, last, end)
            return end
        self.enclose(start, first, last, end, _STYLES.get(role))
        if role == "unknown":
            self._locked_from.pop()
            if not self._locked_from:
                self.lock(start, end)
            if self.source.startswith("{", end):
                self._open(role, end, end + 1)
                return end + 1
        return end
