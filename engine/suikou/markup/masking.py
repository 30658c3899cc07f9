"""A paragraph's prose: its markup masked, and its characters folded."""

from suikou.markup.catalogue import markup_of
from suikou.text.folding import folds
from suikou.text.paragraphs import Paragraph
from suikou.text.prose import Prose
from suikou.text.spans import longest


def read_prose(paragraph: Paragraph, fold: bool = True) -> Prose:
    source = paragraph.source
    size = len(source)
    whole = range(size), range(1, size + 1)
    prose = Prose(source, source, paragraph.syntax, *whole, kind=paragraph.kind)
    if mask := markup_of(paragraph.syntax).mask(source):
        links = longest(region[:2] for region in mask.regions if region.role == "link")
        prose = prose._replace(locked=mask.locked or prose.locked, links=links or ())
        prose = prose.replaced(mask.replacements)
    return prose.replaced(list(folds(prose.text))) if fold else prose
