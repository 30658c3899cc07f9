"""Going from mark to mark by key."""

from suikou_gui.document.marks import Mark
from suikou_gui.shell.session import Session


def neighbouring_mark(session: Session, forwards: bool, with_notes: bool) -> Mark | None:
    """The next shown mark from the cursor, going round at either end of the text."""
    marks, current = session.marks, session.current_mark
    start, end = session.selection
    if current and current.alive and (current.start, current.end) == (start, end):
        first = marks.index(current) + (1 if forwards else -1)
    else:
        first = marks.index_from(start) - (0 if forwards else 1)
    for step in range(len(marks)):
        mark = marks[(first + (step if forwards else -step)) % len(marks)]
        level = session.shown_level(mark)
        if level and (with_notes or level != "note"):
            return mark
    return None
