"""AsciiDoc's blocks."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from suikou.markup.blocks import compiled, line_end, paragraph_in, region_until
from suikou.markup.protocol import Part, Region, Restart, Role
from suikou.text.paragraphs import Kind

_DELIMITER = r"(?:-{4,}+|\.{4,}+|\+{4,}+|/{4,}+|={4,}+|\*{4,}+|_{4,}+|--|[|!,:]={3,}+|```)"
_LANGUAGE = r"(?:(?<=`)[\w, +-]*+)?[ \t\r]*+$"
_ATTRIBUTES = r"\[(?=[^\s\]]|\]).*\][ \t\r]*+$"
_MACRO = r"[a-z][\w-]*+::\S*?\[.*\][ \t\r]*+$"
_MARKER = r"[ \t]*+(?:\*++|-|\.++|•|\d++\.|[a-zA-Z]\.|<(?:\d++|\.)>)[ \t]++(?:\[[ x*]\]\ )?"
_TERM = r"(?:[^:;`\n]|:(?!:{1,3}(?:\s|\Z))|;(?!;(?:\s|\Z))|`[^`\n]*+`)++(?=::|;;)"
_BREAK = (
    rf"{_DELIMITER}{_LANGUAGE}|{_ATTRIBUTES}|\+[ \t\r]*+$|{_MARKER}|{_TERM}|(?:if|ifn|end)[a-z]*::"
)
_LINES = rf".*(?:\n(?!{_BREAK})[ \t]*+\S.*)*+"
_BLOCK = rf"""
      (?P<delimiter> {_DELIMITER} ) {_LANGUAGE}
    | (?P<comment> //.* )
    | (?P<attributes> {_ATTRIBUTES} )
    | (?P<markup> :!?\w[\w-]*+!?:(?:[ \t](?:.*[\\+]\r?\n)*+.*|\r?$)
        | {_MACRO} | (?:\+|'{{3,}}|<<<)[ \t\r]*+$ )
    | (?P<marks> ={{1,6}}|\#{{1,6}} ) [ \t]++ (?P<heading>.*)
    | \.(?P<caption> [^\s.].* )
    | {_MARKER} (?P<item> {_LINES} )
    | (?=[ \t]*+\S) (?P<term> {_TERM} ) (?::++|;;)
        \s*?(?:\n(?!{_BREAK}|//)[ \t]*+|[ \t]++|$) (?P<description> (?=\S){_LINES} | )
    | (?P<literal> [ \t]++\S{_LINES} )
    | (?:(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):\ )? (?P<text> \S{_LINES} )
"""
_UNDERLINED = r"(\w[^\r\n]*+)(?<![。．:：])\r?\n(={2,}+|-{3,}+|~{2,}+|\^{2,}+|\+{2,}+)\r?$"
_CODE_STYLES = r"""\[(?:source|listing|literal|pass|stem|latexmath|asciimath|comment|plantuml|ditaa
    |graphviz|mermaid)\b | \[,"""
_CODE_COLUMNS = r"""cols="?[^"\]]*?(?<![a-z])[lm](?![a-z])|format=|separator="""
_CELL = r"(?<!\\)(?:(?<!\S)[\d.+*<^>]{0,12}+([adehlmsv])?)?\|"


class _State(NamedTuple):
    style: str = ""  # "code" or "quote", from the attributes above the next block
    quote: str = ""  # the delimiter of the open quotation
    table: str = ""  # and that of the open table
    guarded: bool = False  # the table has columns of code
    in_code_cell: bool = False


class AsciiDocReader:
    def __init__(self, text: str, since: Restart) -> None:
        self._text = text
        self._position = since.start
        self._state: _State = since.state or _State()

    def read(self) -> Iterator[Part]:
        text = self._text
        while (start := self._position) < len(text):
            self._position = line_end(text, start)
            title = compiled(_UNDERLINED).match(text, start)
            if title and abs(len(title[1]) - len(title[2])) < 2 and self._state == _State():
                yield Restart(start, self._state)
                self._position, level = line_end(text, title.end()), "=-~^+".index(title[2][0]) + 1
                yield from paragraph_in(text, *title.span(1), "asciidoc", "heading", level, True)
            elif block := compiled(_BLOCK).match(text, start):
                yield Restart(start, self._state)
                self._position = line_end(text, block.end())
                yield from self._read_block(block)

    def _read_block(self, block: re.Match[str]) -> Iterator[Part]:
        text, name, style = self._text, block.lastgroup or "", self._state.style
        if name == "attributes":
            self._note_attributes(block[0])
        elif name == "comment":
            yield Region(*block.span(), "comment")
        elif name == "caption":
            yield from paragraph_in(text, *block.span(name), "asciidoc", "heading")
        elif name != "markup":
            self._state = self._state._replace(style="")
            if name == "delimiter":
                yield from self._read_delimited(block, style)
            elif style == "code" and name != "heading":
                end = r"(?=\n(?:[|]===)?[ \t\r]*$)|\Z"
                yield (region := region_until(text, block.start(), block.start(), end))
                self._position = line_end(text, region.end)
            elif self._state.table:
                yield from self._read_cells(block.start(name if name == "item" else 0), block.end())
            elif name == "literal":
                yield Region(*block.span(), "code")
            else:
                yield from self._read_prose(block, "quote" if style or self._state.quote else None)

    def _note_attributes(self, line: str) -> None:
        if compiled(_CODE_STYLES).match(line):
            self._state = self._state._replace(style="code")
        elif line.startswith(("[quote", "[verse")):
            self._state = self._state._replace(style="quote")
        elif compiled(_CODE_COLUMNS).search(line[:500]):
            self._state = self._state._replace(guarded=True)

    def _read_delimited(self, block: re.Match[str], style: str) -> Iterator[Part]:
        state, line = self._state, block["delimiter"]
        if line[0] in "|!" and line[1] == "=":
            if not state.table:
                self._state = state._replace(table=line)
            elif line == state.table:
                self._state = state._replace(table="", guarded=False, in_code_cell=False)
        elif line == state.quote:
            self._state = state._replace(quote="")
        elif style == "code" or (line[0] in "-.+/`,:" and line != "--"):
            role: Role = (
                "comment" if line[0] == "/" else "unreadable" if line[0] in ",:" else "code"
            )
            closer = rf"^{re.escape(line)}[ \t\r]*$"
            yield (region := region_until(self._text, block.start(), self._position, closer, role))
            self._position = line_end(self._text, region.end)
        elif (line[0] == "_" or style == "quote") and not state.quote:
            self._state = state._replace(quote=line)

    def _read_prose(self, block: re.Match[str], quoted: Kind | None) -> Iterator[Part]:
        text, name = self._text, block.lastgroup or ""
        # A cross reference may name a heading by its words, so headings are guarded.
        if name == "heading":
            level = len(block["marks"])
            yield from paragraph_in(text, *block.span(name), "asciidoc", "heading", level, True)
        else:
            kind = quoted or (
                "quote" if block[0][0] == ">" else "body" if name == "text" else "list"
            )
            for group in ("term", name):
                if block[group]:
                    yield from paragraph_in(text, *block.span(group), "asciidoc", kind)

    def _read_cells(self, start: int, end: int) -> Iterator[Part]:
        for bar in [*compiled(_CELL).finditer(self._text, start, end), None]:
            state, stop = self._state, bar.start() if bar else end
            for cell in paragraph_in(
                self._text, start, stop, "asciidoc", "table", 0, state.guarded
            ):
                yield Region(cell.start, cell.end, "code") if state.in_code_cell else cell
            if bar:
                start, self._state = bar.end(), state._replace(in_code_cell=bar[1] in ("l", "m"))
