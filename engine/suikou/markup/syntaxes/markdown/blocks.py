"""Markdown's blocks, read by markdown-it: which of them hold prose, and where."""

from collections.abc import Iterator
from functools import cache, lru_cache

from markdown_it import MarkdownIt
from markdown_it.token import Token

from suikou.markup.protocol import Part, Region, Restart
from suikou.markup.syntaxes.markdown import rules
from suikou.text.lines import LineIndex
from suikou.text.paragraphs import Kind, Paragraph, Syntax

_FIRST_WINDOW = 1000
_CONTAINERS: dict[str, Kind] = {
    "heading": "heading",
    "list_item": "list",
    "blockquote": "quote",
    "table": "table",
    "footnote": "note",
}


def read_blocks(text: str, start: int, syntax: Syntax) -> Iterator[Part]:
    """markdown-it reads all that it is given, so it is given ever larger windows."""
    size = _FIRST_WINDOW
    while (end := text.find("\n", start + size) + 1) > 0:
        parts = _read_window(text, start, end, syntax)
        # The last two blocks may read differently once the text after them is seen.
        for index in [n for n, part in enumerate(parts) if isinstance(part, Restart)][-2:-1]:
            yield from parts[:index]
            start = parts[index].start
        size *= 2
    yield from _read_window(text, start, len(text), syntax)


def _read_window(text: str, start: int, end: int, syntax: Syntax) -> list[Part]:
    window = text[start:end].replace("\r", " ")
    tokens: list[Token] = []
    _parser(syntax).block.parse(window, _parser(syntax), {"syntax": syntax}, tokens)
    parts: list[Part] = []
    for part in _parts(window, tokens, syntax):
        if isinstance(part, Paragraph):
            source = text[start + part.start : start + part.end]
            parts.append(Paragraph(start + part.start, source, *part[2:]))
        elif isinstance(part, Region):
            parts.append(Region(start + part.start, start + part.end, part.role))
        else:
            parts.append(Restart(start + part.start))
    return parts


@lru_cache(maxsize=8)
def inline_structure(source: str) -> list[tuple[str, object, str]]:
    """The markup of a paragraph without its words, to compare before and after an edit."""
    children = _parser("markdown").parseInline(source)[0].children or []
    return [(each.type, each.attrs, each.content) for each in children if each.type != "text"]


def _parts(text: str, tokens: list[Token], syntax: Syntax) -> Iterator[Part]:
    lines = [*LineIndex(text).starts, len(text)]
    kinds: list[Kind] = ["body"]
    done = level = 0
    for before, token in zip(["", *(each.type for each in tokens)], tokens, strict=False):
        if token.level == 0 and token.map:
            yield Restart(lines[token.map[0]])
        if kind := _CONTAINERS.get(token.type.rpartition("_")[0]):
            level = int(token.tag[1]) if token.type == "heading_open" and token.tag else 0
            if token.nesting > 0:
                kinds.append("quote" if kinds[-1] == "quote" else kind)
            else:
                kinds.pop()
        elif token.type == "alert" and kinds[-1] == "quote":
            kinds[-1] = kinds[-2]  # the writer's own words, though written as a quotation
        elif token.type == "parts":
            for part in token.meta["parts"]:
                is_plain = isinstance(part, Paragraph) and part.kind == "body"
                yield part._replace(kind=kinds[-1]) if is_plain else part
        elif token.type in ("fence", "code_block") and token.map:
            first, last = token.map
            closed_size = token.content.count("\n") + 2
            is_open = token.type == "fence" and (
                last - first != closed_size or token.content[-1:] not in "\n"
            )
            yield Region(lines[first], lines[last], "unreadable" if is_open else "code")
        elif token.type == "inline" and token.map and token.content:
            is_cell = before in ("td_open", "th_open")
            # Tokens know their lines but not their columns.
            content = token.content.replace("|", "\\|") if is_cell else token.content
            first_line, _, rest = content.partition("\n")
            first_line = first_line.rstrip()
            row, next_row = token.map
            start = text.find(first_line, max(done, lines[row]), lines[row + 1])
            if start < 0:
                yield Region(max(done, lines[row]), done := lines[next_row], "unreadable")
                continue
            done = start + len(first_line)
            if rest:
                last_row = min(next_row, row + 1 + content.count("\n"))
                done = start + len(text[start : lines[last_row]].rstrip())
            yield Paragraph(start, text[start:done], syntax, kinds[-1], level)


@cache
def _parser(syntax: Syntax) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": 2 * rules.DEEPEST})
    # A link's definition is masked inside its paragraph.
    parser.enable(["table", "strikethrough"]).disable(["reference", "html_block"])
    ruler = parser.block.ruler
    ruler.at("blockquote", rules.quotation, {"alt": ["paragraph", "blockquote", "list"]})
    ruler.before("table", "too_deep", rules.too_deep)
    added = [rules.html, rules.math, rules.box, rules.footnote, rules.template_code]
    if syntax == "mdx":
        parser.disable("code")
        added[-1] = rules.script
    for rule in added:
        ruler.before("table", rule.__name__, rule, {"alt": ["paragraph", "blockquote"]})
    return parser
