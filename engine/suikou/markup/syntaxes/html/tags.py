"""Where a tag, a comment, an element of code or a JavaScript expression ends."""

import re
from typing import Literal, NamedTuple

from suikou.markup.blocks import compiled

OPENER = r"<(?:[!?%]|/?[A-Za-z>])"
INLINE = frozenset(
    """a abbr b bdi bdo big br cite code data del dfn em font i img input ins kbd mark math nobr q
    rb rp rt rtc ruby s samp small span strike strong sub sup svg time tt u var wbr""".split()
)
BLOCKS = frozenset(
    """address article aside blockquote body button caption center dd details dialog div dl dt
    fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html iframe label legend
    li link main meta nav ol option p section summary table tbody td tfoot th thead title tr ul
    """.split()
)
_RAW_TEXT = ("script", "style", "textarea", "xmp")  # these end at the first closing tag
_CODE = (
    *_RAW_TEXT,
    "pre",
    "listing",
    "code",
    "codeblock",
    "kbd",
    "samp",
    "tt",
    "var",
    "math",
    "svg",
)
_CLOSERS = {"<!--": "-->", "<![CDATA[": "]]>", "<!": ">", "<?": "?>", "<%": "%>"}
_NAME = r"<(/?)([A-Za-z][A-Za-z0-9._:-]*+|(?=>))(?=[\s/>]|\Z)"
_VALUE = r"""=\s*+(?:"[^"]*+"?|'[^']*+'?|[^\s<>{]*+)"""
_SCRIPT = r"""[{}] | "(?:\\.|[^"\\\n])*+"? | '(?:\\.|[^'\\\n])*+' | \\. | `(?:\\.|[^`])*+`?
    | /\*(?s:.*?)(?:\*/|\Z) | (?<![^\s{])//.*"""


class Tag(NamedTuple):
    role: Literal["open", "close", "code", "comment", "broken", "text"]
    name: str
    end: int


def read_tag(text: str, start: int, limit: int, lenient: bool) -> Tag:
    """Read from a `<`. An element of code comes whole. `lenient`: any character may be in a tag."""
    for opener, closer in _CLOSERS.items():
        if text.startswith(opener, start):
            found = text.find(closer, start + 2, limit)
            if found < 0:
                return Tag("broken", "", limit)
            return Tag("comment" if opener == "<!--" else "code", opener, found + len(closer))
    if not (head := compiled(_NAME).match(text, start, limit)):
        return Tag("text", "", start + 1)
    name, end = head[2].lower(), head.end()
    attributes = compiled(
        f"(?:{_VALUE}|[^<>{{{'' if lenient else chr(128) + '-' + chr(0x10FFFF)}])*+"
    )
    while text.startswith("{", end := _end_of(attributes, text, end, limit), limit):
        end = expression_end(text, end, limit) or limit
    if not text.startswith(">", end, limit):
        has_values = compiled(r"""=\s*["']|\{""").search(text, start, end)
        return Tag("broken", name, end) if has_values else Tag("text", "", start + 1)
    if head[1] or name not in _CODE:
        return Tag("close" if head[1] else "open", name, end + 1)
    # A browser lets no script close itself, but XHTML does.
    is_empty = text[end - 1] == "/" and not compiled(f"(?i)[^<]*+</{name}").match(text, end, limit)
    closed = end + 1 if is_empty else _element_end(text, name, end, limit)
    return Tag("code", name, closed) if closed else Tag("broken", name, limit)


def expression_end(text: str, start: int, limit: int) -> int | None:
    """The end of the braces that open at `start`, passing over strings and comments."""
    depth = 0
    for token in compiled(_SCRIPT).finditer(text, start, limit):
        depth += (token[0] == "{") - (token[0] == "}")
        if not depth:
            return token.end()
    return None


def statement_end(text: str, start: int, limit: int) -> int | None:
    """The first blank line outside all brackets."""
    depth = 0
    for token in compiled(rf"[()\[\]] | \n[ \t]*+$ | {_SCRIPT}").finditer(text, start, limit):
        depth += (token[0] in "{([") - (token[0] in "})]")
        if depth <= 0 and token[0].isspace():
            return token.start()
    return limit if depth <= 0 else None


def _end_of(pattern: re.Pattern[str], text: str, start: int, limit: int) -> int:
    match = pattern.match(text, start, limit)
    return match.end() if match else start


def _element_end(text: str, name: str, start: int, limit: int) -> int | None:
    depth = 1
    for tag in compiled(rf"(?i)<(/?){name}(?=[\s>])(?:\s*+>)?").finditer(text, start, limit):
        depth += -1 if tag[1] else name not in _RAW_TEXT
        if not depth:
            return tag.end()
    return None
