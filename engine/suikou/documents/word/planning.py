"""Choosing the tracked changes, so that words, paragraphs and ruby come out right."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from suikou.documents.word.markup import Element, find, parent, w
from suikou.documents.word.outline import Outline
from suikou.documents.word.reading import Content, Piece
from suikou.text.changes import find_edits, join_close, join_touching
from suikou.text.edits import Edit
from suikou.text.word_edges import whole_words

_UNSEEN_FORMATTING = (w("lang"), w("noProof"))


def plan_edits(content: Content, revised: Outline) -> list[Edit]:
    """Sorted edits that remove no wall and cut into no ruby."""
    seams = [piece.start for piece in content.pieces]
    edits = join_close(content.text, list(_between_walls(content, revised)), seams)
    edits = join_touching(_whole_words(content, edits, seams))
    edits = join_touching(_whole_pieces(content, edits, seams))
    return join_touching(_by_paragraph(content, edits))


def _between_walls(content: Content, revised: Outline) -> Iterator[Edit]:
    old_ends, new_ends = (*content.walls, len(content.text)), (*revised.walls, len(revised.text))
    old_start = new_start = 0
    for old_end, new_end in zip(old_ends, new_ends, strict=True):
        old, new = content.text[old_start:old_end], revised.text[new_start:new_end]
        yield from (edit.shifted(old_start) for edit in find_edits(old, new))
        old_start, new_start = old_end + 1, new_end + 1


def _whole_words(content: Content, edits: list[Edit], seams: Sequence[int]) -> list[Edit]:
    """So that a person can read the change, as far as retyping alters nothing but the wording."""
    text, pieces = content.text, content.pieces
    walls = (-1, *content.walls, len(text))

    def reach(edge: int, goal: int, step: int, inserting: bool) -> int:
        while (goal - edge) * step > 0:
            index = bisect_right(seams, edge) - 1
            before, after = pieces[index - 1], pieces[index]
            at_line_edge = inserting and _is_line_edge(before, after)
            if edge == seams[index] and not (at_line_edge or _continues(before, after)):
                break
            edge, inserting = edge + step, False
        return edge

    widened: list[Edit] = []
    for index, edit in enumerate(edits):
        if not (text[edit.start : edit.end] + edit.text).strip():
            widened.append(edit)
            continue
        wall = bisect_left(walls, edit.start)
        low = max(walls[wall - 1] + 1, widened[-1].end if widened else 0)
        high = min(walls[wall], edits[index + 1].start if index + 1 < len(edits) else len(text))
        goal = whole_words(text, edit, low, high)
        inserting = edit.start == edit.end
        start = reach(edit.start, goal.start, -1, inserting)
        # New wording goes where the old begins, so the way from there must be clear too.
        end = max(edit.end, reach(edit.start + (not inserting), goal.end, 1, inserting))
        widened.append(
            Edit(start, end, text[start : edit.start] + edit.text + text[edit.end : end])
        )
    return widened


def _is_line_edge(before: Piece, after: Piece) -> bool:
    """Whether plain text meets a paragraph mark, with no link, note or picture between."""
    if before.is_mark == after.is_mark:
        return False
    piece = after if before.is_mark else before
    run = parent(piece.nodes[0])
    beyond = (*piece.nodes[0].itersiblings(preceding=before.is_mark),)
    beyond += (*run.itersiblings(preceding=before.is_mark),)
    bare = all(each.tag in (w("pPr"), w("rPr"), w("proofErr")) for each in beyond)
    return piece.is_divisible and parent(run) is piece.paragraph and bare


def _continues(before: Piece, after: Piece) -> bool:
    """Whether only chance parts two pieces: Word starts a new run at every pause in typing."""
    if not (before.is_divisible and after.is_divisible):
        return False
    left, right = parent(before.nodes[0]), parent(after.nodes[0])
    if left is right:
        return before.nodes[0].getnext() is after.nodes[0]
    following = next((each for each in left.itersiblings() if each.tag != w("proofErr")), None)
    adjoins = before.nodes[0].getnext() is None and following is right
    return adjoins and _look(left) == _look(right)


def _look(run: Element) -> set[object]:
    formatting = find(run, "rPr")
    return {
        (each.tag, tuple(settings))
        for each in (() if formatting is None else formatting)
        if each.tag not in _UNSEEN_FORMATTING
        and ((settings := [s for s in each.items() if s[0] != w("hint")]) or not each.attrib)
    }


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
