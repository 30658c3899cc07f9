"""How the source should look on the page."""

from collections.abc import Iterable, Iterator
from operator import attrgetter

from suikou.markup.catalogue import markup_of
from suikou.markup.protocol import Region, Role
from suikou.text.paragraphs import Paragraph
from suikou.text.prose import OPAQUE


def paragraph_styles(paragraph: Paragraph) -> Iterator[Region]:
    start, source = paragraph.start, paragraph.source
    if paragraph.level:
        yield Region(start, paragraph.end, "heading", paragraph.level)
    if mask := markup_of(paragraph.syntax).mask(source):
        yield from (
            Region(start + each.start, start + each.end, each.role) for each in mask.regions
        )
        comments = {each.start for each in mask.regions if each.role == "comment"}
        for edit in mask.replacements:
            if edit.start not in comments and source[edit.start : edit.end].strip():
                role: Role = "code" if edit.text == OPAQUE else "markup"
                yield Region(start + edit.start, start + edit.end, role)


def styles_between(
    text: str, start: int, end: int, blocks: Iterable[Paragraph | Region]
) -> list[Region]:
    """The styles of the blocks, and as markup whatever else lies from `start` to `end`."""
    found: list[Region] = []
    done = start
    for block in [*sorted(blocks, key=attrgetter("start")), Region(end, end, "markup")]:
        if gap := text[done : block.start].lstrip():
            first = block.start - len(gap)
            found.append(Region(first, first + len(gap.rstrip()), "markup"))
        found += paragraph_styles(block) if isinstance(block, Paragraph) else [block]
        done = max(done, block.end)
    inside = (each for each in found if each.start < end and start < each.end)
    return sorted(inside, key=lambda each: (each.start, -each.end))
