"""Markdown: CommonMark with tables, and what sites add to it."""

import re
from collections.abc import Iterator

from suikou.markup.protocol import Markup, Mask, Part, Region, Restart
from suikou.text.prose import Prose

_FRONT_MATTER = (
    r"(---|\+\+\+)[ \t\r]*\n(?=[^\n]*[:=]|#)"
    r"(?:[^\n]*\n)*?(?:\1|\.\.\.)[ \t\r]*(?:\n|\Z)"
)


class Markdown(Markup):
    title = "Markdown"
    suffixes: tuple[str, ...] = (".md", ".markdown")
    special = "*_~`[]<>\\$&|{}"
    has_script = False

    def head_end(self, text: str) -> int:
        match = re.match(_FRONT_MATTER, text)
        return match.end() if match else 0

    def read(self, text: str, since: Restart) -> Iterator[Part]:
        from suikou.markup.syntaxes.markdown.blocks import read_blocks

        start = since.start or self.head_end(text)
        if start > since.start:
            yield Region(0, start, "code")
        yield from read_blocks(text, start, "mdx" if self.has_script else "markdown")

    def mask(self, source: str) -> Mask | None:
        from suikou.markup.syntaxes.markdown.inline import MarkdownScanner, MdxScanner

        return (MdxScanner if self.has_script else MarkdownScanner).mask(source)

    def bears(self, prose: Prose, edited: str) -> bool:
        """Whether emphasis opens and closes depends on the characters next to it."""
        from suikou.markup.syntaxes.markdown.blocks import inline_structure

        return inline_structure(edited) == inline_structure(prose.source)


MARKUP = Markdown()
