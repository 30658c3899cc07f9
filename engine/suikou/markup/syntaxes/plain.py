"""Plain text: a line is a paragraph."""

import re
from collections.abc import Iterator

from suikou.i18n import tr
from suikou.markup.protocol import Markup, Mask, Part, Restart
from suikou.markup.scanning import Scanner
from suikou.text.lines import lines_from
from suikou.text.paragraphs import Kind, Paragraph

_LIST_ITEM = re.compile(r"\s*(?:[・･●○■□◆◇※①-⑳]|[-*+]\s|[(（]?\d{1,2}[.．)）](?!\d))")


class Plain(Markup):
    suffixes = (".txt",)
    joins_lines = False

    @property
    def title(self) -> str:
        return tr("Text files")

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        for start, line in lines_from(text, since.start):
            if paragraph := line_paragraph(start, line, "body"):
                yield Restart(start)
                yield paragraph

    def mask(self, source: str) -> Mask | None:
        return Scanner.mask(source)


def line_paragraph(start: int, line: str, kind: Kind) -> Paragraph | None:
    if not line or line.isspace() or kind == "code":
        return None
    is_item = kind == "body" and _LIST_ITEM.match(line)
    return Paragraph(start, line, "plain", "list" if is_item else kind)


MARKUP = Plain()
