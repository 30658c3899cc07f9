"""Carrying a change of spelling from a dictionary form to an inflected one."""

from suikou.text.edits import Edit, apply_edits


def respelled(text: str, lemma: str, wanted: str) -> str | None:
    """行なった, with 行なう spelled 行う, is 行った. None if the change reaches the ending."""
    if text == lemma:
        return wanted
    change = Edit(0, len(lemma), wanted).trimmed(lemma)
    if lemma[-1] != wanted[-1] or not text.startswith(lemma[: change.end]):
        return None
    return apply_edits(text, [change])
