"""Markdown's blocks, read by markdown-it: which of them hold prose, and where."""

from collections.abc import Iterator
from functools import cache, lru_cache
from operator import attrgetter

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token

from suikou.markup.protocol import Part, Restart
from suikou.text.lines import LineIndex
from suikou.text.paragraphs import Kind, Paragraph

_FIRST_WINDOW = 1000
_CONTAINERS: dict[str, Kind] = {
    "heading": "heading",
    "list_item": "list",
    "blockquote": "quote",
    "table": "table",
}


def read_blocks(text: str, start: int) -> Iterator[Part]:
    """markdown-it reads all that it is given, so it is given ever larger windows."""
    size = _FIRST_WINDOW
    while (end := text.find("\n", start + size) + 1) > 0:
        parts = _read_window(text, start, end)
        # The last two blocks may read differently once the text after them is seen.
        for index in [n for n, part in enumerate(parts) if isinstance(part, Restart)][-2:-1]:
            yield from parts[:index]
            start = parts[index].start
        size *= 2
    yield from _read_window(text, start, len(text))


def _read_window(text: str, start: int, end: int) -> list[Part]:
    window = text[start:end]
    tokens: list[Token] = []
    _parser().block.parse(window.replace("\r", " "), _parser(), {}, tokens)
    lines = [*LineIndex(window).starts, len(window) + 1]
    paragraphs = [
        Paragraph(start + first, window[first:last], "markdown", kind)
        for first, last, kind in _prose_spans(window, tokens, lines)
    ]
    blocks = [Restart(start + lines[t.map[0]]) for t in tokens if t.level == 0 and t.map]
    parts: list[Part] = [*blocks, *paragraphs]
    return sorted(parts, key=attrgetter("start"))


@lru_cache(maxsize=8)
def inline_structure(source: str) -> list[tuple[str, object, str]]:
    """The markup of a paragraph without its words, to compare before and after an edit."""
    children = _parser().parseInline(source)[0].children or []
    return [(each.type, each.attrs, each.content) for each in children if each.type != "text"]


def _prose_spans(
    text: str, tokens: list[Token], lines: list[int]
) -> Iterator[tuple[int, int, Kind]]:
    kinds: list[Kind] = []
    done = 0
    for token in tokens:
        if kind := _CONTAINERS.get(token.type.rpartition("_")[0]):
            if token.nesting > 0:
                kinds.append("quote" if "quote" in kinds else kind)
            else:
                kinds.pop()
        elif token.type == "inline" and token.map and token.content:
            # Tokens know their lines but not their columns.
            content = token.content.replace("|", "\\|") if "table" in kinds else token.content
            first_line, _, rest = content.partition("\n")
            first_line = first_line.rstrip()
            row, next_row = token.map
            start = text.find(first_line, max(done, lines[row]), lines[row + 1])
            if start < 0:
                continue
            done = start + len(first_line)
            if rest:
                last_row = min(next_row, row + 1 + content.count("\n"))
                done = start + len(text[start : lines[last_row]].rstrip())
            yield start, done, kinds[-1] if kinds else "body"


@cache
def _parser() -> MarkdownIt:
    # Without "reference", a footnote's text is not mistaken for a link's address.
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"]).disable("reference")
    parser.block.ruler.before("fence", "math", _math_block, {"alt": ["paragraph"]})
    return parser


def _math_block(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    """A formula from a line that opens with $$ to its closing $$, or to a blank line."""

    def line(number: int) -> str:
        return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]]

    if not state.src.startswith("$$", state.bMarks[first] + state.tShift[first]):
        return False
    if "$$" in line(first)[2:]:
        return False
    if not silent:
        last = first + 1
        while last < limit and not state.isEmpty(last) and "$$" not in line(last):
            last += 1
        state.line = min(last + 1, limit)
        state.push("math", "", 0).map = [first, state.line]
    return True
