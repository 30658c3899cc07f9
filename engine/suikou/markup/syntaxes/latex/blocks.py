"""LaTeX's paragraphs: between blank lines, environments, items, headings and cells."""

from collections.abc import Iterator

from suikou.markup.blocks import Nesting, compiled, paragraph_in
from suikou.markup.protocol import Part, Region, Restart, Role
from suikou.markup.syntaxes.latex.commands import HEADING_LEVELS
from suikou.markup.syntaxes.latex.tokens import BLANK, CUE, Token, token_at

_OPENERS = ("plain", "strong", "emphasis", "link", "note", "unknown")
_DECLARES = {
    **dict.fromkeys(("newtheorem", "newtcolorbox"), "body"),
    **dict.fromkeys(("lstnewenvironment", "DefineVerbatimEnvironment", "newtcblisting"), "code"),
}
_REGIONS: dict[str, Role] = {
    "comment": "comment", "code": "code", "definition": "code", "unreadable": "unreadable"
}  # fmt: skip
_MOST_DECLARED = 100


class LatexReader:
    def __init__(self, text: str, since: Restart) -> None:
        self._text = text
        self._position = self._pending = since.start  # a paragraph's text begins at `_pending`
        self._nesting: Nesting = since.state[0] if since.state else Nesting()
        self._declared: frozenset[tuple[str, str]] = since.state[1] if since.state else frozenset()
        self._groups: list[str] = []
        self._heading: int | None = None
        self._has_text = False
        self._guarded = bool(self._nesting.unknown)

    def read(self) -> Iterator[Part]:
        text = self._text
        while cue := compiled(f"{CUE}|{BLANK}").search(text, self._position):
            start = cue.start()
            self._has_text = self._has_text or bool(text[self._position : start].strip())
            is_blank = cue[0][0] == "\n"
            token = Token("break", start + 1) if is_blank else token_at(text, start, self._declared)
            self._position = token.end
            if self._is_inline(token):
                self._take_inline(token)
                continue
            yield from self._flush(start)
            if is_blank and not self._groups:  # no search for an argument looks past a blank line
                yield Restart(start, (self._nesting, self._declared))
            yield from self._take_block(start, token)
            self._pending, self._guarded = self._position, bool(self._nesting.unknown)
        yield from self._flush(len(text))

    def _is_inline(self, token: Token) -> bool:
        if token.role in ("comment", "hidden"):
            return self._has_text
        if token.role in ("cell", "newline"):
            return not self._nesting.table
        if token.role == "close":
            return self._groups[-1:] != ["heading"]
        return token.role not in ("break", "begin", "end", "heading", *_REGIONS)

    def _take_inline(self, token: Token) -> None:
        self._has_text = True
        if token.role == "close":
            if self._groups and self._groups.pop() == "unknown":
                if self._text.startswith("{", token.end):
                    self._groups.append("unknown")
                    self._position += 1
                else:
                    self._nesting = self._nesting.changed("unknown", -1)
        elif token.role in _OPENERS:
            self._groups.append(token.role)
            self._nesting = self._nesting.changed("unknown", token.role == "unknown")

    def _take_block(self, start: int, token: Token) -> Iterator[Part]:
        text, (role, end, name) = self._text, token
        if role in _REGIONS:
            yield Region(start, start + len(text[start:end].rstrip()), _REGIONS[role])
            defined = compiled(r"[^{]*+\{([^{}]++)\}").match(text, start, end)
            if name in _DECLARES and defined and len(self._declared) < _MOST_DECLARED:
                self._declared |= {(defined[1], _DECLARES[name])}
        elif role == "heading":
            self._groups.append(role)
            self._heading = HEADING_LEVELS.get(name, 0)
        elif role == "close":
            self._groups.pop()
            self._heading = None
        elif name == "documentclass":  # the preamble is mostly settings
            self._nesting = Nesting(unknown=1)
        elif role == "begin" and "{document}" in text[start:end]:
            self._nesting = Nesting()
        elif role == "end" and "{document}" in text[start:end] and not self._nesting.unknown:
            self._position = len(text)
            yield Region(start, len(text), "comment")
        elif role in ("begin", "end") and name in Nesting._fields:
            self._nesting = self._nesting.changed(name, 1 if role == "begin" else -1)
        # An item's label and a frame's title stand apart from what follows.
        label = r"[ \t]*+\[([^\[\]\n]*+)\]" if name == "item" else r"\{([^{}\n]*+)\}"
        if (name == "item" or role == "begin") and (found := compiled(label).match(text, end)):
            self._position = found.end()
            yield from paragraph_in(text, *found.span(1), "latex", "heading", 0, True)

    def _flush(self, end: int) -> Iterator[Part]:
        self._has_text = False
        kind = self._nesting.kind if self._heading is None else "heading"
        for paragraph in paragraph_in(
            self._text, self._pending, end, "latex", kind, self._heading or 0
        ):
            # With no Japanese in it, it may well be a command's bare argument.
            yield paragraph._replace(guarded=self._guarded or paragraph.source.isascii())
