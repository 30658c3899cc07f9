"""reStructuredText's blocks, which nest by their indentation."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from suikou.markup.blocks import columns, compiled, line_end, paragraph_in
from suikou.markup.protocol import Part, Region, Restart, Role
from suikou.text.paragraphs import Kind

_RULE = r"[ \t]*+([!-/:-@\[-`{-~])\1++[ \t\r]*+$"
_MARKERS = r"""(?: (?: [-*+•‣⁃|] | \(?(?:\d++|[A-Za-z\#]|[ivx]++|[IVX]++)[.)] | :[^:`\s][^:`\n]*+: )
    (?:[ \t]++|(?=\r?$)) )++"""
_EXPLICIT = r"""\.\.(?:[ \t]++|(?=\r?$)) (?: (?P<note>\[[^\]\s]++\])(?:[ \t]++|(?=\r?$))
    | (?P<name>\w[\w:.+-]*?)[ ]?::(?:[ \t]++|(?=\r?$))
    | (?P<target>[_|]) )? | (?P<anonymous>__\ )"""
_TABLE = r"(?P<grid>\+[-=]++\+[-=+]*+)[ \t\r]*+$ | ={2,}+(?:\ ++=++)++[ \t\r]*+$"
_ADMONITIONS = "attention caution danger error hint important note tip warning seealso todo".split()
_TITLED = "admonition topic sidebar rubric table list-table dropdown".split()
_QUOTATIONS = ("epigraph", "highlights", "pull-quote")
_HOLDERS = """figure container compound only ifconfig glossary hlist versionadded versionchanged
    deprecated function class method attribute data module exception option describe envvar
    rst-class tabs tab tab-set tab-item grid card""".split()
_CODE = """code code-block sourcecode literalinclude parsed-literal math raw include image toctree
    index meta highlight contents role doctest testcode testoutput graphviz digraph uml mermaid
    productionlist""".split()


class _State(NamedTuple):
    containers: tuple[tuple[int, Kind], ...] = ()  # each holds what is indented past its number
    underlines: tuple[str, ...] = ()  # by level


class RstReader:
    def __init__(self, text: str, since: Restart) -> None:
        self._text = text
        self._position = since.start
        self._state: _State = since.state or _State()

    def read(self) -> Iterator[Part]:
        while line := compiled(r"^[ \t]*+(?=[^ \t\r\n])").search(self._text, self._position):
            indent = len(line[0].expandtabs())
            containers = tuple(each for each in self._state.containers if each[0] < indent)
            self._state = self._state._replace(containers=containers)
            yield Restart(line.start(), self._state)
            self._position = line_end(self._text, line.end())
            yield from self._read_block(line.end(), indent)

    @property
    def _kind(self) -> Kind:
        kinds = [kind for _, kind in self._state.containers if kind != "body"]
        return "quote" if "quote" in kinds else kinds[-1] if kinds else "body"

    def _open(self, indent: int, kind: Kind) -> None:
        self._state = self._state._replace(containers=(*self._state.containers, (indent, kind)))

    def _read_block(self, start: int, indent: int) -> Iterator[Part]:
        text = self._text
        if markers := compiled(_MARKERS).match(text, start):
            self._open(indent, "list")
            indent += 1 if ":" in markers[0] else len(markers[0])
            start = markers.end()
        if explicit := compiled(_EXPLICIT).match(text, start):
            yield from self._read_explicit(explicit, indent)
        elif table := compiled(_TABLE).match(text, start):
            yield from self._read_table(table)
        elif text.startswith(">>>", start):
            yield Region(start, self._skip(r"(?:[ \t]*+\S.*\n?)*+"), "code")
        elif not markers and (title := self._title(start)):
            yield from title
        elif not compiled(_RULE).match(text, start) or text[start : start + 3].strip() == "::":
            is_quoted = indent and not self._state.containers
            yield from self._read_paragraph(
                start, indent, "quote" if is_quoted else None, bool(markers)
            )

    def _read_paragraph(
        self, start: int, indent: int, kind: Kind | None, hangs: bool
    ) -> Iterator[Part]:
        """`hangs`: it follows a marker, so its other lines may be indented further."""
        text, end = self._text, self._position
        while line := compiled(r"([ \t]*+)[^ \t\r\n].*\n?").match(text, end):
            depth = len(line[1].expandtabs())
            if depth > indent and not hangs and end == self._position:
                self._open(indent, kind or "list")  # a term, and its definition
            is_marked = depth > indent and compiled(f"{_MARKERS}|{_EXPLICIT}").match(
                text, line.end(1)
            )
            if depth < indent or is_marked or (depth > indent and not hangs):
                break
            end = line.end()
        self._position = end
        yield from paragraph_in(text, start, end, "rst", kind or self._kind)
        if text[start:end].rstrip().endswith("::"):
            # After a directive's or a field's name, the body's own indentation is not known yet.
            is_loose = hangs and not compiled(r"[ \t]*+[^.:]").match(
                text, text.rfind("\n", 0, start) + 1
            )
            if (
                self._skip_indented(indent + 2 * is_loose) == end
                and self._skip_indented(indent) == end
            ):
                self._skip(r"\s*+([!-/:-@\[-`{-~]).*\n?(?:[ \t]*+\1.*\n?)*+")  # a quoted literal
            yield from self._region(end, "code")

    def _read_explicit(self, match: re.Match[str], indent: int) -> Iterator[Part]:
        name = (match["name"] or "").lower()
        if match["note"] or name in _ADMONITIONS:
            self._open(indent, "note" if match["note"] else "body")
            if self._text[match.end() : self._position].strip():
                yield from self._read_paragraph(match.end(), indent + 1, None, True)
            else:
                self._skip_options()
        elif name in (*_TITLED, *_QUOTATIONS, *_HOLDERS) or ":" in name:
            self._open(indent, "quote" if name in _QUOTATIONS else "body")
            if name in _TITLED:
                yield from paragraph_in(self._text, match.end(), self._position, "rst", "heading")
            self._skip_options()
        else:
            is_empty = not self._text[
                match.start() + 2 : line_end(self._text, self._position)
            ].strip()
            if not is_empty:
                self._skip_indented(indent)
            is_code = name in _CODE or match["target"] or match["anonymous"]
            yield from self._region(
                match.start(), "code" if is_code else "unreadable" if name else "comment"
            )

    def _title(self, start: int) -> list[Part]:
        text = self._text
        over = compiled(_RULE).match(text, start)
        first = self._position if over else start
        end = line_end(text, first)
        under = compiled(_RULE).match(text, end)
        words = text[first:end].strip()
        if not under or not words or len(under[0].strip()) < min(4, columns(words)):
            return []
        self._position = line_end(text, end)
        style, styles = under[1] * (1 + bool(over)), self._state.underlines
        styles += (style,) * (style not in styles)
        self._state = self._state._replace(underlines=styles)
        level = min(styles.index(style) + 1, 6)
        # A reference may name a title by its words, so it is guarded.
        return [*paragraph_in(text, first, end, "rst", "heading", level, True)]

    def _read_table(self, border: re.Match[str]) -> Iterator[Part]:
        """Each line of a cell is read by itself. A cell may hold code, so all are guarded."""
        start = self._position
        if border["grid"]:
            end = self._skip(r"(?:[ \t]*+[+|].*\n?)*+")
        else:
            end = self._skip(r"(?:(?![ \t]*+=[= \r]*+\n[ \t\r]*+$).*\n)*+.*\n?")
        cells = r"[^|\n]++" if border["grid"] else r"\S++(?:\ \S++)*+"
        for cell in compiled(cells).finditer(self._text, start, end):
            if cell[0].strip("+-= \t\r"):
                yield from paragraph_in(self._text, *cell.span(), "rst", "table", 0, True)

    def _region(self, start: int, role: Role) -> Iterator[Region]:
        for block in paragraph_in(self._text, start, self._position, "rst", "code"):
            yield Region(block.start, block.end, role)

    def _skip(self, pattern: str) -> int:
        if match := compiled(pattern).match(self._text, self._position):
            self._position = match.end()
        return self._position

    def _skip_options(self) -> None:
        self._skip(r"(?:[ \t]++:[\w-]++:(?=\s).*\n?(?:[ \t]++\S.*\n?)*+)?")

    def _skip_indented(self, indent: int) -> int:
        for line in compiled(r"^([ \t]*+)[^ \t\r\n].*\n?").finditer(self._text, self._position):
            if len(line[1].expandtabs()) <= indent:
                break
            self._position = line.end()
        return self._position
