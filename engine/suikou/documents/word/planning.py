"""Choosing the tracked changes for a revision, so that paragraphs and ruby come out right."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence

from suikou.documents.word.outline import Outline
from suikou.documents.word.reading import Content
from suikou.text.changes import find_edits, join_close, join_touching
from suikou.text.edits import Edit


def plan_edits(content: Content, revised: Outline) -> list[Edit]:
    """Sorted edits that remove no wall and cut into no ruby."""
    seams = [piece.start for piece in content.pieces]
    edits = join_close(content.text, list(_between_walls(content, revised)), seams)
    edits = join_touching(_whole_pieces(content, edits, seams))
    return join_touching(_by_paragraph(content, edits))


def _between_walls(content: Content, revised: Outline) -> Iterator[Edit]:
    old_ends, new_ends = (*content.walls, len(content.text)), (*revised.walls, len(revised.text))
    old_start = new_start = 0
    for old_end, new_end in zip(old_ends, new_ends, strict=True):
        old, new = content.text[old_start:old_end], revised.text[new_start:new_end]
        yield from (edit.shifted(old_start) for edit in find_edits(old, new))
        old_start, new_start = old_end + 1, new_end + 1


def _whole_pieces(content: Content, edits: list[Edit], seams: Sequence[int]) -> list[Edit]:
    """Retype the rest of a ruby's base, since its reading no longer fits."""

    def around(offset: int) -> tuple[int, int]:
        piece = content.pieces[bisect_right(seams, offset) - 1]
        whole = piece.start < offset and not piece.is_divisible
        return (piece.start, piece.end) if whole else (offset, offset)

    widened: list[Edit] = []
    for index, edit in enumerate(edits):
        start = max(around(edit.start)[0], widened[-1].end if widened else 0)
        limit = edits[index + 1].start if index + 1 < len(edits) else len(content.text)
        end = min(around(edit.end)[1], limit)
        text = content.text[start : edit.start] + edit.text + content.text[edit.end : end]
        widened.append(Edit(start, end, text))
    return widened


def _by_paragraph(content: Content, edits: list[Edit]) -> Iterator[Edit]:
    """Pick the right one of two equivalent line ends, for a paragraph's style lies in its mark."""
    text, walls = content.text, set(content.walls)
    line = done = 0
    for index, edit in enumerate(edits):
        line += text.count("\n", done, edit.start)
        done = edit.start
        before_free = edit.start - 1 > (edits[index - 1].end if index else -1)
        after_free = index + 1 == len(edits) or edit.end < edits[index + 1].start
        line_end_before = (
            before_free and text[edit.start - 1] == "\n" and edit.start - 1 not in walls
        )
        line_end_after = after_free and text.startswith("\n", edit.end) and edit.end not in walls
        first_break = text.find("\n", edit.start, edit.end)
        if first_break >= 0 and line_end_after and "\n" not in edit.text:
            # Deleted paragraphs take their own marks with them.
            parts = (
                Edit(edit.start, first_break, edit.text),
                Edit(first_break + 1, edit.end + 1, ""),
            )
            yield from (part for part in parts if part.start < part.end or part.text)
        elif edit.start < edit.end:
            yield edit
        # A new paragraph continues the one before it, unless that is a heading.
        elif edit.text[-1] == "\n" and line_end_before and content.kinds[line - 1] != "heading":
            yield Edit(edit.start - 1, edit.start - 1, "\n" + edit.text[:-1])
        elif edit.text[0] == "\n" and line_end_after and content.kinds[line] == "heading":
            yield Edit(edit.end + 1, edit.end + 1, edit.text[1:] + "\n")
        else:
            yield edit
