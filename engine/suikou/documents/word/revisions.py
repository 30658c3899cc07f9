"""The tracked changes that a Word file came with."""

from suikou.documents.base import Revision
from suikou.documents.word.markup import w
from suikou.documents.word.reading import Content


def read_revisions(content: Content) -> list[Revision]:
    """In text order. Those that touch are one change, and none if they cancel out."""
    groups: list[list[tuple[int, int, str, str]]] = []
    end = -1
    for start, its_end, was, element in sorted(content.tracked, key=lambda each: each[:2]):
        if start > end:
            groups.append([])
        groups[-1].append((start, its_end, was, element.get(w("author"), "")))
        end = max(end, its_end)
    revisions = (
        Revision(
            group[0][0],
            max(each[1] for each in group),
            "".join(each[2] for each in group),
            tuple(dict.fromkeys(each[3] for each in group)),
        )
        for group in groups
    )
    return [each for each in revisions if content.text[each.start : each.end] != each.was]
