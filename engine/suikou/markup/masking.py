"""A paragraph's prose: its markup masked, and its characters folded."""

from suikou.markup.catalogue import markup_of
from suikou.text.folding import folds
from suikou.text.paragraphs import Paragraph
from suikou.text.prose import Prose


def read_prose(paragraph: Paragraph, fold: bool = True) -> Prose:
    source = paragraph.source
    size = len(source)
    prose = Prose(source, source, paragraph.syntax, range(size), range(1, size + 1))
    if masked := markup_of(paragraph.syntax).mask(source):
        prose = prose._replace(locked=masked.locked or prose.locked).replaced(masked.replacements)
    return prose.replaced(list(folds(prose.text))) if fold else prose
