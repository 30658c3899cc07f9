"""Going from mark to mark by key."""

from suikou_gui.document.marks import Mark
from suikou_gui.editor.page import Editor


def go_to_next_mark(editor: Editor, forwards: bool, with_notes: bool) -> Mark | None:
    """Select the next shown mark from the cursor, going round at either end of the text."""
    marks, current = editor.decorations.marks, editor.current_mark
    start, end = editor.selection()
    if current and current.alive and (current.start, current.end) == (start, end):
        first = marks.index(current) + (1 if forwards else -1)
    else:
        first = marks.index_from(start) - (0 if forwards else 1)
    for step in range(len(marks)):
        mark = marks[(first + (step if forwards else -step)) % len(marks)]
        level = editor.decorations.shown_level(mark)
        if level and (with_notes or level != "note"):
            editor.current_mark = mark
            editor.select(mark.start, mark.end)
            return mark
    return None
