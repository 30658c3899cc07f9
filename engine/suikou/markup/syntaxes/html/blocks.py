"""HTML's paragraphs: whatever stands between the tags of blocks."""

import re
from collections.abc import Iterator

from suikou.markup.blocks import Nesting, compiled, paragraph_in
from suikou.markup.protocol import Part, Region, Restart
from suikou.markup.syntaxes.html.tags import BLOCKS, INLINE, OPENER, Tag, read_tag
from suikou.text.paragraphs import Syntax

_CONTAINERS = {"blockquote": "quote", "ul": "list", "ol": "list", "dl": "list", "table": "table"}
_ITEMS = {"li": "list", "dd": "list", "td": "table", "th": "table"}
_HEADINGS = {f"h{level}": level for level in range(1, 7)} | dict.fromkeys(
    ("title", "caption", "figcaption", "summary", "dt", "button", "label", "legend", "option"), 0
)


class HtmlReader:
    syntax: Syntax = "html"
    cues = OPENER
    lenient = True

    def __init__(self, text: str, since: Restart, limit: int) -> None:
        self.text, self.limit = text, limit
        self.position = self.pending = since.start  # a paragraph's text begins at `pending`
        self._nesting: Nesting = since.state[0] if since.state else Nesting()
        self._heading: int | None = since.state[1] if since.state else None
        self._has_text = False

    def read(self) -> Iterator[Part]:
        while cue := compiled(self.cues).search(self.text, self.position, self.limit):
            self._has_text = self._has_text or bool(self.text[self.position : cue.start()].strip())
            if cue[0].startswith("<"):
                yield from self._take_tag(cue.start())
            elif (end := self.pass_over(cue, self._has_text)) is None:
                self.limit = cue.start()
            else:
                self.position = end
        yield from self._flush(self.limit, self.limit)

    def pass_over(self, cue: re.Match[str], has_text: bool) -> int | None:
        """Where to go on after a cue that a subclass added, or None to stop there."""
        return cue.end()

    def _take_tag(self, start: int) -> Iterator[Part]:
        tag = read_tag(self.text, start, self.limit, self.lenient)
        self.position = tag.end
        if tag.role == "broken":
            yield from self._flush(start, tag.end)
            yield Region(start, tag.end, "unreadable")
        elif self._is_inline(tag):
            self._has_text = True
        else:
            yield from self._flush(start, tag.end)
            yield Restart(start, (self._nesting, self._heading))
            if tag.role == "comment" or tag.role == "code":
                yield Region(start, tag.end, tag.role)
            else:
                self._enter(tag)

    def _is_inline(self, tag: Tag) -> bool:
        if tag.role == "text" or tag.name in INLINE:
            return True
        if tag.name.startswith("<"):
            return self._has_text
        if tag.role == "code" or tag.name in BLOCKS:
            return False
        # An element that we do not know is a block where a line ends with its tag.
        return not compiled(r"[ \t\r]*+$").match(self.text, tag.end, self.limit)

    def _enter(self, tag: Tag) -> None:
        opens = tag.role == "open"
        if container := _CONTAINERS.get(tag.name):
            self._nesting = self._nesting.changed(container, 1 if opens else -1)
        elif opens and (item := _ITEMS.get(tag.name)) and not getattr(self._nesting, item):
            self._nesting = self._nesting.changed(item, 1)  # a fragment of a list or a table
        if tag.name in BLOCKS:
            self._heading = _HEADINGS.get(tag.name) if opens else None

    def _flush(self, end: int, resume: int) -> Iterator[Part]:
        start, self.pending, self._has_text = self.pending, resume, False
        kind = self._nesting.kind
        if self._heading is not None and kind != "quote":
            kind = "heading"
        return paragraph_in(self.text, start, end, self.syntax, kind, self._heading or 0)
