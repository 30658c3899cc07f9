"""The blocks that sites add to CommonMark, as rules for markdown-it."""

import re
from bisect import bisect_right

from markdown_it.rules_block import StateBlock, blockquote

from suikou.markup.blocks import compiled, region_until
from suikou.markup.protocol import Part, Region, Restart, Role
from suikou.markup.syntaxes.html.blocks import HtmlReader
from suikou.markup.syntaxes.html.tags import BLOCKS, INLINE, OPENER, expression_end, statement_end

DEEPEST = 100  # a list counts twice; markdown-it recurses
_MOST_LAZY_LINES = 20
_BOX = r"""(?P<indents> (?:!!!|\?\?\?\+?)[ \t]++[A-Za-z][ \w-]*+ | ===[ \t]++(?=") )
      (?:"(?P<quoted>.*)")?
    | (?: :::++[ \t]*+[A-Za-z-]*+(?:\ (?:alert|warn|info)\b)?
        | (?P<alert>\[![A-Za-z]++\][+-]?)(?=\s|\Z) )
      (?: \[(?P<bracketed>.*)\] | [ \t]++(?P<bare>[^{\s].*) )?"""
_TEMPLATE_CODE = r"\{(?:%|\{[<%])-?\ *+(highlight|codeblock|code|mermaid|math|katex|comment)\b"
_ENDS_HTML = r"[ \t>]*+(?:$|```|~~~|\$\$|:::|!!!|\||\#+\ |[-*+]\ |\d+[.)]\ )"


class _EmbeddedHtml(HtmlReader):
    """Reads from a tag for as long as the lines cannot be Markdown's own."""

    syntax = "markdown"
    cues = rf"{OPENER}|\n|`[^`\n]*+`"
    lenient = False

    def pass_over(self, cue: re.Match[str], has_text: bool) -> int | None:
        if cue[0] != "\n":
            return cue.end()
        goes_on = has_text or compiled(r"[ \t]").match(self.text, cue.end())
        return (
            cue.end() if goes_on and not compiled(_ENDS_HTML).match(self.text, cue.end()) else None
        )


class _EmbeddedJsx(_EmbeddedHtml):
    syntax = "mdx"
    cues = rf"{_EmbeddedHtml.cues}|\\.|\{{"

    def pass_over(self, cue: re.Match[str], has_text: bool) -> int | None:
        if cue[0] == "{":
            return expression_end(self.text, cue.start(), self.limit) or self.limit
        return super().pass_over(cue, has_text)


def too_deep(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    """Give up one line, where markdown-it would give up the rest of the document."""
    if state.level < DEEPEST:
        return False
    return _take(state, first, [Region(_start(state, first), state.eMarks[first], "unreadable")])


def quotation(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    """markdown-it looks through all the lines up to a blank one, anew for each quotation."""
    if not blockquote(state, first, limit, True):
        return False
    last, lazy = first, 0
    while not silent and last < limit and lazy < _MOST_LAZY_LINES and not state.isEmpty(last):
        lazy += not state.src.startswith(">", _start(state, last))
        last += 1
    return silent or blockquote(state, first, min(last + 1, limit), False)


def html(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    start = _start(state, first)
    opener = compiled(r"<(?:[!?]|/?([\w.-]*+)(?=[\s/>]|\Z)(\s*+>[ \t]*+$)?)").match(
        state.src, start
    )
    if not opener or state.is_code_block(first) or not compiled(OPENER).match(state.src, start):
        return False
    name = (opener[1] or "").lower()
    if name in INLINE and name not in ("svg", "math") and not (name == "code" and opener[2]):
        return False
    if silent:
        return name in (*BLOCKS, "", "pre", "script", "style") or bool(opener[2]) or _is_mdx(state)
    return _take_tags(state, first, limit)


def script(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    """MDX's imports, exports and expressions."""
    start, stop = _start(state, first), state.eMarks[limit - 1]
    if state.src.startswith("{", start):
        end = None if silent else expression_end(state.src, start, stop)
        if silent or (end and not compiled(r"[ \t]*+$").match(state.src, end)):
            return silent or _take_tags(state, first, limit)
    elif not silent and compiled(r"(?:import|export)[\s{]").match(state.src, start):
        end = statement_end(state.src, start, stop)
    else:
        return False
    role: Role = "comment" if compiled(r"\{\s*/\*").match(state.src, start) else "code"
    region = Region(start, end, role) if end else Region(start, stop, "unreadable")
    return _take(state, first, [region], region.end)


def template_code(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    """Jekyll's {% highlight %} and Hugo's {{< highlight >}}, and the like."""
    start = _start(state, first)
    opener = compiled(_TEMPLATE_CODE).match(state.src, start, state.eMarks[first])
    if not opener or state.is_code_block(first):
        return False
    if silent:
        return True
    region = region_until(state.src, start, opener.end(), rf"[%<]-? *(?:end|/ *){opener[1]}\b.*")
    region = region._replace(end=min(region.end, state.eMarks[limit - 1]))
    return _take(state, first, [region], region.end)


def math(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    """A formula from a line that opens with $$ to its closing $$."""
    start = _start(state, first)
    if not state.src.startswith("$$", start) or "$$" in state.src[start + 2 : state.eMarks[first]]:
        return False
    if silent:
        return True
    stop = state.eMarks[limit - 1]
    is_alone = not state.src[start + 2 : state.eMarks[first]].strip()
    closer = compiled(r"\$\$" if is_alone else r"\$\$|\n[ \t]*+$").search(
        state.src, start + 2, stop
    )
    if closer and closer[0] == "$$":
        rest = compiled(r"\S.*").search(
            state.src, closer.end(), state.eMarks[_line_of(state, closer.end())]
        )
        _take(state, first, [Region(start, closer.end(), "code")], closer.end())
        _push_line(state, state.line - 1, rest[0] if rest else "")
        return True
    end = closer.start() if closer else stop
    return _take(state, first, [Region(start, end, "unreadable")], end)


def box(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    """The first line of an admonition or an alert. MkDocs indents what it holds."""
    opener = compiled(_BOX).match(state.src, _start(state, first), state.eMarks[first])
    if not opener or state.is_code_block(first):
        return False
    if not silent:
        state.push("alert" if opener["alert"] else "box", "", 0).map = [first, first + 1]
        state.push("heading_open", "", 1)
        _push_line(state, first, opener["quoted"] or opener["bracketed"] or opener["bare"] or "")
        state.push("heading_close", "", -1)
        state.line = first + 1
        if opener["indents"]:
            _read_indented(state, "box", state.sCount[first] + 4, first + 1, limit)
    return True


def footnote(state: StateBlock, first: int, limit: int, silent: bool) -> bool:
    label = compiled(r"\[\^[^\[\]\s]++\]:[ \t]*+").match(state.src, _start(state, first))
    if not label or state.is_code_block(first):
        return False
    if not silent:
        marks = state.bMarks[first], state.tShift[first], state.sCount[first]
        indent = state.blkIndent + 4
        state.bMarks[first], state.tShift[first], state.sCount[first] = label.end(), 0, indent
        _read_indented(state, "footnote", indent, first, limit)
        state.bMarks[first], state.tShift[first], state.sCount[first] = marks
    return True


def _read_indented(state: StateBlock, name: str, indent: int, first: int, limit: int) -> None:
    outer, state.blkIndent = state.blkIndent, indent
    state.push(f"{name}_open", "", 1).map = [first, first] if name == "footnote" else None
    state.md.block.tokenize(state, first, limit)
    state.push(f"{name}_close", "", -1)
    state.blkIndent, state.line = outer, min(state.line, limit)


def _push_line(state: StateBlock, line: int, content: str) -> None:
    state.push("line_open", "", 1)  # so that it does not count as a block of its own
    token = state.push("inline", "", 0)
    token.map, token.content = [line, line + 1], content.strip()
    state.push("line_close", "", -1)


def _take_tags(state: StateBlock, first: int, limit: int) -> bool:
    kind = _EmbeddedJsx if _is_mdx(state) else _EmbeddedHtml
    reader = kind(state.src, Restart(_start(state, first)), state.eMarks[limit - 1])
    parts: list[Part] = [part for part in reader.read() if not isinstance(part, Restart)]
    return _take(state, first, parts, reader.limit)


def _take(state: StateBlock, first: int, parts: list[Part], end: int | None = None) -> bool:
    """Hand over parts that are already read, and go on after the line that holds `end`."""
    state.line = (first if end is None else max(first, _line_of(state, end))) + 1
    token = state.push("parts", "", 0)
    token.map, token.meta = [first, state.line], {"parts": parts}
    return True


def _line_of(state: StateBlock, offset: int) -> int:
    return min(bisect_right(state.eMarks, offset - 1), len(state.eMarks) - 2)


def _start(state: StateBlock, line: int) -> int:
    return state.bMarks[line] + state.tShift[line]


def _is_mdx(state: StateBlock) -> bool:
    return bool(state.env["syntax"] == "mdx")
