"""Markdown as its readers see it: paragraphs with their styles, and no markup."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.token import Token

from suikou.markup.syntaxes.markdown import MARKUP
from suikou.text.paragraphs import Kind

# CommonMark would take a footnote with no space in it for a link's definition, and drop it.
_FOOTNOTE = re.compile(r"^( {0,3})(\[\^[^\]\n]+\]:)", re.MULTILINE)
_STYLES = ("strong", "em", "s")


class Words(NamedTuple):
    text: str
    styles: frozenset[str] = frozenset()  # "strong", "em", "s" and "code"
    address: str = ""


class Listing(NamedTuple):
    line: int  # where it begins, which tells it from other lists
    first: int | None  # its first number, if it is numbered


class Block(NamedTuple):
    lines: tuple[int, int]  # of the source; the cells of a row have the same
    kind: Kind = "body"
    words: tuple[Words, ...] = ()
    level: int = 0  # of a heading or a list, from 1
    item_of: Listing | None = None  # on an item's first paragraph
    alignment: str = ""

    @property
    def text(self) -> str:
        return "".join(each.text for each in self.words)


def typeset(text: str) -> list[Block]:
    head = text[: MARKUP.head_end(text)]
    body = "\n" * head.count("\n") + _FOOTNOTE.sub(r"\1\\\2", text[len(head) :])
    parser = MarkdownIt("commonmark", {"maxNesting": 100}).enable(["table", "strikethrough"])
    return [*_code(head, 0), *_blocks(parser.parse(body))] or [Block((0, 1))]


def _blocks(tokens: Sequence[Token]) -> Iterator[Block]:
    lists: list[Listing] = []
    quotes, opens_item, lines = 0, False, (0, 0)
    for number, token in enumerate(tokens):
        lines = (token.map[0], token.map[1]) if token.map else lines
        if token.tag in ("ul", "ol"):
            first = int(token.attrs.get("start", 1)) if token.tag == "ol" else None
            lists = [*lists, Listing(lines[0], first)] if token.nesting > 0 else lists[:-1]
        elif token.tag == "blockquote":
            quotes += token.nesting
        elif token.type == "list_item_open":
            opens_item = True
        elif token.type in ("fence", "code_block", "html_block"):
            yield from _code(token.content, lines[0] + (token.type == "fence"))
        elif token.type == "hr":
            yield Block(lines, words=(Words("＊　＊　＊"),), alignment="center")
        elif token.type == "table_close":
            if [each.type for each in tokens[number + 1 : number + 2]] in ([], ["table_open"]):
                yield Block((lines[1], lines[1]))  # Word needs a paragraph here
        elif token.type == "inline":
            block = _shaped(Block(lines), tokens[number - 1], lists, quotes)
            styles = frozenset({"strong"} if tokens[number - 1].tag == "th" else ())
            for words in _lines(token.children or [], styles, breaks=block.kind != "table"):
                item_of = lists[-1] if opens_item and block.kind == "list" else None
                yield block._replace(words=words, item_of=item_of)
                opens_item = False


def _shaped(block: Block, opening: Token, lists: Sequence[Listing], quotes: int) -> Block:
    if opening.type == "heading_open":
        return block._replace(kind="heading", level=int(opening.tag[1]))
    if opening.tag in ("th", "td"):
        alignment = str(opening.attrs.get("style", "")).partition(":")[2]
        return block._replace(kind="table", alignment=alignment)
    if lists:
        return block._replace(kind="list", level=len(lists))
    return block._replace(kind="quote") if quotes else block


def _code(content: str, first: int) -> Iterator[Block]:
    for number, line in enumerate(content.removesuffix("\n").split("\n") if content else (), first):
        yield Block((number, number + 1), "code", (Words(line),))


def _lines(
    tokens: Sequence[Token], styles: frozenset[str], breaks: bool
) -> Iterator[tuple[Words, ...]]:
    line: list[Words] = []
    address = ""
    for token in tokens:
        is_break = token.type == "hardbreak" or re.fullmatch(r"<br\s*/?>", token.content)
        if is_break and token.type != "code_inline" and breaks:
            yield tuple(line)
            line = []
        elif token.tag in _STYLES:
            styles = styles | {token.tag} if token.nesting > 0 else styles - {token.tag}
        elif token.tag == "a":
            address = str(token.attrs.get("href", ""))
        elif text := _text_of(token, line[-1].text[-1] if line else ""):
            own = {"code"} if token.type == "code_inline" else set()
            line.append(Words(text, styles | own, address))
    yield tuple(line)


def _text_of(token: Token, before: str) -> str:
    if token.type == "softbreak":
        return " " if before.isascii() else ""
    if token.type == "image":
        return f"［{token.content} {token.attrs['src']}］"
    return re.sub("[\r\n]", " ", token.content)
