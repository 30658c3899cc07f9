"""Re:VIEW."""

import re
from collections.abc import Iterator

from suikou.markup.blocks import compiled, line_end, paragraph_in, region_until
from suikou.markup.protocol import Markup, Mask, Part, Region, Restart, Role
from suikou.markup.scanning import Scanner
from suikou.text.paragraphs import Kind
from suikou.text.prose import OPAQUE

_BLOCK = r"""
      (?P<mapped> \#@map(?:file|range|output)\( )
    | (?P<comment> \#@.* )
    | (?P<close> //\} )
    | //(?P<command>[a-z]++) (?P<arguments>(?:\[(?:\\.|[^\]\\\n])*+\])*+) (?P<opens>.*\{[ \t\r]*+$)?
    | (?P<marks>={1,6}) (?:\[[^\]\n]*+\])? (?:\{[^}\n]*+\})? (?P<heading>.*)
    | [ \t]*+:[ \t] (?P<term> .* )
    | [ \t]++(?:\*++|\d++\.)[ \t] (?P<item> .* (?:\n[ \t]++(?![*:\d\s]).*)*+ )
    | (?P<text> [ \t]*+\S.* (?:\n(?!//|=|[ \t]++(?:\*|\d++\.)|[ \t]*+:[ \t])[ \t]*+\S.*)*+ )
"""
_ARGUMENT = r"\[((?:\\.|[^\]\\\n])*+)\]"
_BOXES = (
    "lead read note memo tip info warning important caution notice best security term point shoot"
)
_PROSE: dict[str, Kind] = {
    **dict.fromkeys([*_BOXES.split(), "flushright", "centering"], "body"),
    **dict.fromkeys(("quote", "blockquote", "talk"), "quote"),
    **dict.fromkeys(("table", "emtable"), "table"),
    "bibpaper": "note",
}
_CODE = """list listnum emlist emlistnum source cmd terminal output box texequation embed graph
    image indepimage numberlessimage imgtable""".split()
# Which argument is a caption, or a note's text.
_CAPTIONS = {
    **dict.fromkeys([*_BOXES.split(), "emlist", "emlistnum", "emtable", "cmd", "box"], 0),
    **dict.fromkeys("list listnum table image indepimage imgtable texequation".split(), 1),
    **dict.fromkeys(("footnote", "endnote"), 1),
}
_STYLES: dict[str, Role] = {
    **dict.fromkeys(("b", "strong", "kw"), "strong"),
    **dict.fromkeys(("i", "em", "u", "ami", "bou", "ins", "del", "tcy", "idx"), "emphasis"),
}
_HIDDEN = ("fn", "endnote", "hidx", "embed", "raw")


class _ReviewScanner(Scanner):
    pattern = r"""
        | (?P<inline> @<(?P<name>\w++)>(?: \{(?:\\.|[^}\\])*+\}? | \$[^$]*+\$? | \|[^|]*+\|? ) )
        | (?P<comment> (?<![^\n])\#@.*\n? )
        | (?P<soft> (?:(?<![ \t])[ \t]++)?\r?\n[ \t]*+ )
        | (?P<escape> \\\] )
    """
    hint = rf"{Scanner.hint}|[\n\\]"

    def take(self, match: re.Match[str]) -> int:
        if match.lastgroup != "inline":
            return super().take(match)
        (start, end), name = match.span(), match["name"]
        first, last = match.end("name") + 2, end - 1
        comma = self.source.find(",", first, last)
        if self.source[last] != self.source[first - 1].replace("{", "}"):
            self.lock(start, end)  # never closed
        elif name == "comment":
            self.hide_comment(start, end)
        elif "@<" in self.source[first:last] or last <= first:
            self.replace(start, end, "\n" if name == "br" else OPAQUE)
        elif name == "href" and comma >= 0:
            self.enclose(start, comma + 1 + (self.source[comma + 1] == " "), last, end, "link")
        elif name in _STYLES or name == "ruby":
            last = comma if name in ("ruby", "kw") and comma >= 0 else last
            self.enclose(start, first, last, end, _STYLES.get(name))
            if name in ("ruby", "kw", "idx") or "\\" in self.source[first:last]:
                self.lock(first, last)
        else:
            self.replace(start, end, OPAQUE * (name not in _HIDDEN))
        return end


class Review(Markup):
    title = "Re:VIEW"
    suffixes = (".re",)
    special = "@{}[]\\$|,\t"

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        position = since.start
        kind: Kind = since.state or "body"
        while position < len(text):
            block = compiled(_BLOCK).match(text, position)
            end = block.end() if block else position
            if block:
                yield Restart(position, kind)
                if block["close"]:
                    kind = "body"
                elif block["mapped"]:
                    yield (region := region_until(text, position, end, r"^#@end"))
                    end = region.end
                elif name := block["command"]:
                    yield from _caption(block)
                    if block["opens"] and name in _PROSE:
                        kind = _PROSE[name]
                    elif block["opens"]:
                        role: Role = "code" if name in _CODE else "unreadable"
                        role = "comment" if name == "comment" else role
                        yield (region := region_until(text, end, end, r"^//\}", role))
                        end = region.end
                elif kind == "table" and not block["comment"]:
                    end = line_end(text, position) - 1
                    for cell in compiled(r"[^\t\r\n.-][^\t\r\n]*").finditer(
                        text, position, end + 1
                    ):
                        yield from paragraph_in(text, *cell.span(), "review", kind)
                else:
                    yield from _lines(block, kind)
            position = line_end(text, end)

    def mask(self, source: str) -> Mask | None:
        return _ReviewScanner.mask(source)


def _caption(block: re.Match[str]) -> Iterator[Part]:
    text, name = block.string, block["command"]
    arguments = compiled(_ARGUMENT).finditer(text, *block.span("arguments"))
    for number, argument in enumerate(arguments):
        if number == _CAPTIONS.get(name):
            kind: Kind = "note" if name in ("footnote", "endnote") else "heading"
            yield from paragraph_in(text, *argument.span(1), "review", kind)


def _lines(block: re.Match[str], kind: Kind) -> Iterator[Part]:
    text = block.string
    if block["comment"]:
        yield Region(*block.span(), "comment")
    elif marks := block["marks"]:  # @<hd> refers to a heading by its words
        yield from paragraph_in(text, *block.span("heading"), "review", "heading", len(marks), True)
    else:
        is_item = kind == "body" and block[0][0] in " \t:"
        span = block.span(block.lastgroup or 0)
        yield from paragraph_in(text, *span, "review", "list" if is_item else kind)


MARKUP = Review()
