"""A new Word file with real headings, emphasis, lists and tables, a paragraph to a block."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from suikou.documents.word.blank import word_file_of
from suikou.documents.word.markup import Element, make, make_run
from suikou.documents.word.numbering import DEPTHS
from suikou.documents.word.package import Package
from suikou.markup.syntaxes.markdown.typesetting import Block, Listing, Words

_STYLES = {"quote": "Quote", "list": "ListParagraph", "code": "SourceCode"}
_SWITCHES = {"strong": "b", "em": "i", "s": "strike"}  # in the schema's order
_TEXT_WIDTH, _INDENT = 8504, 420  # in twentieths of a point


def typeset_file(blocks: Sequence[Block]) -> bytes:
    package = Package("", word_file_of(""))
    body = package.tree(package.main)[0]
    listings = dict.fromkeys(block.item_of for block in blocks if block.item_of)
    numbers = {listing: str(number) for number, listing in enumerate(listings, 1)}
    parts: list[Element] = []
    for is_table, run in groupby(blocks, lambda block: block.kind == "table"):
        its = list(run)
        parts += [_table(its)] if is_table else (_paragraph(each, numbers) for each in its)
    body[:1] = parts
    if numbers:
        package.add("numbering", _numbering(numbers))
    return package.to_bytes()


def _holding(name: str, *children: Element, **attributes: str) -> Element:
    element = make(name, **attributes)
    element.extend(children)
    return element


def _paragraph(block: Block, numbers: dict[Listing, str]) -> Element:
    settings, depth = make("pPr"), min(block.level, DEPTHS)
    style = f"Heading{block.level}" if block.kind == "heading" else _STYLES.get(block.kind)
    if style:
        settings.append(make("pStyle", val=style))
    if block.item_of:
        level, listing = make("ilvl", val=str(depth - 1)), make("numId", val=numbers[block.item_of])
        settings.append(_holding("numPr", level, listing))
    elif block.kind == "list":
        settings.append(make("ind", left=str(_INDENT * depth)))
    if block.alignment:
        settings.append(make("jc", val=block.alignment))
    return _holding("p", settings, *(_run(each) for each in block.words if each.text))


def _run(words: Words) -> Element:
    formatting = make("rPr")
    if words.address or "code" in words.styles:
        formatting.append(make("rStyle", val="Hyperlink" if words.address else "VerbatimChar"))
    formatting.extend(make(name) for style, name in _SWITCHES.items() if style in words.styles)
    run = make_run(words.text, formatting if len(formatting) else None)
    # The parser has escaped any quotation mark or backslash in the address.
    link = f'HYPERLINK "{words.address}"'
    return _holding("fldSimple", run, instr=link) if words.address else run


def _table(cells: Iterable[Block]) -> Element:
    rows = [list(row) for _, row in groupby(cells, lambda block: block.lines)]
    columns = max(map(len, rows))
    settings = _holding(
        "tblPr", make("tblStyle", val="TableGrid"), make("tblW", w="5000", type="pct")
    )
    grid = (make("gridCol", w=str(_TEXT_WIDTH // columns)) for _ in range(columns))
    table = _holding("tbl", settings, _holding("tblGrid", *grid))
    for row in rows:
        table.append(_holding("tr", *(_holding("tc", _paragraph(cell, {})) for cell in row)))
    table[2].insert(0, _holding("trPr", make("tblHeader")))
    return table


def _numbering(numbers: dict[Listing, str]) -> Element:
    designs = (
        _holding("abstractNum", *(_level(each, n) for n in range(DEPTHS)), abstractNumId=number)
        for each, number in numbers.items()
    )
    uses = (_holding("num", make("abstractNumId", val=n), numId=n) for n in numbers.values())
    return _holding("numbering", *designs, *uses)


def _level(listing: Listing, depth: int) -> Element:
    is_numbered = listing.first is not None
    indent = make("ind", left=str(_INDENT * (depth + 1)), hanging=str(_INDENT))
    return _holding(
        "lvl",
        make("start", val=str(listing.first if is_numbered else 1)),
        make("numFmt", val="decimal" if is_numbered else "bullet"),
        make("lvlText", val=f"%{depth + 1}." if is_numbered else "•"),
        _holding("pPr", indent),
        ilvl=str(depth),
    )
