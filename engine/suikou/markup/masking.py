"""A paragraph's prose: its markup masked, and its characters folded."""

from functools import lru_cache

from suikou.markup.catalogue import markup_of
from suikou.text.folding import MAY_FOLD, folds
from suikou.text.paragraphs import Paragraph
from suikou.text.prose import Prose
from suikou.text.spans import longest

_NOWHERE: frozenset[int] = frozenset()


def read_prose(paragraph: Paragraph, fold: bool = True) -> Prose:
    source = paragraph.source
    starts, ends = _unmoved(len(source))
    prose = Prose(source, source, paragraph.syntax, starts, ends, _NOWHERE, paragraph.kind)
    if mask := markup_of(paragraph.syntax).mask(source):
        links = longest(region[:2] for region in mask.regions if region.role == "link")
        prose = prose._replace(locked=mask.locked or prose.locked, links=links or ())
        prose = prose.replaced(mask.replacements)
    return folded(prose) if fold else prose


@lru_cache(maxsize=512)
def _unmoved(size: int) -> tuple[range, range]:
    """Shared, so that paragraphs of one length cost less to keep and to send."""
    return range(size), range(1, size + 1)


def folded(prose: Prose) -> Prose:
    """The very same object, if there is nothing to fold."""
    return prose.replaced(list(folds(prose.text))) if MAY_FOLD.search(prose.text) else prose
